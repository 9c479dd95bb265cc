// Declarations that rank rules against a terminal, as edits to the user's own text.
#pragma once

#include "notation/reading.hpp"

namespace sentential {

/// Ways to make the rules lose to a shift of the terminal, or win against it, with the plainest first.
/// A notation can read a new line in a way that was not meant, so each has to be tried before it is offered.
[[nodiscard]] std::vector<Fix> precedence_edits(std::string_view text, const Reading& reading,
                                                std::span<const RuleId> rules, Symbol terminal, bool shifts);

}  // namespace sentential
