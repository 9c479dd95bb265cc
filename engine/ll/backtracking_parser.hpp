// Top-down parsing by trial: the alternatives in order, and on failure back to the latest choice, even
// one inside a nonterminal that was already finished (Aho and Ullman, 1972, algorithm 4.1).
#pragma once

#include "parse/recorder.hpp"

namespace sentential {

/// Left recursion makes the plain parser descend for ever, and it stops where it sees that. With
/// `cut_off` it gives up each form that needs more tokens than are left, and so ends on any grammar.
enum class Pruning : std::uint8_t { none, cut_off };

/// An error is at the furthest token that any attempt reached.
[[nodiscard]] Trace parse_by_backtracking(const Grammar& grammar, const Tokens& tokens, Pruning pruning,
                                          const std::vector<TokenEdit>& edits = {});

}  // namespace sentential
