// Finds the markup that Markdown, HTML and typesetting leave around a grammar. Unlike a damaged character
// (paste_damage.hpp), markup can be recognised only from its context.
#pragma once

#include <optional>
#include <string_view>

#include "support/diagnostic.hpp"

namespace sentential {

/// Keeps a reference to the text.
class Markup {
 public:
  explicit Markup(std::string_view text);

  /// The edit that replaces the markup at byte `at`, if any starts there. Call it for each character in
  /// order, except those that an earlier edit covers.
  [[nodiscard]] std::optional<Edit> edit_at(std::size_t at);

 private:
  /// The previous character, if it is ASCII. At the start of a line, a space.
  [[nodiscard]] char32_t before(std::size_t at) const;
  [[nodiscard]] bool opens_rule(std::size_t at) const;
  [[nodiscard]] std::optional<Edit> backquote(std::size_t at);
  [[nodiscard]] std::optional<Edit> typewriter_quotes(std::size_t at) const;
  [[nodiscard]] std::optional<Edit> bold(std::size_t at) const;
  [[nodiscard]] std::optional<Edit> entity(std::size_t at) const;

  /// What has been seen so far on the current line.
  struct Line {
    std::size_t from = 0;
    /// The place after the last backslash.
    std::size_t escaped = std::string_view::npos;
    bool has_rules_as_code = false;
    bool in_backquotes = false;
    bool has_double_quote = false;
  };

  std::string_view text_;
  bool is_html_;
  Line line_;
};

}  // namespace sentential
