// The canonical collection of LR(0) item sets, and the lookaheads that need nothing more.
#pragma once

#include "analysis/first_follow.hpp"
#include "lr/automaton.hpp"

namespace sentential {

[[nodiscard]] Automaton lr0_automaton(const Grammar& grammar);

/// Every terminal, except that accepting and a rule that closes the input need `$`.
[[nodiscard]] Lookaheads lr0_lookaheads(const Grammar& grammar, const Automaton& automaton);

/// FOLLOW of the rule's left side.
[[nodiscard]] Lookaheads slr_lookaheads(const Grammar& grammar, const FirstFollow& sets,
                                        const Automaton& automaton);

}  // namespace sentential
