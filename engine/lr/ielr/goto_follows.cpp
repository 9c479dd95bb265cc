#include "lr/ielr/goto_follows.hpp"

#include "analysis/digraph.hpp"

namespace sentential {

GotoFollows::GotoFollows(const Grammar& grammar, const SymbolFlags& nullable, const Automaton& lr0)
    : grammar_(grammar),
      nullable_(nullable),
      lr0_(lr0),
      reads_(lr0.states().size(), grammar.terminal_count()) {
  Edges reads;
  std::vector<std::pair<Symbol, StateId>> gotos;
  for (const StateId state : lr0.states()) {
    const bool follows_goto = grammar.is_nonterminal(lr0.entered_on[state]);
    for (const StateId target : lr0.transitions[state]) {
      const Symbol symbol = lr0.entered_on[target];
      if (grammar.is_nonterminal(symbol)) gotos.emplace_back(symbol, state);
      if (follows_goto && grammar.is_terminal(symbol)) reads_.insert(index_of(state), symbol);
      if (follows_goto && nullable[symbol]) reads.emplace_back(index_of(state), index_of(target));
    }
    for (const RuleId rule : lr0.reductions[state]) {
      if (rule == start_rule || grammar.closes_input(rule))
        reads_.insert(index_of(state), grammar.end_marker());
    }
  }
  close_over({lr0.states().size(), reads}, reads_);
  sources_ = {grammar.symbol_count(), gotos};

  std::vector<std::pair<Symbol, Symbol>> parents;
  for (const RuleId rule : grammar.rules()) {
    const auto body = grammar.body(rule);
    if (!body.empty() && grammar.is_nonterminal(body[0]) && all_flagged(nullable, body.subspan(1)))
      parents.emplace_back(body[0], grammar.lhs(rule));
  }
  parents_ = {grammar.symbol_count(), parents};
}

const GotoFollows::Follows& GotoFollows::of(StateId state, Symbol nonterminal) {
  const std::uint32_t transition = lr0_.transition(state, nonterminal);
  if (const auto known = follows_.find(transition); known != follows_.end()) return known->second;
  Follows found{{1, grammar_.terminal_count()}, {}};
  // Whatever follows one of these in this state follows the nonterminal too.
  std::vector<Symbol> above{nonterminal};
  SymbolFlags is_above(grammar_.symbol_count());
  is_above[nonterminal] = true;
  for (std::size_t at = 0; at < above.size(); ++at) {
    found.always.unite(0, reads_[index_of(lr0_.target(state, above[at]))]);
    for (const Symbol parent : parents_[above[at]]) {
      if (is_above[parent] || lr0_.target(state, parent) == none<StateId>) continue;
      is_above[parent] = true;
      above.push_back(parent);
    }
  }
  const auto kernel = lr0_.kernels[state];
  for (std::uint32_t at = 0; at < kernel.size(); ++at) {
    const Item item = kernel[at];
    if (!grammar_.is_complete(item) && is_above[grammar_.next_symbol(item)] &&
        all_flagged(nullable_, grammar_.body(grammar_.rule_of(item)).subspan(grammar_.dot(item) + 1)))
      found.kernel_items.push_back(at);
  }
  return follows_.emplace(transition, std::move(found)).first->second;
}

bool GotoFollows::always_follows(StateId state, Symbol nonterminal, Symbol terminal) {
  return of(state, nonterminal).always[0].contains(terminal);
}

bool GotoFollows::follows_everywhere(Symbol nonterminal, Symbol terminal) {
  const auto [known, is_new] =
      everywhere_.try_emplace((std::uint64_t{index_of(nonterminal)} << 32U) + index_of(terminal));
  if (is_new) {
    const auto states = sources_[nonterminal];
    known->second = std::all_of(states.begin(), states.end(),
                                [&](StateId state) { return always_follows(state, nonterminal, terminal); });
  }
  return known->second;
}

}  // namespace sentential
