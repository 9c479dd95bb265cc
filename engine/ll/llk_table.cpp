#include "ll/llk_table.hpp"

#include <algorithm>
#include <utility>

#include "analysis/symbol_facts.hpp"
#include "support/interner.hpp"
#include "support/limits.hpp"

namespace sentential {
namespace {

bool by_lookahead(const LlkTable::Entry& a, const LlkTable::Entry& b) { return a.lookahead < b.lookahead; }

std::vector<Symbol> unreachable_nonterminals(const Grammar& grammar) {
  const SymbolFlags reachable = reachable_symbols(grammar);
  std::vector<Symbol> found;
  for (const Symbol symbol : grammar.nonterminals()) {
    if (!reachable[symbol]) found.push_back(symbol);
  }
  return found;
}

/// Left recursion is sure to rule out every k only among productive nonterminals.
Symbol useful_left_recursion(const Grammar& grammar) {
  const SymbolFlags productive = productive_symbols(grammar);
  const SymbolFlags left_recursive = left_recursive_symbols(grammar, nullable_symbols(grammar));
  const SymbolFlags reachable = reachable_symbols(grammar);
  const bool are_all_productive = std::find(productive.begin(), productive.end(), false) == productive.end();
  Symbol found = none<Symbol>;
  for (const Symbol symbol : grammar.nonterminals()) {
    if (reachable[symbol] && !productive[symbol]) return none<Symbol>;
    if ((reachable[symbol] || are_all_productive) && left_recursive[symbol] && found == none<Symbol>)
      found = symbol;
  }
  return found;
}

}  // namespace

LlkTable::LlkTable(const Grammar& grammar, FirstFollowK& sets, Kind kind)
    : grammar_(grammar), k_(sets.k()), kind_(kind) {
  if (kind == Kind::full) {
    find_contexts(sets);
  } else {
    for (const Symbol nonterminal : grammar.nonterminals())
      rows_.push_back({nonterminal, sets.follow(nonterminal), {}, {}});
  }
  for (Row& row : rows_) {
    for (const RuleId rule : grammar.rules_of(row.nonterminal)) {
      for (const Lookahead lookahead : sets.join(sets.first(grammar.first_item(rule)), row.context)) {
        row.entries.push_back({lookahead, rule});
        columns_.push_back(lookahead);
      }
    }
    sets.spend(3 * row.entries.size());
    std::stable_sort(row.entries.begin(), row.entries.end(), by_lookahead);
  }
  std::sort(columns_.begin(), columns_.end());
  columns_.erase(std::unique(columns_.begin(), columns_.end()), columns_.end());
  for (std::uint32_t at = 0; at < rows_.size(); ++at) {
    const std::vector<Entry>& entries = rows_[at].entries;
    for (std::size_t second = 1; second < entries.size(); ++second) {
      const Lookahead lookahead = entries[second].lookahead;
      if (entries[second - 1].lookahead != lookahead ||
          (second > 1 && entries[second - 2].lookahead == lookahead))
        continue;
      conflicts_.remaining.push_back({at, column_of(lookahead)});
    }
  }
  conflicts_.contested = size_of(conflicts_.remaining);
}

// In A → α B β, with A followed by L, B is followed by FIRST_k(β L).
void LlkTable::find_contexts(FirstFollowK& sets) {
  child_offsets_.resize(grammar_.rule_count());
  for (const Symbol nonterminal : grammar_.nonterminals()) {
    std::uint32_t offset = 0;
    for (const RuleId rule : grammar_.rules_of(nonterminal))
      child_offsets_[rule] = std::exchange(offset, offset + size_of(grammar_.rhs(rule)));
  }
  Interner<std::uint64_t> known;
  std::vector<std::uint64_t> key;
  const auto row_for = [&](Symbol nonterminal, LookaheadSet context) {
    key.assign(1, index_of(nonterminal));
    for (const Lookahead lookahead : context) key.push_back(lookahead.bits());
    sets.spend(8 + key.size());
    const auto [row, is_new] = known.intern(key);
    if (is_new) rows_.push_back({nonterminal, std::move(context), {}, {}});
    return row;
  };
  row_for(grammar_.start(), {Lookahead().then(grammar_.end_marker())});
  for (const Symbol start : sets.more_starts()) row_for(start, {Lookahead().then(grammar_.end_marker())});
  // The rows grow as they are read.
  for (std::size_t at = 0; at < rows_.size(); ++at) {  // NOLINT(modernize-loop-convert)
    for (const RuleId rule : grammar_.rules_of(rows_[at].nonterminal)) {
      Item after = grammar_.first_item(rule);
      for (const Symbol symbol : grammar_.rhs(rule)) {
        after = advance(after);
        sets.spend(1);
        const std::uint32_t child = grammar_.is_terminal(symbol)
                                        ? 0
                                        : row_for(symbol, sets.join(sets.first(after), rows_[at].context));
        rows_[at].child_rows.push_back(child);
      }
    }
  }
}

std::uint32_t LlkTable::column_of(Lookahead lookahead) const {
  const auto found = std::lower_bound(columns_.begin(), columns_.end(), lookahead);
  return found != columns_.end() && *found == lookahead ? static_cast<std::uint32_t>(found - columns_.begin())
                                                        : size_of(columns_);
}

std::span<const LlkTable::Entry> LlkTable::cell(std::uint32_t row, Lookahead lookahead) const {
  const std::vector<Entry>& entries = rows_[row].entries;
  const auto [first, last] =
      std::equal_range(entries.begin(), entries.end(), Entry{lookahead, {}}, by_lookahead);
  return {entries.data() + (first - entries.begin()), static_cast<std::size_t>(last - first)};
}

LookaheadSet LlkTable::predict(std::uint32_t row, RuleId rule) const {
  LookaheadSet set;
  for (const Entry entry : rows_[row].entries) {
    if (entry.rule == rule) set.push_back(entry.lookahead);
  }
  return set;
}

Lookahead LlkTable::lookahead(const Tape& tape, std::uint32_t position) const {
  Lookahead lookahead;
  for (; position < tape.size() && lookahead.size() < k_; ++position) {
    if (tape.is(position, Remedy::skip)) continue;
    if (tape[position].terminal == none<Symbol>) break;
    lookahead = lookahead.then(tape[position].terminal);
  }
  return lookahead;
}

std::uint32_t LlkTable::row_of_child(std::uint32_t row, RuleId rule, std::uint32_t at) const {
  return kind_ == Kind::full ? rows_[row].child_rows[child_offsets_[rule] + at]
                             : grammar_.row(grammar_.rhs(rule)[at]);
}

void LlkTable::choose(std::uint32_t row, const Tape& tape, std::uint32_t position,
                      std::vector<RuleId>& rules) const {
  rules.clear();
  for (const Entry entry : cell(row, lookahead(tape, position))) rules.push_back(entry.rule);
}

Predictor::Expectation LlkTable::expectation(std::uint32_t row, const Tape& tape,
                                             std::uint32_t position) const {
  const Lookahead seen = lookahead(tape, position);
  Expectation expected{0, {}};
  for (const Entry entry : rows_[row].entries) {
    std::uint32_t agreeing = 0;
    while (agreeing < seen.size() && entry.lookahead[agreeing] == seen[agreeing]) ++agreeing;
    if (agreeing > expected.agreeing) expected = {agreeing, {}};
    const Symbol wanted = entry.lookahead[agreeing];
    if (agreeing == expected.agreeing && (expected.terminals.empty() || expected.terminals.back() != wanted))
      expected.terminals.push_back(wanted);
  }
  return expected;
}

LeastK least_k(const Grammar& grammar, bool is_ll1) {
  if (is_ll1) return {1, 1, 1};
  LeastK least;
  least.left_recursive = useful_left_recursion(grammar);
  if (least.left_recursive != none<Symbol>) least.checked = limits::lookahead;
  try {
    for (std::uint32_t k = least.checked + 1; k <= limits::lookahead && least.strong_k == 0;
         least.checked = k++) {
      // The LL(1) table has the rows of unreachable nonterminals, so their conflicts count for every k.
      FirstFollowK sets(grammar, k, limits::llk_verdict_work, unreachable_nonterminals(grammar));
      const auto is_enough = [&](LlkTable::Kind kind) {
        return LlkTable(grammar, sets, kind).conflicts().contested == 0;
      };
      if (is_enough(LlkTable::Kind::strong)) least.strong_k = k;
      if (least.k == 0 && (least.strong_k == k || is_enough(LlkTable::Kind::full))) least.k = k;
    }
  } catch (const Error&) {
    return least;
  }
  return least;
}

}  // namespace sentential
