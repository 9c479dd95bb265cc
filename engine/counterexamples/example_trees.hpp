// Builds a counterexample's derivation tree from the moves that the search found.
#pragma once

#include "counterexamples/moves.hpp"
#include "counterexamples/pieces.hpp"
#include "reasons/sketch.hpp"

namespace sentential {

struct ExampleTree {
  /// The conflict item.
  Item item;
  /// The derivation from S'. A nonterminal stays a leaf if its expansion does not matter.
  Sketch sketch;
  /// The root of the subtree of `sketch` that shows the conflict.
  NodeId focus;
  /// `sketch` with every nonterminal expanded down to terminals.
  Sketch tree;
  /// Without `$`.
  std::vector<Symbol> sentence;
  /// How many terminals come before the conflict.
  std::uint32_t position;
};

/// Empty if the tree would have too many nodes, or a terminal after a `$`.
[[nodiscard]] std::optional<ExampleTree> example_tree(const GrammarMeasures& measures, Pieces& pieces,
                                                      const SearchResult& way, std::uint8_t side);

}  // namespace sentential
