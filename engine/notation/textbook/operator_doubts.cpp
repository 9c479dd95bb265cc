#include "notation/textbook/operator_doubts.hpp"

#include <algorithm>

#include "notation/textbook/empty.hpp"
#include "notation/textbook/letters.hpp"
#include "support/unicode.hpp"

namespace sentential::textbook {
namespace {

using Kind = Piece::Kind;

bool is_mark_among(const Piece& word, std::string_view marks) {
  return word.kind == Kind::mark && is_among(word.text, marks);
}

/// `'a' | 'b' | 'c'`, if the characters are of one kind and in order.
std::string spelled_out(char32_t first, char32_t last) {
  const bool is_one_kind = (is_digit(first) && is_digit(last)) || (is_lower(first) && is_lower(last)) ||
                           (is_upper(first) && is_upper(last));
  std::string alternatives;
  for (char32_t c = first; is_one_kind && c <= last; ++c)
    alternatives += (c == first ? "'" : " | '") + std::string{static_cast<char>(c), '\''};
  return alternatives;
}

char32_t only_character(Pieces words) {
  return words.size() == 1 && words[0].text.size() == 1 ? static_cast<unsigned char>(words[0].text[0]) : 0;
}

class OperatorDoubts {
 public:
  OperatorDoubts(const std::vector<Alternative>& alternatives, const Vocabulary& vocabulary,
                 std::string_view text, Draft& draft)
      : alternatives_(alternatives), vocabulary_(vocabulary), text_(text), draft_(draft) {
    const auto& names = vocabulary.nonterminals;
    has_short_names_ = std::all_of(names.begin(), names.end(), is_one_letter_name);
    has_arrows_of_ebnf_ = is_among(text_of(text, alternatives.front().production->arrow), "= ::=");
    for (const Alternative& alternative : alternatives) {
      for (const Piece& word : alternative.words) {
        if (word.text == alternative.production->lhs.text) recursive_.insert(word.text);
        // The bar and the end marker are quoted even by those who quote nothing else.
        if (word.kind == Kind::quoted && !word.text.empty() && !is_among(word.text, "| $ ⊣")) ++quoted_;
        if (word.kind != Kind::quoted && !is_nonterminal(word) && !is_mark_among(word, "( )") &&
            !means_empty(word))
          ++bare_;
      }
    }
  }

  void report() {
    for (std::size_t at = 0; at < alternatives_.size(); ++at) {
      report_ellipsis(at);
      report_range(alternatives_[at]);

      report_remark(alternatives_[at]);
      report_iso_comment(alternatives_[at]);
      report_print(alternatives_[at]);
      report_double_slash(alternatives_[at]);
    }
    if (text_.find("%notation") != std::string_view::npos) return;
    if (const Piece* sign = count_signs_of_ebnf()) {
      draft_.warn(cite(sign->text) + " is read as a terminal. In EBNF it would be an operator.", sign->span,
                  replacing("Read the grammar as EBNF", {}, "%notation ebnf\n"));
    }
  }

 private:
  [[nodiscard]] bool is_nonterminal(const Piece& word) const {
    return word.is_name() && vocabulary_.nonterminals.contains(word.text);
  }

  /// `a | b | ... | z`
  void report_ellipsis(std::size_t at) {
    const auto& words = alternatives_[at].words;
    if (at == 0 || words.size() != 1 || !is_mark_among(words[0], "... ..") ||
        alternatives_[at - 1].production != alternatives_[at].production) {
      return;
    }
    const char32_t last = at + 1 < alternatives_.size() ? only_character(alternatives_[at + 1].words) : 0;
    const std::string between = spelled_out(only_character(alternatives_[at - 1].words) + 1, last - 1);
    std::optional<Fix> fix;
    if (!between.empty()) fix = replacing("Write the alternatives out", words[0].span, between);
    draft_.warn(cite(words[0].text) + " is read as a terminal, not as the alternatives that it leaves out.",
                words[0].span, fix);
  }

  /// `0..9`, `a-z` or `[0-9]` as a whole alternative.
  void report_range(const Alternative& alternative) {
    Pieces words = alternative.words;
    if (words.size() == 5 && words.front().is("[") && words.back().is("]")) words = words.subspan(1, 3);
    if (words.size() != 3 || !is_mark_among(words[1], "- .. ...") || is_nonterminal(words[0]) ||
        is_nonterminal(words[2])) {
      return;
    }
    const char32_t first = only_character(words.first(1));
    const char32_t last = only_character(words.last(1));
    const std::string all = spelled_out(first, last);
    // Between near letters, as in a - b, a minus is likelier.
    constexpr char32_t shortest = 4;
    if (all.empty() || last < first + shortest) return;
    draft_.warn(cite(text_of(text_, alternative.span)) + " is read as terminals in a row, not as a range.",
                alternative.span, replacing("Write the alternatives out", alternative.span, all));
  }

