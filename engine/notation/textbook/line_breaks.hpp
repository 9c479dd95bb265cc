// Decides whether a line that does not start with a bar is a new alternative, or more of the one above.
#pragma once

#include "notation/textbook/layout.hpp"

namespace sentential::textbook {

/// Puts a bar before each such line that is a new alternative. `are_ended` tells that the rules had end
/// marks, so that their layout is free.
void settle_line_breaks(std::vector<Production>& productions, bool are_ended, std::string_view text,
                        Answers& answers, Draft& draft);

/// The C standard lists single tokens below these two words.
[[nodiscard]] bool says_one_of(Pieces pieces);

}  // namespace sentential::textbook
