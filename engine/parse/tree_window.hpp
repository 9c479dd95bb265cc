// The part of a tree that is worth drawing: the nodes nearest to one of them.
#pragma once

#include "parse/attempt.hpp"

namespace sentential {

struct WindowNode {
  NodeId id;
  /// Whether some of its children lie outside the window.
  bool has_more;
};

/// At most `count` nodes, parents before children and siblings from left to right. With `around` as
/// `none<NodeId>`, the window is the top of the tree. A parser that stopped early may leave a forest.
[[nodiscard]] std::vector<WindowNode> tree_window(const Attempt& attempt, NodeId around, std::size_t count);

}  // namespace sentential
