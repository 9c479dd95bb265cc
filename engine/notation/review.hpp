// All that a user is told about a text: what its reader said, and what is wrong with the grammar that it
// gave.
#pragma once

#include "notation/reading.hpp"

namespace sentential {

/// In the order of the text, except that the offer of another start symbol comes first. At most
/// `limits::diagnostics`, and then a note that there are more.
[[nodiscard]] std::vector<Diagnostic> review(const Reading& reading, std::string_view text);

}  // namespace sentential
