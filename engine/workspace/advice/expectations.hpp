// Keeps `%expect` and `%expect-rr` up to date, since Bison refuses a file in which they differ from the
// number of conflicts.
#pragma once

#include "notation/reading.hpp"

namespace sentential {

/// Adds to `fix` the edits that make each such number in the text right for `edited`, the grammar after the
/// fix.
void update_expectations(std::string_view text, const Reading& reading, const Grammar& edited, Fix& fix);

}  // namespace sentential
