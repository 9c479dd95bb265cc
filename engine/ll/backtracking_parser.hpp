// Top-down parsing by trial: the alternatives in order, and on failure back to the latest choice, even
// one inside a nonterminal that was already finished (Aho and Ullman, 1972, algorithm 4.1).
#pragma once

#include "parse/recorder.hpp"

namespace sentential {

/// With `none`, left recursion would descend for ever, and the parser stops when it detects that. With
/// `cut_off`, it abandons each form that needs more tokens than are left, and so ends on any grammar.
enum class Pruning : std::uint8_t { none, cut_off };

/// An error is reported at the furthest token that any attempt reached.
[[nodiscard]] Trace parse_by_backtracking(const Grammar& grammar, const Tokens& tokens, Pruning pruning,
                                          const std::vector<TokenEdit>& edits = {});

}  // namespace sentential
