// A sentence of the grammar that is the fewest insertions, deletions and replacements away from the input
// (Aho and Peterson, 1972). It works on every grammar, so at distance 0 it also finds a tree for any.
//
// Earley items are processed in order of the edits that their whole prefix needs, so no item that costs more
// than the answer is processed. The search is cubic at worst, and has a budget.
#pragma once

#include "grammar/grammar.hpp"
#include "parse/trace.hpp"

namespace sentential {

struct NearestSentence {
  /// `too_far` if no sentence is within the distance allowed, as when the grammar has none at all.
  enum class Outcome : std::uint8_t { found, too_far, undecided };

  Outcome outcome;
  std::vector<TokenEdit> edits;
  /// The rules of one leftmost derivation of the sentence.
  std::vector<RuleId> derivation;
};

/// yacc's `error` is never inserted.
[[nodiscard]] NearestSentence nearest_sentence(const Grammar& grammar, const Tokens& tokens,
                                               std::uint32_t most_edits = UINT32_MAX);

}  // namespace sentential
