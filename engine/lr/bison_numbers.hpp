// Gives the states of an automaton the numbers that they have in Bison's report.
#pragma once

#include "lr/lr_table.hpp"

namespace sentential {

/// Adds the state after `$`, and numbers the states breadth first, with moves in the order in which Bison
/// numbers their symbols. Where states share a core, the first to be reached has the core's number, and the
/// others follow all the cores. `built` may be an LR(0) automaton without lookaheads.
[[nodiscard]] Lr1Automaton with_bison_numbers(const Grammar& grammar, Lr1Automaton built);

/// The table without the states that the parser cannot reach once precedence has removed some shifts. They
/// stay in its automaton, after the others.
[[nodiscard]] LrTable without_cut_off_states(const Grammar& grammar, LrTable table);

/// The moves of a state, in the order in which Bison makes them.
[[nodiscard]] std::vector<StateId> in_bison_order(const Grammar& grammar, const Automaton& automaton,
                                                  StateId state);

/// The automaton whose state n is `order[n]`. States that `order` leaves out have to be unreachable.
[[nodiscard]] Lr1Automaton renumbered(const Automaton& automaton, const Lookaheads& lookaheads,
                                      const std::vector<StateId>& order);

}  // namespace sentential
