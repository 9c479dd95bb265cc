// Tells whether the author has augmented the grammar already, so that no second S' → S is put above it.
#pragma once

#include "notation/cursor.hpp"

namespace sentential {

/// Whether `outer` is the name `inner` with a prime: S' and S, or <S'> and <S>.
[[nodiscard]] bool is_primed_name(std::string_view outer, std::string_view inner);

/// Whether the start symbol stands on no right side, and its only rule has one nonterminal and perhaps `$`.
/// The rule has to be the first.
[[nodiscard]] bool could_be_augmented(const GrammarDefinition& definition);

/// Reads the `yes` or `no` after `%augmented`.
void read_augmentation(Cursor& cursor, Span directive, Draft& draft);

/// If the start symbol's rule is to be rule 0, moves it to the front of the draft and returns true.
/// Where the text does not state that, a note says so, and offers the other reading.
bool adopt_start_rule(Draft& draft);

}  // namespace sentential
