// Declarations that rank rules against a terminal, as edits to the user's own text.
#pragma once

#include "notation/reading.hpp"

namespace sentential {

/// That some rules lose to a shift of the terminal, or that one rule wins against it.
struct Wish {
  std::vector<RuleId> rules;
  Symbol terminal;
  bool shifts;
};

/// Edits that may grant the wish, with the likeliest to be meant first. A notation can read a new line in a
/// way that was not meant, so each has to be tried before it is offered.
[[nodiscard]] std::vector<Fix> precedence_edits(std::string_view text, const Reading& reading,
                                                const Wish& wish);

}  // namespace sentential
