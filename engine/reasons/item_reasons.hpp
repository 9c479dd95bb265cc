// Why an LR state holds an item, and why the item has a lookahead. A lookahead arises in a closure, from
// FIRST of what follows a nonterminal, and is handed on by moves and by further closures. So the chain is a
// shortest way back over those. The same search is exact on the LR(0) automaton, for LALR(1), and on the
// canonical one.
#pragma once

#include "lr/paths.hpp"
#include "reasons/set_reasons.hpp"

namespace sentential {

/// Keeps references to all but `barren`.
class ItemReasons {
 public:
  /// `barren` flags the items that add nothing to a closure, or is empty.
  ItemReasons(const Grammar& grammar, const Paths& paths, IdVector<Item, bool> barren);

  /// From the start item, along a shortest viable prefix. The state has to hold the item.
  [[nodiscard]] Chain presence(StateItem item) const;
  /// Empty if the item does not have the terminal of `sets`.
  [[nodiscard]] std::optional<Chain> lookahead(StateItem item, SetReasons& sets) const;

 private:
  /// Each item comes from the next, and the last is the start item.
  [[nodiscard]] std::vector<StateItem> way_back(StateItem item) const;
  /// The same, up to the item that gives the lookahead.
  [[nodiscard]] std::vector<StateItem> way_of_lookahead(StateItem item, SetReasons& sets) const;
  [[nodiscard]] Reason reason_for(const std::vector<StateItem>& way, std::size_t at, Symbol terminal) const;
  void wrap_along(Sketch& sketch, const std::vector<StateItem>& way) const;

  const Grammar& grammar_;
  const Paths& paths_;
  IdVector<Item, bool> barren_;
};

}  // namespace sentential
