// The shortest string of terminals that each symbol derives (Knuth, 1977).
#pragma once

#include "grammar/grammar.hpp"

namespace sentential {

/// The length for an unproductive symbol, and for any that is longer.
inline constexpr std::uint32_t endless = UINT32_MAX;

[[nodiscard]] constexpr std::uint32_t add_lengths(std::uint32_t one, std::uint32_t other) {
  return one > endless - other ? endless : one + other;
}

using Lengths = IdVector<Symbol, std::uint32_t>;

/// Of two derivations of equally short strings, the one with fewer steps.
struct Shortest {
  Lengths lengths;
  /// The derivation's first rule, and its number of steps.
  IdVector<Symbol, RuleId> rules;
  Lengths steps;

  [[nodiscard]] std::uint32_t length_of(std::span<const Symbol> symbols) const;
};

/// What each terminal counts for: 1, and `$` nothing.
[[nodiscard]] Lengths token_lengths(const Grammar& grammar);

/// A terminal that counts as `endless` is not used. Otherwise a `$` that closes the input is free.
[[nodiscard]] Shortest shortest_derivations(const Grammar& grammar, const Lengths& terminals);

[[nodiscard]] inline Lengths shortest_lengths(const Grammar& grammar) {
  return shortest_derivations(grammar, token_lengths(grammar)).lengths;
}

/// For each item, the length of the shortest string that the body derives after the dot.
[[nodiscard]] IdVector<Item, std::uint32_t> rest_lengths(const Grammar& grammar, const Lengths& lengths);

/// For each nonterminal, the fewest terminals that stand around it in a sentential form.
struct Surroundings {
  Lengths lengths;
  /// The item before the nonterminal in such a form.
  IdVector<Symbol, Item> places;
};

[[nodiscard]] Surroundings shortest_surroundings(const Grammar& grammar, const Lengths& lengths);

}  // namespace sentential
