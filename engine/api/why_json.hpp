// Chains of reasons as JSON.
#pragma once

#include "api/operations.hpp"
#include "reasons/chain.hpp"

namespace sentential {

[[nodiscard]] Json chain_json(Call& call, const Chain& chain);

}  // namespace sentential
