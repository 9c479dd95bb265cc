// Operator grammars, and their LEADING and TRAILING sets (Floyd, 1963).
#pragma once

#include <optional>

#include "analysis/first_follow.hpp"

namespace sentential {

/// What makes a grammar no operator grammar.
struct Violation {
  /// The parser keeps `$` for the two ends of the input, so a rule may have it only to close the input.
  enum class Kind : std::uint8_t { empty, adjacent, end_marker };

  Kind kind;
  RuleId rule;
  std::uint32_t at;
};

/// The first, in the order of the rules.
[[nodiscard]] std::optional<Violation> operator_violation(const Grammar& grammar);

/// For each nonterminal's row, the terminals that can be the first of a form that it derives, or read
/// `backward` the last. For operator grammars only.
[[nodiscard]] TerminalSets outermost_terminals(const Grammar& grammar, Direction direction);

}  // namespace sentential
