// What authors write among the symbols of a rule that is no symbol: probabilities and the names of actions.
#pragma once

#include "notation/textbook/words.hpp"

namespace sentential::textbook {

/// Drops the `[0.4]`, `(0.4)` or `0.4` at the ends of the alternatives, if most of them have one.
void drop_weights(std::vector<Production>& productions, Draft& draft);

/// Drops action symbols such as `#push`, which derive nothing. The words of C's preprocessor are terminals.
void drop_action_symbols(std::vector<Alternative>& alternatives, const Vocabulary& vocabulary, Draft& draft);

}  // namespace sentential::textbook
