#include "workspace/states.hpp"

#include <algorithm>

#include "lr/closure_lookaheads.hpp"
#include "reasons/item_reasons.hpp"
#include "workspace/table.hpp"

namespace sentential {
namespace {

std::vector<StateId> lr1_states_with_core(Analysis& analysis, StateId core) {
  std::vector<StateId> states =
      states_with_core(analysis.paths(Method::lr1), analysis.lr_table(Method::lalr1).automaton(), core);
  std::erase_if(states, [&](StateId state) {
    return index_of(state) >= analysis.lr_table(Method::lr1).states().size();
  });
  return states;
}

}  // namespace

StateItems items_of(Analysis& analysis, Method method, StateId state) {
  const Automaton& automaton = analysis.lr_table(method).automaton();
  ItemSet closure(analysis.grammar(), analysis.barren(method));
  closure.close(automaton.kernels[state]);
  if (!has_item_lookaheads(method)) return {closure.items()};
  std::vector<TerminalSet> kernel;
  for (std::uint32_t at = 0; at < automaton.kernels[state].size(); ++at)
    kernel.push_back(analysis.kernel_lookaheads(method, automaton.kernels.start(state) + at));
  return {closure.items(), closure_lookaheads(analysis.grammar(), analysis.sets(), closure, kernel)};
}

std::optional<TerminalSet> shown_lookaheads(Analysis& analysis, Method method, const StateItems& state,
                                            std::size_t at) {
  const Grammar& grammar = analysis.grammar();
  const Item item = state.items[at];
  if (state.lookaheads) return (*state.lookaheads)[at];
  if (facts_of(method).reducing != Reducing::on_follow || !grammar.is_complete(item)) return std::nullopt;
  return analysis.sets().follow(grammar.lhs(grammar.rule_of(item)));
}

std::vector<StateId> find_states(Analysis& analysis, Method method, StateFilter filter) {
  const LrTable& table = analysis.lr_table(method);
  const Automaton& automaton = table.automaton();
  std::vector<StateId> states;
  if (filter.has_conflict) {
    for (const CellPlace place : table.conflicts().remaining) states.push_back(id_at<StateId>(place.row));
    states.erase(std::unique(states.begin(), states.end()), states.end());
  } else {
    for (const StateId state : table.states()) states.push_back(state);
  }
  const auto has_rule = [&](StateId state) {
    const auto kernel = automaton.kernels[state];
    const auto reductions = automaton.reductions[state];
    return std::binary_search(reductions.begin(), reductions.end(), filter.rule) ||
           std::any_of(kernel.begin(), kernel.end(),
                       [&](Item item) { return analysis.grammar().rule_of(item) == filter.rule; });
  };
  std::erase_if(states, [&](StateId state) {
    return (filter.entered_on != none<Symbol> && automaton.entered_on[state] != filter.entered_on) ||
           (filter.rule != none<RuleId> && !has_rule(state));
  });
  return states;
}

std::optional<Chain> why_lookahead(Analysis& analysis, Method method, StateItem item, Symbol terminal) {
  const Grammar& grammar = analysis.grammar();
  const RuleId rule = grammar.rule_of(item.item);
  // The state after `$` only repeats the item of the state before it.
  if (item.state == analysis.lr_table(method).automaton().final_state)
    item.state = analysis.paths(method).sources(item.state).front();
  const ItemReasons items(grammar, analysis.paths(method), analysis.barren(method));
  SetReasons sets(grammar, terminal);
  if (has_item_lookaheads(method) || rule == start_rule) return items.lookahead(item, sets);
  if (!grammar.is_complete(item.item) || (grammar.closes_input(rule) && terminal != grammar.end_marker()))
    return std::nullopt;
  if (facts_of(method).reducing == Reducing::on_any) return items.presence(item);
  std::optional<Chain> chain = sets.member(Fact::follow, grammar.lhs(rule));
  if (!chain) return std::nullopt;
  Reason given{Fact::lookahead, none<Symbol>, none<Symbol>, rule, grammar.dot(item.item)};
  given.state = item.state;
  given.way = Reason::Way::given;
  chain->reasons.insert(chain->reasons.begin(), given);
  return chain;
}

std::optional<std::vector<StateId>> merged_states(Analysis& analysis, StateId core) {
  if (analysis.small_lr1_table(limits::merged_states) == nullptr) return std::nullopt;
  return lr1_states_with_core(analysis, core);
}

std::optional<bool> stays_in_lr1(Analysis& analysis, CellPlace place) {
  const std::unique_ptr<Table> lalr = table_of(analysis, {Method::lalr1});
  if (lalr->competing_actions(place).shift && analysis.is_lalr_merged_lr1()) return true;
  if (const LrTable* canonical = analysis.small_lr1_table(limits::consulted_states)) {
    const std::vector<StateId> states = lr1_states_with_core(analysis, id_at<StateId>(place.row));
    LrCell cell;
    return std::any_of(states.begin(), states.end(), [&](StateId state) {
      canonical->read(state, id_at<Symbol>(place.column), cell);
      return cell.is_conflict();
    });
  }
  // Precedence may have removed a shift here that stays in an LR(1) state with fewer reductions.
  if (!lalr->settlements(place).empty()) return std::nullopt;
  const FoundExamples pair = lalr->examples(place)->nonunifying(limits::example_work);
  if (!pair.examples.empty()) return true;
  return pair.is_complete && analysis.measures().is_productive ? std::optional(false) : std::nullopt;
}

}  // namespace sentential
