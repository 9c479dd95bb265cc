// Tells a `.`, `;` or `,` that ends every rule from one that is a terminal.
#pragma once

#include "notation/textbook/layout.hpp"

namespace sentential::textbook {

/// Takes the mark off the rules if all or nearly all have it, and tells whether they did. `separators` holds,
/// for each rule, the mark that was already found between it and the next rule on its line.
bool drop_rule_ends(std::vector<Production>& productions, const std::vector<std::optional<Piece>>& separators,
                    Draft& draft);

}  // namespace sentential::textbook