  /// `S → a   # the base case`
  void report_remark(const Alternative& alternative) {
    const auto& words = alternative.words;
    const auto mark = std::find_if(words.begin(), words.end(), [](const Piece& word) {
      return is_mark_among(word, "# -- ;;") && !word.is_glued();
    });
    if (mark == words.begin() || words.end() - mark < 2 || mark[1].kind != Kind::word) return;
    // Letters that were run together have been split by now, so the text itself is looked at.
    Cursor after(text_, mark->span.to);
    if (!after.take(" ")) return;
    const std::string first(after.take_while(is_letter));
    const std::string second(after.take(" ") ? after.take_while(is_letter) : "");
    const auto is_prose = [&](const std::string& word) {
      return word.size() > 2 && !vocabulary_.knows(word) && word != "num";
    };
    const bool is_set_off = mark->gap == Piece::Gap::wide || !second.empty();
    if (!is_set_off || !(is_prose(first) || is_prose(second))) return;
    draft_.warn(cite(mark->text) + " is read as a terminal, and so is what follows it.", mark->span,
                replacing("Make it a comment", mark->span, "//"));
  }

  void report_iso_comment(const Alternative& alternative) {
    const std::string_view text = text_of(text_, alternative.span);
    const std::size_t open = text.find("(* ");
    if (open == std::string_view::npos || !text.ends_with(" *)")) return;
    const std::size_t from = alternative.span.from + open;
    const Span opening = sentential::span_of(from, from + 2);
    const Span closing{alternative.span.to - 2, alternative.span.to};
    draft_.warn("“(*” is read as terminals, and so is what follows it.", opening,
                Fix{"Make it a comment", {{opening, "/*"}, {closing, "*/"}}});
  }

  [[nodiscard]] bool is_followed_by_dot(const Piece& word) const {
    return text_.substr(word.span.to).starts_with('.');
  }

  /// The Dragon Book's translation schemes: `E → E + T { print('+') }` and `E → T { E.val = T.val }`.
  void report_print(const Alternative& alternative) {
    const auto& words = alternative.words;
    const auto open =
        std::adjacent_find(words.begin(), words.end(), [&](const Piece& word, const Piece& next) {
          return word.is("{") && next.is_name() &&
                 (is_among(next.text, "print printf emit") || is_followed_by_dot(next));
        });
    if (words.end() - open < 5 || !open[2].is_glued() ||
        !(open[2].is("(") || (open[2].is(".") && open[3].is_glued())))
      return;
    const auto close = std::find_if(open, words.end(), [](const Piece& word) { return word.is("}"); });
    if (close == words.end()) return;
    draft_.warn("These braces and what they hold are read as terminals.", open->span,
                Fix{"Make it an action", {{open->span, "{:"}, {close->span, ":}"}}});
  }

  /// `E → E // T | T`
  void report_double_slash(const Alternative& alternative) {
    if (alternative.words.empty() || !is_nonterminal(alternative.words.back())) return;
    Cursor after(text_, alternative.span.to);
    after.take(" ");
    const std::size_t from = after.at();
    if (!after.take("//")) return;
    const Span slashes = after.since(from);
    after.take(" ");
    std::string name(after.take_while([](char32_t c) { return !is_space(c) && c != '|'; }));
    after.take(" ");
    if (!vocabulary_.nonterminals.contains(name) || !(after.at_line_end() || after.sees("|"))) return;
    draft_.warn("“//” starts a comment, so the rest of the line is left out.", slashes,
                replacing("Make it a terminal", slashes, " '//' "));
  }

  /// `item*` or `( , item )*`. With one-letter names, `R*` and `(R)*` are a grammar of regular expressions.
  [[nodiscard]] bool is_postfix(Pieces words, std::size_t at) const {
    const bool ends_chunk = at + 1 == words.size() || !words[at + 1].is_glued();
    if (at == 0 || !is_mark_among(words[at], "* + ?") || !ends_chunk) return false;
    const Piece& operand = words[at - 1];
    if (!words[at].is_glued() && !(operand.is(")") && at + 1 == words.size())) return false;
    // `test? a : b` is a conditional.
    constexpr std::size_t reach = 4;
    const Pieces after = words.subspan(at, std::min(reach, words.size() - at));
    if (words[at].is("?") &&
        std::any_of(after.begin(), after.end(), [](const Piece& word) { return word.is(":"); }))
      return false;
    if (operand.kind == Kind::quoted) return true;
    if (!has_short_names_) return operand.is_name() || operand.is(")");
    const bool ends_list = at > 3 && operand.is(")") && !words[at - 3].is("(");
    return ends_list || (words[at].is("?") && is_nonterminal(operand));
  }

