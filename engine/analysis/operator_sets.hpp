// Operator grammars, and their LEADING and TRAILING sets (Floyd, 1963).
#pragma once

#include <optional>

#include "analysis/first_follow.hpp"

namespace sentential {

/// A place where a rule breaks the definition of an operator grammar.
struct Violation {
  /// The parser keeps `$` for the two ends of the input, so a rule may have it only to close the input.
  enum class Kind : std::uint8_t { empty, adjacent, end_marker };

  Kind kind;
  RuleId rule;
  std::uint32_t at;
};

/// The first violation in rule order. Empty for an operator grammar.
[[nodiscard]] std::optional<Violation> operator_violation(const Grammar& grammar);

/// LEADING (`forward`) or TRAILING (`backward`) for each nonterminal's row: the terminals that can be the
/// first, or last, terminal of a form that it derives. For operator grammars only.
[[nodiscard]] TerminalSets outermost_terminals(const Grammar& grammar, Direction direction);

}  // namespace sentential
