// Compares two languages by searching for a sentence that only one of them has. Equivalence is undecidable,
// so the usual answer is a length up to which they agree, and a number of longer sentences that both have.
#pragma once

#include "grammar/grammar.hpp"

namespace sentential {

struct Comparison {
  enum class Verdict : std::uint8_t { only_in_first, only_in_second, same_up_to, same_rules, same_prefixes };

  Verdict verdict;
  /// A sentence of only one of the grammars, in that grammar's terminals.
  std::vector<Symbol> witness{};
  /// The languages agree on all strings that are shorter than this.
  std::uint32_t bound = 0;
  /// How many longer sentences of either grammar were found in the other too.
  std::uint32_t samples = 0;

  [[nodiscard]] bool is_different() const {
    return verdict == Verdict::only_in_first || verdict == Verdict::only_in_second;
  }
  [[nodiscard]] bool is_proved_equal() const {
    return verdict == Verdict::same_rules || verdict == Verdict::same_prefixes;
  }
  [[nodiscard]] bool is_witness_shortest() const { return witness.size() <= bound; }
};

/// Terminals are matched by name or, where one had to keep its quotes, by what they look like in input.
/// No string of more than `longest` terminals is tried.
[[nodiscard]] Comparison compare_languages(const Grammar& first, const Grammar& second,
                                           std::uint32_t longest);

}  // namespace sentential
