#include "practice/hasty_sets.hpp"

#include "analysis/digraph.hpp"

namespace sentential::practice {

HastySets::HastySets(const Grammar& grammar)
    : grammar_(grammar),
      first_(grammar.nonterminal_count(), grammar.terminal_count()),
      follow_(grammar.nonterminal_count(), grammar.terminal_count()) {
  Edges includes;
  for (const RuleId rule : grammar.augmented_rules()) {
    const Symbol first = grammar.next_symbol(grammar.first_item(rule));
    if (grammar.is_terminal(first)) first_.insert(grammar.row(grammar.lhs(rule)), first);
    if (grammar.is_nonterminal(first))
      includes.emplace_back(grammar.row(grammar.lhs(rule)), grammar.row(first));
  }
  close_over({grammar.nonterminal_count(), includes}, first_);

  includes.clear();
  follow_.insert(grammar.row(grammar.augmented_start()), grammar.end_marker());
  for (const Item item : IdRange<Item>(0, grammar.item_count())) {
    if (!grammar.is_nonterminal(grammar.next_symbol(item))) continue;
    const std::uint32_t row = grammar.row(grammar.next_symbol(item));
    const Symbol next = grammar.next_symbol(advance(item));
    if (grammar.is_terminal(next)) follow_.insert(row, next);
    if (grammar.is_nonterminal(next)) follow_.unite(row, first_[grammar.row(next)]);
    if (next == none<Symbol>) includes.emplace_back(row, grammar.row(grammar.lhs(grammar.rule_of(item))));
  }
  close_over({grammar.nonterminal_count(), includes}, follow_);
}

}  // namespace sentential::practice
