// Decides what parts the alternatives: a `/` may be a bar, and a `|` may be layout or a terminal.
#pragma once

#include "notation/textbook/questions.hpp"
#include "notation/textbook/words.hpp"

namespace sentential::textbook {

/// Afterwards each piece of the kind `bar` stands between two alternatives.
void settle_bars(std::vector<Production>& productions, const Vocabulary& vocabulary, std::string_view text,
                 Answers& answers, Draft& draft);

}  // namespace sentential::textbook
