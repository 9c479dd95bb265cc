// Why an LR state holds an item, and why the item has a lookahead. A lookahead arises in a closure, from
// FIRST of what follows a nonterminal, and propagates through gotos and further closures. The chain is a
// shortest path back along those steps. The search is exact for both LALR(1) and canonical LR(1).
#pragma once

#include "lr/paths.hpp"
#include "reasons/set_reasons.hpp"

namespace sentential {

/// Keeps references to all but `barren`.
class ItemReasons {
 public:
  /// `barren` flags the items that add nothing to a closure, or is empty.
  ItemReasons(const Grammar& grammar, const Paths& paths, IdVector<Item, bool> barren);

  /// Why the state holds the item: a chain from the start item along a shortest viable prefix. The state has
  /// to hold the item.
  [[nodiscard]] Chain presence(StateItem item) const;
  /// Why the item has the lookahead `sets.terminal()`. Empty if it does not.
  [[nodiscard]] std::optional<Chain> lookahead(StateItem item, SetReasons& sets) const;

 private:
  /// The path from the item back to the start item. Each item is derived from the next in the list.
  [[nodiscard]] std::vector<StateItem> way_back(StateItem item) const;
  /// The path from the item back to the item that generates the lookahead.
  [[nodiscard]] std::vector<StateItem> way_of_lookahead(StateItem item, SetReasons& sets) const;
  [[nodiscard]] Reason reason_for(const std::vector<StateItem>& way, std::size_t at, Symbol terminal) const;
  void wrap_along(Sketch& sketch, const std::vector<StateItem>& way) const;

  const Grammar& grammar_;
  const Paths& paths_;
  IdVector<Item, bool> barren_;
};

}  // namespace sentential
