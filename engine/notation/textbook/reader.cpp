// Reads rules as textbooks, slides and homework have them. `read_once` lists the passes. The last one makes
// rules of the words, and settles ε and the end marker.
#include <algorithm>
#include <utility>

#include "notation/faults.hpp"
#include "notation/latex.hpp"
#include "notation/paste_damage.hpp"
#include "notation/readers.hpp"
#include "notation/textbook/annotations.hpp"
#include "notation/textbook/arrows.hpp"
#include "notation/textbook/bars.hpp"
#include "notation/textbook/doubts.hpp"
#include "notation/textbook/empty.hpp"
#include "notation/textbook/empty_words.hpp"
#include "notation/textbook/frame.hpp"
#include "notation/textbook/known_terminals.hpp"
#include "notation/textbook/letters.hpp"
#include "notation/textbook/operator_doubts.hpp"
#include "notation/textbook/slips.hpp"

namespace sentential {
namespace textbook {
namespace {

using Kind = Piece::Kind;

class RuleMaker {
 public:
  RuleMaker(std::string_view text, const Vocabulary& vocabulary, Draft& draft)
      : text_(text), vocabulary_(vocabulary), draft_(draft) {}

  void add(const Alternative& alternative) {
    DraftRule rule{alternative.production->lhs, {}, {}, alternative.span};
    rule.lhs.kind = Mention::Kind::name;
    if (!draft_.start) draft_.start = rule.lhs;
    std::vector<Piece> words = without_precedence(alternative.words, rule);
    if (!words.empty() && words.back().kind == Kind::action) {
      rule.action = text_of(text_, words.back().span);
      words.pop_back();
    }
    for (const Piece& word : words) {
      if (word.kind == Kind::action) {
        rule.rhs.push_back(draft_.add_mid_rule_action(word.span, text_));
      } else if (!takes_as_empty(word, words)) {
        rule.rhs.push_back(mention(word));
        rule.rhs.back().label = word.label;
        if (is_end_sign(word)) end_signs_.push_back(word.span.from);
      }
    }
    draft_.add_rule(std::move(rule));
  }

  /// `$` or `⊣` is the end marker where it ends a rule of the start symbol that nothing can follow.
  void find_end_markers() {
    const std::string& start = draft_.start->text;
    const auto is_start = [&](const Mention& mention) {
      return mention.kind == Mention::Kind::name && mention.text == start;
    };
    const bool start_is_last =
        std::all_of(draft_.rules.begin(), draft_.rules.end(), [&](const DraftRule& rule) {
          const auto use = std::find_if(rule.rhs.begin(), rule.rhs.end(), is_start);
          return use == rule.rhs.end() || (is_start(rule.lhs) && use + 1 == rule.rhs.end());
        });
    bool has_warned = false;
    for (DraftRule& rule : draft_.rules) {
      for (Mention& mention : rule.rhs) {
        if (!std::binary_search(end_signs_.begin(), end_signs_.end(), mention.span.from)) continue;
        const bool ends_start_rule = is_start(rule.lhs) && &mention == &rule.rhs.back();
        if (ends_start_rule && start_is_last) {
          mention.kind = Mention::Kind::end_marker;
        } else if (mention.text == "$" && !std::exchange(has_warned, true)) {
          draft_.warn(ends_start_rule
                          ? "More can follow " + cite(start) +
                                ", so this “$” is not the end marker. It is read as the terminal '$'."
                          : "“$” is the end marker only at the end of a start rule. Here it is read as the "
                            "terminal '$'.",
                      mention.span, replacing("Quote it", mention.span, "'$'"));
        }
      }
    }
  }

 private:
  [[nodiscard]] bool is_end_sign(const Piece& word) const {
    if (vocabulary_.knows(word.text)) return false;
    return word.is("$") || word.is("⊣") || (word.kind == Kind::quoted && word.text == "⊣");
  }

  [[nodiscard]] Mention mention(const Piece& word) const {
    if (word.kind == Kind::keyword) return {Mention::Kind::end_marker, "$", word.span};
    if (word.kind != Kind::quoted || vocabulary_.quoted_nonterminals.contains(word.text)) {
      return {Mention::Kind::name, word.text, word.span};
    }
    return {Mention::Kind::literal, word.text, word.span, text_[word.span.from]};
  }

