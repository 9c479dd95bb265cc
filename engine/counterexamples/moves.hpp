// The moves by which the search for examples grows its derivations. It keeps only what decides its next
// moves, and the trees are drawn afterwards, from the moves of the way that it found.
#pragma once

#include <vector>

#include "support/ids.hpp"

namespace sentential {

/// A side is one derivation. Its head is the first piece after the conflict that is not settled yet.
struct Move {
  enum class Kind : std::uint8_t {
    /// Nothing that shows in a tree.
    pass,
    /// The head derives ε.
    vanish,
    /// All the pieces do.
    vanish_all,
    /// The head is the same on both sides, and is left as it is.
    match,
    /// The head begins with `corner` and, if `terminal` is given, the corner with that.
    descend,
    /// The head is a remainder, and goes on by the climb at the index `climb`.
    open,
    /// The root becomes the symbol after the dot of `item`.
    rise,
    /// The root becomes a left corner of that symbol.
    leap,
    /// Both sides have become one, or each has its lookahead: what is there now is what matters.
    settle
  };
  static constexpr std::uint8_t every_side = 2;

  Kind kind = Kind::pass;
  std::uint8_t side = every_side;
  Item item = none<Item>;
  Symbol corner = none<Symbol>;
  Symbol terminal = none<Symbol>;
  std::uint32_t climb = no_place;
};

/// The items at the conflict, one for each side, and the moves from them to whole derivations.
struct Way {
  std::vector<Item> items;
  std::vector<Move> moves;
  bool has_stack;
};

}  // namespace sentential
