// The small language of actions: `RESULT = …;` or `$$ = …;`, with numbers, strings, labels, arithmetic
// and `name(a, b)`. An action that is anything else is never run.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "grammar/grammar.hpp"

namespace sentential {

/// One operation of a program in postfix order.
struct Instruction {
  enum class Kind : std::uint8_t { number, string, child, node, negate, binary };

  Kind kind;
  /// A string, a node's name, or the operator.
  std::string text;
  double number = 0;
  /// Which child, from 0, or how many operands a node takes.
  std::uint32_t count = 0;
};

/// Absent if the rule's action is not in the language.
[[nodiscard]] std::optional<std::vector<Instruction>> compile_action(const Grammar& grammar, RuleId rule);

/// The value of text such as `12`, `-0.5` or `1e3`.
[[nodiscard]] std::optional<double> as_number(std::string_view text);

}  // namespace sentential
