// Warnings about terminals that may have been meant as something else, each with the other reading as a fix.
#pragma once

#include "notation/textbook/words.hpp"

namespace sentential::textbook {

/// A terminal that is quoted or declared gets no warning.
void report_doubts(const std::vector<Alternative>& alternatives, const Vocabulary& vocabulary, Draft& draft);

}  // namespace sentential::textbook
