// What every search for an example needs to know of a grammar, whatever the conflict.
#pragma once

#include "analysis/first_follow.hpp"
#include "analysis/shortest.hpp"

namespace sentential {

/// Keeps references to the grammar and the sets.
struct Measures {
  /// `avoided` is a terminal that examples do without where they can, or `none<Symbol>`.
  Measures(const Grammar& grammar, const FirstFollow& sets, Symbol avoided);

  [[nodiscard]] bool vanishes(Symbol symbol) const { return shortest.lengths[symbol] == 0; }

  const Grammar& grammar;
  const FirstFollow& sets;
  Shortest shortest;
  /// The shortest strings before and after an item's dot, and around a nonterminal.
  IdVector<Item, std::uint32_t> before;
  IdVector<Item, std::uint32_t> after;
  Lengths around;
  /// The items of productive rules with only nullable symbols before the dot: by their left sides, and by
  /// the symbols after their dots.
  Rows<Symbol, Item> corners_of;
  Rows<Symbol, Item> corner_uses;
  /// Whether every symbol derives some string. Only then does an item without an example have no lookahead.
  bool is_productive;
};

}  // namespace sentential
