// Declarations that rank rules against a terminal, as edits to the user's own text.
#pragma once

#include "notation/reading.hpp"

namespace sentential {

/// The wanted outcome of a conflict: shifting the terminal beats `rules`, or reducing by one rule beats it.
struct WantedAction {
  std::vector<RuleId> rules;
  Symbol terminal;
  bool shifts;
};

/// Candidate edits that may give the wanted outcome, the most plausible first. A notation can misread an
/// added line, so the caller has to test each edit before offering it.
[[nodiscard]] std::vector<Fix> precedence_edits(std::string_view text, const Reading& reading,
                                                const WantedAction& wanted_action);

}  // namespace sentential