  /// `{ , item }`, `[ else stmt ]`, `item { item }`, and any bare bracket among quoted terminals.
  [[nodiscard]] bool opens_option(Pieces words, std::size_t at) const {
    if (words[at].is("(")) return has_arrows_of_ebnf_ && quoted_ > 0 && bare_ == 0;
    if (!is_mark_among(words[at], "{ [") || at + 1 == words.size()) return false;
    const Piece& first = words[at + 1];
    constexpr std::size_t enough_for_a_habit = 2;
    if (quoted_ >= enough_for_a_habit) return true;
    if (at + 2 == words.size()) return false;
    if (is_mark_among(words[at + 2], "] }")) {
      return words[at].is("{") && at > 0 && is_nonterminal(first) && words[at - 1].text == first.text;
    }
    return is_mark_among(first, ", ; + *") || first.text == "else" || first.kind == Kind::quoted ||
           (first.is_name() && at > 0 && words[at + 2].text == words[at - 1].text && words[at].is("{") &&
            is_nonterminal(words[at - 1]));
  }

  /// `{ order }` and `[ label ]`. A block's braces hold a list, and an index's brackets an expression.
  [[nodiscard]] bool may_open_option(const Alternative& alternative, std::size_t at) const {
    const Pieces words = alternative.words;
    if (has_short_names_ || at + 2 >= words.size() || !is_nonterminal(words[at + 1])) return false;
    const bool is_braced = words[at].is("{") && words[at + 2].is("}");
    if (!is_braced && !(words[at].is("[") && words[at + 2].is("]"))) return false;
    const std::string inner = lower_case(words[at + 1].text);
    const std::string both = inner + " " + lower_case(alternative.production->lhs.text);
    for (const std::string_view part :
         {"block", "compound", "body", "list", "seq", "arr", "obj", "ind", "subscr", "exp", "set", "dict"}) {
      if (both.find(part) != std::string::npos) return false;
    }
    const bool is_list =
        inner.ends_with('s') || inner.ends_with("s>") || recursive_.contains(words[at + 1].text);
    return !is_list && words[at + 1].text != alternative.production->lhs.text &&
           (words.size() == 3 || has_arrows_of_ebnf_);
  }

  /// Adds the signs to the draft's count, so that EBNF gets its turn (choice.hpp), and gives the first. If
  /// there is none, it gives a weaker sign, or null.
  const Piece* count_signs_of_ebnf() {
    const Piece* first = nullptr;
    const Piece* weak = nullptr;
    const auto count = [&](const Piece* sign) {
      ++draft_.foreign_signs;
      if (first == nullptr) first = sign;
    };
    // A bracket that one alternative opens and a later one closes, as in `( + | - ) term`.
    std::vector<const Piece*> open;
    const Production* production = nullptr;
    for (const Alternative& alternative : alternatives_) {
      if (alternative.production != production) open.clear();
      production = alternative.production;
      const Pieces words = alternative.words;
      for (std::size_t at = 0; at < words.size(); ++at) {
        if (vocabulary_.declared.contains(words[at].text)) continue;
        const bool is_pointer =
            at > 0 && words[at].is("*") && is_among(words[at - 1].text, "int char void float double type");
        const bool is_sign = is_postfix(words, at) || opens_option(words, at);
        // Parentheses that only group change nothing but the terminals, so they are no reason for EBNF.
        if (is_sign && !is_pointer && !words[at].is("(")) {
          count(&words[at]);
        } else if (weak == nullptr && (is_sign || may_open_option(alternative, at))) {
          weak = &words[at];
        }
        if (is_mark_among(words[at], "( [ {") && at + 1 < words.size()) open.push_back(&words[at]);
        if (!is_mark_among(words[at], ") ] }") || open.empty()) continue;
        if (at > 0 && open.back()->span.from < alternative.span.from) count(open.back());
        open.pop_back();
      }
    }
    return first != nullptr ? first : weak;
  }

  const std::vector<Alternative>& alternatives_;
  const Vocabulary& vocabulary_;
  std::string_view text_;
  Draft& draft_;
  /// The nonterminals that stand in a rule of their own.
  std::unordered_set<std::string_view> recursive_;
  bool has_short_names_ = false;
  bool has_arrows_of_ebnf_ = false;
  /// The numbers of quoted and of bare terminals, not counting parentheses.
  std::size_t quoted_ = 0;
  std::size_t bare_ = 0;
};

}  // namespace

void report_operator_doubts(const std::vector<Alternative>& alternatives, const Vocabulary& vocabulary,
                            std::string_view text, Draft& draft) {
  OperatorDoubts(alternatives, vocabulary, text, draft).report();
}

}  // namespace sentential::textbook
