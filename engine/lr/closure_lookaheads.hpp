// The lookaheads of every item of one state. Tables keep only those of kernels and reductions.
#pragma once

#include "analysis/first_follow.hpp"
#include "lr/fast/item_sets.hpp"

namespace sentential {

/// A set for each of `closure.items()`, given one for each item of its kernel.
[[nodiscard]] TerminalSets closure_lookaheads(const Grammar& grammar, const FirstFollow& sets,
                                              const ItemSet& closure, std::span<const TerminalSet> kernel);

}  // namespace sentential
