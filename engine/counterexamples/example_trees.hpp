// The derivation that the moves of a search describe.
#pragma once

#include "counterexamples/moves.hpp"
#include "counterexamples/pieces.hpp"
#include "reasons/sketch.hpp"

namespace sentential {

struct ExampleTree {
  /// The item at the conflict.
  Item item;
  /// From S', with nonterminals as leaves wherever any phrase will do.
  Sketch sketch;
  /// The root of the part of it that matters.
  NodeId focus;
  /// The same down to terminals.
  Sketch tree;
  /// Without `$`.
  std::vector<Symbol> sentence;
  /// How many terminals come before the conflict.
  std::uint32_t position;
};

/// Empty if the tree would have too many nodes, or a terminal after a `$`.
[[nodiscard]] std::optional<ExampleTree> example_tree(const Measures& measures, Pieces& pieces,
                                                      const Way& way, std::uint8_t side);

}  // namespace sentential
