// The ways in which people write the empty string.
#pragma once

#include "notation/textbook/pieces.hpp"
#include "support/unicode.hpp"

namespace sentential::textbook {

inline constexpr std::string_view epsilons = "ε ϵ ɛ";
inline constexpr std::string_view usual_empties = "∈ € є Є λ Λ eps epsilon Epsilon EPS EPSILON";
inline constexpr std::string_view doubtful_empties =
    "e E # @ & ^ ~ null Null NULL nil empty Empty EMPTY lambda ∅ Ø ϕ <empty> <epsilon> <null>";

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

/// These are terminals, but some authors mean the empty string by them.
[[nodiscard]] inline bool may_mean_empty(const Piece& word) {
  return (is_bare(word) || word.kind == Piece::Kind::angled) && is_among(word.text, doubtful_empties);
}

}  // namespace sentential::textbook
