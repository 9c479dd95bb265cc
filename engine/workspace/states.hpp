// The states of an LR method as a reader sees them: whole item sets, their lookaheads, and what LALR(1)
// merged.
#pragma once

#include "reasons/chain.hpp"
#include "workspace/analysis.hpp"

namespace sentential {

/// One state with its closure.
struct StateItems {
  /// The kernel, and then the closure in the order added.
  std::vector<Item> items;
  /// A set for each item, if the method's items have lookaheads.
  std::optional<TerminalSets> lookaheads{};
};

[[nodiscard]] StateItems items_of(Analysis& analysis, Method method, StateId state);

/// The terminals that are shown beside the item at that index. SLR(1) has some for complete items only.
[[nodiscard]] std::optional<TerminalSet> shown_lookaheads(Analysis& analysis, Method method,
                                                          const StateItems& state, std::size_t at);

/// Which states to find. A field left at its default matches every state.
struct StateFilter {
  bool has_conflict = false;
  Symbol entered_on = none<Symbol>;
  /// A rule that is in the kernel, or is reduced.
  RuleId rule = none<RuleId>;
};

[[nodiscard]] std::vector<StateId> find_states(Analysis& analysis, Method method, StateFilter filter);

/// Why the item has the terminal as a lookahead. Empty if it does not. SLR(1) explains it by FOLLOW, and
/// LR(0) by the item alone. The state has to contain the item.
[[nodiscard]] std::optional<Chain> why_lookahead(Analysis& analysis, Method method, StateItem item,
                                                 Symbol terminal);

/// The LR(1) states that are merged into one LALR(1) state. Empty if the LR(1) automaton is too large.
[[nodiscard]] std::optional<std::vector<StateId>> merged_states(Analysis& analysis, StateId core);

/// Whether canonical LR(1) has that conflict of the LALR(1) table too. Empty if that is not decided.
[[nodiscard]] std::optional<bool> stays_in_lr1(Analysis& analysis, CellPlace place);

}  // namespace sentential
