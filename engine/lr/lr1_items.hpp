// The canonical collection of LR(1) item sets (Knuth, 1965), as the Dragon Book has it (section 4.7.2).
// fast/lr1.cpp builds the same automaton for large grammars, and a test compares the two.
#pragma once

#include "analysis/first_follow.hpp"
#include "lr/automaton.hpp"

namespace sentential {

/// items(G'): from CLOSURE({[S' → · S, $]}), adds GOTO(I, X) for each set I and symbol X until no set is new.
/// Refuses with a `limit` error past `most_states`.
[[nodiscard]] Lr1Automaton lr1_items(const Grammar& grammar, const FirstFollow& sets,
                                     std::size_t most_states);

}  // namespace sentential
