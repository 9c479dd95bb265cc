#include "lr/bison_numbers.hpp"

#include <algorithm>

#include "support/interner.hpp"

namespace sentential {
namespace {

/// `$` comes first, and then `error`, the other terminals and the nonterminals.
std::uint64_t bison_rank(const Grammar& grammar, Symbol symbol) {
  if (symbol == grammar.end_marker()) return 0;
  if (symbol == grammar.reserved_token()) return 1;
  return (std::uint64_t{grammar.is_terminal(symbol) ? 1U : 2U} << 32U) + grammar.declared_at(symbol);
}

/// Where a rule shifts a `$` after S, the state after it is there already.
Lr1Automaton with_final_state(const Grammar& grammar, Lr1Automaton built) {
  Automaton& automaton = built.automaton;
  const StateId accepting = automaton.target(start_state, grammar.inner_start());
  if (automaton.target(accepting, grammar.end_marker()) != none<StateId>) return built;
  automaton.final_state = id_at<StateId>(automaton.states().size());
  Rows<StateId, StateId> transitions;
  for (const StateId state : automaton.states()) {
    const auto targets = automaton.transitions[state];
    const std::size_t shifts = state != accepting
                                   ? 0
                                   : automaton.first_transition_from(state, grammar.end_marker()) -
                                         automaton.transitions.start(state);
    transitions.add_all(targets.first(shifts));
    if (state == accepting) transitions.add(automaton.final_state);
    transitions.add_row(targets.subspan(shifts));
  }
  transitions.end_row();
  automaton.transitions = std::move(transitions);
  automaton.add_state(std::vector{grammar.last_item(start_rule)}, grammar.end_marker());
  automaton.reductions.add_row(std::vector{start_rule});
  Lookaheads& lookaheads = built.lookaheads;
  if (lookaheads.set_of.empty()) return built;
  const std::uint32_t only_end_marker = lookaheads.set_of[automaton.reductions.start(accepting)];
  lookaheads.set_of.push_back(only_end_marker);
  lookaheads.kernel_set_of.push_back(only_end_marker);
  return built;
}

/// A number for each state's core. Equal cores have equal numbers.
IdVector<StateId, std::uint32_t> core_numbers(const Automaton& automaton) {
  Interner<Item> cores;
  IdVector<StateId, std::uint32_t> numbers;
  std::vector<Item> kernel;
  for (const StateId state : automaton.states()) {
    kernel.assign(automaton.kernels[state].begin(), automaton.kernels[state].end());
    std::sort(kernel.begin(), kernel.end());
    if (state == automaton.final_state) kernel.clear();
    numbers.push_back(cores.intern(kernel).first);
  }
  return numbers;
}

}  // namespace

std::vector<StateId> in_bison_order(const Grammar& grammar, const Automaton& automaton, StateId state) {
  std::vector<StateId> targets(automaton.transitions[state].begin(), automaton.transitions[state].end());
  std::stable_sort(targets.begin(), targets.end(), [&](StateId a, StateId b) {
    return bison_rank(grammar, automaton.entered_on[a]) < bison_rank(grammar, automaton.entered_on[b]);
  });
  return targets;
}

Lr1Automaton renumbered(const Automaton& automaton, const Lookaheads& lookaheads,
                        const std::vector<StateId>& order) {
  IdVector<StateId, StateId> numbers(automaton.states().size(), none<StateId>);
  for (std::size_t at = 0; at < order.size(); ++at) numbers[order[at]] = id_at<StateId>(at);
  Lr1Automaton result{{}, {lookaheads.sets, {}}};
  const auto copy_row = [](const std::vector<std::uint32_t>& from, std::uint32_t start, std::size_t size,
                           std::vector<std::uint32_t>& to) {
    if (!from.empty()) to.insert(to.end(), from.data() + start, from.data() + start + size);
  };
  result.automaton.transitions.reserve(order.size(), automaton.transitions.values().size());
  for (const StateId state : order) {
    result.automaton.add_state(automaton.kernels[state], automaton.entered_on[state]);
    for (const StateId target : automaton.transitions[state])
      result.automaton.transitions.add(numbers[target]);
    result.automaton.transitions.end_row();
    result.automaton.reductions.add_row(automaton.reductions[state]);
    copy_row(lookaheads.set_of, automaton.reductions.start(state), automaton.reductions[state].size(),
             result.lookaheads.set_of);
    copy_row(lookaheads.kernel_set_of, automaton.kernels.start(state), automaton.kernels[state].size(),
             result.lookaheads.kernel_set_of);
  }
  if (automaton.final_state != none<StateId>) result.automaton.final_state = numbers[automaton.final_state];
  return result;
}

Lr1Automaton with_bison_numbers(const Grammar& grammar, Lr1Automaton built) {
  const Lr1Automaton whole = with_final_state(grammar, std::move(built));
  const Automaton& automaton = whole.automaton;
  const IdVector<StateId, std::uint32_t> cores = core_numbers(automaton);
  std::vector<bool> is_core_reached(automaton.states().size());
  IdVector<StateId, bool> is_reached(automaton.states().size());
  std::vector<StateId> order{start_state};
  std::vector<StateId> copies;
  // The lists grow as they are read. A copy has the moves of its core, so it leads to no new core.
  for (std::size_t at = 0; at < order.size() + copies.size(); ++at) {
    const StateId state = at < order.size() ? order[at] : copies[at - order.size()];
    const auto targets = automaton.transitions[state];
    if (std::all_of(targets.begin(), targets.end(),
                    [&](StateId target) -> bool { return is_reached[target]; }))
      continue;
    for (const StateId target : in_bison_order(grammar, automaton, state)) {
      if (is_reached[target]) continue;
      is_reached[target] = true;
      (is_core_reached[cores[target]] || at >= order.size() ? copies : order).push_back(target);
      is_core_reached[cores[target]] = true;
    }
  }
  order.insert(order.end(), copies.begin(), copies.end());
  return renumbered(automaton, whole.lookaheads, order);
}

LrTable without_cut_off_states(const Grammar& grammar, LrTable table) {
  if (table.conflicts().resolved == 0) return table;
  const Automaton& automaton = table.automaton();
  IdVector<StateId, bool> is_reached(automaton.states().size());
  is_reached[start_state] = true;
  LrCell cell;
  for (std::vector<StateId> pending{start_state}; !pending.empty();) {
    const StateId state = pending.back();
    pending.pop_back();
    for (const StateId target : automaton.transitions[state]) {
      if (is_reached[target]) continue;
      table.read(state, automaton.entered_on[target], cell);
      if (!cell.shifts()) continue;
      is_reached[target] = true;
      pending.push_back(target);
    }
  }
  std::vector<StateId> order;
  for (const StateId state : automaton.states()) order.push_back(state);
  const auto cut = std::stable_partition(order.begin(), order.end(),
                                         [&](StateId state) -> bool { return is_reached[state]; });
  if (cut == order.end()) return table;
  Lr1Automaton sorted = renumbered(automaton, table.all_lookaheads(), order);
  return {grammar, std::make_shared<Automaton>(std::move(sorted.automaton)), std::move(sorted.lookaheads),
          static_cast<std::uint32_t>(order.end() - cut)};
}

}  // namespace sentential
