// The fourth pass: decides whether `aSb` is three symbols or one, and splits such words.
#pragma once

#include "notation/textbook/questions.hpp"
#include "notation/textbook/words.hpp"

namespace sentential::textbook {

/// Whether the word is best explained as one-letter nonterminals run together with other letters.
[[nodiscard]] bool runs_together(const std::string& word, const Vocabulary& vocabulary);

/// Splits words into letters if `style` or the grammar calls for it.
void split_letters(std::vector<Alternative>& alternatives, const Vocabulary& vocabulary, SymbolStyle style,
                   Answers& answers);

/// A word that grammars often have as a terminal, such as `id` or `then`.
[[nodiscard]] bool is_usual_word(std::string_view word);

/// One letter, with any primes and subscripts: `E'`, `A1`, `S_0`.
[[nodiscard]] bool is_one_letter_name(std::string_view name);

}  // namespace sentential::textbook
