// The LR driver, the same for every LR table (Dragon Book, algorithm 4.44).
#pragma once

#include "lr/lr_table.hpp"
#include "parse/recorder.hpp"

namespace sentential {

/// At a conflict the parser takes the cell's first action. It stops if that leads into an endless loop.
[[nodiscard]] Trace parse_lr(const Grammar& grammar, const LrTable& table, const Tokens& tokens,
                             Recovery recovery = Recovery::none, const std::vector<TokenEdit>& edits = {});

/// The state of a stack whose top entry is `top`.
[[nodiscard]] inline StateId state_at(const Trace& trace, NodeId top) {
  return top == none<NodeId> ? start_state : id_at<StateId>(trace.nodes[top].row);
}

}  // namespace sentential
