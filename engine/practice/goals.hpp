// What a student's grammar can be asked to be, besides having the right language.
#pragma once

#include <optional>

#include "grammar/grammar.hpp"
#include "workspace/methods.hpp"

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

[[nodiscard]] constexpr std::string_view name_of(Goal goal) {
  switch (goal) {
    case Goal::language: return "language";
    case Goal::no_left_recursion: return "no-left-recursion";
    case Goal::left_factored: return "left-factored";
    case Goal::no_epsilon: return "no-epsilon";
    case Goal::chomsky: return "chomsky";
    case Goal::ll1: return "ll1";
    case Goal::slr1: return "slr1";
    case Goal::lalr1: return "lalr1";
    case Goal::lr1: return "lr1";
  }
  return {};
}

/// The LR method whose class the goal asks for, if it asks for one.
[[nodiscard]] std::optional<Method> lr_class_of(Goal goal);

/// Why a grammar misses a goal, and a rule where that shows.
struct Shortfall {
  std::string message;
  RuleId rule;
};

/// A class is judged before precedence is applied.
[[nodiscard]] std::optional<Shortfall> shortfall(const Grammar& grammar, Goal goal);

/// A hint of a sentence or two on how the goal is usually reached.
[[nodiscard]] std::string_view method_for(Goal goal);

/// The text of a grammar for the same language that meets the goal, if the transformations find one.
[[nodiscard]] std::optional<std::string> model_answer(const Grammar& grammar, Goal goal);

}  // namespace sentential::practice
