#include "lr/lr1_items.hpp"

#include <map>
#include <set>

#include "lr/items.hpp"

namespace sentential {
namespace {

using Terminals = std::set<Symbol>;

/// The items [A → α · β, a] that differ only in `a` are kept as one item with a set of lookaheads.
struct Lr1Items {
  Items cores;
  std::map<Item, Terminals> lookaheads;

  /// Tells whether any of them is new.
  bool add(Item core, const Terminals& more) {
    Terminals& known = lookaheads[core];
    const std::size_t before = known.size();
    if (before == 0) cores.push_back(core);
    known.insert(more.begin(), more.end());
    return known.size() > before;
  }
};

/// FIRST(β a), for each `a` of the lookaheads.
Terminals first_before(const Grammar& grammar, const FirstFollow& sets, std::span<const Symbol> beta,
                       const Terminals& lookaheads) {
  TerminalSets first(1, grammar.terminal_count());
  Terminals found = sets.add_first(beta, first, 0) ? lookaheads : Terminals{};
  first[0].for_each([&](Symbol terminal) { found.insert(terminal); });
  return found;
}

/// CLOSURE(I): for each [A → α · B β, a], adds [B → · γ, b] for each rule of B and each b in FIRST(β a).
Lr1Items closure(const Grammar& grammar, const FirstFollow& sets, Lr1Items items) {
  for (bool has_grown = true; has_grown;) {
    has_grown = false;
    // The list grows as it is read.
    for (std::size_t at = 0; at < items.cores.size(); ++at) {  // NOLINT(modernize-loop-convert)
      const Item item = items.cores[at];
      const Symbol next = grammar.next_symbol(item);
      if (!grammar.is_nonterminal(next)) continue;
      const Terminals first =
          first_before(grammar, sets, grammar.rest(advance(item)), items.lookaheads[item]);
      if (first.empty()) continue;
      for (const RuleId rule : grammar.rules_of(next))
        has_grown = items.add(grammar.first_item(rule), first) || has_grown;
    }
  }
  return items;
}

/// As for LR(0) items. Each item keeps its lookaheads.
Lr1Items goto_kernel(const Grammar& grammar, const Lr1Items& items, Symbol symbol) {
  Lr1Items kernel;
  for (const Item item : sentential::goto_kernel(grammar, items.cores, symbol))
    kernel.add(item, items.lookaheads.at(retreat(item)));
  return kernel;
}

}  // namespace

Lr1Automaton lr1_items(const Grammar& grammar, const FirstFollow& sets, std::size_t most_states) {
  Automaton automaton;
  std::vector<Lr1Items> kernels;
  // Two item sets are equal if their kernels are, lookaheads included.
  std::map<std::map<Item, Terminals>, StateId> states;
  const auto state_of = [&](const Lr1Items& kernel, Symbol entered_on) {
    const auto [state, is_new] = states.try_emplace(kernel.lookaheads, id_at<StateId>(states.size()));
    if (states.size() > most_states) exceed(most_states, "LR states");
    if (is_new) automaton.add_state(kernel.cores, entered_on);
    if (is_new) kernels.push_back(kernel);
    return state->second;
  };
  // The result refers to each set of lookaheads by a number.
  std::map<Terminals, std::uint32_t> numbers;
  const auto number_of = [&](const Terminals& set) {
    return numbers.try_emplace(set, size_of(numbers)).first->second;
  };
  std::vector<std::uint32_t> of_reductions;
  std::vector<std::uint32_t> of_kernels;

  Lr1Items start;
  start.add(grammar.first_item(start_rule), {grammar.end_marker()});
  state_of(start, none<Symbol>);
  for (std::uint32_t state = 0; state < states.size(); ++state) {
    for (const Item item : kernels[state].cores)
      of_kernels.push_back(number_of(kernels[state].lookaheads[item]));
    const Lr1Items closed = closure(grammar, sets, kernels[state]);
    std::vector<StateId> targets;
    for (const Symbol symbol : symbols_after_dots(grammar, closed.cores))
      targets.push_back(state_of(goto_kernel(grammar, closed, symbol), symbol));
    add_moves_and_reductions(grammar, closed.cores, std::move(targets), automaton);
    // The map has the items in the order of their rules, which is that of the reductions.
    for (const auto& [item, set] : closed.lookaheads) {
      if (grammar.is_complete(item)) of_reductions.push_back(number_of(set));
    }
  }

  Lookaheads lookaheads{
      {numbers.size(), grammar.terminal_count()}, std::move(of_reductions), std::move(of_kernels)};
  for (const auto& [set, number] : numbers) {
    for (const Symbol terminal : set) lookaheads.sets.insert(number, terminal);
  }
  return {std::move(automaton), std::move(lookaheads)};
}

}  // namespace sentential
