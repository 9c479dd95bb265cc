// What may stand around the rules in any notation: the prose of a Markdown file, a `#` before every line,
// and the lines `%notation` and `%start`.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "notation/notations.hpp"

namespace sentential {

/// A text with its wrapping overwritten by spaces, so that every offset is still that of the source. Keeps a
/// reference to the source.
class Unwrapped {
 public:
  explicit Unwrapped(std::string_view source);

  [[nodiscard]] std::string_view text() const { return blanked_ ? *blanked_ : source_; }
  /// What a `%notation` line says.
  [[nodiscard]] std::optional<Notation> stated_notation() const { return stated_; }

  /// Reads the text, and adds what the wrapping says to the draft.
  [[nodiscard]] Draft read_as(Notation notation, const std::function<Draft(std::string_view)>& reader) const;

 private:
  void blank(Span span, MarkKind kind);
  void unwrap_markdown();
  void unwrap_hashes();
  void find_notation_line();

  std::string_view source_;
  std::optional<std::string> blanked_;
  std::optional<Notation> stated_;
  /// Holds only marks and diagnostics.
  Draft wrapping_;
};

/// The warning about lines that were left out of the grammar. Its fix makes them comments.
void warn_of_set_aside(const std::vector<Span>& lines, Draft& draft);

}  // namespace sentential
