// Slips of the hand in the notations that quote their terminals: a quote left open, a bar dropped or doubled,
// an arrow dropped. Each is reported on its own line, before it can pass for another grammar.
#pragma once

#include <unordered_set>

#include "notation/cursor.hpp"

namespace sentential {

/// The column of the offset from 0, with a tab stop every 8 columns. Far columns all count as one.
[[nodiscard]] std::size_t screen_column_at(std::string_view text, std::size_t at);
/// The column of the first character on the offset's line.
[[nodiscard]] std::size_t indentation_at(std::string_view text, std::size_t at);

/// Refuses the quote at `at`, which its line does not close. An earlier quote on the line may be the one at
/// fault, and the fix mends that one.
[[noreturn]] void refuse_open_quote(std::string_view text, std::size_t at);

/// Reads the quoted text at the cursor, with the escapes of C.
[[nodiscard]] Mention read_closed_literal(Cursor& cursor);

/// Refuses a literal that ends at the opening quote of the next, as the first does in `"a | "b"`.
void check_closing_quote(std::string_view text, Span literal);

/// Warns if nothing but spaces stands between the bar and the one before it.
void warn_if_bar_doubled(std::string_view text, Span bar, Draft& draft);

/// The fix for a rule that has its name and lacks its arrow.
[[nodiscard]] Fix inserting_arrow(Span name, std::string_view arrow);

/// One warning for all the lines that were set aside as prose. `comment` is the sign that starts a comment.
void warn_of_prose(const std::vector<Span>& lines, std::string_view comment, Draft& draft);

/// Finds the lines that continue an alternative, but stand where a line with a bar would. The reader tells it
/// of each rule's bars and items, apart from those inside brackets. Keeps a reference to the text.
class BarLayout {
 public:
  explicit BarLayout(std::string_view text) : text_(text) {}

  void start_rule() { rules_.emplace_back(); }
  void add_bar(std::size_t at);
  void add_item(std::size_t at, bool starts_alternative);
  void warn_of_dropped_bars(std::string_view bar, Draft& draft) const;

 private:
  struct RuleLayout {
    /// The column of the last bar that starts a line, and how many do.
    std::size_t bar_column = 0;
    std::size_t leading_bars = 0;
    /// The column of the item after that bar, or else of the first item.
    std::optional<std::size_t> item_column;
    bool follows_leading_bar = false;
    bool has_bar_in_first_line = false;
    /// The items that start a line and no alternative.
    std::vector<std::size_t> continuations;
  };

  [[nodiscard]] bool lacks_bar(const RuleLayout& rule, std::size_t at) const;

  std::string_view text_;
  std::vector<RuleLayout> rules_;
  std::unordered_set<std::size_t> bar_columns_;
};

}  // namespace sentential
