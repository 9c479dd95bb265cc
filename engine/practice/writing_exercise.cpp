#include "practice/writing_exercise.hpp"

#include "analysis/shortest.hpp"
#include "practice/vocabulary.hpp"
#include "support/limits.hpp"

namespace sentential::practice {

std::string_view WritingExercise::text() const {
  return answer(grammar_field).empty() ? std::string_view() : answers_.find(grammar_field)->second;
}

const WritingExercise::FoundExamples& WritingExercise::findings() {
  if (findings_) return *findings_;
  FoundExamples& found = findings_.emplace();
  if (text().empty()) return found;
  try {
    const Grammar& written = found.reading.emplace(read_grammar_like(text(), grammar_)).grammar;
    found.shortfall = shortfall(written, goal_);
    found.comparison = compare_languages(grammar_, written, limits::sentence_length);
  } catch (const Error& error) {
    found.error = error;
  }
  return found;
}

std::pair<std::string, bool> WritingExercise::language_verdict(const Grammar& written,
                                                               const Comparison& comparison) const {
  using Verdict = Comparison::Verdict;
  if (comparison.is_proved_equal()) return {"The languages are proved to be the same.", true};
  if (comparison.verdict == Verdict::same_up_to) {
    if (comparison.bound <= shortest_lengths(grammar_)[grammar_.start()])
      return {"The languages could not be compared as far as the shortest sentence, so this is not decided.",
              false};
    const std::string longer = comparison.samples == 0 ? ". Longer ones were not compared."
                                                       : ", and on " + std::to_string(comparison.samples) +
                                                             " longer sentences made through their rules.";
    return {"The languages agree on all strings of up to " + std::to_string(comparison.bound - 1) +
                " tokens" + longer,
            true};
  }
  const bool is_lost = comparison.verdict == Verdict::only_in_first;
  std::string witness;
  for (const Symbol terminal : comparison.witness)
    add_part(witness, " ", (is_lost ? grammar_ : written).name(terminal));
  witness = witness.empty() ? "the empty string" : "“" + witness + "”";
  const std::string fault = is_lost
                                ? "Your grammar does not derive " + witness + ", which is in the language."
                                : "Your grammar derives " + witness + ", which is not in the language.";
  return {fault + (comparison.is_witness_shortest() ? "" : " A shorter string may show that too."), false};
}

std::vector<Mark> WritingExercise::marks() {
  const FoundExamples& found = findings();
  Mark mark{std::string(grammar_field), Mark::Status::blank};
  if (found.error) return {{mark.field, Mark::Status::unreadable, {}, found.error->what()}};
  if (!found.reading || !found.comparison) return {mark};
  const auto [verdict, is_same] = language_verdict(found.reading->grammar, *found.comparison);
  mark.status = is_same && !found.shortfall ? Mark::Status::right : Mark::Status::wrong;
  if (found.shortfall) mark.message = found.shortfall->message;
  add_part(mark.message, " ", verdict);
  return {mark};
}

Hint WritingExercise::hint(const std::string& field) {
  if (field != grammar_field) refuse_field(field);
  Hint hint{{"Look at the shortest sentences, and at how a longer one is made from a shorter."},
            {std::string(method_for(goal_))},
            {"The transformations find no such grammar, and there may be none."}};
  const FoundExamples& found = findings();
  if (found.reading && found.shortfall) {
    hint.look.text = "Look at your " + Vocabulary(found.reading->grammar).text(found.shortfall->rule) + ".";
  } else if (const std::optional<Shortfall> given = shortfall(grammar_, goal_)) {
    hint.look = {"Look at " + Vocabulary(grammar_).text(given->rule) + ".", {given->rule}};
  }
  if (const std::optional<std::string> model = model_answer(grammar_, goal_))
    hint.answer.text = "One answer is\n" + std::string(trimmed(hint.fill[field] = *model));
  return hint;
}

Answers WritingExercise::solution() {
  const std::optional<std::string> model = model_answer(grammar_, goal_);
  if (!model)
    throw Error(ErrorCode::not_applicable,
                "The transformations find no such grammar, and there may be none.");
  return {{std::string(grammar_field), *model}};
}

}  // namespace sentential::practice
