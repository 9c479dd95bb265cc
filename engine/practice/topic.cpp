#include "practice/topic.hpp"

#include "general/replay.hpp"
#include "practice/exercises.hpp"
#include "practice/parsing_exercise.hpp"
#include "practice/writing_exercise.hpp"

namespace sentential::practice {
namespace {

std::unique_ptr<Exercise> parsing_exercise(Workspace& workspace, Parser parser,
                                           std::optional<std::string_view> input, const Answers& answers) {
  const Grammar& grammar = workspace.grammar();
  std::optional<std::vector<Symbol>> sentence = input ? terminals_of(workspace.input(*input).tokens)
                                                      : sentence_to_parse(grammar, grammar.reserved_token());
  if (!sentence) not_applicable("No sentence of the grammar was found to parse.");
  return std::make_unique<ParsingExercise>(grammar, parser, std::move(*sentence), answers);
}

LrSubject lr_subject(Analysis& analysis, Method method) {
  // A huge LR(1) automaton is refused before it is built.
  if (has_canonical_states(method) && analysis.small_lr1_table(limits::exercise_states) == nullptr)
    exceed(limits::exercise_states, "states in an exercise");
  return {analysis, analysis.grammar(), analysis.sets(), analysis.lr_table(method), method};
}

std::unique_ptr<Exercise> table_exercise(Analysis& analysis, Method method, const Answers& answers) {
  switch (facts_of(method).table) {
    case TableKind::ll1:
      return ll1_exercise(analysis.grammar(), analysis.sets(), analysis.ll1_table(), answers);
    case TableKind::precedence:
      return relations_exercise(analysis.grammar(), analysis.operator_table(), answers);
    case TableKind::lr: return lr_table_exercise(lr_subject(analysis, method), answers);
    case TableKind::llk:
    case TableKind::none: break;
  }
  unreachable();
}

}  // namespace

Topic::Topic(ExerciseKind kind, Method method, Goal goal) : kind(kind), method(method), goal(goal) {
  if (kind == ExerciseKind::items && !is_lr(method)) not_applicable("Only the LR methods have item sets.");
  if (kind == ExerciseKind::table && !facts_of(method).is_class)
    not_applicable("The tables to fill in are those of LL(1), the LR methods and operator precedence.");
}

std::unique_ptr<Exercise> exercise_on(Workspace& workspace, Topic topic,
                                      std::optional<std::string_view> input, const Answers& answers) {
  switch (topic.kind) {
    case ExerciseKind::sets: return sets_exercise(workspace.grammar(), workspace.sets(), answers);
    case ExerciseKind::table: return table_exercise(workspace, topic.method, answers);
    case ExerciseKind::items: return items_exercise(lr_subject(workspace, topic.method), answers);
    case ExerciseKind::leftmost: return parsing_exercise(workspace, Parser::leftmost, input, answers);
    case ExerciseKind::rightmost: return parsing_exercise(workspace, Parser::rightmost, input, answers);
    case ExerciseKind::shift_reduce: return parsing_exercise(workspace, Parser::shift_reduce, input, answers);
    case ExerciseKind::write:
      return std::make_unique<WritingExercise>(workspace.grammar(), topic.goal, answers);
  }
  unreachable();
}

}  // namespace sentential::practice
