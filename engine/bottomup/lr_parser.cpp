#include "bottomup/lr_parser.hpp"

#include "bottomup/lr_recovery.hpp"
#include "trace/loop_guard.hpp"

namespace sentential {

Trace parse_lr(const Grammar& grammar, const LrTable& table, const Tokens& tokens, Recovery recovery,
               const std::vector<TokenEdit>& edits) {
  const Automaton& automaton = table.automaton();
  Recorder run(grammar, Strategy::bottom_up, tokens, edits);
  Trace& trace = run.trace();
  LrRecovery recoverer(grammar, table, recovery, run);
  LoopGuard guard(automaton.transitions.values().size());
  LrCell cell;

  while (!run.out_of_budget()) {
    if (run.apply_change()) continue;
    const StateId state = state_at(trace, run.top());
    table.read(state, run.lookahead(), cell);
    if (cell.rejects()) {
      if (!recoverer.recover()) return recoverer.is_exhausted() ? run.stop(Stop::budget) : run.reject();
      // A routine's pop is a fixed move like any other, and can be part of a loop.
      if (trace.steps.empty() || trace.steps.back().cause != Cause::routine) guard.reset();
      continue;
    }
    if (cell.is_conflict()) ++trace.conflict_steps;
    if (cell.accept) return run.finish();

    if (cell.shifts()) {
      const bool stays = run.lookahead() == grammar.end_marker();
      run.shift(cell.target);
      recoverer.note_shift();
      if (!stays) continue;
    } else {
      run.reduce(cell.reductions.front());
    }
    Node& top = trace.nodes[run.top()];
    const std::uint32_t transition = automaton.transition(state_at(trace, top.below), top.symbol);
    top.state = automaton.transitions.values()[transition];
    if (const std::uint32_t from = guard.visit(transition, run); from != no_step)
      return run.stop(Stop::loop, from);
  }
  return run.stop(Stop::budget);
}

}  // namespace sentential
