// Puts a nonterminal's alternatives in its place.
#include <algorithm>

#include "transform/passes.hpp"

namespace sentential {
namespace {

/// The alternative with each occurrence of the nonterminal replaced by one of `choices`, in every
/// combination.
Alternatives expansions(Workbench& bench, const Alternative& alternative, Symbol nonterminal,
                        const Alternatives& choices) {
  Alternatives all{{}};
  for (const Symbol symbol : alternative) {
    if (symbol != nonterminal) {
      for (Alternative& each : all) each.push_back(symbol);
      bench.spend(all.size());
      continue;
    }
    Alternatives longer;
    for (const Alternative& each : all) {
      for (const Alternative& choice : choices)
        bench.spend(longer.emplace_back(joined(each, choice)).size() + 1, longer.size());
    }
    all = std::move(longer);
  }
  return all;
}

}  // namespace

void substitute(Workbench& bench, Symbol nonterminal, Symbol into) {
  const Alternatives choices = bench[nonterminal];
  const auto holds_it = [&](const Alternative& each) {
    return std::find(each.begin(), each.end(), nonterminal) != each.end();
  };
  bool is_substituted = false;
  for (const Symbol user : bench.nonterminals()) {
    if ((into == none<Symbol> ? user == nonterminal : user != into) ||
        std::none_of(bench[user].begin(), bench[user].end(), holds_it))
      continue;
    Alternatives alternatives;
    for (const Alternative& alternative : bench[user]) {
      for (Alternative& each : expansions(bench, alternative, nonterminal, choices))
        alternatives.push_back(std::move(each));
      bench.spend(0, alternatives.size());
    }
    bench.set(user, std::move(alternatives));
    bench.step("In " + bench.text(user) + ", replace " + bench.text(nonterminal) +
               " by each of its alternatives.");
    is_substituted = true;
  }
  if (!is_substituted || nonterminal == bench.start() || bench.is_used(nonterminal)) return;
  bench.set(nonterminal, {});
  bench.step("Remove " + bench.text(nonterminal) + ", which no rule uses now.");
}

void substitute_leading(Workbench& bench, Symbol nonterminal, Symbol into) {
  Alternatives alternatives;
  for (const Alternative& alternative : bench[into]) {
    if (alternative.empty() || alternative.front() != nonterminal) {
      alternatives.push_back(alternative);
      continue;
    }
    for (const Alternative& choice : bench[nonterminal]) {
      alternatives.push_back(joined(choice, std::span(alternative).subspan(1)));
      bench.spend(alternatives.back().size() + 1, alternatives.size());
    }
  }
  bench.set(into, std::move(alternatives));
}

}  // namespace sentential
