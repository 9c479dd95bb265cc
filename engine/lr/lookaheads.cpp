#include "lr/lookaheads.hpp"

namespace sentential {

Lookaheads lr0_lookaheads(const Grammar& grammar, const Automaton& automaton) {
  constexpr std::uint32_t at_end = 0;
  constexpr std::uint32_t anywhere = 1;
  Lookaheads lookaheads{{2, grammar.terminal_count()}, {}};
  lookaheads.sets.insert(at_end, grammar.end_marker());
  lookaheads.sets.insert(anywhere, grammar.end_marker());
  for (const Symbol terminal : grammar.terminals()) lookaheads.sets.insert(anywhere, terminal);
  for (const RuleId rule : automaton.reductions.values()) {
    lookaheads.set_of.push_back(rule == start_rule || grammar.closes_input(rule) ? at_end : anywhere);
  }
  return lookaheads;
}

Lookaheads slr_lookaheads(const Grammar& grammar, const FirstFollow& sets, const Automaton& automaton) {
  Lookaheads lookaheads{{grammar.nonterminal_count(), grammar.terminal_count()}, {}};
  for (std::uint32_t row = 0; row < grammar.nonterminal_count(); ++row) {
    lookaheads.sets.unite(row, sets.follow(grammar.nonterminal_in(row)));
  }
  for (const RuleId rule : automaton.reductions.values()) {
    lookaheads.set_of.push_back(grammar.row(grammar.lhs(rule)));
  }
  return lookaheads;
}

}  // namespace sentential
