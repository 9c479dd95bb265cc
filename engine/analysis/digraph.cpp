#include "analysis/digraph.hpp"

#include <algorithm>

namespace sentential {

Rows<std::uint32_t, std::uint32_t> strong_components(const Relation& relation) {
  constexpr std::uint32_t unseen = 0;
  constexpr std::uint32_t finished = UINT32_MAX;
  struct Call {
    std::uint32_t node;
    std::uint32_t next_edge;
    std::uint32_t height;
  };

  Rows<std::uint32_t, std::uint32_t> components;
  // The lowest height on `open` that each node is known to reach.
  std::vector<std::uint32_t> lowest(relation.size(), unseen);
  std::vector<std::uint32_t> open;
  std::vector<Call> calls;
  components.reserve(relation.size(), relation.size());
  const auto enter = [&](std::uint32_t node) {
    open.push_back(node);
    lowest[node] = size_of(open);
    calls.push_back({node, 0, size_of(open)});
  };

  for (std::uint32_t root = 0; root < relation.size(); ++root) {
    if (lowest[root] == unseen) enter(root);
    while (!calls.empty()) {
      Call& call = calls.back();
      const auto edges = relation[call.node];
      if (call.next_edge < edges.size()) {
        const std::uint32_t target = edges[call.next_edge];
        if (lowest[target] == unseen) {
          enter(target);  // The edge is met again once the target is done.
        } else {
          lowest[call.node] = std::min(lowest[call.node], lowest[target]);
          ++call.next_edge;
        }
        continue;
      }
      if (lowest[call.node] == call.height) {
        for (; open.size() >= call.height; open.pop_back()) {
          lowest[open.back()] = finished;
          components.add(open.back());
        }
        components.end_row();
      }
      calls.pop_back();
    }
  }
  return components;
}

std::vector<bool> on_cycles(const Relation& relation) {
  std::vector<bool> cyclic(relation.size());
  const auto components = strong_components(relation);
  for (std::uint32_t at = 0; at < components.size(); ++at) {
    for (const std::uint32_t node : components[at]) {
      const auto edges = relation[node];
      cyclic[node] = components[at].size() > 1 || std::find(edges.begin(), edges.end(), node) != edges.end();
    }
  }
  return cyclic;
}

void close_over(const Relation& relation, TerminalSets& sets) {
  close_over(relation, strong_components(relation), sets);
}

void close_over(const Relation& relation, const Rows<std::uint32_t, std::uint32_t>& components,
                TerminalSets& sets) {
  for (std::uint32_t at = 0; at < components.size(); ++at) {
    const auto members = components[at];
    // In a cyclic component every member is the target of some edge, so this unites the members' own sets
    // too.
    for (const std::uint32_t node : members) {
      for (const std::uint32_t target : relation[node]) sets.unite(members.front(), sets[target]);
    }
    for (const std::uint32_t node : members.subspan(1)) sets.unite(node, sets[members.front()]);
  }
}

}  // namespace sentential
