#include "precedence/operator_table.hpp"

#include <algorithm>

namespace sentential {
namespace {

std::string describe(const Grammar& grammar, Violation violation) {
  const auto body = grammar.body(violation.rule);
  const std::string rule = "This is no operator grammar: rule " + std::to_string(index_of(violation.rule));
  if (violation.kind == Violation::Kind::empty) return rule + " has an empty right side.";
  if (violation.kind == Violation::Kind::end_marker)
    return rule + " has the end marker where input may follow.";
  return rule + " has the nonterminals " + cite(grammar.name(body[violation.at])) + " and " +
         cite(grammar.name(body[violation.at + 1])) + " side by side.";
}

const Grammar& checked_for_operators(const Grammar& grammar) {
  if (const auto violation = operator_violation(grammar))
    throw Error(ErrorCode::not_applicable, describe(grammar, *violation), grammar.source(violation->rule));
  if (grammar.terminals().size() > limits::operator_terminals)
    exceed(limits::operator_terminals, "terminals in a precedence table");
  return grammar;
}

}  // namespace

OperatorTable::OperatorTable(const Grammar& grammar)
    : grammar_(checked_for_operators(grammar)),
      related_(orders.size() * grammar.terminal_count(), grammar.terminal_count()),
      leading_(outermost_terminals(grammar, Direction::forward)),
      trailing_(outermost_terminals(grammar, Direction::backward)) {
  for (const RuleId rule : grammar.rules()) relate(grammar.body(rule));
  relate(std::array{grammar.end_marker(), grammar.start()});
  relate(std::array{grammar.start(), grammar.end_marker()});
  find_levels();
  count_conflicts();
}

void OperatorTable::relate(std::span<const Symbol> symbols) {
  for (std::size_t at = 0; at + 1 < symbols.size(); ++at) {
    const Symbol left = symbols[at];
    const Symbol right = symbols[at + 1];
    if (grammar_.is_nonterminal(left)) {
      trailing(left).for_each([&](Symbol last) { related_.insert(slot(last, Order::takes), right); });
    } else if (grammar_.is_terminal(right)) {
      related_.insert(slot(left, Order::equals), right);
    } else {
      related_.unite(slot(left, Order::yields), leading(right));
      if (at + 2 < symbols.size()) related_.insert(slot(left, Order::equals), symbols[at + 2]);
    }
  }
}

// Finds each terminal's level on the stack. It is that of the rules in which it is the last terminal if they
// all agree, and otherwise the terminal's own.
void OperatorTable::find_levels() {
  reducers_.assign(grammar_.terminal_count(), {none<RuleId>, 0});
  for (const RuleId rule : grammar_.rules()) {
    const auto body = grammar_.body(rule);
    const auto last =
        std::find_if(body.rbegin(), body.rend(), [&](Symbol symbol) { return grammar_.is_terminal(symbol); });
    if (last == body.rend()) continue;
    auto& reducer = reducers_[*last];
    const std::uint32_t level = grammar_.precedence_level(rule);
    const std::uint32_t own = grammar_.precedence(*last).level;
    if (reducer.first == none<RuleId>) {
      reducer = {rule, level};
    } else if (reducer.second != level && reducer.second != own) {
      reducer = {level == own ? rule : reducer.first, own};
    }
  }
}

void OperatorTable::read(Symbol left, Symbol right, OperatorCell& cell) const {
  cell.orders.clear();
  cell.settled.reset();
  for (const Order order : orders) {
    if (holds(left, order, right)) cell.orders.push_back(order);
  }
  if (cell.orders.size() < 2 || cell.orders.back() != Order::takes) return;
  cell.settled = decide(reducers_[left].first, reducers_[left].second, grammar_.precedence(right));
  if (!cell.settled) return;
  cell.orders.pop_back();
  if (cell.settled->winner != Settlement::Winner::shift) cell.orders.clear();
  if (cell.settled->winner == Settlement::Winner::reduce) cell.orders.push_back(Order::takes);
}

void OperatorTable::claim_row(Symbol left, Overlap& overlap) const {
  overlap.reset();
  for (const Order order : orders) overlap.claim(related_[slot(left, order)]);
}

std::vector<Symbol> OperatorTable::columns(Symbol left) const {
  Overlap overlap(grammar_.terminal_count());
  claim_row(left, overlap);
  return overlap.claimed().members();
}

void OperatorTable::count_conflicts() {
  Overlap overlap(grammar_.terminal_count());
  OperatorCell cell;
  for (const Symbol left : grammar_.terminals()) {
    claim_row(left, overlap);
    overlap.contested().for_each([&](Symbol right) {
      read(left, right, cell);
      ++conflicts_.contested;
      conflicts_.resolved += cell.settled ? 1 : 0;
      (cell.orders.size() > 1 ? conflicts_.remaining : conflicts_.settled)
          .push_back({index_of(left), index_of(right)});
    });
  }
}

std::vector<TwofoldOperator> twofold_operators(const Grammar& grammar) {
  std::vector<TwofoldOperator> uses;
  for (const Symbol terminal : grammar.terminals()) uses.push_back({terminal, none<RuleId>, none<RuleId>});
  for (const RuleId rule : grammar.rules()) {
    const auto body = grammar.body(rule);
    if (body.size() < 2 || body.size() > 3 || !grammar.is_nonterminal(body.back())) continue;
    const Symbol terminal = body[body.size() - 2];
    if (!(terminal < grammar.end_marker())) continue;
    TwofoldOperator& use = uses[index_of(terminal)];
    if (body.size() == 2) use.unary = std::min(use.unary, rule);
    if (grammar.is_nonterminal(body.front())) use.binary = std::min(use.binary, rule);
  }
  std::erase_if(uses,
                [](TwofoldOperator use) { return use.unary == none<RuleId> || use.binary == none<RuleId>; });
  return uses;
}

}  // namespace sentential
