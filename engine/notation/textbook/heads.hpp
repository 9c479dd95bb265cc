// Finds the start of a rule among pieces: perhaps a number or a bullet, then a name and an arrow.
#pragma once

#include "notation/textbook/pieces.hpp"

namespace sentential::textbook {

struct Arrow {
  /// In pieces. 0 is no arrow.
  std::size_t length = 0;
  /// `=`, `:` and `:=` are usual terminals too, so they are arrows only right after a left side.
  bool is_weak = false;
};

/// The arrow that the first pieces spell.
[[nodiscard]] Arrow arrow_at(Pieces pieces);

struct Head {
  Pieces label;
  Mention name;
  Pieces arrow;
  bool is_weak;
  Pieces rest;
};

/// The head that the pieces begin with.
[[nodiscard]] std::optional<Head> head_of(Pieces pieces);

/// How many of the first pieces could be a rule's number or a bullet.
[[nodiscard]] std::size_t label_length(Pieces pieces);

[[nodiscard]] bool is_number(const Piece& piece);

}  // namespace sentential::textbook
