// One run of a parser with no backtracking in it, and the tree as it stands at the end of that run.
// A deterministic parser makes one attempt. A backtracking parser expands the same node again and again,
// so there the tree is read off the steps that have not been undone.
#pragma once

#include <unordered_map>

#include "parse/trace.hpp"

namespace sentential {

/// Keeps a reference to the trace.
class Attempt {
 public:
  /// The attempt that holds `step`; by default the last.
  explicit Attempt(const Trace& trace, std::uint32_t step = no_step);

  [[nodiscard]] const Trace& trace() const { return trace_; }
  [[nodiscard]] std::uint32_t first_step() const { return first_; }
  /// The attempt's last step, which backtracks, accepts or rejects.
  [[nodiscard]] std::uint32_t last_step() const { return last_; }
  /// The steps up to and including `last_step()` that backtracking has not undone, in order.
  [[nodiscard]] std::vector<std::uint32_t> surviving_steps() const;

  [[nodiscard]] std::uint32_t completed(NodeId node) const;
  [[nodiscard]] NodeId first_child(NodeId node) const;
  [[nodiscard]] bool contains(NodeId node) const;
  [[nodiscard]] std::size_t node_count() const { return node_count_; }

 private:
  [[nodiscard]] bool backtracks() const { return !trace_.open_choice.empty(); }

  const Trace& trace_;
  std::uint32_t first_ = 0;
  std::uint32_t last_;
  std::size_t node_count_;
  std::unordered_map<NodeId, std::uint32_t> completed_;
};

}  // namespace sentential
