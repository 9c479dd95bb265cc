// Many warnings with one cause become one warning, so that they do not bury the others.
#pragma once

#include <vector>

#include "support/diagnostic.hpp"

namespace sentential {

/// Doubts have one cause if their words and their fixes differ only in the symbol that they cite first. The
/// first stands for them all, names the other symbols, and has all their edits.
void merge_repeated_doubts(std::vector<Diagnostic>& diagnostics);

}  // namespace sentential
