// Turns a draft into a grammar: finds the symbols behind the mentions, and names and numbers them.
#pragma once

#include "notation/draft.hpp"

namespace sentential {

/// Completes the marks and the diagnostics of `draft`, and takes its patterns.
[[nodiscard]] Grammar assemble(Draft& draft);

/// Whether a literal with this text keeps its quotes in any grammar.
[[nodiscard]] bool needs_quotes(std::string_view text);

}  // namespace sentential
