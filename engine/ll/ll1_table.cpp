#include "ll/ll1_table.hpp"

namespace sentential {

Ll1Table::Ll1Table(const Grammar& grammar, const FirstFollow& sets)
    : grammar_(grammar), sets_(sets), predict_(grammar.rule_count(), grammar.terminal_count()) {
  for (const RuleId rule : grammar.rules()) {
    if (sets.add_first(grammar.rhs(rule), predict_, index_of(rule))) {
      predict_.unite(index_of(rule), sets.follow(grammar.lhs(rule)));
    }
  }
  Overlap overlap(grammar.terminal_count());
  for (const Symbol nonterminal : grammar.nonterminals()) {
    claim_row(nonterminal, overlap);
    overlap.contested().for_each([&](Symbol terminal) {
      conflicts_.remaining.push_back({grammar.row(nonterminal), index_of(terminal)});
    });
  }
  conflicts_.contested = size_of(conflicts_.remaining);
}

void Ll1Table::cell(Symbol nonterminal, Symbol terminal, std::vector<RuleId>& rules) const {
  rules.clear();
  if (!grammar_.is_terminal(terminal)) return;
  for (const RuleId rule : grammar_.rules_of(nonterminal)) {
    if (predict(rule).contains(terminal)) rules.push_back(rule);
  }
}

std::vector<Symbol> Ll1Table::expected(Symbol nonterminal) const {
  Overlap overlap(grammar_.terminal_count());
  claim_row(nonterminal, overlap);
  return overlap.claimed().members();
}

void Ll1Table::claim_row(Symbol nonterminal, Overlap& overlap) const {
  overlap.reset();
  for (const RuleId rule : grammar_.rules_of(nonterminal)) overlap.claim(predict(rule));
}

std::vector<Symbol> synch_terminals(const Ll1Table& table, const FirstFollow& sets, Symbol nonterminal) {
  std::vector<Symbol> synch = sets.follow(nonterminal).members();
  const std::vector<Symbol> filled = table.expected(nonterminal);
  std::erase_if(synch,
                [&](Symbol terminal) { return std::binary_search(filled.begin(), filled.end(), terminal); });
  return synch;
}

}  // namespace sentential
