// From a grammar to its LR table in one step, for where nothing on the way is worth keeping.
#pragma once

#include "bottomup/lr_table.hpp"

namespace sentential {

enum class LrMethod : std::uint8_t { lr0, slr1, lalr1, lr1 };

[[nodiscard]] LrTable lr_table_of(const Grammar& grammar, LrMethod method);

}  // namespace sentential
