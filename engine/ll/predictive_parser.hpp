// The table-driven predictive parser (Dragon Book, algorithm 4.34), with panic-mode and phrase-level
// recovery. Predictive recursive descent takes the same steps; procedures.hpp shows them its way.
#pragma once

#include "ll/ll1_table.hpp"
#include "parse/recorder.hpp"

namespace sentential {

/// Takes the earliest rule of a cell that holds several, and stops where that would loop.
[[nodiscard]] Trace parse_predictively(const Grammar& grammar, const Predictor& table, const Tokens& tokens,
                                       const std::vector<TokenEdit>& edits = {});

/// The same, going on after errors.
[[nodiscard]] Trace parse_predictively(const Grammar& grammar, const Ll1Table& table, const Tokens& tokens,
                                       Recovery recovery);

}  // namespace sentential
