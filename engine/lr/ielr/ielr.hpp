// IELR(1) (Denny and Malloy, 2010): the LALR(1) automaton, with a state split only where merging it changes
// what the parser does. Its parser takes the actions of canonical LR(1), also where precedence or the default
// choice settles a conflict.
#pragma once

#include <optional>

#include "analysis/symbol_facts.hpp"
#include "lr/lr_table.hpp"

namespace sentential {

/// The states of `lalr` keep their numbers, and their copies follow. Empty if no state is split. The
/// lookaheads of the new automaton are found as those of LALR(1) are.
[[nodiscard]] std::optional<Automaton> ielr_automaton(const Grammar& grammar, const SymbolFlags& nullable,
                                                      const LrTable& lalr);

}  // namespace sentential
