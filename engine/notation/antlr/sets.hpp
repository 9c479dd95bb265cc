// ANTLR's sets of characters, such as [a-z\u00C0-\u00FF\p{L}].
#pragma once

#include "notation/cursor.hpp"

namespace sentential::antlr {

/// Reads the set whose bracket is at the cursor. An unknown Unicode property gets a warning.
[[nodiscard]] CharacterSet read_set(Cursor& cursor, Draft& draft);

}  // namespace sentential::antlr
