#include "notation/useless_rules.hpp"

#include <algorithm>
#include <unordered_set>

#include "analysis/symbol_facts.hpp"

namespace sentential {

std::vector<Symbol> useless_nonterminals(const Grammar& grammar) {
  const SymbolFlags productive = productive_symbols(grammar);
  if (!productive[grammar.start()]) return {};
  SymbolFlags useful(grammar.symbol_count());
  useful[grammar.start()] = true;
  for (std::vector<Symbol> pending{grammar.start()}; !pending.empty();) {
    const Symbol lhs = pending.back();
    pending.pop_back();
    for (const RuleId rule : grammar.rules_of(lhs)) {
      if (!all_flagged(productive, grammar.rhs(rule))) continue;
      for (const Symbol symbol : grammar.rhs(rule)) {
        if (grammar.is_nonterminal(symbol) && !useful[symbol]) pending.push_back(symbol);
        useful[symbol] = true;
      }
    }
  }
  std::vector<Symbol> useless;
  for (const Symbol symbol : grammar.nonterminals()) {
    if (!useful[symbol]) useless.push_back(symbol);
  }
  return useless;
}

void drop_useless_rules(const Grammar& grammar, const std::vector<Symbol>& useless, Draft& draft) {
  const SymbolFlags productive = productive_symbols(grammar);
  std::unordered_set<std::string_view> names;
  for (const Symbol symbol : useless) {
    names.insert(grammar.text(symbol));
    if (grammar.name(symbol).starts_with("$@")) continue;
    draft.advise(cite(grammar.name(symbol)) +
                     (productive[symbol] ? " is unreachable, so its rules are"
                                         : " is unproductive, so the rules that have it are") +
                     " left out, as Bison leaves them out.",
                 grammar.source(symbol));
  }
  const auto is_useless = [&](const Mention& mention) {
    return mention.kind == Mention::Kind::name && names.contains(mention.text);
  };
  std::vector<DraftRule> kept;
  for (DraftRule& rule : draft.rules) {
    if (!is_useless(rule.lhs) && std::none_of(rule.rhs.begin(), rule.rhs.end(), is_useless)) {
      kept.push_back(std::move(rule));
      continue;
    }
    // Bison has numbered the symbols by then, so a dropped rule still declares its own.
    if (!is_useless(rule.lhs)) draft.dropped_left_sides.push_back(rule.lhs);
    std::copy_if(rule.rhs.begin(), rule.rhs.end(), std::back_inserter(draft.other_mentions),
                 [&](const Mention& mention) { return !is_useless(mention); });
  }
  draft.rules = std::move(kept);
  std::erase_if(draft.other_mentions, is_useless);
}

}  // namespace sentential
