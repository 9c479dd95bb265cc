// Gives the rules their arrows where the author wrote another sign, or none at all.
#pragma once

#include "notation/textbook/pieces.hpp"

namespace sentential::textbook {

/// Joins a name that is alone on its line to the arrow that starts the next, as in yacc's layout.
void join_lone_names(std::vector<Line>& lines);

/// For a text without arrows. If every rule has the same sign after its first word, as in `S > a b`, that is
/// the arrow. Otherwise the first word is the left side, if most first words are used in other lines.
void supply_arrows(std::vector<Line>& lines, Draft& draft);

}  // namespace sentential::textbook
