// A grammar's symbols as a student writes them in an answer, with or without spaces and quotes.
#pragma once

#include <set>

#include "practice/exercise.hpp"

namespace sentential::practice {

struct Word {
  /// The text with its quotes. So a bare comma can be taken for punctuation, and `','` cannot.
  std::string_view text;
  Symbol symbol = none<Symbol>;
  bool is_empty_string = false;
  bool follows_space = false;

  /// Whether it is written as one of the space-separated `spellings`.
  [[nodiscard]] bool is(std::string_view spellings) const;
  [[nodiscard]] bool is_arrow() const { return is(arrows); }

  static constexpr std::string_view arrows = "-> --> → ⟶ ::= => ⇒ : =";
};

using Words = std::span<const Word>;

/// A set as it was written.
struct WrittenSet {
  /// Sorted. It may hold nonterminals.
  std::vector<Symbol> members;
  bool has_epsilon = false;

  bool operator==(const WrittenSet&) const = default;
};

/// Keeps a reference to the grammar.
class Vocabulary {
 public:
  explicit Vocabulary(const Grammar& grammar);

  /// Splits by longest match. Text that is no symbol comes as whole words and single punctuation marks.
  [[nodiscard]] std::vector<Word> split(std::string_view text) const;
  /// With or without braces and commas. Where `wants_end`, `#` is the end marker and not ε.
  [[nodiscard]] WrittenSet read_set(Words words, bool wants_end) const;
  /// How many of the first words spell the rule's right side, or `no_place`.
  [[nodiscard]] std::uint32_t match(Words words, RuleId rule) const;
  /// Rules written out, as `A → a B / A → ε`. Those of `lhs` may go without their left side.
  [[nodiscard]] std::vector<RuleId> read_rules(Words words, Symbol lhs) const;

  /// These write what the functions above read back.
  [[nodiscard]] std::string text(Symbol symbol) const;
  [[nodiscard]] std::string text(std::span<const Symbol> symbols, std::string_view gap = " ") const;
  [[nodiscard]] std::string text(RuleId rule) const;
  [[nodiscard]] std::string text(Item item) const;
  [[nodiscard]] std::string text(const WrittenSet& set) const;

 private:
  void add(const std::string& spelling, Symbol symbol, bool is_empty_string = false);
  void add_aliases(std::string_view spellings, Symbol symbol, bool is_empty_string);
  [[nodiscard]] Word word_at(std::string_view text, std::size_t at) const;
  [[nodiscard]] Words without_braces(Words words) const;

  struct Meaning {
    Symbol symbol;
    bool is_empty_string;
    /// An alias is not looked for inside a longer word.
    bool is_alias;
  };

  const Grammar& grammar_;
  std::map<std::string, Meaning, std::less<>> meanings_;
  std::set<std::size_t, std::greater<>> lengths_;
  bool has_names_ = false;
  /// Whether a terminal's name could swallow the comma or the space after another.
  bool quotes_all_ = false;
};

/// Refuses the first word that is no symbol, no ε and none of the `marks`.
void require_known(Words words, std::string_view marks);

}  // namespace sentential::practice
