#include "general/replay.hpp"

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
