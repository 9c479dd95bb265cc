// The notations that are not read. Each is refused by its name, so that it is never read as something else.
#pragma once

#include "notation/evidence.hpp"

namespace sentential {

/// Throws a `syntax` error that names the tool and says what to do instead, if the text is one of theirs.
/// `extension` is in lower case.
void refuse_foreign_notation(const Sample& sample, std::string_view extension);

}  // namespace sentential
