#include "language/prefix_automaton.hpp"

#include <algorithm>
#include <queue>

namespace sentential {

PrefixAutomaton::PrefixAutomaton(const Grammar& grammar, Symbol avoided)
    : grammar_(grammar),
      nullable_(nullable_symbols(grammar)),
      predicted_in_(grammar.symbol_count(), none<StateId>) {
  Lengths lengths = token_lengths(grammar);
  Lengths free(grammar.terminal_count(), 0);
  if (avoided != none<Symbol>) lengths[avoided] = free[avoided] = infinite_length;
  rests_ = rest_lengths(grammar, shortest_derivations(grammar, lengths).lengths);
  for (const std::uint32_t rest : rest_lengths(grammar, shortest_derivations(grammar, free).lengths))
    is_productive_.push_back(rest == 0);
  state_of({{grammar.first_item(start_rule), none<StateId>}});
}

std::span<const PrefixAutomaton::Dotted> PrefixAutomaton::waiting_for(StateId state, Symbol symbol) const {
  const std::vector<Dotted>& all = states_[index_of(state)].waiting;
  const auto from = std::partition_point(
      all.begin(), all.end(), [&](Dotted each) { return grammar_.next_symbol(each.item) < symbol; });
  const auto to = std::partition_point(
      from, all.end(), [&](Dotted each) { return grammar_.next_symbol(each.item) == symbol; });
  return {all.data() + (from - all.begin()), static_cast<std::size_t>(to - from)};
}

std::uint32_t PrefixAutomaton::remaining(Dotted dotted) const {
  const std::uint32_t rest = rests_[dotted.item];
  if (dotted.origin == none<StateId>) return rest;
  const auto& known = states_[index_of(dotted.origin)].afterwards;
  const Symbol lhs = grammar_.lhs(grammar_.rule_of(dotted.item));
  return add_lengths(rest, std::lower_bound(known.begin(), known.end(), std::pair(lhs, 0U))->second);
}

StateId PrefixAutomaton::state_of(std::vector<Dotted> moved) {
  Interner<std::uint64_t> seen;
  std::vector<std::uint64_t> kernel;
  while (!moved.empty()) {
    auto [item, origin] = moved.back();
    moved.pop_back();
    budget_.add();
    // All complete items of one nonterminal have the same effect, so its first rule stands for them.
    if (grammar_.is_complete(item))
      item = grammar_.last_item(grammar_.rules_of(grammar_.lhs(grammar_.rule_of(item))).front());
    const std::uint64_t key = std::uint64_t{index_of(item)} << 32U | index_of(origin);
    if (!seen.intern({&key, 1}).second) continue;
    if (!grammar_.is_complete(item) || origin == none<StateId>) {
      kernel.push_back(key);
      if (!grammar_.is_complete(item) && nullable_[grammar_.next_symbol(item)])
        moved.push_back({advance(item), origin});
      continue;
    }
    for (const Dotted waiting : waiting_for(origin, grammar_.lhs(grammar_.rule_of(item))))
      moved.push_back(waiting.advanced());
  }
  std::sort(kernel.begin(), kernel.end());
  const auto [number, is_new] = kernels_.intern(kernel);
  if (is_new) states_.emplace_back();
  return id_at<StateId>(number);
}

// Dijkstra's algorithm: nonterminals are predicted in order of the fewest terminals needed after them.
void PrefixAutomaton::predict(StateId id, State& state) {
  using Offer = std::pair<std::uint32_t, Symbol>;
  std::priority_queue<Offer, std::vector<Offer>, std::greater<>> offers;
  for (const Dotted dotted : state.waiting) {
    const Symbol next = grammar_.next_symbol(dotted.item);
    if (grammar_.is_nonterminal(next)) offers.emplace(remaining(dotted.advanced()), next);
  }
  while (!offers.empty()) {
    const auto [afterwards, nonterminal] = offers.top();
    offers.pop();
    if (std::exchange(predicted_in_[nonterminal], id) == id) continue;
    state.afterwards.emplace_back(nonterminal, afterwards);
    for (const RuleId rule : grammar_.rules_of(nonterminal)) {
      for (Item item = grammar_.first_item(rule); is_productive_[item] && !grammar_.is_complete(item);
           item = advance(item)) {
        state.waiting.push_back({item, id});
        const Symbol next = grammar_.next_symbol(item);
        if (grammar_.is_nonterminal(next) && predicted_in_[next] != id)
          offers.emplace(add_lengths(afterwards, rests_[advance(item)]), next);
        if (!nullable_[next]) break;
      }
    }
  }
  std::sort(state.afterwards.begin(), state.afterwards.end());
}

PrefixAutomaton::State& PrefixAutomaton::closed(StateId id) {
  State& state = states_[index_of(id)];
  if (std::exchange(state.is_closed, true)) return state;
  for (const std::uint64_t key : kernels_[index_of(id)]) {
    const Dotted dotted{id_at<Item>(key >> 32U), id_at<StateId>(static_cast<std::uint32_t>(key))};
    // What remains may be a `$`, or several, which the end of the input matches.
    state.accepts = state.accepts || remaining(dotted) == 0;
    if (!grammar_.is_complete(dotted.item)) state.waiting.push_back(dotted);
  }
  predict(id, state);
  std::sort(state.waiting.begin(), state.waiting.end(),
            [&](Dotted a, Dotted b) { return grammar_.next_symbol(a.item) < grammar_.next_symbol(b.item); });
  for (const Dotted dotted : state.waiting) {
    const Symbol next = grammar_.next_symbol(dotted.item);
    if (!(next < grammar_.end_marker())) break;
    if (state.moves.empty() || state.moves.back().terminal != next)
      state.moves.push_back({next, infinite_length});
    state.moves.back().remaining = std::min(state.moves.back().remaining, remaining(dotted.advanced()));
  }
  // A state costs as much memory as this many items.
  budget_.add(state.waiting.size() + 16);
  return state;
}

StateId PrefixAutomaton::after(StateId state, Symbol terminal) {
  std::vector<Dotted> moved;
  for (const Dotted waiting : waiting_for(state, terminal)) moved.push_back(waiting.advanced());
  return state_of(std::move(moved));
}

bool PrefixAutomaton::accepts(StateId state) { return closed(state).accepts; }

std::span<const PrefixAutomaton::Move> PrefixAutomaton::moves(StateId state) { return closed(state).moves; }

StateId PrefixAutomaton::follow(StateId state, std::size_t move) {
  Move& taken = closed(state).moves[move];
  if (taken.target == none<StateId>) taken.target = after(state, taken.terminal);
  return taken.target;
}

}  // namespace sentential
