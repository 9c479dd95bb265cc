#include "naive.hpp"

#include <algorithm>
#include <tuple>

namespace sentential::test {
namespace {

template <class Set>
bool add_all(Set& set, const Set& more) {
  const std::size_t before = set.size();
  for (const auto& member : Set(more)) set.insert(member);
  return set.size() != before;
}

struct NaiveItem {
  RuleId rule;
  std::size_t dot;
  Symbol lookahead;
  bool operator==(const NaiveItem&) const = default;
  bool operator<(const NaiveItem& other) const {
    return std::tie(rule, dot, lookahead) < std::tie(other.rule, other.dot, other.lookahead);
  }
};

struct Collection {
  std::vector<std::vector<NaiveItem>> states;
  std::vector<std::map<Symbol, std::size_t>> moves;
};

/// Without `sets`, every item has the lookahead `$`, which makes them LR(0) items.
void close(const Grammar& grammar, const NaiveSets* sets, std::vector<NaiveItem>& items) {
  for (std::size_t at = 0; at < items.size(); ++at) {
    const NaiveItem item = items[at];
    const auto rhs = grammar.rhs(item.rule);
    if (item.dot == rhs.size() || grammar.is_terminal(rhs[item.dot])) continue;
    const SymbolSet after{item.lookahead};
    for (const RuleId rule : grammar.rules_of(rhs[item.dot])) {
      for (const Symbol lookahead :
           sets == nullptr ? after : sets->first_of(rhs.subspan(item.dot + 1), after)) {
        const NaiveItem added{rule, 0, lookahead};
        if (std::find(items.begin(), items.end(), added) == items.end()) items.push_back(added);
      }
    }
  }
}

Collection collect(const Grammar& grammar, const NaiveSets* sets) {
  Collection all{{{{start_rule, 0, grammar.end_marker()}}}, {}};
  std::map<std::set<NaiveItem>, std::size_t> numbers;
  for (std::size_t state = 0; state < all.states.size(); ++state) {
    close(grammar, sets, all.states[state]);
    std::vector<Symbol> order;
    std::map<Symbol, std::vector<NaiveItem>> kernels;
    for (const NaiveItem item : all.states[state]) {
      if (item.dot == grammar.rhs(item.rule).size()) continue;
      const Symbol next = grammar.rhs(item.rule)[item.dot];
      if (!kernels.contains(next)) order.push_back(next);
      kernels[next].push_back({item.rule, item.dot + 1, item.lookahead});
    }
    all.moves.emplace_back();
    for (const Symbol symbol : order) {
      const auto [found, is_new] =
          numbers.emplace(std::set(kernels[symbol].begin(), kernels[symbol].end()), all.states.size());
      if (is_new) all.states.push_back(kernels[symbol]);
      all.moves[state][symbol] = found->second;
    }
  }
  return all;
}

template <class Lookaheads>
NaiveTable tabulate(const Grammar& grammar, const Collection& all, Lookaheads lookaheads) {
  NaiveTable table(all.states.size());
  for (std::size_t state = 0; state < table.size(); ++state) {
    for (const auto& [symbol, target] : all.moves[state]) {
      table[state][symbol].push_back((grammar.is_terminal(symbol) ? "s" : "g") + std::to_string(target));
    }
    for (const NaiveItem item : std::set(all.states[state].begin(), all.states[state].end())) {
      if (item.dot < grammar.rhs(item.rule).size()) continue;
      const bool accepts = item.rule == start_rule;
      for (const Symbol terminal : accepts ? SymbolSet{grammar.end_marker()} : lookaheads(state, item)) {
        table[state][terminal].push_back(accepts ? "acc" : "r" + std::to_string(index_of(item.rule)));
      }
    }
  }
  return table;
}

}  // namespace

NaiveSets::NaiveSets(const Grammar& grammar, bool mirrored) {
  for (const Symbol symbol : IdRange<Symbol>(0, grammar.symbol_count())) {
    first[symbol] = grammar.is_terminal(symbol) ? SymbolSet{symbol} : SymbolSet{};
  }
  follow[grammar.start()] = {grammar.end_marker()};
  for (bool changed = true; changed;) {
    changed = false;
    for (const RuleId rule : grammar.rules()) {
      Sentence rhs(grammar.rhs(rule).begin(), grammar.rhs(rule).end());
      if (mirrored) std::reverse(rhs.begin(), rhs.end());
      const Symbol lhs = grammar.lhs(rule);
      if (all_nullable(rhs) && nullable.insert(lhs).second) changed = true;
      if (add_all(first[lhs], first_of(rhs))) changed = true;
      for (std::size_t at = 0; at < rhs.size(); ++at) {
        if (add_all(follow[rhs[at]], first_of(std::span(rhs).subspan(at + 1), follow[lhs]))) changed = true;
      }
    }
  }
}

SymbolSet NaiveSets::first_of(std::span<const Symbol> symbols, const SymbolSet& after) const {
  SymbolSet set;
  for (const Symbol symbol : symbols) {
    add_all(set, first.at(symbol));
    if (!nullable.contains(symbol)) return set;
  }
  add_all(set, after);
  return set;
}

bool NaiveSets::all_nullable(std::span<const Symbol> symbols) const {
  return std::all_of(symbols.begin(), symbols.end(),
                     [&](Symbol symbol) { return nullable.contains(symbol); });
}

NaiveTable naive_lr1_table(const Grammar& grammar) {
  const NaiveSets sets(grammar);
  return tabulate(grammar, collect(grammar, &sets),
                  [](std::size_t, NaiveItem item) { return SymbolSet{item.lookahead}; });
}

NaiveTable naive_lr0_table(const Grammar& grammar, bool slr) {
  const NaiveSets sets(grammar);
  SymbolSet everywhere{grammar.end_marker()};
  for (const Symbol terminal : grammar.terminals()) everywhere.insert(terminal);
  return tabulate(grammar, collect(grammar, nullptr), [&](std::size_t, NaiveItem item) {
    return slr ? sets.follow.at(grammar.lhs(item.rule)) : everywhere;
  });
}

NaiveTable naive_lalr_table(const Grammar& grammar) {
  const NaiveSets sets(grammar);
  const Collection cores = collect(grammar, nullptr);
  const Collection canonical = collect(grammar, &sets);
  std::map<std::size_t, std::size_t> core_of{{0, 0}};
  std::map<std::tuple<std::size_t, RuleId, std::size_t>, SymbolSet> merged;
  for (std::size_t state = 0; state < canonical.states.size(); ++state) {
    for (const auto& [symbol, target] : canonical.moves[state])
      core_of[target] = cores.moves[core_of.at(state)].at(symbol);
    for (const NaiveItem item : canonical.states[state])
      merged[{core_of.at(state), item.rule, item.dot}].insert(item.lookahead);
  }
  return tabulate(grammar, cores, [&](std::size_t state, NaiveItem item) {
    return merged[{state, item.rule, item.dot}];
  });
}

std::vector<Sentence> all_strings(const Grammar& grammar, std::size_t length) {
  std::vector<Sentence> strings{{}};
  for (std::size_t at = 0; at < strings.size() && strings[at].size() < length; ++at) {
    for (const Symbol terminal : grammar.terminals()) {
      Sentence longer = strings[at];
      longer.push_back(terminal);
      strings.push_back(longer);
    }
  }
  return strings;
}

std::string spell(const Grammar& grammar, const Sentence& sentence) {
  std::string text;
  for (const Symbol terminal : sentence) text += grammar.name(terminal) + " ";
  return text;
}

std::set<Sentence> naive_language(const Grammar& grammar, std::size_t length) {
  std::map<Symbol, std::set<Sentence>> derived;
  for (const Symbol terminal : grammar.terminals()) derived[terminal] = {{terminal}};
  derived[grammar.end_marker()] = {{}};
  for (bool changed = true; changed;) {
    changed = false;
    for (const RuleId rule : grammar.rules()) {
      std::set<Sentence> prefixes{{}};
      for (const Symbol symbol : grammar.rhs(rule)) {
        std::set<Sentence> longer;
        for (const Sentence& prefix : prefixes) {
          for (const Sentence& more : derived[symbol]) {
            if (prefix.size() + more.size() > length) continue;
            Sentence sentence = prefix;
            sentence.insert(sentence.end(), more.begin(), more.end());
            longer.insert(std::move(sentence));
          }
        }
        prefixes = std::move(longer);
      }
      if (add_all(derived[grammar.lhs(rule)], prefixes)) changed = true;
    }
  }
  return derived[grammar.start()];
}

}  // namespace sentential::test
