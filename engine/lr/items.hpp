// CLOSURE, GOTO and the canonical collection of LR(0) item sets, as the Dragon Book has them (section 4.6.2).
//
// `items` builds the automaton for small grammars. fast/lr0.cpp builds the same automaton for large ones, and
// a test compares the two.
#pragma once

#include "lr/automaton.hpp"

namespace sentential {

/// A set of items, kept in the order in which they were added, as one writes them on paper.
using Items = std::vector<Item>;

/// CLOSURE(I): while some item has the dot before a nonterminal B, adds B → · γ for each rule of B.
[[nodiscard]] Items closure(const Grammar& grammar, Items items);

/// The items of I that have the dot before X, with the dot moved over it. GOTO(I, X) is their closure.
[[nodiscard]] Items goto_kernel(const Grammar& grammar, const Items& items, Symbol symbol);

/// Each X for which GOTO(I, X) is not empty, in the order in which it first follows a dot.
[[nodiscard]] std::vector<Symbol> symbols_after_dots(const Grammar& grammar, const Items& items);

/// items(G'): from CLOSURE({S' → · S}), adds GOTO(I, X) for each set I and symbol X until no set is new.
[[nodiscard]] Automaton items(const Grammar& grammar);

/// Completes the next state of the automaton. `targets` are where its moves lead, and `items` is its closure.
void add_moves_and_reductions(const Grammar& grammar, const Items& items, std::vector<StateId> targets,
                              Automaton& automaton);

}  // namespace sentential
