// The automaton of lr/lr1_items.hpp, built fast enough for a real language.
#pragma once

#include <functional>

#include "analysis/first_follow.hpp"
#include "lr/lr1_items.hpp"

namespace sentential {

struct Lr1Limits {
  std::size_t states = limits::lr_states;
  /// The most items that may be visited.
  std::size_t work = limits::lr_work;
};

/// Refuses with a `limit` error past either of the limits. `when_large` is called once the automaton has
/// thousands of cores, and may refuse sooner.
[[nodiscard]] Lr1Automaton fast_lr1_automaton(
    const Grammar& grammar, const FirstFollow& sets, Lr1Limits most = {},
    std::function<void()> when_large = [] {});

/// Flags the items A → α · B β in which β is not nullable and FIRST(β) is empty. They give the rules of B no
/// lookahead, so LR(1) closure adds nothing for them. They occur only with unproductive symbols.
[[nodiscard]] IdVector<Item, bool> barren_items(const Grammar& grammar, const FirstFollow& sets);

}  // namespace sentential
