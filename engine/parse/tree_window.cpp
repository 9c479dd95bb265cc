#include "parse/tree_window.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

namespace sentential {
namespace {

using NodeSet = std::unordered_set<NodeId>;

std::vector<NodeId> siblings_from(const Trace& trace, NodeId node) {
  std::vector<NodeId> siblings;
  for (; node != none<NodeId>; node = trace.nodes[node].next_sibling) siblings.push_back(node);
  return siblings;
}

/// At most `count` roots around `near`, or else the last ones, where the parser stopped.
std::vector<NodeId> roots_near(const Trace& trace, NodeId near, std::size_t count) {
  std::vector<NodeId> roots = siblings_from(trace, trace.first_root);
  const auto place = static_cast<std::size_t>(std::find(roots.begin(), roots.end(), near) - roots.begin());
  roots.resize(std::min(roots.size(), std::max(place + 1 + count / 2, count)));
  roots.erase(roots.begin(), roots.end() - static_cast<std::ptrdiff_t>(std::min(roots.size(), count)));
  return roots;
}

/// Breadth first along the edges in both directions. The roots of a forest count as neighbours.
NodeSet nearest(const Attempt& attempt, NodeId around, std::size_t count) {
  const Trace& trace = attempt.trace();
  NodeSet chosen;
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
    const NodeId node = queue[at];
    if (trace.nodes[node].parent == none<NodeId>) {
      choose_roots(node);
    } else {
      choose(trace.nodes[node].parent);
    }
    for (const NodeId child : siblings_from(trace, attempt.first_child(node))) choose(child);
  }
  return chosen;
}

}  // namespace

std::vector<WindowNode> tree_window(const Attempt& attempt, NodeId around, std::size_t count) {
  const Trace& trace = attempt.trace();
  const NodeSet chosen = nearest(attempt, around, count);
  std::vector<NodeId> pending;
  // Tells whether all the siblings are in the window.
  const auto visit_later = [&](NodeId first) {
    const std::vector<NodeId> siblings = siblings_from(trace, first);
    const std::size_t before = pending.size();
    std::copy_if(siblings.rbegin(), siblings.rend(), std::back_inserter(pending),
                 [&](NodeId node) { return chosen.contains(node); });
    return pending.size() - before == siblings.size();
  };

  visit_later(trace.first_root);
  if (pending.empty() && !chosen.empty()) {
    while (chosen.contains(trace.nodes[around].parent)) around = trace.nodes[around].parent;
    pending.push_back(around);
  }
  std::vector<WindowNode> window;
  while (!pending.empty()) {
    const NodeId node = pending.back();
    pending.pop_back();
    window.push_back({node, !visit_later(attempt.first_child(node))});
  }
  return window;
}

}  // namespace sentential
