#include "lr/paths.hpp"

namespace sentential {

Paths::Paths(const Automaton& automaton)
    : automaton_(automaton), breadth_first_{start_state}, depths_(automaton.states().size()) {
  std::vector<std::pair<StateId, StateId>> moves;
  moves.reserve(automaton.transitions.values().size());
  for (std::size_t at = 0; at < breadth_first_.size(); ++at) {
    const StateId state = breadth_first_[at];
    const auto found = static_cast<std::ptrdiff_t>(breadth_first_.size());
    for (const StateId target : automaton.transitions[state]) {
      moves.emplace_back(target, state);
      if (depths_[target] != 0) continue;
      depths_[target] = depths_[state] + 1;
      breadth_first_.push_back(target);
    }
    std::sort(breadth_first_.begin() + found, breadth_first_.end());
  }
  sources_ = {automaton.states().size(), moves};
}

IdVector<StateId, StateId> Paths::cores(const Automaton& lr0) const {
  IdVector<StateId, StateId> cores(automaton_.states().size(), start_state);
  for (const StateId state : std::span(breadth_first_).subspan(1))
    cores[state] = lr0.target(cores[sources(state).front()], automaton_.entered_on[state]);
  return cores;
}

std::vector<Symbol> Paths::prefix(StateId state, std::size_t most) const {
  std::vector<Symbol> symbols;
  for (; state != start_state && symbols.size() < most; state = sources(state).front())
    symbols.push_back(automaton_.entered_on[state]);
  return {symbols.rbegin(), symbols.rend()};
}

std::vector<StateId> Paths::neighbourhood(StateId centre, std::size_t count) const {
  std::vector<StateId> found{centre};
  const auto add = [&](StateId state) {
    if (found.size() < count && std::find(found.begin(), found.end(), state) == found.end())
      found.push_back(state);
  };
  for (std::size_t at = 0; at < found.size() && found.size() < count; ++at) {
    // Predecessors and successors alternate, so that neither crowds the other out. Gotos come before shifts,
    // as they tell the reader more.
    const auto before = sources(found[at]);
    const auto after = automaton_.transitions[found[at]];
    for (std::size_t turn = 0; turn < std::max(before.size(), after.size()); ++turn) {
      if (turn < before.size()) add(before[turn]);
      if (turn < after.size()) add(after[after.size() - 1 - turn]);
    }
  }
  std::sort(found.begin(), found.end());
  return found;
}

std::vector<StateId> states_with_core(const Paths& canonical, const Automaton& lr0, StateId core) {
  const IdVector<StateId, StateId> cores = canonical.cores(lr0);
  std::vector<StateId> states;
  for (const StateId state : canonical.automaton().states()) {
    if (cores[state] == core) states.push_back(state);
  }
  return states;
}

}  // namespace sentential
