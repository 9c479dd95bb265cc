// The pass for a text whose terminals are known beforehand, as those of an answer to an exercise are. They
// settle what the other passes would have to guess.
#pragma once

#include "notation/textbook/words.hpp"

namespace sentential::textbook {

/// Treats the terminals as declared, so that none is split into letters.
void add_known_terminals(Vocabulary& vocabulary, const std::vector<std::string>& terminals);

/// Splits each word that is made up of known symbols, and takes a lone `e` or `#` that is none of them for ε.
void read_by_known_terminals(std::vector<Alternative>& alternatives, const Vocabulary& vocabulary,
                             SymbolStyle style, Draft& draft);

}  // namespace sentential::textbook
