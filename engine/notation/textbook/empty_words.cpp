#include "notation/textbook/empty_words.hpp"

#include <algorithm>
#include <map>

#include "notation/escapes.hpp"
#include "notation/faults.hpp"
#include "notation/textbook/empty.hpp"
#include "notation/textbook/questions.hpp"

namespace sentential::textbook {
namespace {

struct Uses {
  /// Where the word is a whole alternative.
  std::vector<Piece*> alone;
  /// The left sides of those alternatives.
  std::unordered_set<std::string_view> users;
  std::size_t in_company = 0;
};

/// The only symbol of the alternative, or null.
template <class MaybeConstAlternative>
auto* only_symbol(MaybeConstAlternative& alternative) {
  auto& words = alternative.words;
  const bool is_alone = words.size() == 1 || (words.size() == 2 && words[1].kind == Piece::Kind::action);
  return is_alone ? words.data() : nullptr;
}

class EmptyWords {
 public:
  EmptyWords(std::vector<Alternative>& alternatives, const Vocabulary& vocabulary)
      : alternatives_(alternatives), vocabulary_(vocabulary) {
    for (Alternative& alternative : alternatives) {
      const Piece* only = only_symbol(alternative);
      has_other_empty_ =
          has_other_empty_ || alternative.words.empty() || (only != nullptr && means_empty(*only));
      for (Piece& word : alternative.words) {
        has_truth_values_ = has_truth_values_ || is_among(lower_case(word.text), "true false");
        if (!(may_mean_empty(word) || word.kind == Piece::Kind::mark) || vocabulary.knows(word.text))
          continue;
        Uses& uses = uses_[word.text];
        if (&word != only) ++uses.in_company;
        if (&word != only) continue;
        uses.alone.push_back(&word);
        uses.users.insert(alternative.production->lhs.text);
      }
    }
  }

  void settle(Draft& draft) {
    for (const auto& [text, uses] : uses_) {
      // One use among other symbols may be a slip, if the word is alone in many rules.
      constexpr std::size_t users_for_a_slip = 3;
      const bool is_slip = uses.in_company == 1 && uses.users.size() >= users_for_a_slip && text.size() > 1;
      if (uses.alone.empty() || (uses.in_company > 0 && text != "$" && !is_slip)) continue;
      if (means_empty(*uses.alone.front())) continue;
      const int lean = is_slip ? std::min(lean_of(text, uses), 1) : lean_of(text, uses);
      const Span first = uses.alone.front()->span;
      Fix fix{lean > 0 ? "Make it a terminal" : "Change it to ε", {}};
      for (Piece* word : uses.alone) {
        fix.edits.push_back({word->span, lean > 0 ? quoted(text, '\'') : "ε"});
        if (lean > 0) *word = {Piece::Kind::keyword, word->gap, word->span, "%empty"};
      }
      const std::string said = lean > 0 ? " is read as the empty string."
                               : text == "?"
                                   ? " is read as a terminal. If it is an ε that was lost in saving, write ε."
                                   : " is read as a terminal. If it stands for the empty string, write ε.";
      report_guess({cite(text) + said, first, std::move(fix)}, lean, draft);
    }
  }

 private:
  static constexpr int clear = points::clear_margin;

  /// Whether some other alternative of a user is a single terminal that passes the test.
  template <class Test>
  [[nodiscard]] bool has_sibling(const std::string& text, const Uses& uses, Test test) const {
    return std::any_of(alternatives_.begin(), alternatives_.end(), [&](const Alternative& each) {
      const Piece* only = only_symbol(each);
      return only != nullptr && only->text != text && uses.users.contains(each.production->lhs.text) &&
             !vocabulary_.nonterminals.contains(only->text) && test(*only);
    });
  }

  /// In the points of faults.hpp, for ε if it is positive.
  [[nodiscard]] int lean_of(const std::string& text, const Uses& uses) const {
    if (text == "$") return lean_of_dollar(uses);
    const auto is_mark = [](const Piece& word) { return word.kind == Piece::Kind::mark; };
    if (text == "?") return has_sibling(text, uses, is_mark) && uses.users.size() == 1 ? -clear : -1;
    if (is_among(text, doubtful_empties)) return lean_of_sign(text, uses);
    if (!may_mean_empty(*uses.alone.front())) return ends_lists(uses) ? 1 : -clear;
    const bool is_habit = uses.users.size() > 1;
    const bool is_among_words = has_sibling(
        text, uses, [](const Piece& word) { return word.kind != Piece::Kind::mark && word.text.size() > 1; });
    if (!is_among(text, null_words)) return has_other_empty_ ? -1 : (is_among_words && !is_habit ? 1 : clear);
    const auto is_truth_value = [](const Piece& word) {
      return is_among(lower_case(word.text), "true false");
    };
    if (!is_habit && has_sibling(text, uses, is_truth_value)) return -clear;
    if (has_other_empty_) return is_among_words && !is_habit ? -clear : -1;
    const bool is_nil = lower_case(text).find("nil") != std::string::npos;
    if (is_habit) return is_nil ? 1 : clear;
    return is_nil || is_among_words || has_truth_values_ ? -1 : 1;
  }

  /// Whether an unusual sign, such as `!`, is what ends several lists of the form `L → x L`.
  [[nodiscard]] bool ends_lists(const Uses& uses) const {
    if (uses.users.size() < 2 || has_other_empty_) return false;
    std::unordered_set<std::string_view> lists;
    for (const Alternative& each : alternatives_) {
      const std::string& lhs = each.production->lhs.text;
      if (each.words.size() > 1 && each.words.back().text == lhs && uses.users.contains(lhs))
        lists.insert(lhs);
    }
    return lists.size() > 1;
  }

  /// A letter or a sign such as `e` or `#`.
  [[nodiscard]] int lean_of_sign(const std::string& text, const Uses& uses) const {
    // A terminal seldom is a whole alternative of several nonterminals, and nothing else.
    if (uses.users.size() > 1) return has_other_empty_ ? -1 : 1;
    // In a list of the letters, e is one of them.
    const auto is_next_letter = [&](const Piece& word) {
      return (text == "e" && word.text == "f") || (text == "E" && word.text == "F");
    };
    return has_sibling(text, uses, is_next_letter) ? -clear : -1;
  }

  /// In `S → a S | $` the sign is the end marker, as nothing can follow it.
  [[nodiscard]] int lean_of_dollar(const Uses& uses) const {
    const std::string& start = alternatives_.front().production->lhs.text;
    const bool can_be_followed =
        std::any_of(alternatives_.begin(), alternatives_.end(), [&](const Alternative& each) {
          return !each.words.empty() &&
                 std::any_of(each.words.begin(), each.words.end() - 1,
                             [&](const Piece& word) { return word.is_name() && word.text == start; });
        });
    if (uses.users.size() == 1 && uses.users.contains(start) && !can_be_followed) return -clear;
    if (has_other_empty_) return -1;
    return uses.users.size() > 1 && uses.in_company == 0 ? clear : 1;
  }

  std::vector<Alternative>& alternatives_;
  const Vocabulary& vocabulary_;
  std::map<std::string, Uses> uses_;
  bool has_other_empty_ = false;
  bool has_truth_values_ = false;
};

}  // namespace

void settle_empty_words(std::vector<Alternative>& alternatives, const Vocabulary& vocabulary, Draft& draft) {
  EmptyWords(alternatives, vocabulary).settle(draft);
}

}  // namespace sentential::textbook
