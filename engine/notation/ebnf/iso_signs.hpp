// The rarer signs of ISO 14977. For keyboards that lack the usual ones it has `/` and `!` for `|`, `(/ /)`
// for
// `[ ]`, and `(: :)` for `{ }`. A special sequence, `? … ?`, describes text in words.
#pragma once

#include "notation/ebnf/scanner.hpp"

namespace sentential::ebnf {

/// Replaces those signs by the usual ones, if the text is in the style of ISO.
void translate_iso_signs(Scan& scan);

/// Makes a terminal of the special sequence that opens at the token `first`, and of each later one.
[[nodiscard]] Fix quoting_special_sequences(const std::vector<Token>& tokens, std::size_t first,
                                            std::string_view text);

}  // namespace sentential::ebnf
