// The terminals on which the reductions of the LR(0) automaton apply: in LR(0), SLR(1) and LALR(1).
#pragma once

#include "analysis/first_follow.hpp"
#include "lr/automaton.hpp"

namespace sentential {

/// Every terminal, except that accepting and a rule that closes the input need `$`.
[[nodiscard]] Lookaheads lr0_lookaheads(const Grammar& grammar, const Automaton& automaton);

/// FOLLOW of the rule's left side.
[[nodiscard]] Lookaheads slr_lookaheads(const Grammar& grammar, const FirstFollow& sets,
                                        const Automaton& automaton);

/// The terminals that can follow the reduction in its state (DeRemer and Pennello, 1982).
[[nodiscard]] Lookaheads lalr_lookaheads(const Grammar& grammar, const SymbolFlags& nullable,
                                         const Automaton& automaton);

}  // namespace sentential
