// The parts of the Unicode Character Database that ANTLR's lexer rules use.
#pragma once

#include <optional>
#include <string_view>

#include "grammar/lexicon.hpp"

namespace sentential::antlr {

/// The characters of `\p{name}`: a general category, a script, a block, a grapheme cluster break or one of
/// the usual binary properties, in any of ANTLR's spellings.
[[nodiscard]] std::optional<CharacterSet> characters_with(std::string_view name);

/// Adds the other case of each letter, in any script.
[[nodiscard]] CharacterSet in_any_case(const CharacterSet& set);

}  // namespace sentential::antlr
