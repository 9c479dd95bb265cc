#include "lr/lr_parser.hpp"

#include "lr/lr_recovery.hpp"
#include "parse/loop_guard.hpp"

namespace sentential {
namespace {

/// Caches the cells that a parse has read. The table is not an array, so reading a cell takes a search.
class CellCache {
 public:
  struct Entry {
    StateId state = none<StateId>;
    Symbol symbol{};
    Action action{};
    bool is_conflict = false;
    RuleId rule{};
    StateId target{};
    std::uint32_t transition = 0;
  };

  explicit CellCache(const LrTable& table) : table_(table) {}

  /// Under a nonterminal, the goto is a shift.
  Entry read(StateId state, Symbol symbol) {
    Entry& entry = entries_[(index_of(state) * 37 + index_of(symbol)) % size];
    if (entry.state != state || entry.symbol != symbol) entry = look_up(state, symbol);
    return entry;
  }

 private:
  static constexpr std::uint32_t size = 2048;

  Entry look_up(StateId state, Symbol symbol) {
    table_.read(state, symbol, cell_);
    if (cell_.rejects()) return {state, symbol, Action::reject};
    const Action action = cell_.accept ? Action::accept : cell_.shifts() ? Action::shift : Action::reduce;
    return {state,
            symbol,
            action,
            cell_.is_conflict(),
            action == Action::reduce ? cell_.reductions.front() : none<RuleId>,
            cell_.target,
            table_.automaton().transition(state, symbol)};
  }

  const LrTable& table_;
  LrCell cell_;
  std::vector<Entry> entries_ = std::vector<Entry>(size);
};

}  // namespace

Trace parse_lr(const Grammar& grammar, const LrTable& table, const Tokens& tokens, Recovery recovery,
               const std::vector<TokenEdit>& edits) {
  const Automaton& automaton = table.automaton();
  Recorder run(grammar, Strategy::bottom_up, tokens, edits);
  Trace& trace = run.trace();
  LrRecovery recoverer(grammar, table, recovery, run);
  LoopGuard guard(automaton.transitions.values().size());
  CellCache cells(table);

  while (!run.out_of_budget()) {
    if (run.apply_change()) continue;
    CellCache::Entry cell = cells.read(state_at(trace, run.top()), run.lookahead());
    if (cell.action == Action::reject) {
      if (!recoverer.recover()) return recoverer.is_exhausted() ? run.stop(Stop::budget) : run.reject();
      // A pop by a `%recover` routine is deterministic and can be part of a loop, so it keeps the guard.
      if (trace.steps.empty() || trace.steps.back().cause != Cause::routine) guard.reset();
      continue;
    }
    if (cell.is_conflict) ++trace.conflict_steps;
    if (cell.action == Action::accept) return run.finish_in(automaton.final_state);

    if (cell.action == Action::shift) {
      const bool stays = run.lookahead() == grammar.end_marker();
      run.shift(cell.target);
      recoverer.note_shift();
      if (!stays) continue;
    } else {
      run.reduce(cell.rule);
      Node& top = trace.nodes[run.top()];
      cell = cells.read(state_at(trace, top.below), top.symbol);
      top.row = index_of(cell.target);
    }
    if (const std::uint32_t from = guard.visit(cell.transition, run); from != no_step)
      return run.stop(Stop::loop, from);
  }
  return run.stop(Stop::budget);
}

}  // namespace sentential
