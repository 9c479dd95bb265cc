#include "transform/expose_recursion.hpp"

#include <algorithm>
#include <unordered_map>

#include "analysis/digraph.hpp"
#include "analysis/first_follow.hpp"

namespace sentential {
namespace {

/// The components that lie on cycles.
std::vector<std::vector<Symbol>> groups_of(const Workbench& bench, const Edges& edges) {
  const Relation relation(bench.symbol_count(), edges);
  const std::vector<bool> cyclic = on_cycles(relation);
  const auto components = strong_components(relation);
  std::vector<std::uint32_t> component_of(bench.symbol_count());
  for (std::uint32_t at = 0; at < components.size(); ++at) {
    for (const std::uint32_t node : components[at]) component_of[node] = at;
  }
  std::vector<std::vector<Symbol>> groups;
  std::unordered_map<std::uint32_t, std::size_t> places;
  for (const Symbol symbol : bench.nonterminals()) {
    if (!cyclic[index_of(symbol)]) continue;
    const auto [place, is_new] = places.emplace(component_of[index_of(symbol)], groups.size());
    if (is_new) groups.emplace_back();
    groups[place->second].push_back(symbol);
  }
  return groups;
}

/// Whether the group's left recursion is hidden behind a nullable symbol, or is a cycle A ⇒+ A.
bool is_hidden_or_cyclic(const Workbench& bench, const std::vector<Symbol>& group,
                         const SymbolFlags& nullable, const SymbolFlags& cyclic) {
  const std::unordered_set<Symbol> members(group.begin(), group.end());
  for (const Symbol member : group) {
    if (cyclic[member]) return true;
    for (const Alternative& alternative : bench[member]) {
      for (std::size_t at = 1; at < alternative.size() && nullable[alternative[at - 1]]; ++at) {
        if (members.contains(alternative[at])) return true;
      }
    }
  }
  return false;
}

class Exposer {
 public:
  explicit Exposer(Workbench& bench) : bench_(bench) {
    const Snapshot now = bench.snapshot();
    const FirstFollow sets(now.grammar);
    nullable_ = now.translate(sets.nullable(), bench.symbol_count());
    only_empty_.resize(bench.symbol_count());
    for (const Symbol symbol : now.grammar.nonterminals())
      only_empty_[now.origin[symbol]] = sets.first(symbol).empty();
  }

  void expose(const std::vector<Symbol>& group) {
    for (const Symbol member : group) {
      if (only_empty_[member]) {
        bench_.set(member, {{}});
        bench_.step(bench_.text(member) + " derives nothing but ε, so that is its only rule.");
      } else if (nullable_[member]) {
        nonempty_form(member);
      } else {
        bench_.set(member, nonempty_alternatives(member));
        bench_.step("Write the rules of " + bench_.text(member) +
                    " with and without their nullable first symbols, so that none hides a left recursion or "
                    "a cycle.");
      }
      while (!pending_.empty()) define_next();
    }
  }

 private:
  [[nodiscard]] bool is_nullable(Symbol symbol) const {
    return index_of(symbol) < nullable_.size() && nullable_[symbol];
  }

  /// A symbol that derives the same strings as `symbol`, except ε.
  Symbol nonempty_form(Symbol symbol) {
    if (!is_nullable(symbol)) return symbol;
    const auto [found, is_new] = nonempty_forms_.emplace(symbol, none<Symbol>);
    if (is_new) {
      found->second = bench_.add_nonterminal(symbol);
      pending_.push_back(symbol);
    }
    return found->second;
  }

  void define_next() {
    const Symbol symbol = pending_.back();
    pending_.pop_back();
    Alternatives alternatives = nonempty_alternatives(symbol);
    bench_.set(symbol, {{nonempty_forms_[symbol]}, {}});
    bench_.set(nonempty_forms_[symbol], std::move(alternatives));
    bench_.step("Split the nullable " + bench_.text(symbol) + " into ε and " +
                bench_.text(nonempty_forms_[symbol]) + ", which derives all else that " +
                bench_.text(symbol) + " does.");
  }

