// Chooses the notation of a text. Each notation gives its evidence, the likely ones read the text, and the
// grammars that they give are judged (faults.hpp). A close call gets a warning, with the other reading as its
// fix.
#pragma once

#include <functional>

#include "notation/notations.hpp"

namespace sentential {

/// A draft, and the grammar that was assembled from it.
struct TrialReading {
  Notation notation;
  Draft draft;
  Grammar grammar;
};

/// `attempt` reads the text in one notation, or throws. If no notation can read the text, this throws the
/// error of the likeliest. A text with the frame of one tool's file is read only once.
[[nodiscard]] TrialReading choose_notation(std::string_view text, std::string_view extension,
                                           const std::function<TrialReading(Notation)>& attempt);

}  // namespace sentential
