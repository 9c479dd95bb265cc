#include "analysis/first_follow.hpp"

#include "analysis/digraph.hpp"

namespace sentential {
namespace {

Symbol symbol_at(std::span<const Symbol> rhs, std::size_t at, Direction direction) {
  return rhs[direction == Direction::forward ? at : rhs.size() - 1 - at];
}

}  // namespace

FirstFollow::FirstFollow(const Grammar& grammar, Direction direction)
    : grammar_(grammar),
      nullable_(nullable_symbols(grammar)),
      first_(grammar.nonterminal_count(), grammar.terminal_count()),
      follow_(grammar.nonterminal_count(), grammar.terminal_count()) {
  find_first(direction);
  find_follow(direction);
}

// For A → α X β with α nullable, FIRST(A) includes FIRST(X).
void FirstFollow::find_first(Direction direction) {
  Edges includes;
  for (const RuleId rule : grammar_.augmented_rules()) {
    const std::uint32_t lhs = grammar_.row(grammar_.lhs(rule));
    const auto rhs = grammar_.rhs(rule);
    for (std::size_t at = 0; at < rhs.size(); ++at) {
      const Symbol symbol = symbol_at(rhs, at, direction);
      if (grammar_.is_terminal(symbol)) {
        first_.insert(lhs, symbol);
      } else {
        includes.emplace_back(lhs, grammar_.row(symbol));
      }
      if (!nullable_[symbol]) break;
    }
  }
  close_over({grammar_.nonterminal_count(), includes}, first_);
}

// For A → α B β, FOLLOW(B) includes FIRST(β), and FOLLOW(A) if β is nullable.
void FirstFollow::find_follow(Direction direction) {
  follow_.insert(grammar_.row(grammar_.augmented_start()), grammar_.end_marker());
  Edges includes;
  TerminalSets tail(1, grammar_.terminal_count());
  for (const RuleId rule : grammar_.augmented_rules()) {
    const auto rhs = grammar_.rhs(rule);
    tail.clear(0);
    bool tail_is_nullable = true;
    for (std::size_t at = rhs.size(); at-- > 0;) {
      const Symbol symbol = symbol_at(rhs, at, direction);
      if (grammar_.is_nonterminal(symbol)) {
        follow_.unite(grammar_.row(symbol), tail[0]);
        if (tail_is_nullable) includes.emplace_back(grammar_.row(symbol), grammar_.row(grammar_.lhs(rule)));
      }
      if (!nullable_[symbol]) {
        tail.clear(0);
        tail_is_nullable = false;
      }
      add_first({&symbol, 1}, tail, 0);
    }
  }
  close_over({grammar_.nonterminal_count(), includes}, follow_);
}

bool FirstFollow::add_first(std::span<const Symbol> symbols, TerminalSets& sets, std::size_t set) const {
  for (const Symbol symbol : symbols) {
    if (grammar_.is_terminal(symbol)) {
      sets.insert(set, symbol);
    } else {
      sets.unite(set, first(symbol));
    }
    if (!nullable_[symbol]) return false;
  }
  return true;
}

std::vector<Symbol> FirstFollow::first_of(std::span<const Symbol> symbols) const {
  TerminalSets set(1, grammar_.terminal_count());
  add_first(symbols, set, 0);
  return set[0].members();
}

}  // namespace sentential
