// What a textbook grammar may leave open, such as whether `/` is its bar. A pass asks, and says which way the
// look of the text leans. Where that is not clear, the text is read both ways and the grammars are judged.
#pragma once

#include <array>
#include <functional>

#include "notation/draft.hpp"

namespace sentential::textbook {

/// In each, "no" is to take the text literally.
enum class Question : std::uint8_t {
  lines_are_alternatives,
  slash_is_bar,
  first_bar_is_layout,
  letters_are_symbols
};

/// What a reading did at one place. The fix gives the other reading.
struct Guess {
  std::string message;
  Span span;
  std::optional<Fix> fix;
};

/// `lead` is by how many points (faults.hpp) "yes" beat "no". A close call gets a warning, a clear "yes" a
/// note, and a clear "no" nothing.
void report_guess(Guess guess, int lead, Draft& draft);

class Answers {
 public:
  /// `lean` is in the points of faults.hpp, for "yes" if it is positive. It is not 0.
  [[nodiscard]] bool ask(Question question, int lean);
  /// Says what the answer led to.
  void explain(Question question, Guess guess);

  /// Reads once, and once more for each question that is a close call.
  [[nodiscard]] static Draft best_reading(const std::function<Draft(Answers&)>& read);

 private:
  struct Answer {
    /// 0 if the question was not asked.
    int lean = 0;
    bool is_against_lean = false;
    std::optional<Guess> guess;
  };

  std::array<Answer, static_cast<std::size_t>(Question::letters_are_symbols) + 1> answers_;
};

}  // namespace sentential::textbook
