// The third pass: joins pieces into words. A word is one symbol, unless letters.hpp splits it later.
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
  /// An upper bound on the length of the names, in bytes.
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
