#include "notation/textbook/questions.hpp"

#include <cstdlib>

#include "notation/assemble.hpp"
#include "notation/faults.hpp"

namespace sentential::textbook {
namespace {

int faults_of_draft(Draft draft) {
  const Grammar grammar = assemble(draft);
  return faults_of(draft, grammar);
}

}  // namespace

void report_guess(Guess guess, int lead, Draft& draft) {
  if (std::abs(lead) < points::clear_margin) {
    draft.warn(std::move(guess.message), guess.span, std::move(guess.fix));
  } else if (lead > 0) {
    draft.note(std::move(guess.message), guess.span, std::move(guess.fix));
  }
}

bool Answers::ask(Question question, int lean) {
  Answer& answer = answers_.at(static_cast<std::size_t>(question));
  answer.lean = lean;
  answer.guess.reset();
  return (lean > 0) != answer.is_against_lean;
}

void Answers::explain(Question question, Guess guess) {
  answers_.at(static_cast<std::size_t>(question)).guess = std::move(guess);
}

Draft Answers::best_reading(const std::function<Draft(Answers&)>& read) {
  Answers best;
  Draft draft = read(best);
  std::optional<int> faults;
  // By how much each answer beats the other one. 0 where only the lean decides.
  std::array<int, std::tuple_size_v<decltype(answers_)>> margins{};
  for (std::size_t at = 0; at < margins.size(); ++at) {
    const int lean = std::abs(best.answers_.at(at).lean);
    if (lean == 0 || lean >= points::clear_margin) continue;
    if (!faults) faults = faults_of_draft(draft);
    Answers other;
    for (std::size_t each = 0; each < margins.size(); ++each)
      other.answers_.at(each).is_against_lean = each == at || best.answers_.at(each).is_against_lean;
    try {
      Draft rival = read(other);
      const int its_faults = faults_of_draft(rival);
      const int margin = lean + its_faults - *faults;
      margins.at(at) = std::max(std::abs(margin), 1);
      if (margin >= 0) continue;
      best = std::move(other);
      draft = std::move(rival);
      faults = its_faults;
    } catch (const Error& error) {
      if (error.code == ErrorCode::internal) throw;
    }
  }
  for (std::size_t at = 0; at < margins.size(); ++at) {
    Answer& answer = best.answers_.at(at);
    if (!answer.guess) continue;
    int margin = margins.at(at) == 0 ? std::abs(answer.lean) : margins.at(at);
    // If the text looks one way and the grammar says the other, the user should know.
    if (answer.is_against_lean) margin = 1;
    report_guess(std::move(*answer.guess), (answer.lean > 0) != answer.is_against_lean ? margin : -margin,
                 draft);
  }
  return draft;
}

}  // namespace sentential::textbook
