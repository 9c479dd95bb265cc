// Undoes what word processors, PDFs and web pages do to a grammar.
#pragma once

#include "notation/rewrite.hpp"

namespace sentential {

/// Gives plain line ends, spaces, quotes, dashes, bars and letters, and drops markup and what is
/// invisible. Token patterns are left alone, and so is one character between straight quotes.
[[nodiscard]] Rewrite undo_paste_damage(std::string_view text);

/// Whether `undo_paste_damage` changes the character.
[[nodiscard]] bool looks_damaged(char32_t character);

}  // namespace sentential
