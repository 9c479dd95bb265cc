// Proves that a deterministic parser will never read another token.
//
// A key identifies everything that decides the parser's next moves while the stack stays above its current
// depth: the row of the nonterminal on top (LL), or the transition just taken (LR). If a key recurs with no
// token read and the stack never below that depth, the same moves repeat for ever.
#pragma once

#include <vector>

#include "parse/recorder.hpp"

namespace sentential {

class LoopGuard {
 public:
  explicit LoopGuard(std::size_t keys) : opened_at_(keys, no_step) {}

  /// Notes `key` before the next step. Gives the earlier step that it would repeat, or `no_step`.
  std::uint32_t visit(std::uint32_t key, const Recorder& run) {
    const std::uint32_t depth = run.depth();
    const bool has_read = std::exchange(input_version_, run.input_version()) != run.input_version();
    while (!open_.empty() && (has_read || open_.back().depth > depth)) close_last();
    if (opened_at_[key] != no_step) return opened_at_[key];
    opened_at_[key] = run.next_step();
    open_.push_back({key, depth});
    return no_step;
  }

  /// Call this after a move that the table did not dictate, such as error recovery.
  void reset() {
    while (!open_.empty()) close_last();
  }

 private:
  struct Visit {
    std::uint32_t key;
    std::uint32_t depth;
  };

  void close_last() {
    opened_at_[open_.back().key] = no_step;
    open_.pop_back();
  }

  std::vector<std::uint32_t> opened_at_;
  std::vector<Visit> open_;
  std::uint32_t input_version_ = 0;
};

}  // namespace sentential
