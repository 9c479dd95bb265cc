// What is practised, and the exercise that it makes of a grammar.
#pragma once

#include "practice/exercise.hpp"
#include "practice/goals.hpp"
#include "workspace/workspace.hpp"

namespace sentential::practice {

enum class ExerciseKind : std::uint8_t { sets, table, items, leftmost, rightmost, shift_reduce, write };

[[nodiscard]] constexpr std::string_view name_of(ExerciseKind kind) {
  switch (kind) {
    case ExerciseKind::sets: return "sets";
    case ExerciseKind::table: return "table";
    case ExerciseKind::items: return "items";
    case ExerciseKind::leftmost: return "leftmost";
    case ExerciseKind::rightmost: return "rightmost";
    case ExerciseKind::shift_reduce: return "shift-reduce";
    case ExerciseKind::write: return "write";
  }
  return {};
}

[[nodiscard]] constexpr bool takes_method(ExerciseKind kind) {
  return kind == ExerciseKind::table || kind == ExerciseKind::items;
}

struct Topic {
  /// Refuses with `not-applicable` a method that has no such exercise.
  Topic(ExerciseKind kind, Method method, Goal goal);

  ExerciseKind kind;
  /// Only for a kind that takes one.
  Method method;
  /// Only for `write`.
  Goal goal;
};

/// Keeps references to the workspace and the answers. Without `input`, a parsing exercise chooses its
/// sentence.
[[nodiscard]] std::unique_ptr<Exercise> exercise_on(Workspace& workspace, Topic topic,
                                                    std::optional<std::string_view> input,
                                                    const Answers& answers);

}  // namespace sentential::practice
