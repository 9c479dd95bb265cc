// What the readers of ABNF, Lark and nearley share: alternatives, sequences, brackets and counted
// repetitions, with the same messages for the same slips. Each reader supplies its comments, its items and
// its rule ends.
#pragma once

#include "notation/ebnf/slips.hpp"
#include "notation/expression.hpp"

namespace sentential {

/// Between calls the cursor is at the start of a token. Keeps references to the text and the draft.
class RuleParser {
 public:
  RuleParser(const RuleParser&) = delete;
  RuleParser& operator=(const RuleParser&) = delete;
  virtual ~RuleParser() = default;

 protected:
  static constexpr std::size_t unbounded_count = SIZE_MAX;

  RuleParser(std::string_view text, Draft& draft, std::string_view bar)
      : cursor_(text), draft_(draft), layout_(text), bar_(bar) {}

  /// Moves past one comment, if one starts here.
  virtual void skip_comment() = 0;
  [[nodiscard]] virtual bool at_rule_end() const = 0;
  /// Reads one item of a sequence, with its repetition.
  virtual Expression read_item() = 0;
  /// Reads what may end an alternative and is no part of it, such as an action.
  virtual bool skip_alternative_end() { return false; }
  virtual bool take_bar() { return take(bar_); }
  /// Told of an alternative that has no items, at the place where they would stand.
  virtual void check_empty_alternative(Span /*place*/) {}

  /// Ends a token, and skips white space and comments.
  void settle();
  bool take(std::string_view token, MarkKind kind = MarkKind::punctuation);
  [[nodiscard]] std::uint32_t here() const { return static_cast<std::uint32_t>(cursor_.at()); }
  [[nodiscard]] Span since(std::uint32_t from) const { return {std::min(from, last_end_), last_end_}; }
  [[nodiscard]] Span next_character() const;
  [[nodiscard]] Span rest_of_line() const;
  /// Whether the next token is the first of its line, and whether a blank line stands before it.
  [[nodiscard]] bool starts_line() const { return starts_line_; }
  [[nodiscard]] bool follows_blank_line() const { return follows_blank_line_; }
  /// Whether what was read last needs something after it: an arrow, a bar, or a bracket that is still open.
  [[nodiscard]] bool is_unfinished() const { return depth_ > 0 || !has_items_; }

  /// Reads a name of word characters and `more`. `what` names it in the error if there is none.
  Mention read_name(std::string_view what, std::u32string_view more = U"");
  /// Reads what follows a rule's arrow.
  Expression read_right_side(std::string_view arrow);
  Expression read_choice();
  /// Reads from the opening bracket at the cursor to its partner.
  Expression read_bracketed(std::string_view close);
  /// Reads a number of copies, if one starts here.
  std::optional<std::size_t> read_count();
  /// From `least` to `most` copies of the item, each number of them in only one way.
  Expression repeated(const Expression& item, std::size_t least, std::size_t most, Span span);
  [[noreturn]] void refuse_next(std::string_view notation) const;

  Cursor& cursor() { return cursor_; }
  [[nodiscard]] const Cursor& cursor() const { return cursor_; }
  [[nodiscard]] Draft& draft() const { return draft_; }
  void warn_of_dropped_bars() const { layout_.warn_of_dropped_bars(bar_, draft_); }

 private:
  Expression read_sequence();

  Cursor cursor_;
  Draft& draft_;
  BarLayout layout_;
  std::string_view bar_;
  std::uint32_t last_end_ = 0;
  std::size_t depth_ = 0;
  std::size_t items_ = 0;
  std::size_t copied_ = 0;
  bool starts_line_ = true;
  bool follows_blank_line_ = false;
  bool has_items_ = false;
};

/// Appends those of the library's definitions that are used, directly or through one another, and have no
/// rule in the text. They take the place of the name that first called for them.
void add_library_rules(std::vector<Definition>& definitions, const std::vector<Definition>& library);

/// Gives a definition from outside the text a place in it.
void move_to_place(Definition& definition, Span place);

/// One warning for all the names in the draft's rules that have no rule and are not declared as tokens.
void warn_of_missing_rules(Draft& draft);

}  // namespace sentential
