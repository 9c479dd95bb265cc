// What Bison has no syntax for stands in comments, which it ignores: `//%token NUM /[0-9]+/`,
// `//%skip /#.*/`, `//%recover`, `//%augmented`, and `//%name E_ "E'"` for a name that is no identifier.
#pragma once

#include "notation/draft.hpp"

namespace sentential {

/// Reads those among the comments that the draft has marked.
void read_comment_directives(std::string_view text, Draft& draft);

}  // namespace sentential
