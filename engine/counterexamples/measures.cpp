#include "counterexamples/measures.hpp"

namespace sentential {
namespace {

/// yacc's `error`, and a `$` inside a rule, each count as this many terminals.
constexpr std::uint32_t avoided_terminal_length = 12;

Lengths example_lengths(const Grammar& grammar, Symbol avoided) {
  Lengths lengths = token_lengths(grammar);
  lengths.back() = avoided_terminal_length;
  if (avoided != none<Symbol>) lengths[avoided] = avoided_terminal_length;
  return lengths;
}

}  // namespace

GrammarMeasures::GrammarMeasures(const Grammar& grammar, const FirstFollow& sets, Symbol avoided)
    : grammar(grammar),
      sets(sets),
      shortest(shortest_derivations(grammar, example_lengths(grammar, avoided))),
      before(grammar.item_count()),
      after(rest_lengths(grammar, shortest.lengths)),
      around(shortest_surroundings(grammar, shortest.lengths).lengths),
      is_productive(std::count(shortest.lengths.begin(), shortest.lengths.end(), infinite_length) == 0) {
  std::vector<std::pair<Symbol, Item>> by_lhs;
  std::vector<std::pair<Symbol, Item>> by_corner;
  for (const RuleId rule : grammar.augmented_rules()) {
    for (Item item = grammar.first_item(rule); !grammar.is_complete(item); item = advance(item)) {
      before[advance(item)] = add_lengths(before[item], shortest.lengths[grammar.next_symbol(item)]);
      if (before[item] != 0 || after[item] == infinite_length) continue;
      by_lhs.emplace_back(grammar.lhs(rule), item);
      by_corner.emplace_back(grammar.next_symbol(item), item);
    }
  }
  corners_of = {grammar.symbol_count(), by_lhs};
  corner_uses = {grammar.symbol_count(), by_corner};
}

}  // namespace sentential
