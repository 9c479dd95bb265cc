// The shortest string of terminals that each symbol derives (Knuth, 1977).
#pragma once

#include "grammar/grammar.hpp"

namespace sentential {

/// The length of an unproductive symbol. Lengths that would overflow are capped at it too.
inline constexpr std::uint32_t infinite_length = UINT32_MAX;

[[nodiscard]] constexpr std::uint32_t add_lengths(std::uint32_t one, std::uint32_t other) {
  return one > infinite_length - other ? infinite_length : one + other;
}

using Lengths = IdVector<Symbol, std::uint32_t>;

/// For each symbol, a derivation of its shortest string. Ties go to the derivation with fewer steps.
struct Shortest {
  Lengths lengths;
  /// The derivation's first rule, and its number of steps.
  IdVector<Symbol, RuleId> rules;
  Lengths steps;

  [[nodiscard]] std::uint32_t length_of(std::span<const Symbol> symbols) const;
};

/// The default length of each terminal: 1, and 0 for `$`.
[[nodiscard]] Lengths token_lengths(const Grammar& grammar);

/// `terminals` gives each terminal's length. One of length `infinite_length` is never used. A `$` that closes
/// the input has length 0, unless it is `infinite_length`.
[[nodiscard]] Shortest shortest_derivations(const Grammar& grammar, const Lengths& terminals);

[[nodiscard]] inline Lengths shortest_lengths(const Grammar& grammar) {
  return shortest_derivations(grammar, token_lengths(grammar)).lengths;
}

/// For each item, the length of the shortest string that the body derives after the dot.
[[nodiscard]] IdVector<Item, std::uint32_t> rest_lengths(const Grammar& grammar, const Lengths& lengths);

/// For each nonterminal, the fewest terminals that stand around it in a sentential form.
struct Surroundings {
  Lengths lengths;
  /// The item with the dot before the nonterminal in that shortest form.
  IdVector<Symbol, Item> places;
};

[[nodiscard]] Surroundings shortest_surroundings(const Grammar& grammar, const Lengths& lengths);

}  // namespace sentential
