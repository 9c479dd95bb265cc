// Patterns between slashes in EBNF, where a slash may also be a terminal or a bar.
#pragma once

#include "notation/cursor.hpp"

namespace sentential::ebnf {

/// Reads a `/pattern/`, if one starts at the cursor. `follows_arrow` is whether it could be a whole right
/// side.
[[nodiscard]] std::optional<Pattern> read_slashed(Cursor& cursor, bool follows_arrow);

/// Reads a pattern that is written as Python's raw string, `r"\d+"`, if one starts at the cursor.
[[nodiscard]] std::optional<Pattern> read_raw_string(Cursor& cursor);

}  // namespace sentential::ebnf
