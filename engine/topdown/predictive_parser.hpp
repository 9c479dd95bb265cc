// The table-driven predictive parser (Dragon Book, algorithm 4.34).
#pragma once

#include "lexer/token.hpp"
#include "topdown/ll1_table.hpp"
#include "trace/trace.hpp"

namespace sentential {

/// Takes the earliest rule of a cell that holds several, and stops where that would loop.
[[nodiscard]] Trace parse_predictively(const Grammar& grammar, const Ll1Table& table, const Tokens& tokens);

}  // namespace sentential
