// ISO 14977 has other signs for keyboards that lack the usual ones: `/` and `!` for `|`, `(/ /)` for `[ ]`,
// and
// `(: :)` for `{ }`.
#pragma once

#include "notation/ebnf/scanner.hpp"

namespace sentential::ebnf {

/// Replaces those signs by the usual ones, if the text is in the style of ISO.
void translate_iso_signs(Scan& scan);

}  // namespace sentential::ebnf
