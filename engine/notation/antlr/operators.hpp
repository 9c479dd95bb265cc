// Ranks the operators of a left-recursive rule by the order of its alternatives, as ANTLR does (Parr, Harwell
// and Fisher, 2014), by rewriting the rule into a nonterminal for each level.
//
//   e : e '*' e | e '+' e | N ;        e → e + e_1 | e_1      e_1 → e_1 * e_primary | e_primary
//
// `e_k` has the binary operators of the alternatives up to the kth. The language stays the same, and of an
// input's trees only ANTLR's is left.
#pragma once

#include "notation/antlr/syntax.hpp"

namespace sentential::antlr {

/// Replaces each of the file's rules that needs it, and adds a note to the draft.
void rank_operators(File& file, Draft& draft);

}  // namespace sentential::antlr
