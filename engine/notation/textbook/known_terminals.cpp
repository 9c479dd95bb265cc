#include "notation/textbook/known_terminals.hpp"

#include <algorithm>
#include <utility>

#include "notation/declarations.hpp"
#include "notation/textbook/empty.hpp"

namespace sentential::textbook {
namespace {

/// A longer name is not looked for inside a word.
constexpr std::size_t longest_part = 24;

/// The lengths of the known symbols that make up the whole word, each as long as it can be. Empty if none do.
std::vector<std::size_t> known_parts(const std::string& word, const Vocabulary& vocabulary) {
  // The length of the first part of each suffix that can be split, found from the end of the word.
  std::vector<std::size_t> first(word.size() + 1);
  for (std::size_t at = word.size(); at-- > 0;) {
    for (std::size_t length = std::min({word.size() - at, vocabulary.longest, longest_part});
         length > 0 && first[at] == 0; --length) {
      const bool is_rest_known = at + length == word.size() || first[at + length] > 0;
      // A capital without rules is taken for a nonterminal that was forgotten, and gets its warning later.
      const bool is_capital = length == 1 && is_upper(static_cast<unsigned char>(word[at]));
      if (is_rest_known && (is_capital || vocabulary.knows(word.substr(at, length)))) first[at] = length;
    }
  }
  std::vector<std::size_t> lengths;
  for (std::size_t at = 0; first[at] > 0; at += first[at]) lengths.push_back(first[at]);
  return lengths;
}

/// A capital E is more likely a nonterminal whose rules were forgotten.
bool stands_for_empty(const Piece& word, const Vocabulary& vocabulary) {
  return may_mean_empty(word) && word.text != "E" && !vocabulary.knows(word.text);
}

}  // namespace

void add_known_terminals(Vocabulary& vocabulary, const std::vector<std::string>& terminals) {
  for (const std::string& terminal : terminals) {
    if (terminal == "ε") continue;
    vocabulary.declared.insert(terminal);
    vocabulary.longest = std::max(vocabulary.longest, terminal.size());
  }
}

void read_by_known_terminals(std::vector<Alternative>& alternatives, const Vocabulary& vocabulary,
                             SymbolStyle style, Draft& draft) {
  bool has_noted = false;
  std::size_t count = 0;
  for (Alternative& alternative : alternatives) {
    if (alternative.words.size() == 1 && stands_for_empty(alternative.words[0], vocabulary)) {
      Piece& word = alternative.words[0];
      if (!std::exchange(has_noted, true))
        draft.note(cite(word.text) + " is no terminal of this language, so it is read as the empty string.",
                   word.span);
      word = {Piece::Kind::keyword, word.gap, word.span, "%empty"};
    }
    if (style == SymbolStyle::words) continue;
    std::vector<Piece> symbols;
    bool names_precedence = false;
    for (Piece& word : alternative.words) {
      const bool stays = std::exchange(names_precedence, word.text == "%prec") || !is_bare(word) ||
                         means_empty(word) || word.span.to - word.span.from != word.text.size();
      const std::vector<std::size_t> parts =
          stays ? std::vector<std::size_t>() : known_parts(word.text, vocabulary);
      if (parts.size() < 2) {
        symbols.push_back(std::move(word));
        continue;
      }
      std::size_t at = 0;
      for (const std::size_t length : parts) {
        limit_symbols(count++, word.span);
        symbols.push_back({word.kind, at == 0 ? word.gap : Piece::Gap::glued,
                           sentential::span_of(word.span.from + at, word.span.from + at + length),
                           word.text.substr(at, length)});
        at += length;
      }
    }
    alternative.words = std::move(symbols);
  }
}

}  // namespace sentential::textbook
