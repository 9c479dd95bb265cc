// An LR automaton: what the LR(0) and the canonical LR(1) constructions both give.
#pragma once

#include <algorithm>

#include "grammar/grammar.hpp"
#include "support/terminal_sets.hpp"

namespace sentential {

inline constexpr StateId start_state{0};
inline constexpr std::uint32_t no_transition = UINT32_MAX;

/// States are numbered breadth first, with moves in the order in which their symbols first follow a dot.
/// IELR(1) and Bison's conventions number them otherwise, but the start state is always 0.
struct Automaton {
  /// The items of each state before closure, in the order in which they were first met.
  Rows<StateId, Item> kernels;
  /// The symbol on which each state is entered.
  IdVector<StateId, Symbol> entered_on;
  /// The targets of each state's moves, sorted by symbol: shifts first, then gotos.
  Rows<StateId, StateId> transitions;
  /// The rules that are complete in each state, in rule order. Rule 0 means accepting.
  Rows<StateId, RuleId> reductions;

  /// Under Bison's conventions, the state that is entered on the `$` after S. It repeats the item S' → S ·,
  /// and tables show the accepting of the state before it as a shift.
  StateId final_state = none<StateId>;

  /// Adds a state with this kernel. Transitions and reductions are added later, in the order of the states.
  void add_state(std::span<const Item> kernel, Symbol symbol) {
    if (kernels.size() >= limits::lr_states) exceed(limits::lr_states, "LR states");
    kernels.add_row(kernel);
    entered_on.push_back(symbol);
  }

  [[nodiscard]] IdRange<StateId> states() const { return {0, kernels.size()}; }

  /// The index in `transitions.values()` of the state's first move on `symbol` or a later one.
  [[nodiscard]] std::uint32_t first_transition_from(StateId state, Symbol symbol) const {
    const auto targets = transitions[state];
    const auto found = std::partition_point(targets.begin(), targets.end(),
                                            [&](StateId target) { return entered_on[target] < symbol; });
    return transitions.start(state) + static_cast<std::uint32_t>(found - targets.begin());
  }

  /// The index in `transitions.values()` of the move on `symbol`, or `no_transition`.
  [[nodiscard]] std::uint32_t transition(StateId state, Symbol symbol) const {
    const std::uint32_t at = first_transition_from(state, symbol);
    const bool in_row = at < transitions.start(state) + transitions[state].size();
    return in_row && entered_on[transitions.values()[at]] == symbol ? at : no_transition;
  }

  /// Where the move on `symbol` leads, or `none<StateId>`.
  [[nodiscard]] StateId target(StateId state, Symbol symbol) const {
    const std::uint32_t at = transition(state, symbol);
    return at == no_transition ? none<StateId> : transitions.values()[at];
  }
};

/// The terminals on which each reduction applies. Reductions may share a set.
struct Lookaheads {
  TerminalSets sets;
  /// An index into `sets` for each of `Automaton::reductions.values()`.
  std::vector<std::uint32_t> set_of;
  /// An index into `sets` for each of `Automaton::kernels.values()`. Only canonical LR(1) fills it.
  std::vector<std::uint32_t> kernel_set_of{};
};

/// An automaton with the lookaheads of one method.
struct Lr1Automaton {
  Automaton automaton;
  Lookaheads lookaheads;
};

}  // namespace sentential
