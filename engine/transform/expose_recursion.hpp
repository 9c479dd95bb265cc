// The textbook's removal of left recursion requires that there is no cycle, and no recursion hidden behind a
// nullable symbol. Textbooks ensure that by removing every ε-rule, which can be exponential. This changes
// only the nonterminals that need it, each to N → N' | ε, where N' derives the nonempty strings of N.
#pragma once

#include "transform/workbench.hpp"

namespace sentential {

/// The sets of nonterminals that are left-recursive through each other, each in the grammar's order.
[[nodiscard]] std::vector<std::vector<Symbol>> left_recursive_groups(Workbench& bench);

/// Afterwards no left recursion passes a nullable symbol, and no nonterminal derives itself alone.
void expose_left_recursion(Workbench& bench);

}  // namespace sentential
