// Writing a grammar. The one field, `grammar`, has to meet a goal and have the given grammar's language.
#pragma once

#include "language/compare.hpp"
#include "notation/reading.hpp"
#include "practice/exercise.hpp"
#include "practice/goals.hpp"

namespace sentential::practice {

class WritingExercise final : public Exercise {
 public:
  static constexpr std::string_view grammar_field = "grammar";

  struct FoundExamples {
    std::optional<Error> error;
    std::optional<Reading> reading;
    std::optional<Shortfall> shortfall;
    /// With the given grammar first.
    std::optional<Comparison> comparison;
  };

  WritingExercise(const Grammar& grammar, Goal goal, const Answers& answers)
      : Exercise(answers), grammar_(grammar), goal_(goal) {}

  [[nodiscard]] std::vector<Mark> marks() override;
  [[nodiscard]] Hint hint(const std::string& field) override;
  [[nodiscard]] Answers solution() override;

  /// The untrimmed answer, to which the positions of errors refer.
  [[nodiscard]] std::string_view text() const;
  [[nodiscard]] const FoundExamples& findings();

 private:
  /// What the comparison found, and whether that is good enough.
  [[nodiscard]] std::pair<std::string, bool> language_verdict(const Grammar& written,
                                                              const Comparison& comparison) const;

  const Grammar& grammar_;
  Goal goal_;
  std::optional<FoundExamples> findings_;
};

}  // namespace sentential::practice
