// ANTLR's sets of characters, such as [a-z\u00C0-\u00FF\p{L}].
#pragma once

#include "notation/cursor.hpp"

namespace sentential::antlr {

/// Reads the set whose bracket is at the cursor. Unicode properties are approximated, with a note.
[[nodiscard]] CharacterSet read_set(Cursor& cursor, Draft& draft);

}  // namespace sentential::antlr
