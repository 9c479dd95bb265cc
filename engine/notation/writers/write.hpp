// Writes a grammar as text that reads back to the same rules, whatever the symbols are called.
#pragma once

#include <array>

#include "grammar/grammar.hpp"

namespace sentential {

enum class Format : std::uint8_t { textbook, bnf, yacc, latex };
inline constexpr std::array<std::string_view, 4> format_names{"textbook", "bnf", "yacc", "latex"};

/// Keeps the order of the rules, the start symbol, precedence, spellings and patterns.
[[nodiscard]] std::string write_grammar(const Grammar& grammar, Format format);

}  // namespace sentential
