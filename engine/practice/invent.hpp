// Fresh small grammars to practise on. Random ones are drawn until one suits the exercise: it is in the
// method's class, and has what makes the method worth learning. A seed gives the same one everywhere.
#pragma once

#include "bottomup/lr_methods.hpp"
#include "practice/goals.hpp"

namespace sentential::practice {

struct Invention {
  std::string grammar;
  /// The language in words, where the grammar is the answer.
  std::string prompt{};
};

[[nodiscard]] Invention invent_for_sets(std::uint32_t seed);
[[nodiscard]] Invention invent_for_ll1(std::uint32_t seed);
[[nodiscard]] Invention invent_for_lr(std::uint32_t seed, LrMethod method);
[[nodiscard]] Invention invent_for_precedence(std::uint32_t seed);
[[nodiscard]] Invention invent_for_parsing(std::uint32_t seed);
[[nodiscard]] Invention invent_for_writing(std::uint32_t seed, Goal goal);

}  // namespace sentential::practice