  /// Alternatives for the nonempty strings of `symbols`: one for each symbol that can be the first nonempty
  /// one.
  Alternatives nonempty_variants(std::span<const Symbol> symbols) {
    Alternatives variants;
    for (std::size_t at = 0; at < symbols.size() && (at == 0 || is_nullable(symbols[at - 1])); ++at) {
      if (is_nullable(symbols[at]) && only_empty_[symbols[at]]) continue;
      const Symbol first = nonempty_form(symbols[at]);
      bench_.spend(variants.emplace_back(joined({&first, 1}, symbols.subspan(at + 1))).size(),
                   variants.size());
    }
    return variants;
  }

  /// Alternatives for the nonterminal's nonempty strings. Each begins with a symbol that is not nullable. If
  /// that is a nonterminal, the rest is absent or not nullable, so that every cycle consists of unit rules.
  Alternatives nonempty_alternatives(Symbol nonterminal) {
    Alternatives alternatives;
    for (const Alternative& alternative : Alternatives(bench_[nonterminal])) {
      for (Alternative& variant : nonempty_variants(alternative)) {
        const auto rest = std::span<const Symbol>(variant).subspan(1);
        if (!bench_.is_nonterminal(variant.front()) ||
            !std::all_of(rest.begin(), rest.end(), [&](Symbol each) { return is_nullable(each); })) {
          alternatives.push_back(std::move(variant));
          continue;
        }
        for (const Alternative& more : nonempty_variants(rest))
          alternatives.push_back(joined({variant.data(), 1}, more));
        alternatives.push_back({variant.front()});
        bench_.spend(0, alternatives.size());
      }
    }
    return alternatives;
  }

  Workbench& bench_;
  SymbolFlags nullable_;
  SymbolFlags only_empty_;
  std::unordered_map<Symbol, Symbol> nonempty_forms_;
  std::vector<Symbol> pending_;
};

/// Nonterminals that derive each other by unit rules have one language, so the first takes all their rules.
void merge_unit_cycles(Workbench& bench) {
  Edges units;
  for (const Symbol nonterminal : bench.nonterminals()) {
    for (const Alternative& each : bench[nonterminal]) {
      if (each.size() == 1) units.emplace_back(index_of(nonterminal), index_of(each.front()));
    }
  }
  for (const std::vector<Symbol>& group : groups_of(bench, units)) {
    const std::unordered_set<Symbol> members(group.begin(), group.end());
    Alternatives merged;
    for (const Symbol member : group) {
      std::copy_if(
          bench[member].begin(), bench[member].end(), std::back_inserter(merged),
          [&](const Alternative& each) { return each.size() != 1 || !members.contains(each.front()); });
      bench.set(member, {{group.front()}});
    }
    bench.set(group.front(), std::move(merged));
    const std::string first = bench.text(group.front());
    bench.step(group.size() == 1 ? "Drop the rule by which " + first + " derives just itself."
                                 : bench.list(group) + " derive each other, so " + first +
                                       " takes all their rules and the cycle goes.");
  }
}

}  // namespace

std::vector<std::vector<Symbol>> left_recursive_groups(Workbench& bench) {
  const SymbolFlags nullable = bench.nullable();
  Edges begins_with;
  for (const Symbol nonterminal : bench.nonterminals()) {
    for (const Alternative& alternative : bench[nonterminal]) {
      for (const Symbol symbol : alternative) {
        begins_with.emplace_back(index_of(nonterminal), index_of(symbol));
        if (!nullable[symbol]) break;
      }
    }
  }
  return groups_of(bench, begins_with);
}

void expose_left_recursion(Workbench& bench) {
  // Splitting a nullable symbol outside one group can make a group of its own, so this goes in rounds.
  while (true) {
    merge_unit_cycles(bench);
    auto groups = left_recursive_groups(bench);
    const Snapshot now = bench.snapshot();
    const SymbolFlags its_nullable = nullable_symbols(now.grammar);
    const SymbolFlags nullable = now.translate(its_nullable, bench.symbol_count());
    const SymbolFlags cyclic = now.translate(cyclic_symbols(now.grammar, its_nullable), bench.symbol_count());
    std::erase_if(groups, [&](const std::vector<Symbol>& group) {
      return !is_hidden_or_cyclic(bench, group, nullable, cyclic);
    });
    if (groups.empty()) return;
    Exposer exposer(bench);
    for (const std::vector<Symbol>& group : groups) exposer.expose(group);
  }
}

}  // namespace sentential
