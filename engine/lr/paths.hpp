// An LR automaton read backward: the predecessors of each state, and the items with the dot before a symbol.
#pragma once

#include "lr/automaton.hpp"

namespace sentential {

/// Keeps a reference to the automaton.
class Paths {
 public:
  explicit Paths(const Automaton& automaton);

  [[nodiscard]] const Automaton& automaton() const { return automaton_; }
  /// The state's predecessors, the nearest to the start state first.
  [[nodiscard]] std::span<const StateId> sources(StateId state) const { return sources_[state]; }
  [[nodiscard]] std::uint32_t depth(StateId state) const { return depths_[state]; }
  /// The end of a shortest viable prefix that leads to the state: `most` symbols at most.
  [[nodiscard]] std::vector<Symbol> prefix(StateId state, std::size_t most) const;

  /// Visits the state's items with `symbol` after the dot. They are read off the kernel of GOTO(state,
  /// symbol), so no closure is needed.
  template <class Visit>
  void for_each_item_before(StateId state, Symbol symbol, Visit visit) const {
    const StateId target = automaton_.target(state, symbol);
    if (target == none<StateId>) return;
    for (const Item item : automaton_.kernels[target]) visit(retreat(item));
  }

  /// For each state, the state of `lr0` that has the same items without their lookaheads.
  [[nodiscard]] IdVector<StateId, StateId> cores(const Automaton& lr0) const;

  /// The `count` states nearest to `centre`, along moves in either direction, in order.
  [[nodiscard]] std::vector<StateId> neighbourhood(StateId centre, std::size_t count) const;

 private:
  const Automaton& automaton_;
  std::vector<StateId> breadth_first_;
  Rows<StateId, StateId> sources_;
  IdVector<StateId, std::uint32_t> depths_;
};

/// The canonical LR(1) states that LALR(1) merges into the state `core` of `lr0`.
[[nodiscard]] std::vector<StateId> states_with_core(const Paths& canonical, const Automaton& lr0,
                                                    StateId core);

}  // namespace sentential
