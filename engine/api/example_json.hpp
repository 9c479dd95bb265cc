// A conflict's example as JSON.
#pragma once

#include "api/operations.hpp"
#include "counterexamples/conflict_examples.hpp"

namespace sentential {

/// `sentence`, `input`, `position` and `spurious`.
[[nodiscard]] Json example_json(Call& call, const Example& example);
/// `item`, `tree`, `outline`, `form` and `split`.
void add_example_trees(Call& call, const Example& example, Json& json);

}  // namespace sentential
