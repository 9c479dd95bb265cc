// Slips of the hand in a yacc-like text. yacc ignores layout, so a dropped colon or bar often leaves a valid
// file for another grammar. Only the layout then shows what was meant.
#pragma once

#include "notation/draft.hpp"

namespace sentential {

/// Whether only blanks stand before `at` on its line.
[[nodiscard]] bool is_first_on_line(std::string_view text, std::size_t at);
/// Counted from 0, with tab stops at every 8. Far out on a long line, all columns are the same.
[[nodiscard]] std::size_t column_at(std::string_view text, std::size_t at);

/// The column at which the line of `at` begins.
[[nodiscard]] std::size_t indent_at(std::string_view text, std::size_t at);

/// Closes code at the end of the line that opens it, if the next line looks like grammar.
[[nodiscard]] std::optional<Fix> closing_of_code(std::string_view text, Span opening, std::string_view close);
/// Closes the quote at `from` at the end of its word.
[[nodiscard]] std::optional<Fix> closing_of_quote(std::string_view text, std::size_t from);

/// The diagnostic for a left side, `name`, that lacks its arrow.
[[nodiscard]] Diagnostic missing_arrow(std::string_view text, const Mention& name, std::string_view arrow);
/// The diagnostic for an alternative that starts with `first` and lacks its bar.
[[nodiscard]] Diagnostic missing_bar(std::string_view text, Span first);

/// Collects the symbols that continue an alternative on a new line, and judges them by the whole text.
class WrappedLines {
 public:
  /// What stands before such a symbol.
  struct Context {
    Span left_side;
    /// From the colon or bar that opens the alternative, to the end of what precedes the symbol.
    Span alternative;
    /// Where the alternative's first symbol or action is, if it has one so far.
    std::optional<std::uint32_t> first;
    /// The action just before the symbol, if there is one.
    std::string_view action;
  };

  explicit WrappedLines(std::string_view text) : text_(text) {}

  void add(const Mention& symbol, const Context& context);
  /// Warns of those that look like a left side or like the start of an alternative.
  void report(Draft& draft, std::string_view arrow) const;

 private:
  std::string_view text_;
  std::size_t count_ = 0;
  /// Names that are indented no further than their rule's left side.
  std::vector<Mention> outdented_;
  /// Symbols that look like the start of an alternative.
  std::vector<Span> unbarred_;
  /// A symbol below the first one of a short alternative. That is suspect only if no other line is wrapped.
  std::optional<Span> aligned_;
};

}  // namespace sentential
