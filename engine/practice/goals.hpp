// What a student's grammar can be asked to be, besides having the right language.
#pragma once

#include <array>
#include <optional>

#include "grammar/grammar.hpp"

namespace sentential::practice {

enum class Goal : std::uint8_t {
  language,
  no_left_recursion,
  left_factored,
  no_epsilon,
  chomsky,
  ll1,
  slr1,
  lalr1,
  lr1
};
inline constexpr std::array<std::string_view, 9> goal_names{
    "language", "no-left-recursion", "left-factored", "no-epsilon", "chomsky", "ll1", "slr1", "lalr1", "lr1"};

/// Why a grammar misses a goal, and a rule where that shows.
struct Shortfall {
  std::string message;
  RuleId rule;
};

/// A class is judged before precedence is applied.
[[nodiscard]] std::optional<Shortfall> shortfall(const Grammar& grammar, Goal goal);

/// The usual method, in a sentence or two.
[[nodiscard]] std::string_view method_for(Goal goal);

/// The text of a grammar for the same language that meets the goal, if the transformations find one.
[[nodiscard]] std::optional<std::string> model_answer(const Grammar& grammar, Goal goal);

}  // namespace sentential::practice