  std::vector<Piece> without_precedence(const std::vector<Piece>& words, DraftRule& rule) {
    std::vector<Piece> others;
    for (auto word = words.begin(); word != words.end(); ++word) {
      if (word->kind != Kind::keyword || word->text != "%prec") {
        others.push_back(*word);
        continue;
      }
      const Span keyword = word->span;
      draft_.mark(keyword, MarkKind::directive);
      if (++word == words.end() || word->kind == Kind::action || word->kind == Kind::keyword) {
        syntax_error("A terminal has to follow “%prec”.", keyword);
      }
      rule.precedence = mention(*word);
    }
    return others;
  }

  bool takes_as_empty(const Piece& word, const std::vector<Piece>& words) {
    const bool is_alone = words.size() == 1;
    if (word.kind != Kind::quoted && vocabulary_.knows(word.text)) return false;
    if (!is_epsilon(word) && !(is_alone && means_empty(word))) return false;
    draft_.mark(word.span, MarkKind::empty);
    if (is_alone || !is_bare(word)) return true;
    draft_.faults += points::stray_empty;
    const std::string message = cite(word.text) + " beside other symbols adds nothing, and is left out.";
    const bool is_first = &word == &words.front();
    if (is_first || &word == &words.back()) {
      const std::uint32_t at = is_first ? word.span.to : word.span.from;
      draft_.warn(message + " Is a bar missing?", word.span,
                  replacing("Insert |", {at, at}, is_first ? " |" : "| "));
    } else {
      draft_.note(message, word.span, replacing("Make it a terminal", word.span, " '" + word.text + "' "));
    }
    return true;
  }

  std::string_view text_;
  const Vocabulary& vocabulary_;
  Draft& draft_;
  /// Where each `$` and `⊣` starts, in order.
  std::vector<std::uint32_t> end_signs_;
};

/// `given` are the terminals that the text is known to have, or null.
Draft read_once(std::string_view text, const std::vector<std::string>* given, Answers& answers) {
  Draft draft;
  draft.bare_names_are_literals = true;
  SymbolStyle style = SymbolStyle::unsaid;
  std::vector<Line> lines = scan_lines(text, draft, style);
  if (lines.empty()) return draft;
  join_lone_names(lines);
  supply_arrows(lines, draft);
  const std::vector<std::string> listed = take_off_frame(lines, draft);
  const std::vector<std::string>* terminals = given == nullptr && !listed.empty() ? &listed : given;
  std::vector<Production> productions = find_productions(std::move(lines), text, answers, draft);

  Vocabulary vocabulary = vocabulary_of(productions, draft);
  if (terminals != nullptr) add_known_terminals(vocabulary, *terminals);
  settle_bars(productions, vocabulary, text, answers, draft);
  drop_weights(productions, draft);
  std::vector<Alternative> alternatives = find_alternatives(productions, vocabulary, draft);
  drop_action_symbols(alternatives, vocabulary, draft);
  // An author's own list may have gaps and the rules may have typos, so it splits no words among words.
  const bool has_letter_names = std::all_of(vocabulary.nonterminals.begin(), vocabulary.nonterminals.end(),
                                            [](const std::string& name) { return is_one_letter_name(name); });
  if (given != nullptr || (terminals != nullptr && has_letter_names))
    read_by_known_terminals(alternatives, vocabulary, style, draft);
  split_letters(alternatives, vocabulary, style, answers);
  settle_empty_words(alternatives, vocabulary, draft);

  RuleMaker maker(text, vocabulary, draft);
  for (const Alternative& alternative : alternatives) maker.add(alternative);
  maker.find_end_markers();
  report_doubts(alternatives, vocabulary, draft);
  report_slips(alternatives, vocabulary, text, draft);
  report_operator_doubts(alternatives, vocabulary, text, draft);
  return draft;
}

Draft read_pasted(std::string_view pasted, const std::vector<std::string>* terminals) {
  const auto read = [&](std::string_view text) {
    return Answers::best_reading([&](Answers& answers) { return read_once(text, terminals, answers); });
  };
  return undo_paste_damage(pasted).read_with(
      [&](std::string_view text) { return is_latex(text) ? strip_latex(text).read_with(read) : read(text); });
}

}  // namespace
}  // namespace textbook

Draft read_textbook(std::string_view text) { return textbook::read_pasted(text, nullptr); }

Draft read_textbook_over(std::string_view text, const std::vector<std::string>& terminals) {
  return textbook::read_pasted(text, &terminals);
}

}  // namespace sentential
