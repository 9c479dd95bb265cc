// Phrase-level recovery, the same for every deterministic parser: the user's routine for the cell, or
// else the cheapest edits that let the parse go on (after Diekmann and Tratt's CPCT+, with replacement
// as one edit).
#pragma once

#include "parse/recorder.hpp"
#include "support/budget.hpp"
#include "support/interner.hpp"

namespace sentential {

/// Detects an endless loop in one call of `TrialParse::feed`, which a table with conflicts can cause. It
/// assumes a loop after too many moves in which the stack reaches no new lowest depth.
class LoopBound {
 public:
  explicit LoopBound(const Grammar& grammar) : most_(2 * std::size_t{grammar.item_count()}) {}

  /// Counts one move. True if too many moves have passed since the stack reached a new lowest depth.
  [[nodiscard]] bool exceeded(std::size_t popped, std::size_t pushed) {
    if (popped > above_lowest_) idle_ = 0;
    above_lowest_ += pushed - std::min(popped, above_lowest_);
    return ++idle_ > most_;
  }

 private:
  std::size_t most_;
  std::size_t idle_ = 0;
  std::size_t above_lowest_ = 0;
};

/// Runs a parser on made-up input without touching its trace. Stacks are shared and interned, so equal
/// stacks have equal numbers. Keeps a reference to the trace.
class TrialParse {
 public:
  using Stack = std::uint32_t;
  static constexpr Stack empty = UINT32_MAX;
  static constexpr Stack failed = UINT32_MAX - 1;

  explicit TrialParse(const Trace& trace) : trace_(trace) {}
  virtual ~TrialParse() = default;
  TrialParse(const TrialParse&) = delete;
  TrialParse& operator=(const TrialParse&) = delete;

  /// The stack once `terminal` is read, or `failed`. Reading `$` is accepting.
  [[nodiscard]] virtual Stack feed(Stack stack, Symbol terminal) = 0;

  [[nodiscard]] static Stack stack_of(NodeId top) { return index_of(top); }
  /// An entry is a symbol with its row, as in `Node`.
  [[nodiscard]] Stack push(Stack below, Symbol symbol, std::uint32_t row);
  [[nodiscard]] Stack below(Stack stack) const;
  [[nodiscard]] Symbol symbol(Stack stack) const;
  [[nodiscard]] std::uint32_t row(Stack stack) const;

  /// Forgets the stacks made so far, and allows that many more moves. After them `feed` always fails.
  void allow(std::size_t moves);
  [[nodiscard]] bool is_exhausted() const { return budget_.is_used_up(); }

 protected:
  [[nodiscard]] bool spend() {
    if (is_exhausted()) return false;
    budget_.add();
    return true;
  }

 private:
  /// A `Stack` below this number is a node of the trace. The others were made by `push`.
  static constexpr Stack first_made = Stack{1} << 30U;

  const Trace& trace_;
  Interner<std::uint32_t> made_;
  Budget budget_{0};
};

enum class Outcome : std::uint8_t { mended, not_mended, given_up };

/// Reports the error at the lookahead and mends it. `state` is the LR state, or else `none<StateId>`.
/// Where it is `not_mended`, nothing has been reported, and panic mode has to take over.
[[nodiscard]] Outcome recover_at_phrase_level(const Grammar& grammar, Recorder& run, TrialParse& trial,
                                              StateId state, const std::vector<Symbol>& expected);

}  // namespace sentential
