// What the LR driver does at an error. Panic mode uses yacc's `error` rules where the grammar has them,
// and otherwise pops and skips (Dragon Book, sections 4.9.4 and 4.8.3).
#pragma once

#include "lr/lr_table.hpp"
#include "parse/local_repair.hpp"

namespace sentential {

/// Keeps references to all that it is given.
class LrRecovery final : private TrialParse {
 public:
  LrRecovery(const Grammar& grammar, const LrTable& table, Recovery recovery, Recorder& run)
      : TrialParse(run.trace()), grammar_(grammar), table_(table), recovery_(recovery), run_(run) {}

  /// Reports the error at the lookahead and deals with it. False if the parse has to end.
  [[nodiscard]] bool recover();
  void note_shift() { shifts_to_go_ -= shifts_to_go_ > 0 ? 1 : 0; }
  /// Whether `recover` failed because its budget ran out.
  [[nodiscard]] bool is_exhausted() const { return ran_out_; }

 private:
  Stack feed(Stack stack, Symbol terminal) override;
  [[nodiscard]] StateId state_of(Stack stack) const {
    return stack == empty ? start_state : id_at<StateId>(row(stack));
  }
  [[nodiscard]] Stack push_state(Stack below, Symbol symbol, StateId state) {
    return push(below, symbol, index_of(state));
  }
  bool use_error_rule();
  bool pop_and_skip();

  const Grammar& grammar_;
  const LrTable& table_;
  Recovery recovery_;
  Recorder& run_;
  LrCell cell_;
  /// The shifts still needed after an `error` rule before errors are reported again.
  int shifts_to_go_ = 0;
  bool ran_out_ = false;
};

}  // namespace sentential
