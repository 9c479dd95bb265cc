#include "general/replay.hpp"

#include "lr/lr_parser.hpp"
#include "parse/recorder.hpp"

namespace sentential {

Trace replay(const Grammar& grammar, const Tokens& tokens, const std::vector<RuleId>& derivation,
             const std::vector<TokenEdit>& edits) {
  Recorder run(grammar, Strategy::top_down, tokens, edits);
  // Reserve now: a left-recursive tree takes many steps before its first token, so the recorder cannot
  // estimate the total from its progress.
  run.reserve_steps(derivation.size() + tokens.size() + edits.size() + 1);
  for (auto rule = derivation.begin();;) {
    if (run.out_of_budget()) exceed(limits::parse_steps, "nodes in one tree");
    if (run.apply_change()) continue;
    if (run.top() == none<NodeId>) return run.finish();
    if (grammar.is_terminal(run.top_symbol())) {
      run.match();
    } else {
      run.expand(*rule++);
    }
  }
}

Trace replay(const Grammar& grammar, const Tokens& tokens, const EarleyParse& earley, std::uint64_t tree,
             const std::vector<TokenEdit>& edits) {
  if (earley.trees().accepts()) return replay(grammar, tokens, earley.trees().derivation(tree), edits);
  Recorder run(grammar, Strategy::top_down, tokens, edits);
  if (earley.chart().is_out_of_budget) return run.stop(Stop::budget);
  run.report(earley.chart().expected, size_of(earley.chart().sets) - 2);
  return run.reject();
}

Trace replay(const Grammar& grammar, const Automaton& automaton, const Tokens& tokens, const GlrParse& glr,
             std::uint64_t tree, const std::vector<TokenEdit>& edits) {
  Recorder run(grammar, Strategy::bottom_up, tokens, edits);
  if (glr.is_out_of_budget()) return run.stop(Stop::budget);
  if (!glr.trees().accepts()) {
    run.report(glr.expected(), glr.error_position());
    return run.reject();
  }
  const std::vector<RuleId> derivation = glr.trees().derivation(tree);
  auto next_rule = derivation.begin() + (grammar.is_written_augmented() ? 1 : 0);
  // The rules that have been begun, each with its dot.
  for (std::vector<Item> open{grammar.first_item(start_rule)};;) {
    if (run.out_of_budget()) exceed(limits::parse_steps, "nodes in one tree");
    if (run.apply_change()) continue;
    const Item item = open.back();
    if (grammar.is_complete(item)) {
      if (open.size() == 1) return run.finish_in(automaton.final_state);
      open.pop_back();
      run.reduce(grammar.rule_of(item));
      Node& top = run.trace().nodes[run.top()];
      top.row = index_of(automaton.target(state_at(run.trace(), top.below), top.symbol));
      continue;
    }
    open.back() = advance(item);
    if (grammar.is_terminal(grammar.next_symbol(item))) {
      run.shift(automaton.target(state_at(run.trace(), run.top()), grammar.next_symbol(item)));
    } else {
      open.push_back(grammar.first_item(*next_rule++));
    }
  }
}

std::vector<Symbol> terminals_of(const Tokens& tokens, const std::vector<TokenEdit>& edits) {
  Tape tape(tokens);
  tape.plan(edits);
  std::vector<Symbol> terminals;
  for (std::uint32_t at = 0; at + 1 < tape.size(); ++at) {
    if (!tape.is(at, Remedy::skip)) terminals.push_back(tape[at].terminal);
  }
  return terminals;
}

}  // namespace sentential
