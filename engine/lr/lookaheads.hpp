// The terminals on which the reductions of the LR(0) automaton apply: in LR(0), SLR(1) and LALR(1).
#pragma once

#include "analysis/first_follow.hpp"
#include "lr/automaton.hpp"

namespace sentential {

/// LR(0) reduces on every terminal. Rule 0 and a rule that closes the input reduce only on `$`.
[[nodiscard]] Lookaheads lr0_lookaheads(const Grammar& grammar, const Automaton& automaton);

/// SLR(1) reduces on FOLLOW of the rule's left side.
[[nodiscard]] Lookaheads slr_lookaheads(const Grammar& grammar, const FirstFollow& sets,
                                        const Automaton& automaton);

/// LALR(1) reduces on the terminals that can follow the reduction in its state (DeRemer and Pennello, 1982).
[[nodiscard]] Lookaheads lalr_lookaheads(const Grammar& grammar, const SymbolFlags& nullable,
                                         const Automaton& automaton);

}  // namespace sentential
