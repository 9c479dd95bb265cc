// The third pass: joins pieces into words, the stretches that are one symbol unless letters run together.
#pragma once

#include <string>
#include <unordered_set>

#include "notation/textbook/layout.hpp"

namespace sentential::textbook {

/// The names that the text itself defines.
struct Vocabulary {
  std::unordered_set<std::string> nonterminals;
  /// Those of them whose left sides were quoted.
  std::unordered_set<std::string> quoted_nonterminals;
  /// From `%token` and the precedence directives.
  std::unordered_set<std::string> declared;
  /// No name is longer, in bytes.
  std::size_t longest = 0;

  [[nodiscard]] bool knows(const std::string& name) const {
    return nonterminals.contains(name) || declared.contains(name);
  }
};

struct Alternative {
  const Production* production;
  /// Pieces that each stand for a symbol or an action, or are a keyword. A `mark` may now be longer.
  std::vector<Piece> words;
  Span span;
};

[[nodiscard]] Vocabulary vocabulary_of(const std::vector<Production>& productions, const Draft& draft);

[[nodiscard]] std::vector<Alternative> find_alternatives(const std::vector<Production>& productions,
                                                         const Vocabulary& vocabulary, Draft& draft);

}  // namespace sentential::textbook
