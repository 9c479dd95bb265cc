// The `%lex … /lex` block of a jison file, as token patterns.
#pragma once

#include "notation/cursor.hpp"

namespace sentential {

/// Adds a pattern to the draft for each rule in `block` that skips its text or returns one fixed token, and
/// one note for all the other rules. Gives the token that `<<EOF>>` returns, or nothing.
[[nodiscard]] std::string read_jison_lexer(std::string_view text, Span block, Draft& draft);

/// The symbol that jison means by this text. Quotes make no difference to it.
[[nodiscard]] Mention jison_symbol(std::string_view text, Span span);

/// Skips a string, a comment or a regular expression, if one starts at the cursor.
bool skip_javascript_literal(Cursor& cursor);

}  // namespace sentential
