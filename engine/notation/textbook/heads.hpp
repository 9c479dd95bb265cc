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

/// How many of the first pieces are one name, such as `expr-list`, where no arrow shows its end. 0 if the
/// pieces begin with no name.
[[nodiscard]] std::size_t name_length(Pieces pieces);

/// A part of the definition of a grammar, G = (N, T, P, S).
enum class Part : std::uint8_t { none, grammar, nonterminals, terminals, rules, start };

/// The part that a label such as `N` or "Start symbol" names.
[[nodiscard]] Part part_named(std::string_view label);

/// Whether a line could name or list the parts of a grammar, as `N = {S, A}` does.
[[nodiscard]] bool defines_set(const Head& head);

/// The arrow that most rules have. Empty if that is a strong one.
[[nodiscard]] std::string usual_weak_arrow(const std::vector<Line>& lines);

/// For each line, whether it is an alternative in a standard's layout, below a left side that stands alone.
/// An arrow in it is a terminal.
[[nodiscard]] std::vector<bool> listed_alternatives(const std::vector<Line>& lines);

}  // namespace sentential::textbook
