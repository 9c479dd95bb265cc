#include "reasons/rounds.hpp"

#include <algorithm>
#include <utility>

#include "support/budget.hpp"
#include "support/interner.hpp"

namespace sentential {

Rounds::Rounds(const Grammar& grammar, const FirstFollow& sets, RoundSet set, std::uint32_t round)
    : grammar_(grammar),
      sets_(sets),
      set_(set),
      before_(grammar.nonterminal_count(), grammar.terminal_count()),
      after_(before_) {
  find_constraints();
  TerminalSets whole = before_;
  count_ = run(UINT32_MAX, whole);
  round_ = std::min(round, count_);
  run(round_, after_);
  if (round_ > 0) run(round_ - 1, before_);
}

void Rounds::find_constraints() {
  using Source = Constraint::Source;
  std::vector<std::pair<Symbol, Constraint>> found;
  Interner<std::uint32_t> seen;
  Budget budget(limits::reason_work, "constraints");
  const auto add = [&](Symbol into, Source source, Symbol symbol, Item item) {
    budget.spend();
    if (seen.intern(std::array{index_of(into), static_cast<std::uint32_t>(source), index_of(symbol)}).second)
      found.push_back({into, {source, symbol, item}});
  };
  // Includes FIRST of what follows `from`, and tells whether that is nullable.
  const auto add_first = [&](Symbol into, Item from, Item cause) {
    for (Item item = from; grammar_.next_symbol(item) != none<Symbol>; item = advance(item)) {
      const Symbol next = grammar_.next_symbol(item);
      add(into, grammar_.is_terminal(next) ? Source::terminal : Source::first, next,
          cause == none<Item> ? item : cause);
      if (!sets_.nullable()[next]) return false;
    }
    return true;
  };

  if (set_ == RoundSet::follow)
    add(grammar_.start(), Source::terminal, grammar_.end_marker(), grammar_.first_item(start_rule));
  for (const RuleId rule : grammar_.rules()) {
    const Symbol lhs = grammar_.lhs(rule);
    const Item first = grammar_.first_item(rule);
    const auto rhs = grammar_.rhs(rule);
    if (set_ == RoundSet::first) add_first(lhs, first, none<Item>);
    if (set_ == RoundSet::nullable &&
        std::none_of(rhs.begin(), rhs.end(), [&](Symbol symbol) { return grammar_.is_terminal(symbol); }))
      found.push_back({lhs, {Source::rule, none<Symbol>, first}});
    for (std::uint32_t at = 0; set_ == RoundSet::follow && at < rhs.size(); ++at) {
      if (grammar_.is_nonterminal(rhs[at]) && add_first(rhs[at], advance(first, at + 1), advance(first, at)))
        add(rhs[at], Source::follow, lhs, advance(first, at));
    }
  }
  constraints_ = {grammar_.symbol_count(), found};
}

void Rounds::apply(Constraint constraint, const TerminalSets& known, TerminalSets& sets,
                   std::size_t set) const {
  if (constraint.source == Constraint::Source::terminal) {
    sets.insert(set, constraint.symbol);
  } else if (constraint.source == Constraint::Source::rule) {
    const auto rhs = grammar_.rest(constraint.item);
    const auto is_nullable = [&](Symbol symbol) {
      return known[grammar_.row(symbol)].contains(grammar_.end_marker());
    };
    if (std::all_of(rhs.begin(), rhs.end(), is_nullable)) sets.insert(set, grammar_.end_marker());
  } else if (constraint.source == Constraint::Source::first && set_ == RoundSet::follow) {
    sets.unite(set, sets_.first(constraint.symbol));
  } else {
    sets.unite(set, known[grammar_.row(constraint.symbol)]);
  }
}

// Only a constraint whose source grew in one round can add anything in the next.
std::uint32_t Rounds::run(std::uint32_t last, TerminalSets& known) const {
  using Duty = std::pair<Symbol, Constraint>;
  std::vector<Duty> due;
  std::vector<std::pair<Symbol, Duty>> readers;
  IdVector<Symbol, std::size_t> last_reader(grammar_.symbol_count());
  for (const Symbol nonterminal : grammar_.nonterminals()) {
    for (const Constraint constraint : constraints(nonterminal)) {
      due.emplace_back(nonterminal, constraint);
      const bool is_rule = constraint.source == Constraint::Source::rule;
      for (const Symbol symbol :
           is_rule ? grammar_.rest(constraint.item) : std::span(&constraint.symbol, 1)) {
        if (std::exchange(last_reader[symbol], due.size()) != due.size())
          readers.emplace_back(symbol, due.back());
      }
    }
  }
  const Rows<Symbol, Duty> duties(grammar_.symbol_count(), readers);

  TerminalSets next = known;
  Budget budget(limits::round_work, "unions in the rounds of one set");
  for (std::uint32_t round = 0; round < last; ++round) {
    for (const auto& [into, constraint] : due)
      budget.spend(constraint.source == Constraint::Source::rule ? grammar_.rest(constraint.item).size()
                                                                 : known[0].words().size());
    for (const auto& [into, constraint] : due) apply(constraint, known, next, grammar_.row(into));
    std::vector<Symbol> grown;
    for (const auto& [into, constraint] : due) {
      const std::uint32_t row = grammar_.row(into);
      if (std::equal(next[row].words().begin(), next[row].words().end(), known[row].words().begin()))
        continue;
      known.unite(row, next[row]);
      grown.push_back(into);
    }
    if (grown.empty()) return round;
    due.clear();
    for (const Symbol symbol : grown) due.insert(due.end(), duties[symbol].begin(), duties[symbol].end());
  }
  return last;
}

std::vector<Symbol> Rounds::new_among(Symbol nonterminal, TerminalSet terminals) const {
  std::vector<Symbol> added = terminals.members();
  std::erase_if(added,
                [&](Symbol terminal) { return before_[grammar_.row(nonterminal)].contains(terminal); });
  return added;
}

std::vector<Symbol> Rounds::added(Symbol nonterminal) const {
  return new_among(nonterminal, members(nonterminal));
}

std::vector<Symbol> Rounds::added(Symbol nonterminal, Constraint constraint) const {
  TerminalSets brought(1, grammar_.terminal_count());
  if (round_ > 0) apply(constraint, before_, brought, 0);
  return new_among(nonterminal, brought[0]);
}

}  // namespace sentential
