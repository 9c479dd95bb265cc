// Decides about the words that are ε to some authors and terminals to others, such as `lambda`, `null`, `#`
// and `$`. Either way the same symbols are useless, so only the word's company can tell.
#pragma once

#include "notation/textbook/words.hpp"

namespace sentential::textbook {

/// Such a word is ε only if it is a whole alternative wherever it stands. Each guess is reported.
void settle_empty_words(std::vector<Alternative>& alternatives, const Vocabulary& vocabulary, Draft& draft);

}  // namespace sentential::textbook
