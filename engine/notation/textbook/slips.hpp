// Warnings about slips of the hand that still leave a readable rule: a doubled arrow or bar, and a quote or a
// bracket without its partner.
#pragma once

#include "notation/textbook/words.hpp"

namespace sentential::textbook {

/// `text` is what the spans of the words point into. A sign that is quoted or declared gets no warning.
void report_slips(const std::vector<Alternative>& alternatives, const Vocabulary& vocabulary,
                  std::string_view text, Draft& draft);

}  // namespace sentential::textbook
