// One reader for each notation. Each throws a `syntax` error at the first thing that it cannot read.
#pragma once

#include <string_view>

#include "notation/draft.hpp"

namespace sentential {

[[nodiscard]] Draft read_textbook(std::string_view text);
/// For a text that is known to be over these terminals.
[[nodiscard]] Draft read_textbook_over(std::string_view text, const std::vector<std::string>& terminals);
[[nodiscard]] Draft read_yacc(std::string_view text);
[[nodiscard]] Draft read_ebnf(std::string_view text);

// These are rare. Only rare_readers.cpp calls them, which keeps them out of the starter module.
[[nodiscard]] Draft read_menhir(std::string_view text);
[[nodiscard]] Draft read_cup(std::string_view text);
[[nodiscard]] Draft read_happy(std::string_view text);
[[nodiscard]] Draft read_jison(std::string_view text);
[[nodiscard]] Draft read_lemon(std::string_view text);
[[nodiscard]] Draft read_abnf(std::string_view text);
[[nodiscard]] Draft read_lark(std::string_view text);
[[nodiscard]] Draft read_nearley(std::string_view text);
[[nodiscard]] Draft read_antlr(std::string_view text);
[[nodiscard]] Draft read_jflap(std::string_view text);

/// Makes the flex file `text` the scanner of `draft`, which was read from `grammar`. What cannot be
/// understood is left out, and gets a diagnostic with its place in `text`.
[[nodiscard]] std::vector<Diagnostic> read_flex(std::string_view text, std::string_view grammar,
                                                Draft& draft);
/// Calls `read_flex`, unless this is the starter module.
[[nodiscard]] std::vector<Diagnostic> read_rare_lexer(std::string_view text, std::string_view grammar,
                                                      Draft& draft);

}  // namespace sentential
