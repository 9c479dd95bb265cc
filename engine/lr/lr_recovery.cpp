#include "lr/lr_recovery.hpp"

#include <unordered_set>

#include "support/limits.hpp"

namespace sentential {
namespace {

/// As in yacc, this many tokens have to be shifted after `error` before the next error is reported.
constexpr int quiet_shifts = 3;

}  // namespace

TrialParse::Stack LrRecovery::feed(Stack stack, Symbol terminal) {
  for (LoopBound bound(grammar_); spend();) {
    table_.read(state_of(stack), terminal, cell_);
    if (cell_.rejects()) return failed;
    if (cell_.accept) return stack;
    if (bound.exceeded(cell_.shifts() ? 0 : grammar_.body(cell_.reductions.front()).size(), 1)) break;
    if (cell_.shifts()) {
      stack = push_state(stack, terminal, cell_.target);
      if (terminal != grammar_.end_marker()) return stack;
      continue;
    }
    const RuleId rule = cell_.reductions.front();
    for (std::size_t left = grammar_.body(rule).size(); left > 0; --left) stack = below(stack);
    stack =
        push_state(stack, grammar_.lhs(rule), table_.automaton().target(state_of(stack), grammar_.lhs(rule)));
  }
  return failed;
}

bool LrRecovery::recover() {
  const StateId state = state_of(stack_of(run_.top()));
  if (recovery_ == Recovery::phrase && shifts_to_go_ == 0) {
    const Outcome outcome = recover_at_phrase_level(grammar_, run_, *this, state, table_.expected(state));
    if (outcome != Outcome::not_mended) return outcome == Outcome::mended;
  }
  if (shifts_to_go_ == 0 && !run_.report(table_.expected(state))) return false;
  if (recovery_ != Recovery::panic && recovery_ != Recovery::phrase) return false;
  allow(limits::recovery_work);
  const bool goes_on = grammar_.error_token() == none<Symbol> ? pop_and_skip() : use_error_rule();
  ran_out_ = !goes_on && TrialParse::is_exhausted();
  return goes_on;
}

bool LrRecovery::use_error_rule() {
  Trace& trace = run_.trace();
  if (shifts_to_go_ == quiet_shifts || trace.tape.change_at(run_.position()) != nullptr) {
    // Nothing has been shifted since `error`, so the lookahead is discarded.
    if (run_.lookahead() == grammar_.end_marker()) return false;
    run_.skip(Cause::error_rule);
    if (run_.top_symbol() == grammar_.error_token()) return true;
  }
  // yacc reduces by default before it looks for `error`. Here the reductions on `error` do that.
  while (feed(stack_of(run_.top()), grammar_.error_token()) == failed) {
    if (run_.top() == none<NodeId> || TrialParse::is_exhausted()) return false;
    run_.pop(Cause::error_rule);
  }
  trace.has_too_many_errors =
      run_.position() - trace.tape.input_position(run_.position()) >= limits::error_tokens;
  if (trace.has_too_many_errors) return false;
  run_.plan({{run_.position(), Remedy::insert, grammar_.error_token()}}, Cause::error_rule);
  shifts_to_go_ = quiet_shifts + 1;
  return true;
}

// Panic mode. Finds a state on the stack with a goto after which the parser can read the next token. It skips
// as few tokens as possible, and then pops as few states as possible.
bool LrRecovery::pop_and_skip() {
  const Tape& tape = run_.trace().tape;
  const Automaton& automaton = table_.automaton();
  std::unordered_set<Symbol> useless{none<Symbol>};
  for (std::uint32_t at = run_.position(); at < tape.size(); ++at) {
    const Symbol terminal = tape[at].terminal;
    if (!useless.insert(terminal).second) continue;
    for (Stack stack = stack_of(run_.top()); spend(); stack = below(stack)) {
      for (const StateId target : automaton.transitions[state_of(stack)]) {
        const Symbol symbol = automaton.entered_on[target];
        if (grammar_.is_terminal(symbol) || feed(push_state(stack, symbol, target), terminal) == failed)
          continue;
        while (stack_of(run_.top()) != stack) run_.pop(Cause::panic);
        while (run_.position() < at && !run_.out_of_budget()) run_.skip(Cause::panic);
        run_.assume(symbol, target);
        return true;
      }
      if (stack == empty) break;
    }
  }
  return false;
}

}  // namespace sentential
