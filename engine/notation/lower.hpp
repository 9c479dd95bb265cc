// Turns definitions with groups, options and repetitions into plain rules.
//
//   x?        x_opt → x | ε                 in A: (a b)?    A_part → a b | ε
//   x*        x_list → x x_list | ε         in A: (a b)*    A_tail → a b A_tail | ε
//   x+        x x_list                      in A: (a | b)   A_choice → a | b
//
// Repetition recurses to the right, so that a grammar meant for recursive descent comes out LL(1).
// Equal expressions share one helper, so that they cannot clash in an LR table.
#pragma once

#include "notation/expression.hpp"

namespace sentential {

/// Adds each definition's rules, and after them its helpers'. Only symbols may be left as leaves.
void lower(const std::vector<Definition>& definitions, Draft& draft);

}  // namespace sentential
