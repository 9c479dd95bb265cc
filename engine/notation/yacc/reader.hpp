// The one reader of yacc and its kin: declarations, then rules whose alternatives have symbols, actions and
// a precedence. Code is skipped; what shapes the tables is kept. bison.cpp and the files in dialects/ each
// derive a class from it, with their tool's options and whatever only that tool has.
#pragma once

#include "notation/yacc/scanner.hpp"
#include "notation/yacc/slips.hpp"

namespace sentential {

class YaccReader : protected YaccScanner {
 public:
  YaccReader(std::string_view text, const YaccDialect& dialect)
      : YaccScanner(text, dialect), wrapped_lines_(text) {}

  /// Can be called once.
  [[nodiscard]] Draft read();

 protected:
  /// An alternative while it is being read.
  struct Alternative {
    DraftRule rule;
    /// The colon or the bar before it.
    Span opening;
    std::optional<std::uint32_t> first{};
    /// The last action, until something follows it.
    std::optional<Span> action{};
    std::optional<Span> empty{};
  };

  /// Reads one declaration, or fails. It is called for whatever stands outside the rules.
  virtual void read_declaration();
  /// Reads the list after `%token`.
  virtual void read_tokens();
  /// Reads a left side and all its alternatives.
  virtual void read_rules();
  /// Reads one part of an alternative, such as a symbol or an action, or fails.
  virtual void read_item(Alternative& alternative);
  [[nodiscard]] virtual bool at_end_of_alternative() const;
  /// Completes the draft once the whole text is read.
  virtual void finish();

  [[nodiscard]] bool at(Kind kind) const { return token_.kind == kind; }
  YaccToken advance();
  /// Advances if the token is that punctuation.
  bool take(std::string_view punctuation);
  Mention expect_symbol(const YaccToken& directive);
  [[noreturn]] void unexpected(std::string_view where) const;

  /// Reads the alternatives that follow the colon, and adds them to the draft.
  void read_alternatives(const Mention& lhs);
  [[nodiscard]] DraftRule read_alternative(const Mention& lhs);
  /// Has to be called before each symbol or action, while that is the token.
  void begin_item(Alternative& alternative);
  /// Takes the dialect's terminator, or says that it is missing.
  void end_rule();

  [[nodiscard]] bool at_list_filler() const { return at(Kind::tag) || at(Kind::number) || token_.is(","); }
  void read_symbols(std::vector<Mention>& symbols);
  /// The first start symbol holds.
  void add_start(const Mention& start);
  void skip_directive(const YaccToken& directive);
  /// Makes the name another spelling of the end marker.
  void alias_end_marker(const Mention& name);

  YaccToken token_;
  /// Where the token before `token_` is.
  Span previous_;

 private:
  [[noreturn]] void refuse_item(const Alternative& alternative) const;

  WrappedLines wrapped_lines_;
  std::optional<Mention> first_left_side_;
  std::optional<Mention> second_start_;
  std::vector<Alias> end_markers_;
};

}  // namespace sentential
