#include "lr/lr_table.hpp"

#include <algorithm>

namespace sentential {
namespace {

// Precedence compares the shift with each reduction in rule order, and stops once the shift is removed.
void settle_shift(const Grammar& grammar, Symbol terminal, LrCell& cell) {
  using Winner = Settlement::Winner;
  for (auto rule = cell.reductions.begin(); rule != cell.reductions.end() && cell.target != none<StateId>;) {
    const auto settlement = decide(*rule, grammar.precedence_level(*rule), grammar.precedence(terminal));
    if (!settlement) {
      ++rule;
      continue;
    }
    cell.settled.push_back(*settlement);
    cell.error = settlement->winner == Winner::error;
    if (settlement->winner != Winner::shift) cell.target = none<StateId>;
    if (settlement->winner != Winner::reduce) rule = cell.reductions.erase(rule);
  }
}

// Of the reductions that have a precedence, only those at the highest level stay.
void settle_reductions(const Grammar& grammar, LrCell& cell) {
  const auto level = [&](RuleId rule) { return grammar.precedence_level(rule); };
  const RuleId highest = *std::max_element(cell.reductions.begin(), cell.reductions.end(),
                                           [&](RuleId a, RuleId b) { return level(a) < level(b); });
  const auto loses = [&](RuleId rule) { return level(rule) != 0 && level(rule) < level(highest); };
  for (const RuleId rule : cell.reductions) {
    if (loses(rule))
      cell.settled.push_back({highest, Settlement::Winner::reduce, Associativity::unset, rule});
  }
  std::erase_if(cell.reductions, loses);
}

}  // namespace

void settle(const Grammar& grammar, Symbol terminal, LrCell& cell) {
  settle_shift(grammar, terminal, cell);
  if (cell.reductions.size() > 1 && grammar.ranks_reductions() && !cell.error)
    settle_reductions(grammar, cell);
}

LrTable::LrTable(const Grammar& grammar, std::shared_ptr<const Automaton> automaton, Lookaheads lookaheads,
                 std::uint32_t cut_off)
    : grammar_(grammar),
      automaton_(std::move(automaton)),
      lookaheads_(std::move(lookaheads)),
      cut_off_(cut_off) {
  count_conflicts();
}

void LrTable::read_unsettled(StateId state, Symbol symbol, LrCell& cell) const {
  cell.error = false;
  cell.accept = false;
  cell.target = automaton_->target(state, symbol);
  cell.reductions.clear();
  cell.settled.clear();
  if (!grammar_.is_terminal(symbol)) return;
  const auto rules = automaton_->reductions[state];
  for (std::size_t at = 0; at < rules.size(); ++at) {
    if (!lookaheads(state, at).contains(symbol)) continue;
    if (rules[at] == start_rule) {
      // Accepting is the shift of `$`, even where a rule has a `$` of its own to shift.
      cell.accept = true;
      cell.target = none<StateId>;
    } else {
      cell.reductions.push_back(rules[at]);
    }
  }
}

void LrTable::read(StateId state, Symbol symbol, LrCell& cell) const {
  read_unsettled(state, symbol, cell);
  if (!cell.reductions.empty()) settle(grammar_, symbol, cell);
}

void LrTable::add_action_terminals(StateId state, Overlap& overlap) const {
  overlap.reset();
  const auto rules = automaton_->reductions[state];
  for (std::size_t at = 0; at < rules.size(); ++at) overlap.claim(lookaheads(state, at));
  const bool accepts = !rules.empty() && rules.front() == start_rule;
  for (const StateId target : automaton_->transitions[state]) {
    const Symbol symbol = automaton_->entered_on[target];
    if (!grammar_.is_terminal(symbol)) break;
    if (!accepts || symbol != grammar_.end_marker()) overlap.claim(symbol);
  }
}

std::vector<Symbol> LrTable::columns(StateId state) const {
  Overlap overlap(grammar_.terminal_count());
  add_action_terminals(state, overlap);
  std::vector<Symbol> symbols = overlap.claimed().members();
  for (const StateId target : automaton_->transitions[state]) {
    const Symbol symbol = automaton_->entered_on[target];
    if (grammar_.is_nonterminal(symbol)) symbols.push_back(symbol);
  }
  return symbols;
}

std::vector<Symbol> LrTable::contested(StateId state) const {
  Overlap overlap(grammar_.terminal_count());
  add_action_terminals(state, overlap);
  return overlap.contested().members();
}

std::vector<Symbol> LrTable::expected(StateId state) const {
  std::vector<Symbol> terminals = columns(state);
  LrCell cell;
  std::erase_if(terminals, [&](Symbol symbol) {
    read(state, symbol, cell);
    return grammar_.is_nonterminal(symbol) || cell.rejects();
  });
  return terminals;
}

void LrTable::count_conflicts() {
  Overlap overlap(grammar_.terminal_count());
  LrCell cell;
  for (const StateId state : states()) {
    if (automaton_->reductions[state].empty()) continue;
    add_action_terminals(state, overlap);
    overlap.contested().for_each([&](Symbol terminal) {
      read(state, terminal, cell);
      ++conflicts_.contested;
      conflicts_.resolved += size_of(cell.settled);
      if (cell.error && !cell.reductions.empty()) conflicts_.hides_reduction = true;
      if (cell.is_conflict()) {
        conflicts_.remaining.push_back({index_of(state), index_of(terminal)});
        conflicts_.shift_reduce += cell.shifts() ? 1 : 0;
        conflicts_.reduce_reduce += size_of(cell.reductions) - 1;
      } else {
        conflicts_.settled.push_back({index_of(state), index_of(terminal)});
      }
    });
  }
}

}  // namespace sentential
