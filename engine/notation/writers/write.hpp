// Writes a grammar as text that reads back to the same rules, whatever the symbols are called.
#pragma once

#include "grammar/grammar.hpp"
#include "notation/formats.hpp"

namespace sentential {

/// Keeps the order of the rules, the start symbol, precedence, spellings and patterns.
[[nodiscard]] std::string write_grammar(const Grammar& grammar, Format format);

}  // namespace sentential
