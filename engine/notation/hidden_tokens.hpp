// Finds the tokens that a lexer would never give, because earlier patterns match all that they match.
#pragma once

#include "notation/draft.hpp"

namespace sentential {

/// Says nothing if the patterns' automaton has more than `limits::hidden_token_states`.
void warn_of_hidden_tokens(Draft& draft);

}  // namespace sentential
