// The lookaheads of every item of one state. Tables keep only those of kernels and reductions.
#pragma once

#include "analysis/first_follow.hpp"
#include "lr/fast/item_sets.hpp"

namespace sentential {

/// The lookaheads of each of `closure.items()`, computed from those of the kernel items.
[[nodiscard]] TerminalSets closure_lookaheads(const Grammar& grammar, const FirstFollow& sets,
                                              const ItemSet& closure, std::span<const TerminalSet> kernel);

}  // namespace sentential
