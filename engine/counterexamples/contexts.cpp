#include "counterexamples/contexts.hpp"

#include <unordered_map>

namespace sentential {
namespace {

/// Visiting this many states counts as much work as one configuration of the search.
constexpr std::size_t states_per_unit = 16;

}  // namespace

std::span<const Caller> StateContexts::callers(Context context, Symbol nonterminal, Budget& budget) {
  const auto [entry, is_new] = callers_.try_emplace({context, nonterminal});
  if (!is_new) return entry->second;
  std::vector<Item> items;
  std::unordered_map<Item, std::uint32_t> numbers;
  std::vector<std::pair<std::uint32_t, StateId>> holders;
  for (const StateId state : sets_[index_of(context)]) {
    const auto add = [&](Item item) {
      const auto [number, is_first] = numbers.try_emplace(item, size_of(items));
      if (is_first) items.push_back(item);
      holders.emplace_back(number->second, state);
    };
    if (nonterminal != none<Symbol>) {
      paths_.for_each_item_before(state, nonterminal, add);
      continue;
    }
    for (const Item item : paths_.automaton().kernels[state]) {
      if (grammar_.is_nonterminal(grammar_.next_symbol(item))) add(item);
    }
  }
  budget.add(1 + (sets_[index_of(context)].size() + holders.size()) / states_per_unit);
  const Rows<std::uint32_t, StateId> states(items.size(), holders);
  for (std::uint32_t at = 0; at < items.size(); ++at)
    entry->second.push_back({items[at], context_of(states[at])});
  return entry->second;
}

Context StateContexts::before(Context context, Budget& budget) {
  const auto [entry, is_new] = before_.try_emplace(context);
  if (!is_new) return entry->second;
  // The states are all entered on one symbol, so no two of them have a predecessor in common.
  std::vector<StateId> states;
  for (const StateId state : sets_[index_of(context)])
    states.insert(states.end(), paths_.sources(state).begin(), paths_.sources(state).end());
  std::sort(states.begin(), states.end());
  budget.add(1 + states.size() / states_per_unit);
  return entry->second = context_of(states);
}

RowContexts::RowContexts(const Grammar& grammar, const Predictor& table) {
  const auto outermost = id_at<Context>(table.row_count());
  // The search always treats rule 0 as the outermost rule, even if the table has a row for S'.
  const std::uint32_t inner_row = grammar.is_written_augmented()
                                      ? table.row_of_child(table.start_row(), start_rule, 0)
                                      : table.start_row();
  std::vector<std::pair<Context, Caller>> calls{
      {id_at<Context>(inner_row), {grammar.first_item(start_rule), outermost}}};
  std::vector<bool> is_reached(table.row_count());
  for (std::size_t next = 0; next < calls.size(); ++next) {
    const auto [context, caller] = calls[next];
    if (is_reached[index_of(context)]) continue;
    is_reached[index_of(context)] = true;
    for (const RuleId rule : grammar.rules_of(grammar.next_symbol(caller.item))) {
      for (std::uint32_t at = 0; at < grammar.rhs(rule).size(); ++at) {
        if (!grammar.is_nonterminal(grammar.rhs(rule)[at])) continue;
        const std::uint32_t row = table.row_of_child(index_of(context), rule, at);
        calls.push_back({id_at<Context>(row), {advance(grammar.first_item(rule), at), context}});
      }
    }
  }
  callers_ = {table.row_count() + 1, calls};
}

}  // namespace sentential
