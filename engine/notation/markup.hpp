// Finds what Markdown, HTML and typesetting leave around a grammar. Unlike a damaged character, each of
// these is known only by its neighbours.
#pragma once

#include <optional>
#include <string_view>

#include "support/diagnostic.hpp"

namespace sentential {

/// Keeps a reference to the text.
class Markup {
 public:
  explicit Markup(std::string_view text);

  /// What to put for the markup that starts at byte `at`, if any does. It has to be asked about each
  /// character in turn, apart from those that an edit has covered.
  [[nodiscard]] std::optional<Edit> edit_at(std::size_t at);

 private:
  /// The character before, if it is ASCII. A line starts after a space.
  [[nodiscard]] char32_t before(std::size_t at) const;
  [[nodiscard]] bool opens_rule(std::size_t at) const;
  [[nodiscard]] std::optional<Edit> backquote(std::size_t at);
  [[nodiscard]] std::optional<Edit> typewriter_quotes(std::size_t at) const;
  [[nodiscard]] std::optional<Edit> bold(std::size_t at) const;
  [[nodiscard]] std::optional<Edit> entity(std::size_t at) const;

  /// What the line has had so far.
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
