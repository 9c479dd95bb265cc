// The formal definition around the rules: G = (N, T, P, S), the braces of the set P, and the lists and counts
// of symbols above or below the rules.
#pragma once

#include "notation/textbook/pieces.hpp"

namespace sentential::textbook {

/// Removes those lines, and puts the start symbol that they state into the draft. Gives the terminals that
/// they list, if any. A line that does not agree with the rules is left for the later passes.
[[nodiscard]] std::vector<std::string> take_off_frame(std::vector<Line>& lines, Draft& draft);

}  // namespace sentential::textbook
