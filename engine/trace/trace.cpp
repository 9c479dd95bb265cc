#include "trace/trace.hpp"

#include <algorithm>

namespace sentential {

std::vector<NodeId> Trace::stack(NodeId top, std::size_t count) const {
  std::vector<NodeId> entries;
  for (; top != none<NodeId> && entries.size() < count; top = nodes[top].below) entries.push_back(top);
  std::reverse(entries.begin(), entries.end());
  return entries;
}

Trace Recorder::accept() {
  log(Action::accept);
  return std::move(trace_);
}

Trace Recorder::reject(std::vector<Symbol> expected) {
  log(Action::reject);
  trace_.errors.push_back({position_, std::move(expected)});
  return std::move(trace_);
}

Trace Recorder::stop(Stop why, std::uint32_t loop_from) {
  log(Action::reject);
  trace_.stopped = why;
  trace_.loop_from = loop_from;
  return std::move(trace_);
}

}  // namespace sentential
