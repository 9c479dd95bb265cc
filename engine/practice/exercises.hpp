// The exercises that are filled in: sets, tables and item sets. Each keeps references to all it is given.
#pragma once

#include "ll/ll1_table.hpp"
#include "practice/exercise.hpp"
#include "precedence/operator_table.hpp"
#include "workspace/analysis.hpp"

namespace sentential::practice {

/// An LR table with what it was made from.
struct LrSubject {
  Analysis& analysis;
  const Grammar& grammar;
  const FirstFollow& sets;
  const LrTable& table;
  Method method;
};

/// In a table exercise, the field that lists the student's state numbers. In an items exercise, the field
/// that is marked for missing item sets.
inline constexpr std::string_view states_field = "states";

/// Fields `FIRST(A)` and `FOLLOW(A)`.
[[nodiscard]] std::unique_ptr<Exercise> sets_exercise(const Grammar& grammar, const FirstFollow& sets,
                                                      const Answers& answers);
/// Fields `M[A, a]`.
[[nodiscard]] std::unique_ptr<Exercise> ll1_exercise(const Grammar& grammar, const FirstFollow& sets,
                                                     const Ll1Table& table, const Answers& answers);
/// Fields `Relation[a, b]`.
[[nodiscard]] std::unique_ptr<Exercise> relations_exercise(const Grammar& grammar, const OperatorTable& table,
                                                           const Answers& answers);
/// Fields `I0`, `I1` and so on, with any numbers.
[[nodiscard]] std::unique_ptr<Exercise> items_exercise(LrSubject subject, const Answers& answers);
/// Fields `ACTION[0, a]` and `GOTO[0, A]`, with any state numbers.
[[nodiscard]] std::unique_ptr<Exercise> lr_table_exercise(LrSubject subject, const Answers& answers);

/// The members of the sorted `all` that the sorted `some` lacks.
template <class T>
[[nodiscard]] std::vector<T> lacking(const std::vector<T>& all, const std::vector<T>& some) {
  std::vector<T> rest;
  std::set_difference(all.begin(), all.end(), some.begin(), some.end(), std::back_inserter(rest));
  return rest;
}

}  // namespace sentential::practice
