// Judges a reading by the grammar that it gives. People write grammars that work, so of two readings of one
// text, the one with fewer faults is likelier to be the one that was meant.
#pragma once

#include "notation/draft.hpp"

namespace sentential {

/// What each fault counts. Only the difference between two readings of one text means anything.
namespace points {

inline constexpr int unproductive_symbol = 3;
inline constexpr int cyclic_symbol = 3;
inline constexpr int unreachable_symbol = 1;
/// A bare bracket without its partner in the alternative.
inline constexpr int unpaired_bracket = 2;
/// A bare terminal that holds a space, a quote or the name of a nonterminal.
inline constexpr int swallowed_symbols = 3;
/// Braces that were taken for an action, but hold a nonterminal and no code.
inline constexpr int swallowing_action = 6;
inline constexpr int foreign_sign = 2;
/// A sign of EBNF that is one terminal both with quotes and without.
inline constexpr int quoted_and_bare = 4;
/// An ε beside other symbols.
inline constexpr int stray_empty = 2;

/// A reading that wins by this much gets a note. One that wins by less gets a warning.
inline constexpr int clear_margin = 3;

}  // namespace points

/// `grammar` was assembled from `draft`. Linear in the size of the grammar.
[[nodiscard]] int faults_of(const Draft& draft, const Grammar& grammar);

/// Whether the symbol stands in the text without quotes.
[[nodiscard]] inline bool is_written_bare(const Mention& mention) {
  return !mention.implied && mention.span.to - mention.span.from == mention.text.size();
}

}  // namespace sentential
