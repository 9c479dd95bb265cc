#include "analysis/shortest.hpp"

#include <algorithm>
#include <queue>

namespace sentential {

IdVector<Symbol, std::uint32_t> shortest_lengths(const Grammar& grammar) {
  using Offer = std::pair<std::uint64_t, Symbol>;
  std::priority_queue<Offer, std::vector<Offer>, std::greater<>> offers;
  for (const Symbol terminal : grammar.terminals()) offers.emplace(1, terminal);
  offers.emplace(0, grammar.end_marker());

  IdVector<RuleId, std::uint32_t> waiting;
  IdVector<RuleId, std::uint64_t> sums(grammar.rule_count());
  std::vector<std::pair<Symbol, RuleId>> uses;
  for (const RuleId rule : grammar.augmented_rules()) {
    waiting.push_back(size_of(grammar.rhs(rule)));
    if (grammar.rhs(rule).empty()) offers.emplace(0, grammar.lhs(rule));
    for (const Symbol symbol : grammar.rhs(rule)) uses.emplace_back(symbol, rule);
  }
  const Rows<Symbol, RuleId> users(grammar.symbol_count(), uses);

  IdVector<Symbol, std::uint32_t> lengths(grammar.symbol_count(), endless);
  while (!offers.empty() && offers.top().first < endless) {
    const auto [length, symbol] = offers.top();
    offers.pop();
    if (lengths[symbol] != endless) continue;
    lengths[symbol] = static_cast<std::uint32_t>(length);
    for (const RuleId rule : users[symbol]) {
      sums[rule] += length;
      if (--waiting[rule] == 0) offers.emplace(sums[rule], grammar.lhs(rule));
    }
  }
  return lengths;
}

}  // namespace sentential
