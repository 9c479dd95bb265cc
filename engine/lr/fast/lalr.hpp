// LALR(1) lookaheads, computed on the LR(0) automaton without building LR(1) states
// (DeRemer and Pennello, 1982).
#pragma once

#include "analysis/symbol_facts.hpp"
#include "lr/automaton.hpp"

namespace sentential {

/// For each reduction in `automaton`, the terminals on which it applies.
/// Linear in the size of the reads, includes and lookback relations.
[[nodiscard]] Lookaheads fast_lalr_lookaheads(const Grammar& grammar, const SymbolFlags& nullable,
                                              const Automaton& automaton);

/// The lookaheads of each of `automaton.kernels.values()`. They are only displayed: no table needs them.
[[nodiscard]] TerminalSets lalr_kernel_lookaheads(const Grammar& grammar, const SymbolFlags& nullable,
                                                  const Automaton& automaton);

}  // namespace sentential
