// Removing ε-rules and unit rules, and Chomsky normal form (Hopcroft, Motwani and Ullman, section 7.1).
#include <algorithm>
#include <unordered_map>

#include "support/interner.hpp"
#include "support/unicode.hpp"
#include "transform/passes.hpp"

namespace sentential {
namespace {

/// A rule with more nullable symbols than this is cut into pairs before its ε-variants are written out.
constexpr std::ptrdiff_t few_nullable = 4;

/// A nonterminal that has lost all its alternatives would otherwise be read as a terminal.
void remove_emptied(Workbench& bench, const std::vector<Symbol>& nonterminals) {
  if (std::any_of(nonterminals.begin(), nonterminals.end(), [&](Symbol each) { return bench[each].empty(); }))
    remove_unproductive(bench);
}

/// Every variant of the alternative with each nullable symbol kept or left out. The full one comes first.
Alternatives variants(Workbench& bench, const Alternative& alternative, const SymbolFlags& nullable) {
  Alternatives all{{}};
  for (const Symbol symbol : alternative) {
    if (!nullable[symbol]) {
      for (Alternative& each : all) each.push_back(symbol);
      bench.spend(all.size());
      continue;
    }
    Alternatives longer;
    Interner<Symbol> seen;
    for (Alternative& each : all) {
      Alternative with = joined(each, {&symbol, 1});
      bench.spend(2 * with.size(), longer.size());
      if (seen.intern(with).second) longer.push_back(std::move(with));
      if (seen.intern(each).second) longer.push_back(std::move(each));
    }
    all = std::move(longer);
  }
  return all;
}

void add_new_start(Workbench& bench) {
  const Symbol old = bench.start();
  bench.set(bench.add_start(), {{old}});
  bench.step("Add the start symbol " + bench.text(bench.start()) + ", which stands on no right side.");
}

bool is_unit(const Workbench& bench, const Alternative& alternative) {
  return alternative.size() == 1 && bench.is_nonterminal(alternative.front());
}

void replace_terminals(Workbench& bench) {
  std::unordered_map<Symbol, Symbol> stand_ins;
  for (const Symbol nonterminal : bench.nonterminals()) {
    Alternatives alternatives = bench[nonterminal];
    // Set now, so that the step lists this nonterminal before the new ones.
    bench.set(nonterminal, alternatives);
    for (Alternative& alternative : alternatives) {
      for (Symbol& symbol : alternative) {
        if (alternative.size() < 2 || bench.is_nonterminal(symbol)) continue;
        const auto [stand_in, is_new] = stand_ins.emplace(symbol, none<Symbol>);
        if (is_new) {
          const std::string name = bench.name(symbol);
          const bool is_word = std::all_of(name.begin(), name.end(),
                                           [](unsigned char c) { return c < 0x80 && is_word_character(c); });
          stand_in->second = bench.add_nonterminal(none<Symbol>, is_word ? "X_" + name : "X1");
          bench.set(stand_in->second, {{symbol}});
        }
        symbol = stand_in->second;
      }
    }
    bench.set(nonterminal, std::move(alternatives));
    bench.step("In the longer rules of " + bench.text(nonterminal) +
               ", replace each terminal by a nonterminal that derives just it.");
  }
}

void cut_into_pairs(Workbench& bench) {
  std::map<Alternative, Symbol> pairs;
  for (const Symbol nonterminal : bench.nonterminals()) {
    Alternatives alternatives = bench[nonterminal];
    // Set now, so that the step lists this nonterminal before the new ones.
    bench.set(nonterminal, alternatives);
    for (Alternative& alternative : alternatives) {
      while (alternative.size() > 2) {
        const Alternative last(alternative.end() - 2, alternative.end());
        const auto [pair, is_new] = pairs.emplace(last, none<Symbol>);
        if (is_new) {
          pair->second = bench.add_nonterminal(nonterminal, "Y1");
          bench.set(pair->second, {last});
        }
        alternative.pop_back();
        alternative.back() = pair->second;
      }
    }
    bench.set(nonterminal, std::move(alternatives));
    bench.step("Cut the long rules of " + bench.text(nonterminal) + " into rules of two symbols each.");
  }
}

bool has_many_nullable(Workbench& bench) {
  const SymbolFlags nullable = bench.nullable();
  for (const Symbol nonterminal : bench.nonterminals()) {
    for (const Alternative& each : bench[nonterminal]) {
      if (std::count_if(each.begin(), each.end(), [&](Symbol symbol) { return nullable[symbol]; }) >
          few_nullable)
        return true;
    }
  }
  return false;
}

}  // namespace

void remove_epsilon(Workbench& bench) {
  if (bench.nullable()[bench.start()] && bench.is_used(bench.start())) add_new_start(bench);
  const SymbolFlags nullable = bench.nullable();
  const std::vector<Symbol> nonterminals = bench.nonterminals();
  for (const Symbol nonterminal : nonterminals) {
    Alternatives alternatives;
    std::vector<Symbol> left_out;
    for (const Alternative& alternative : bench[nonterminal]) {
      for (Alternative& variant : variants(bench, alternative, nullable)) {
        const bool adds_nothing = variant == Alternative{nonterminal} && alternative.size() > 1;
        if (variant.empty() ? nonterminal == bench.start() : !adds_nothing)
          alternatives.push_back(std::move(variant));
      }
      bench.spend(0, alternatives.size());
      std::copy_if(alternative.begin(), alternative.end(), std::back_inserter(left_out),
                   [&](Symbol symbol) { return nullable[symbol]; });
    }
    std::sort(left_out.begin(), left_out.end());
    left_out.erase(std::unique(left_out.begin(), left_out.end()), left_out.end());
    bench.set(nonterminal, std::move(alternatives));
    const std::string name = bench.text(nonterminal);
    std::string sentence = "Drop the ε-rule of " + name;
    if (!left_out.empty()) {
      sentence = "Write each rule of " + name + " with and without the nullable " + bench.list(left_out);
      if (nullable[nonterminal])
        sentence += nonterminal == bench.start() ? "; only the start keeps ε" : ", but never as ε";
    }
    bench.step(sentence + ".");
  }
  remove_emptied(bench, nonterminals);
}

void remove_units(Workbench& bench) {
  const std::vector<Symbol> nonterminals = bench.nonterminals();
  // From the last up, so that a chain of unit rules is walked once.
  for (auto each = nonterminals.rbegin(); each != nonterminals.rend(); ++each) {
    Alternatives alternatives;
    std::vector<Symbol> reached;
    std::unordered_set<Symbol> seen{*each};
    for (std::vector<std::pair<Symbol, std::size_t>> open{{*each, 0}}; !open.empty();) {
      const auto [owner, at] = open.back();
      if (at == bench[owner].size()) {
        open.pop_back();
        continue;
      }
      ++open.back().second;
      const Alternative& alternative = bench[owner][at];
      bench.spend(1 + alternative.size());
      if (!is_unit(bench, alternative)) {
        alternatives.push_back(alternative);
      } else if (seen.insert(alternative.front()).second) {
        reached.push_back(alternative.front());
        open.emplace_back(alternative.front(), 0);
      }
    }
    bench.set(*each, std::move(alternatives));
    const std::string name = bench.text(*each);
    bench.step(reached.empty()
                   ? "Drop the rules of " + name + " that add nothing."
                   : name + " derives " + bench.list(reached) + " by unit rules, so it takes " +
                         (reached.size() == 1 ? "that one's" : "their") + " other rules in their place.");
  }
  remove_emptied(bench, nonterminals);
}

void make_proper(Workbench& bench) {
  remove_useless(bench);
  remove_epsilon(bench);
  remove_units(bench);
  remove_useless(bench);
}

void make_chomsky(Workbench& bench) {
  remove_useless(bench);
  if (bench.is_used(bench.start())) add_new_start(bench);
  if (has_many_nullable(bench)) cut_into_pairs(bench);
  make_proper(bench);
  replace_terminals(bench);
  cut_into_pairs(bench);
}

}  // namespace sentential
