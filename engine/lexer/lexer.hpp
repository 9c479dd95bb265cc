// Splits input by longest match over the terminals' names, their other spellings and their patterns.
// On a tie the earlier of those wins, so `if` is the keyword and a token's name always stands for it.
// A grammar that has a scanner leaves all this to the scanner.
#pragma once

#include "grammar/grammar.hpp"
#include "lexer/token.hpp"
#include "regular/nfa.hpp"

namespace sentential {

/// The texts that stand for terminals, apart from patterns. Of two that are the same, the earlier wins.
[[nodiscard]] std::vector<Spelling> spellings_of(const Grammar& grammar);

/// Spellings that apply only if no name, spelling or pattern matches as much: the signs that a word processor
/// puts in place of `-`, `*` and quotes, and the two ways to write the end marker.
[[nodiscard]] std::vector<Spelling> fallback_spellings(const Grammar& grammar);

/// Any of these characters alone is the empty input.
inline constexpr std::string_view empty_inputs = "ε ϵ λ";

/// Keeps a reference to the grammar.
class Lexer {
 public:
  explicit Lexer(const Grammar& grammar);

  /// Unless the input is exact, white space that no terminal matches is skipped. The input may end in `$` or
  /// `⊣`, and `ε` alone is the empty input, unless terminals are written that way.
  [[nodiscard]] Tokens split(std::string_view input) const;

  /// Text that is split into the terminals. It is real text where the grammar has patterns or a scanner, and
  /// otherwise their names. If no such text is found, as when one token hides another, it is the names too.
  [[nodiscard]] std::string text_for(std::span<const Symbol> terminals) const;

 private:
  struct Meaning {
    Symbol terminal;
    bool skipped;
  };

  void add_word(std::string_view word, Symbol terminal);
  [[nodiscard]] Tokens split_by_scanner(std::string_view input) const;
  [[nodiscard]] std::optional<std::string> scanner_text_for(std::span<const Symbol> terminals) const;
  [[nodiscard]] bool splits_into(std::string_view text, std::span<const Symbol> terminals) const;
  [[nodiscard]] const std::string& sample_of(Symbol terminal) const;

  const Grammar& grammar_;
  Nfa nfa_;
  /// One for each entry of `nfa_`.
  std::vector<Meaning> meanings_;
  /// A short text for each terminal that one has been needed for.
  mutable IdVector<Symbol, std::string> samples_;
};

}  // namespace sentential
