#include "topdown/predictive_parser.hpp"

#include "trace/loop_guard.hpp"

namespace sentential {
namespace {

void expand(const Grammar& grammar, RuleId rule, Recorder& run) {
  run.log(Action::expand, rule);
  const NodeId parent = run.pop();
  run.trace().nodes[parent].completed = run.last_step();
  const auto body = grammar.body(rule);
  for (auto symbol = body.rbegin(); symbol != body.rend(); ++symbol)
    run.adopt_first(parent, run.push(*symbol));
}

void match(Recorder& run) {
  run.log(Action::match);
  run.trace().nodes[run.pop()].completed = run.last_step();
}

}  // namespace

Trace parse_predictively(const Grammar& grammar, const Ll1Table& table, const Tokens& tokens) {
  Recorder run(Strategy::top_down);
  LoopGuard guard(grammar.nonterminal_count());
  std::vector<RuleId> rules;
  run.push(grammar.start());
  while (!run.trace().out_of_budget()) {
    const Symbol lookahead = tokens[run.position()].terminal;
    if (run.top() == none<NodeId>) {
      return lookahead == grammar.end_marker() ? run.accept() : run.reject({grammar.end_marker()});
    }
    const Symbol top = run.trace().nodes[run.top()].symbol;
    if (grammar.is_terminal(top)) {
      if (top != lookahead) return run.reject({top});
      match(run);
      // A `$` inside a rule matches the end of the input, which stays where it is.
      if (lookahead != grammar.end_marker()) {
        run.read_token();
        guard.reset();
      }
      continue;
    }
    table.cell(top, lookahead, rules);
    if (rules.empty()) return run.reject(table.expected(top));
    const std::uint32_t repeated = guard.visit(grammar.row(top), run.depth(), run.last_step() + 1);
    if (repeated != no_step) return run.stop(Stop::loop, repeated);
    if (rules.size() > 1) ++run.trace().conflict_steps;
    expand(grammar, rules.front(), run);
  }
  return run.stop(Stop::budget);
}

}  // namespace sentential
