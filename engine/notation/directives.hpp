// The directives of the notations that are read line by line: textbook rules and EBNF.
#pragma once

#include "notation/cursor.hpp"

namespace sentential {

/// What `%symbols` says about words such as `aSb`.
enum class SymbolStyle : std::uint8_t { unsaid, letters, words };

/// Whether a directive that takes a whole line starts at the cursor.
[[nodiscard]] bool at_directive(const Cursor& cursor);

/// Reads that line into the draft.
void read_directive(Cursor& cursor, Draft& draft, SymbolStyle& style);

/// Moves to the directive's next argument, if its line has one.
bool find_argument(Cursor& cursor);
[[nodiscard]] Mention read_argument(Cursor& cursor);

/// Reads a name between backquotes, which may hold any character, if one starts at the cursor.
[[nodiscard]] std::optional<Mention> read_verbatim_name(Cursor& cursor);

}  // namespace sentential
