#include "lr/paths.hpp"

namespace sentential {

Paths::Paths(const Automaton& automaton) : automaton_(automaton) {
  std::vector<std::pair<StateId, StateId>> moves;
  moves.reserve(automaton.transitions.values().size());
  for (const StateId state : automaton.states()) {
    for (const StateId target : automaton.transitions[state]) moves.emplace_back(target, state);
  }
  sources_ = {automaton.states().size(), moves};
  for (const StateId state : automaton.states())
    depths_.push_back(state == start_state ? 0 : depths_[sources(state).front()] + 1);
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
  IdVector<StateId, StateId> cores;
  std::vector<StateId> states;
  for (const StateId state : canonical.automaton().states()) {
    cores.push_back(state == start_state ? start_state
                                         : lr0.target(cores[canonical.sources(state).front()],
                                                      canonical.automaton().entered_on[state]));
    if (cores.back() == core) states.push_back(state);
  }
  return states;
}

}  // namespace sentential
