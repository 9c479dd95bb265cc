#include "parse/attempt.hpp"

#include <algorithm>

namespace sentential {

Attempt::Attempt(const Trace& trace, std::uint32_t step)
    : trace_(trace), last_(size_of(trace.steps) - 1), node_count_(trace.nodes.size()) {
  if (!backtracks()) return;
  first_ = last_ = std::min(step, last_);
  while (last_ + 1 < trace.steps.size() && trace.steps[last_].action != Action::backtrack) ++last_;
  while (first_ > 0 && trace.steps[first_ - 1].action != Action::backtrack) --first_;
  for (const std::uint32_t at : surviving_steps()) {
    const Step& taken = trace.steps[at];
    if (taken.action == Action::expand || taken.action == Action::match) completed_.emplace(taken.top, at);
  }
  node_count_ = completed_.size() + trace.depth(trace.steps[last_].top);
}

std::vector<std::uint32_t> Attempt::surviving_steps() const {
  std::vector<std::uint32_t> steps{last_};
  for (std::uint32_t at = last_; at > 0;) {
    --at;
    if (trace_.steps[at].action == Action::backtrack) {
      at = trace_.open_choice[at];
    } else {
      steps.push_back(at);
    }
  }
  std::reverse(steps.begin(), steps.end());
  return steps;
}

std::uint32_t Attempt::completed(NodeId node) const {
  if (!backtracks()) return trace_.nodes[node].completed;
  const auto found = completed_.find(node);
  return found == completed_.end() ? no_step : found->second;
}

NodeId Attempt::first_child(NodeId node) const {
  if (!backtracks()) return trace_.nodes[node].first_child;
  const std::uint32_t step = completed(node);
  const NodeId next = step == no_step ? none<NodeId> : trace_.steps[step + 1].top;
  return next != none<NodeId> && trace_.nodes[next].created == step ? next : none<NodeId>;
}

bool Attempt::contains(NodeId node) const {
  if (index_of(node) >= trace_.nodes.size()) return false;
  if (!backtracks() || node == trace_.first_root) return true;
  const NodeId parent = trace_.nodes[node].parent;
  return parent != none<NodeId> && completed(parent) == trace_.nodes[node].created;
}

}  // namespace sentential
