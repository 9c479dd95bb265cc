// Chains of reasons as JSON.
#pragma once

#include "api/operations.hpp"
#include "explain/chain.hpp"

namespace sentential {

inline constexpr std::array<std::string_view, 3> order_names{"<", "=", ">"};

[[nodiscard]] inline Json order_json(Order order) { return order_names[static_cast<std::size_t>(order)]; }

[[nodiscard]] Json chain_json(Call& call, const Chain& chain);

/// Why an LR item has the terminal as a lookahead. For SLR(1) that is FOLLOW, and LR(0) needs only the item.
[[nodiscard]] std::optional<Chain> lookahead_chain(Call& call, Method method, StateItem item,
                                                   Symbol terminal);

}  // namespace sentential
