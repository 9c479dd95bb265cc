#include "analysis/shortest.hpp"

#include <algorithm>
#include <queue>
#include <tuple>

namespace sentential {

std::uint32_t Shortest::length_of(std::span<const Symbol> symbols) const {
  std::uint32_t length = 0;
  for (const Symbol symbol : symbols) length = add_lengths(length, lengths[symbol]);
  return length;
}

Lengths token_lengths(const Grammar& grammar) {
  Lengths lengths(grammar.terminal_count(), 1);
  lengths.back() = 0;
  return lengths;
}

Shortest shortest_derivations(const Grammar& grammar, const Lengths& terminals) {
  using Offer = std::tuple<std::uint32_t, std::uint32_t, RuleId, Symbol>;
  std::priority_queue<Offer, std::vector<Offer>, std::greater<>> offers;
  for (const Symbol terminal : IdRange<Symbol>(0, grammar.terminal_count()))
    offers.emplace(terminals[terminal], 0, none<RuleId>, terminal);

  struct Sum {
    std::uint32_t waiting;
    std::uint32_t length = 0;
    std::uint32_t steps = 1;
  };
  IdVector<RuleId, Sum> sums;
  std::vector<std::pair<Symbol, RuleId>> uses;
  for (const RuleId rule : grammar.augmented_rules()) {
    const auto symbols = terminals.back() == infinite_length ? grammar.rhs(rule) : grammar.body(rule);
    sums.push_back({size_of(symbols)});
    if (symbols.empty()) offers.emplace(0, 1, rule, grammar.lhs(rule));
    for (const Symbol symbol : symbols) uses.emplace_back(symbol, rule);
  }
  const Rows<Symbol, RuleId> users(grammar.symbol_count(), uses);

  const std::uint32_t count = grammar.symbol_count();
  Shortest shortest{Lengths(count, infinite_length), IdVector<Symbol, RuleId>(count, none<RuleId>),
                    Lengths(count, infinite_length)};
  while (!offers.empty() && std::get<0>(offers.top()) < infinite_length) {
    const auto [length, steps, by, symbol] = offers.top();
    offers.pop();
    if (shortest.lengths[symbol] != infinite_length) continue;
    shortest.lengths[symbol] = length;
    shortest.steps[symbol] = steps;
    shortest.rules[symbol] = by;
    for (const RuleId rule : users[symbol]) {
      Sum& sum = sums[rule];
      sum = {sum.waiting - 1, add_lengths(sum.length, length), add_lengths(sum.steps, steps)};
      if (sum.waiting == 0) offers.emplace(sum.length, sum.steps, rule, grammar.lhs(rule));
    }
  }
  return shortest;
}

IdVector<Item, std::uint32_t> rest_lengths(const Grammar& grammar, const Lengths& lengths) {
  IdVector<Item, std::uint32_t> rests(grammar.item_count());
  for (std::uint32_t at = grammar.item_count(); at-- > 0;) {
    const auto item = id_at<Item>(at);
    if (!grammar.is_complete(item))
      rests[item] = add_lengths(lengths[grammar.next_symbol(item)], rests[advance(item)]);
  }
  return rests;
}

Surroundings shortest_surroundings(const Grammar& grammar, const Lengths& lengths) {
  const IdVector<Item, std::uint32_t> rests = rest_lengths(grammar, lengths);
  Surroundings around{Lengths(grammar.symbol_count(), infinite_length),
                      IdVector<Symbol, Item>(grammar.symbol_count(), none<Item>)};
  // Dijkstra's algorithm. Of equally short forms, the one with the fewest steps from the start wins.
  using Offer = std::tuple<std::uint32_t, std::uint32_t, Item, Symbol>;
  std::priority_queue<Offer, std::vector<Offer>, std::greater<>> offers;
  offers.emplace(0, 0, none<Item>, grammar.augmented_start());
  while (!offers.empty() && std::get<0>(offers.top()) < infinite_length) {
    const auto [length, steps, place, symbol] = offers.top();
    offers.pop();
    if (around.lengths[symbol] != infinite_length) continue;
    around.lengths[symbol] = length;
    around.places[symbol] = place;
    for (const RuleId rule : grammar.rules_of(symbol)) {
      std::uint32_t before = length;
      for (Item item = grammar.first_item(rule); !grammar.is_complete(item); item = advance(item)) {
        const Symbol next = grammar.next_symbol(item);
        if (grammar.is_nonterminal(next) && around.lengths[next] == infinite_length)
          offers.emplace(add_lengths(before, rests[advance(item)]), steps + 1, item, next);
        before = add_lengths(before, lengths[next]);
      }
    }
  }
  return around;
}

}  // namespace sentential
