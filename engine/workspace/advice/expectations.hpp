// Keeps `%expect` and `%expect-rr` true, since Bison refuses a file whose conflicts are not as many as they
// say.
#pragma once

#include "notation/reading.hpp"

namespace sentential {

/// Adds to `fix` the edits that make each such number in the text right for `edited`, the grammar after the
/// fix.
void update_expectations(std::string_view text, const Reading& reading, const Grammar& edited, Fix& fix);

}  // namespace sentential
