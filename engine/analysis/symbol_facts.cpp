#include "analysis/symbol_facts.hpp"

#include <algorithm>

#include "analysis/digraph.hpp"

namespace sentential {
namespace {

/// Flags each nonterminal that has a right side of flagged symbols only. Every rule counts down the
/// symbols that it still waits for, which makes this linear.
SymbolFlags derive_from(const Grammar& grammar, SymbolFlags flags) {
  IdVector<RuleId, std::uint32_t> waiting(grammar.rule_count());
  std::vector<std::pair<Symbol, RuleId>> uses;
  std::vector<RuleId> ready;
  for (const RuleId rule : grammar.augmented_rules()) {
    for (const Symbol symbol : grammar.rhs(rule)) {
      if (flags[symbol]) continue;
      ++waiting[rule];
      uses.emplace_back(symbol, rule);
    }
    if (waiting[rule] == 0) ready.push_back(rule);
  }
  const Rows<Symbol, RuleId> users(grammar.symbol_count(), uses);
  while (!ready.empty()) {
    const Symbol lhs = grammar.lhs(ready.back());
    ready.pop_back();
    if (flags[lhs]) continue;
    flags[lhs] = true;
    for (const RuleId rule : users[lhs]) {
      if (--waiting[rule] == 0) ready.push_back(rule);
    }
  }
  return flags;
}

SymbolFlags symbols_on_cycles(const Grammar& grammar, const Edges& edges) {
  const std::vector<bool> cyclic = on_cycles({grammar.symbol_count(), edges});
  return {cyclic.begin(), cyclic.end()};
}

}  // namespace

SymbolFlags nullable_symbols(const Grammar& grammar) {
  return derive_from(grammar, SymbolFlags(grammar.symbol_count()));
}

SymbolFlags productive_symbols(const Grammar& grammar) {
  SymbolFlags terminals(grammar.symbol_count());
  std::fill_n(terminals.begin(), grammar.terminal_count(), true);
  return derive_from(grammar, std::move(terminals));
}

namespace {

/// The symbols that the start symbol or one of `pending` reaches.
SymbolFlags reachable_with(const Grammar& grammar, std::vector<Symbol> pending) {
  SymbolFlags reached(grammar.symbol_count());
  pending.push_back(grammar.augmented_start());
  std::erase_if(pending, [&](Symbol root) {
    const bool is_repeated = reached[root];
    reached[root] = true;
    return is_repeated;
  });
  while (!pending.empty()) {
    const Symbol lhs = pending.back();
    pending.pop_back();
    for (const RuleId rule : grammar.rules_of(lhs)) {
      for (const Symbol symbol : grammar.rhs(rule)) {
        if (!reached[symbol] && grammar.is_nonterminal(symbol)) pending.push_back(symbol);
        reached[symbol] = true;
      }
    }
  }
  return reached;
}

}  // namespace

SymbolFlags reachable_symbols(const Grammar& grammar) { return reachable_with(grammar, {}); }

SymbolFlags reachable_from_any_start(const Grammar& grammar) {
  return reachable_with(grammar, grammar.other_starts());
}

SymbolFlags left_recursive_symbols(const Grammar& grammar, const SymbolFlags& nullable) {
  Edges begins_with;
  for (const RuleId rule : grammar.rules()) {
    for (const Symbol symbol : grammar.rhs(rule)) {
      begins_with.emplace_back(index_of(grammar.lhs(rule)), index_of(symbol));
      if (!nullable[symbol]) break;
    }
  }
  return symbols_on_cycles(grammar, begins_with);
}

SymbolFlags cyclic_symbols(const Grammar& grammar, const SymbolFlags& nullable) {
  Edges derives_alone;
  for (const RuleId rule : grammar.rules()) {
    const auto rhs = grammar.rhs(rule);
    const auto solid =
        std::count_if(rhs.begin(), rhs.end(), [&](Symbol symbol) { return !nullable[symbol]; });
    for (const Symbol symbol : rhs) {
      if (solid == (nullable[symbol] ? 0 : 1)) {
        derives_alone.emplace_back(index_of(grammar.lhs(rule)), index_of(symbol));
      }
    }
  }
  return symbols_on_cycles(grammar, derives_alone);
}

bool all_flagged(const SymbolFlags& flags, std::span<const Symbol> symbols) {
  return std::all_of(symbols.begin(), symbols.end(), [&](Symbol symbol) { return flags[symbol]; });
}

std::vector<Diagnostic> symbol_warnings(const Grammar& grammar, const SymbolFlags& excused) {
  const SymbolFlags reachable = reachable_from_any_start(grammar);
  const SymbolFlags productive = productive_symbols(grammar);
  const SymbolFlags cyclic = cyclic_symbols(grammar, nullable_symbols(grammar));
  std::vector<Diagnostic> warnings;
  for (const Symbol symbol : grammar.nonterminals()) {
    const auto warn = [&](const std::string& fault) {
      warnings.push_back({Severity::warning, cite(grammar.name(symbol)) + fault, grammar.source(symbol), {}});
    };
    if (!productive[symbol]) {
      warn(" is unproductive: it derives no string of terminals. It needs an alternative that ends.");
    }
    if (!reachable[symbol] && (excused.empty() || !excused[symbol])) {
      warn(" is unreachable: no derivation from " + cite(grammar.name(grammar.start())) + " uses it.");
    }
    if (cyclic[symbol]) warn(" is cyclic: it can derive itself alone, any number of times.");
  }
  return warnings;
}

}  // namespace sentential
