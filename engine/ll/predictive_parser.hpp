// The table-driven predictive parser (Dragon Book, algorithm 4.34), with panic-mode and phrase-level
// recovery. Predictive recursive descent takes the same steps, which procedures.hpp shows as calls.
#pragma once

#include "ll/ll1_table.hpp"
#include "parse/recorder.hpp"

namespace sentential {

/// At a conflict the parser takes the cell's earliest rule. It stops if that leads into an endless loop.
[[nodiscard]] Trace parse_predictively(const Grammar& grammar, const Predictor& table, const Tokens& tokens,
                                       const std::vector<TokenEdit>& edits = {});

/// The same parser with error recovery.
[[nodiscard]] Trace parse_predictively(const Grammar& grammar, const Ll1Table& table, const Tokens& tokens,
                                       Recovery recovery);

}  // namespace sentential
