// The operator-precedence parser. The relations find each handle, and it never reduces by a unit rule, so
// its tree is skeletal. On their own the relations let some non-sentences through. So each handle also has
// to match a rule, nonterminals included, and then only sentences are accepted.
#pragma once

#include "parse/recorder.hpp"
#include "precedence/operator_table.hpp"

namespace sentential {

[[nodiscard]] Trace parse_by_precedence(const Grammar& grammar, const OperatorTable& table,
                                        const Tokens& tokens, const std::vector<TokenEdit>& edits = {});

/// The topmost terminal of a stack whose top entry is `top`.
[[nodiscard]] Symbol top_terminal(const Grammar& grammar, const Trace& trace, NodeId top);

/// The relation by which a terminal on the stack was shifted: ⋖ or ≐.
[[nodiscard]] Order order_below(const Grammar& grammar, const OperatorTable& table, const Trace& trace,
                                NodeId terminal);

}  // namespace sentential
