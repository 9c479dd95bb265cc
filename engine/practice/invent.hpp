// Fresh small grammars to practise on. Random ones are drawn until one suits the exercise: it is in the
// method's class, and has what makes the method worth learning. A seed gives the same one everywhere.
#pragma once

#include "practice/topic.hpp"

namespace sentential::practice {

struct Invention {
  std::string grammar;
  /// A description of the language, for exercises in which the student has to write the grammar.
  std::string prompt{};
};

[[nodiscard]] Invention invent(Topic topic, std::uint32_t seed);

}  // namespace sentential::practice
