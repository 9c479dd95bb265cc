#include "bottomup/lr_parser.hpp"

#include "trace/loop_guard.hpp"

namespace sentential {

Trace parse_lr(const Grammar& grammar, const LrTable& table, const Tokens& tokens) {
  const Automaton& automaton = table.automaton();
  Recorder run(Strategy::bottom_up);
  Trace& trace = run.trace();
  LoopGuard guard(automaton.transitions.values().size());
  LrCell cell;
  std::vector<NodeId> handle;

  while (!trace.out_of_budget()) {
    Symbol symbol = tokens[run.position()].terminal;
    table.read(state_at(trace, run.top()), symbol, cell);
    if (cell.rejects()) return run.reject(table.expected(state_at(trace, run.top())));
    if (cell.is_conflict()) ++trace.conflict_steps;
    if (cell.accept) return run.accept();

    handle.clear();
    if (cell.shifts()) {
      run.log(Action::shift);
    } else {
      const RuleId rule = cell.reductions.front();
      run.log(Action::reduce, rule);
      while (handle.size() < grammar.body(rule).size()) handle.push_back(run.pop());
      symbol = grammar.lhs(rule);
    }

    const std::uint32_t transition = automaton.transition(state_at(trace, run.top()), symbol);
    const NodeId node = run.push(symbol);
    trace.nodes[node].state = automaton.transitions.values()[transition];
    trace.nodes[node].completed = run.last_step();
    for (const NodeId child : handle) run.adopt_first(node, child);

    // A `$` inside a rule is shifted without moving on: the end of the input stays where it is.
    if (cell.shifts() && symbol != grammar.end_marker()) {
      run.read_token();
      guard.reset();
    } else if (const auto from = guard.visit(transition, run.depth(), run.last_step() + 1); from != no_step) {
      return run.stop(Stop::loop, from);
    }
  }
  return run.stop(Stop::budget);
}

}  // namespace sentential
