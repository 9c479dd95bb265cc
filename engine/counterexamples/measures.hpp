// Facts about a grammar that all counterexample searches share: shortest lengths and left corners.
#pragma once

#include "analysis/first_follow.hpp"
#include "analysis/shortest.hpp"

namespace sentential {

/// Keeps references to the grammar and the sets.
struct GrammarMeasures {
  /// Examples use the terminal `avoided` as little as possible. It may be `none<Symbol>`.
  GrammarMeasures(const Grammar& grammar, const FirstFollow& sets, Symbol avoided);

  [[nodiscard]] bool vanishes(Symbol symbol) const { return shortest.lengths[symbol] == 0; }

  const Grammar& grammar;
  const FirstFollow& sets;
  Shortest shortest;
  /// The lengths of the shortest strings before and after an item's dot, and around a nonterminal.
  IdVector<Item, std::uint32_t> before;
  IdVector<Item, std::uint32_t> after;
  Lengths around;
  /// The items whose next symbol is a left corner: the rule is productive, and all before the dot is
  /// nullable. `corners_of` lists them by left side, and `corner_uses` by the symbol after the dot.
  Rows<Symbol, Item> corners_of;
  Rows<Symbol, Item> corner_uses;
  /// Whether every symbol is productive. Only then does a failed search prove that a lookahead is spurious.
  bool is_productive;
};

}  // namespace sentential
