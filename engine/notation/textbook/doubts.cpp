#include "notation/textbook/doubts.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "notation/textbook/empty.hpp"
#include "notation/textbook/letters.hpp"
#include "support/limits.hpp"

namespace sentential::textbook {
namespace {

using Kind = Piece::Kind;

struct Terminal {
  const Piece* first;
  std::vector<Span> uses;
  /// The left sides of the rules that use it.
  std::unordered_set<std::string_view> users;
  bool always_alone = true;
};

/// One letter added, dropped or changed, or two swapped.
bool differ_by_one_edit(std::string_view a, std::string_view b) {
  while (!a.empty() && !b.empty() && a.front() == b.front()) {
    a.remove_prefix(1);
    b.remove_prefix(1);
  }
  while (!a.empty() && !b.empty() && a.back() == b.back()) {
    a.remove_suffix(1);
    b.remove_suffix(1);
  }
  return (a.size() <= 1 && b.size() <= 1) || (a.size() == 2 && b.size() == 2 && a[0] == b[1] && a[1] == b[0]);
}

/// The name in lower case and without brackets, hyphens, underscores or spaces, for finding misspellings.
std::string normalised_name(std::string_view name) {
  std::string letters = lower_case(name);
  std::erase_if(letters, [](char c) { return std::string_view("<>-_ ").find(c) != std::string_view::npos; });
  return letters;
}

bool is_capital(std::string_view name) {
  return is_one_letter_name(name) && is_upper(static_cast<unsigned char>(name.front()));
}

bool is_all_capitals(std::string_view name) {
  return std::none_of(name.begin(), name.end(), [](unsigned char c) { return is_lower(c); });
}

class Doubts {
 public:
  Doubts(const std::vector<Alternative>& alternatives, const Vocabulary& vocabulary, Draft& draft)
      : alternatives_(alternatives), vocabulary_(vocabulary), draft_(draft) {
    std::unordered_map<std::string_view, std::size_t> places;
    std::unordered_set<std::string_view> seen;
    for (const Alternative& alternative : alternatives) {
      const std::string& lhs = alternative.production->lhs.text;
      if (seen.insert(lhs).second) nonterminals_.emplace_back(lhs, normalised_name(lhs));
      const auto symbols = std::count_if(alternative.words.begin(), alternative.words.end(),
                                         [](const Piece& word) { return word.kind != Kind::action; });
      for (const Piece& word : alternative.words) {
        if ((!word.is_name() && word.kind != Kind::mark) || vocabulary.knows(word.text)) continue;
        const auto [place, is_new] = places.emplace(word.text, terminals_.size());
        if (is_new) terminals_.push_back({&word, {}, {}});
        Terminal& terminal = terminals_[place->second];
        terminal.uses.push_back(word.span);
        terminal.users.insert(lhs);
        terminal.always_alone = terminal.always_alone && symbols == 1;
      }
    }
    has_capital_names_ = std::all_of(nonterminals_.begin(), nonterminals_.end(),
                                     [](const auto& each) { return is_capital(each.first); });
  }

  void report() {
    for (const Terminal& terminal : terminals_) {
      const Piece& word = *terminal.first;
      if (may_mean_empty(word) && terminal.always_alone) continue;
      if (word.kind == Kind::verbatim && word.text.starts_with('\\') && word.text.size() > 2) {
        warn(terminal, " is not a LaTeX command that is known here, and is read as a terminal.");
      } else if (word.kind == Kind::word || word.kind == Kind::angled) {
        report_missing_rule(terminal);
      }
    }
    // Some authors write the empty string as the set that holds it.
    for (const Alternative& alternative : alternatives_) {
      const auto& words = alternative.words;
      const bool is_set = words.size() == 3 && words[0].is("{") && words[2].is("}") && words[1].is_glued();
      if (!is_set || !is_among(words[1].text, "e λ eps epsilon") || vocabulary_.knows(words[1].text))
        continue;
      draft_.warn("This is read as three terminals. If it stands for the empty string, write ε.",
                  alternative.span, replacing("Change it to ε", alternative.span, "ε"));
    }
  }

 private:
  void warn(const Terminal& terminal, const std::string& doubt, std::optional<Fix> fix = {}) {
    draft_.warn(cite(terminal.first->text) + doubt, terminal.first->span, std::move(fix));
  }

  static Fix replace_all(const Terminal& terminal, const std::string& with) {
    Fix fix{"Change it to " + with, {}};
    for (const Span use : terminal.uses) fix.edits.push_back({use, with});
    return fix;
  }

  [[nodiscard]] const std::string* likely_meant(const Terminal& terminal) const {
    if (terminals_.size() * nonterminals_.size() > limits::typo_comparisons) return nullptr;
    const std::string& name = terminal.first->text;
    const std::string plain = normalised_name(name);
    const bool is_angled = name.front() == '<';
    for (const auto& [nonterminal, its_plain] : nonterminals_) {
      // Number → number and items → item items are usual, and so is the token ID beside the rule id.
      const bool is_capitalised_slip = !terminal.always_alone &&
                                       is_upper(static_cast<unsigned char>(name.front())) &&
                                       is_lower(static_cast<unsigned char>(nonterminal.front()));
      const bool is_own_token = !is_capitalised_slip && terminal.users.contains(nonterminal) &&
                                (plain == its_plain || plain + "s" == its_plain);
      const bool is_same_style = is_angled == (nonterminal.front() == '<') &&
                                 is_all_capitals(name) == is_all_capitals(nonterminal) &&
                                 is_upper(static_cast<unsigned char>(name.front())) ==
                                     is_upper(static_cast<unsigned char>(nonterminal.front()));
      if (plain == its_plain && (is_angled || (!is_own_token && plain.size() > 2 && !is_all_capitals(name))))
        return &nonterminal;
      if (!is_own_token && is_same_style && !is_usual_word(plain) &&
          std::max(plain.size(), its_plain.size()) > 3 && differ_by_one_edit(plain, its_plain)) {
        return &nonterminal;
      }
    }
    return nullptr;
  }

  void report_missing_rule(const Terminal& terminal) {
    const std::string& name = terminal.first->text;
    if (const std::string* meant = likely_meant(terminal)) {
      warn(terminal, " has no rule, so it is read as a terminal. Is it " + cite(*meant) + "?",
           replace_all(terminal, *meant));
    } else if (name.front() == '<' || name.back() == '\'' || (has_capital_names_ && is_capital(name))) {
      warn(terminal, " has no rule, so it is read as a terminal.",
           replacing("Declare it as a token", {}, "%token " + name + "\n"));
    }
  }

  const std::vector<Alternative>& alternatives_;
  const Vocabulary& vocabulary_;
  Draft& draft_;
  std::vector<Terminal> terminals_;
  /// Each nonterminal's name, with its `normalised_name`.
  std::vector<std::pair<std::string, std::string>> nonterminals_;
  bool has_capital_names_ = false;
};

}  // namespace

void report_doubts(const std::vector<Alternative>& alternatives, const Vocabulary& vocabulary, Draft& draft) {
  Doubts(alternatives, vocabulary, draft).report();
}

}  // namespace sentential::textbook
