// Sets of characters, for the classes of token patterns.
#pragma once

#include <string>

#include "grammar/lexicon.hpp"

namespace sentential {

/// Sorts and merges any ranges into a set.
[[nodiscard]] CharacterSet normalised(CharacterSet ranges);
[[nodiscard]] CharacterSet complement(const CharacterSet& set);
[[nodiscard]] CharacterSet united(CharacterSet one, const CharacterSet& other);
/// Adds the other case of each ASCII letter.
[[nodiscard]] CharacterSet in_both_cases(const CharacterSet& set);
/// Every character that `is_letter` takes for one.
[[nodiscard]] const CharacterSet& letters();

/// Pattern text that matches one character of the set.
[[nodiscard]] std::string pattern_for(const CharacterSet& set);
/// Pattern text that matches just `text`.
[[nodiscard]] std::string pattern_for(std::string_view text);

}  // namespace sentential
