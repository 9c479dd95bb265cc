// The length of the shortest string of terminals that each symbol derives (Knuth, 1977).
#pragma once

#include "grammar/grammar.hpp"

namespace sentential {

/// The length for an unproductive symbol, and for any that is longer.
inline constexpr std::uint32_t endless = UINT32_MAX;

/// `$` counts as no token.
[[nodiscard]] IdVector<Symbol, std::uint32_t> shortest_lengths(const Grammar& grammar);

}  // namespace sentential
