// Proves that a deterministic parser will never read another token.
//
// A key names all that decides the parser's next moves while it stays above some stack depth: the
// nonterminal on top (LL), or the transition just taken (LR). If a key comes round again with no token
// read and the stack never below that depth, the same moves follow for ever.
#pragma once

#include <vector>

#include "trace/trace.hpp"

namespace sentential {

class LoopGuard {
 public:
  explicit LoopGuard(std::size_t keys) : opened_at_(keys, no_step) {}

  /// Notes `key` at `step`, with `depth` entries that the parser leaves alone. Gives the earlier step
  /// that this one repeats, or `no_step`.
  std::uint32_t visit(std::uint32_t key, std::uint32_t depth, std::uint32_t step) {
    while (!open_.empty() && open_.back().depth > depth) close_last();
    if (opened_at_[key] != no_step) return opened_at_[key];
    opened_at_[key] = step;
    open_.push_back({key, depth});
    return no_step;
  }

  /// Call when a token is read.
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
};

}  // namespace sentential
