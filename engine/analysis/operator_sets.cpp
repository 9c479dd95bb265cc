#include "analysis/operator_sets.hpp"

#include "analysis/digraph.hpp"

namespace sentential {

std::optional<Violation> operator_violation(const Grammar& grammar) {
  for (const RuleId rule : grammar.rules()) {
    const auto body = grammar.body(rule);
    if (body.empty()) return Violation{Violation::Kind::empty, rule, 0};
    for (std::uint32_t at = 0; at < body.size(); ++at) {
      if (body[at] == grammar.end_marker()) return Violation{Violation::Kind::end_marker, rule, at};
      if (at + 1 < body.size() && grammar.is_nonterminal(body[at]) && grammar.is_nonterminal(body[at + 1]))
        return Violation{Violation::Kind::adjacent, rule, at};
    }
  }
  return std::nullopt;
}

// For A → a β and A → B a β, LEADING(A) has a. For A → B β, it includes LEADING(B).
TerminalSets outermost_terminals(const Grammar& grammar, Direction direction) {
  TerminalSets sets(grammar.nonterminal_count(), grammar.terminal_count());
  Edges includes;
  for (const RuleId rule : grammar.augmented_rules()) {
    const std::uint32_t lhs = grammar.row(grammar.lhs(rule));
    const auto body = grammar.body(rule);
    for (std::size_t at = 0; at < body.size(); ++at) {
      const Symbol symbol = body[direction == Direction::forward ? at : body.size() - 1 - at];
      if (grammar.is_terminal(symbol)) {
        sets.insert(lhs, symbol);
        break;
      }
      includes.emplace_back(lhs, grammar.row(symbol));
    }
  }
  close_over({grammar.nonterminal_count(), includes}, sets);
  return sets;
}

}  // namespace sentential
