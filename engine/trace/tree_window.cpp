#include "trace/tree_window.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

namespace sentential {
namespace {

using NodeSet = std::unordered_set<NodeId>;

/// The roots from left to right: all of them, or those that lie within `count` places of `near`.
std::vector<NodeId> roots_near(const Trace& trace, NodeId near, std::size_t count) {
  if (trace.strategy == Strategy::top_down) return {NodeId{0}};
  NodeId top = trace.steps.back().top;
  if (near != none<NodeId>) {
    while (trace.depth(top) > trace.depth(near) + count / 2) top = trace.nodes[top].below;
  }
  return trace.stack(top, count);
}

/// Breadth first along the edges in both directions. The roots of a forest count as neighbours.
std::vector<NodeId> nearest(const Trace& trace, NodeId around, std::size_t count, NodeSet& chosen) {
  std::vector<NodeId> queue;
  const auto choose = [&](NodeId node) {
    if (queue.size() < count && chosen.insert(node).second) queue.push_back(node);
  };
  bool roots_chosen = false;
  const auto choose_roots = [&](NodeId near) {
    if (std::exchange(roots_chosen, true)) return;
    for (const NodeId root : roots_near(trace, near, count - queue.size())) choose(root);
  };

  if (around == none<NodeId>) {
    choose_roots(around);
  } else {
    choose(around);
  }
  // The queue grows as it is read.
  for (std::size_t at = 0; at < queue.size(); ++at) {  // NOLINT(modernize-loop-convert)
    const Node& node = trace.nodes[queue[at]];
    if (node.parent == none<NodeId>) {
      choose_roots(queue[at]);
    } else {
      choose(node.parent);
    }
    for (NodeId child = node.first_child; child != none<NodeId>; child = trace.nodes[child].next_sibling) {
      choose(child);
    }
  }
  return queue;
}

}  // namespace

std::vector<WindowNode> tree_window(const Trace& trace, NodeId around, std::size_t count) {
  NodeSet chosen;
  std::vector<NodeId> pending;
  for (const NodeId node : nearest(trace, around, count, chosen)) {
    if (!chosen.contains(trace.nodes[node].parent)) pending.push_back(node);
  }
  // The roots of a forest were made from left to right, and the leftmost has to come off first.
  std::sort(pending.rbegin(), pending.rend());

  std::vector<WindowNode> window;
  while (!pending.empty()) {
    WindowNode& node = window.emplace_back(WindowNode{pending.back(), false});
    pending.pop_back();
    const auto siblings = static_cast<std::ptrdiff_t>(pending.size());
    for (NodeId child = trace.nodes[node.id].first_child; child != none<NodeId>;
         child = trace.nodes[child].next_sibling) {
      if (chosen.contains(child)) {
        pending.push_back(child);
      } else {
        node.has_more = true;
      }
    }
    std::reverse(pending.begin() + siblings, pending.end());
  }
  return window;
}

}  // namespace sentential
