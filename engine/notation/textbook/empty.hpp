// The ways in which people write the empty string.
#pragma once

#include "notation/textbook/pieces.hpp"
#include "support/unicode.hpp"

namespace sentential::textbook {

inline constexpr std::string_view epsilons = "ε ϵ ɛ";
inline constexpr std::string_view usual_empties = "∈ € є Є λ Λ eps epsilon Epsilon EPS EPSILON";
inline constexpr std::string_view doubtful_empties = "e E # @ & ^ ~ ` ∅ Ø ø ϕ φ Φ";
inline constexpr std::string_view null_words = "null Null NULL nil Nil NIL <null> <nil>";
inline constexpr std::string_view empty_words =
    "lambda Lambda LAMBDA empty Empty EMPTY vazio vacio vacío vide leer 空 空串 \\L <empty> <Empty> <EMPTY> "
    "<epsilon> <eps> <EPS> <EPSILON> <Epsilon> <lambda> <ε> <vazio> <vacio> <vacío> <vide> <空> nothing "
    "NOTHING <nothing> Eps epsi EPSI vazia VAZIO VACIO";

[[nodiscard]] inline bool is_bare(const Piece& word) {
  return word.kind == Piece::Kind::word || word.kind == Piece::Kind::mark;
}

/// These are never anything but the empty string, wherever they stand.
[[nodiscard]] inline bool is_epsilon(const Piece& word) {
  if (word.kind == Piece::Kind::keyword) return word.text == "%empty";
  return word.kind == Piece::Kind::quoted ? word.text.empty()
                                          : is_bare(word) && is_among(word.text, epsilons);
}

/// These are the empty string when they are a whole alternative.
[[nodiscard]] inline bool means_empty(const Piece& word) {
  return is_epsilon(word) || (is_bare(word) && is_among(word.text, usual_empties));
}

/// These are the empty string to some authors, and terminals to others (empty_words.hpp).
[[nodiscard]] inline bool may_mean_empty(const Piece& word) {
  // The writer doubles the backslash of a terminal called \L.
  if (word.kind == Piece::Kind::quoted) return word.text == "\\L" && word.span.to - word.span.from == 4;
  return (is_bare(word) || word.kind == Piece::Kind::angled) &&
         (is_among(word.text, doubtful_empties) || is_among(word.text, null_words) ||
          is_among(word.text, empty_words));
}

}  // namespace sentential::textbook
