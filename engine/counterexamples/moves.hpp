// The moves that take the counterexample search from one configuration to the next. Configurations hold no
// trees: example_trees.hpp builds those afterwards by replaying the moves.
#pragma once

#include <vector>

#include "support/ids.hpp"

namespace sentential {

/// A side is one of the search's derivations. Its head is its first pending piece (see pieces.hpp).
struct Move {
  enum class Kind : std::uint8_t {
    /// Changes the configuration but not the tree.
    no_change,
    /// The head derives ε.
    vanish,
    /// All the side's pending pieces derive ε.
    vanish_all,
    /// Both sides have the same head, which is consumed without being expanded.
    match,
    /// Expands the head down to its left corner `corner`, and that down to `terminal` if one is given.
    descend,
    /// The head is a remainder. Expands it by the rule of `Remainder::climbs[climb]`.
    open,
    /// Adds the rule of `item` above the root, which becomes the symbol after the dot.
    add_parent,
    /// Like `add_parent`, but the old root becomes a left corner of the symbol after the dot.
    add_ancestor,
    /// Marks where the sides have unified, or each has derived the lookahead. Later moves only add context.
    mark_found
  };
  static constexpr std::uint8_t every_side = 2;

  Kind kind = Kind::no_change;
  std::uint8_t side = every_side;
  Item item = none<Item>;
  Symbol corner = none<Symbol>;
  Symbol terminal = none<Symbol>;
  std::uint32_t climb = no_place;
};

/// A search's result: a conflict item for each side, and the moves that lead to complete derivations.
struct SearchResult {
  std::vector<Item> items;
  std::vector<Move> moves;
  bool has_stack;
};

}  // namespace sentential
