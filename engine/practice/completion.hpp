// Whether a parse that a student has begun can still be finished, and how. The rest of the parse is expressed
// as a grammar and given to Earley's parser. So any move that leads to a parse is accepted, in any grammar.
#pragma once

#include <optional>

#include "grammar/grammar.hpp"

namespace sentential::practice {

enum class Parser : std::uint8_t { leftmost, rightmost, shift_reduce };

/// A move is the rule to expand or reduce by, or this.
inline constexpr RuleId shift_move = none<RuleId>;

/// The fewest moves that finish the parse, if any do. Top-down, `symbols` is the sentential form and `input`
/// the whole input. Bottom-up, they are the stack and the input that is left.
[[nodiscard]] std::optional<std::vector<RuleId>> completion(const Grammar& grammar, Parser parser,
                                                            std::span<const Symbol> symbols,
                                                            std::span<const Symbol> input);

}  // namespace sentential::practice
