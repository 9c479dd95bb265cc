#include "lr/items.hpp"

#include <algorithm>
#include <cassert>
#include <map>
#include <set>

namespace sentential {

Items closure(const Grammar& grammar, Items items) {
  std::set<Symbol> added;
  // The list grows as it is read.
  for (std::size_t at = 0; at < items.size(); ++at) {  // NOLINT(modernize-loop-convert)
    const Symbol next = grammar.next_symbol(items[at]);
    if (!grammar.is_nonterminal(next) || !added.insert(next).second) continue;
    for (const RuleId rule : grammar.rules_of(next)) items.push_back(grammar.first_item(rule));
  }
  return items;
}

Items goto_kernel(const Grammar& grammar, const Items& items, Symbol symbol) {
  Items kernel;
  for (const Item item : items) {
    if (!grammar.is_complete(item) && grammar.next_symbol(item) == symbol) kernel.push_back(advance(item));
  }
  return kernel;
}

std::vector<Symbol> symbols_after_dots(const Grammar& grammar, const Items& items) {
  std::vector<Symbol> symbols;
  std::set<Symbol> seen;
  for (const Item item : items) {
    if (!grammar.is_complete(item) && seen.insert(grammar.next_symbol(item)).second)
      symbols.push_back(grammar.next_symbol(item));
  }
  return symbols;
}

Automaton items(const Grammar& grammar) {
  Automaton automaton;
  // Two item sets are equal if their kernels are.
  std::map<Items, StateId> states;
  const auto state_of = [&](const Items& kernel, Symbol entered_on) {
    Items sorted = kernel;
    std::sort(sorted.begin(), sorted.end());
    const auto [state, is_new] = states.try_emplace(std::move(sorted), id_at<StateId>(states.size()));
    if (is_new) automaton.add_state(kernel, entered_on);
    return state->second;
  };

  state_of({grammar.first_item(start_rule)}, none<Symbol>);
  for (std::uint32_t state = 0; state < states.size(); ++state) {
    const auto kernel = automaton.kernels[id_at<StateId>(state)];
    const Items closed = closure(grammar, {kernel.begin(), kernel.end()});
    std::vector<StateId> targets;
    for (const Symbol symbol : symbols_after_dots(grammar, closed))
      targets.push_back(state_of(goto_kernel(grammar, closed, symbol), symbol));
    add_moves_and_reductions(grammar, closed, std::move(targets), automaton);
  }
  return automaton;
}

void add_moves_and_reductions(const Grammar& grammar, const Items& items, std::vector<StateId> targets,
                              Automaton& automaton) {
  std::sort(targets.begin(), targets.end(),
            [&](StateId a, StateId b) { return automaton.entered_on[a] < automaton.entered_on[b]; });
  assert(automaton.transitions.size() == automaton.reductions.size());
  assert(std::adjacent_find(targets.begin(), targets.end()) == targets.end());
  automaton.transitions.add_row(targets);
  std::vector<RuleId> rules;
  for (const Item item : items) {
    if (grammar.is_complete(item)) rules.push_back(grammar.rule_of(item));
  }
  std::sort(rules.begin(), rules.end());
  automaton.reductions.add_row(rules);
}

}  // namespace sentential
