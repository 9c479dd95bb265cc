// The textbook's removal of left recursion needs the recursion in plain sight: behind no nullable symbol,
// and with no cycle. Textbooks get there by removing every ε-rule, which can be exponential. This changes
// only the nonterminals that need it, each by a rule N → N' | ε in which N' derives the rest of N.
#pragma once

#include "transform/workbench.hpp"

namespace sentential {

/// The sets of nonterminals that are left-recursive through each other, each in the grammar's order.
[[nodiscard]] std::vector<std::vector<Symbol>> left_recursive_groups(Workbench& bench);

/// Afterwards no left recursion passes a nullable symbol, and no nonterminal derives itself alone.
void expose_left_recursion(Workbench& bench);

}  // namespace sentential
