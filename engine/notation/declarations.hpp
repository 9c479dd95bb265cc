// The directives that mean the same in every notation that has directives.
#pragma once

#include "notation/cursor.hpp"

namespace sentential {

/// Refuses a text with too many symbols and marks for a browser's memory. `count` is the number read so far.
void limit_symbols(std::size_t count, Span next);

/// Refuses a huge name, since each of its rules would hold a copy.
void limit_name(const Mention& name);

/// For `%left`, `%right`, `%nonassoc` and `%precedence`.
[[nodiscard]] std::optional<Associativity> associativity_of(std::string_view directive);

/// Reads the pattern at the cursor into the draft: the token's, or without a token one to skip.
void declare_pattern(Cursor& cursor, std::optional<Mention> token, Draft& draft);

/// Warns once of each name in the rules that has no rule and was not declared as a token.
/// `declared_by` says how to declare it.
void warn_of_undeclared(Draft& draft, std::string_view declared_by);

}  // namespace sentential
