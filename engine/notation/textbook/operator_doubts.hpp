// Warnings about marks that are plain terminals in a textbook rule, but operators or comments elsewhere.
#pragma once

#include "notation/textbook/words.hpp"

namespace sentential::textbook {

/// `text` is what the spans of the words point into.
void report_operator_doubts(const std::vector<Alternative>& alternatives, const Vocabulary& vocabulary,
                            std::string_view text, Draft& draft);

}  // namespace sentential::textbook
