#include "notation/textbook/slips.hpp"

#include <algorithm>

#include "notation/textbook/empty.hpp"
#include "notation/textbook/heads.hpp"

namespace sentential::textbook {
namespace {

class Slips {
 public:
  Slips(const std::vector<Alternative>& alternatives, const Vocabulary& vocabulary, std::string_view text,
        Draft& draft)
      : alternatives_(alternatives), vocabulary_(vocabulary), text_(text), draft_(draft) {
    const auto& names = vocabulary.nonterminals;
    const auto angled = std::count_if(names.begin(), names.end(),
                                      [](const std::string& name) { return name.starts_with('<'); });
    has_angled_names_ = 2 * static_cast<std::size_t>(angled) > names.size();
  }

  void report() {
    for (std::size_t at = 0; at < alternatives_.size(); ++at) {
      const Alternative& alternative = alternatives_[at];
      const bool is_first = at == 0 || alternatives_[at - 1].production != alternative.production;
      const bool is_last =
          at + 1 == alternatives_.size() || alternatives_[at + 1].production != alternative.production;
      if (is_first) report_doubled_arrow(alternative);
      if (!is_first && !is_last) report_doubled_bar(alternative);
      report_two_bars_as_terminal(alternative, is_first && is_last);
      report_lone_quote(alternative);
      if (has_angled_names_) report_open_name(alternative);
    }
    for (const std::string_view pair : {"()", "[]", "{}"}) report_unpaired(pair.substr(0, 1), pair.substr(1));
  }

 private:
  [[nodiscard]] bool is_unexplained(const Piece& word) const {
    return word.kind == Piece::Kind::mark && !vocabulary_.knows(word.text);
  }

  /// `S → → a`, `S ->> a` and `S ::== a`. In `op → >` and `op → >=` the sign is all there is.
  void report_doubled_arrow(const Alternative& alternative) {
    const Production& production = *alternative.production;
    if (alternative.words.size() < 2 || !is_unexplained(alternative.words[0])) return;
    const Piece& first = alternative.words[0];
    const std::string_view arrow = text_of(text_, production.arrow);
    const bool repeats_end =
        first.span.from == production.arrow.to && first.text.size() == 1 && arrow.ends_with(first.text);
    const bool is_arrow = first.text == arrow || !arrow_at(production.body).is_weak;
    if (!repeats_end && !is_arrow) return;
    draft_.warn("This " + cite(first.text) +
                    " is read as a terminal, but it looks like the arrow again. Quote it if it is one.",
                first.span, replacing("Remove it", first.span, ""));
  }

  void report_doubled_bar(const Alternative& alternative) {
    const std::uint32_t at = alternative.span.from;
    const std::size_t next = text_.find_first_not_of(" \t", at);
    // An alternative with a line or a comment of its own is empty on purpose.
    if (!alternative.words.empty() || at == 0 || next == std::string_view::npos || text_[next] != '|' ||
        text_[at - 1] != '|')
      return;
    if (next == at) {
      draft_.warn("“||” is read as two bars, with an empty alternative between them.", {at - 1, at + 1},
                  replacing("Make it a terminal", {at - 1, at + 1}, " '||' "));
      return;
    }
    const Span bars = sentential::span_of(at - 1, next + 1);
    draft_.warn(
        "Nothing stands between these bars, so the rule is read with an empty alternative. Write ε if that "
        "is meant.",
        bars, replacing("Remove one bar", bars, "|"));
  }

  /// As an operator, `||` has a nonterminal after it, and its rule has a way to end.
  void report_two_bars_as_terminal(const Alternative& alternative, bool is_only) {
    const auto& words = alternative.words;
    for (std::size_t at = 0; at < words.size(); ++at) {
      if (words[at].kind != Piece::Kind::verbatim || text_of(text_, words[at].span) != "||" ||
          vocabulary_.knows("||"))
        continue;
      const bool has_operand = at + 1 < words.size() && vocabulary_.nonterminals.contains(words[at + 1].text);
      const bool has_one_before = at == 0 || (at == 1 && vocabulary_.nonterminals.contains(words[0].text));
      const bool is_endless = is_only && words[0].text == alternative.production->lhs.text;
      const bool is_operator = words.size() == 1 || (has_operand && has_one_before && !is_endless);
      draft_.report({is_operator ? Severity::note : Severity::warning, "“||” is read as a terminal.",
                     words[at].span, replacing("Change it to |", words[at].span, "|"), !is_operator});
    }
  }

  /// Quotes that pair up, as in `" chars "`, are terminals.
  void report_lone_quote(const Alternative& alternative) {
    const auto& words = alternative.words;
    for (const std::string_view quote : {"'", "\""}) {
      const auto is_quote = [&](const Piece& word) { return word.is(quote) && is_unexplained(word); };
      if (std::count_if(words.begin(), words.end(), is_quote) % 2 == 0 || words.size() == 1) continue;
      const auto lone = std::find_if(words.begin(), words.end(), is_quote);
      auto first = lone;
      while (first != words.begin() && first->is_glued() && (first - 1)->kind != Piece::Kind::quoted) --first;
      std::optional<Fix> fix;
      if (first != lone)
        fix = replacing("Insert the opening quote", {first->span.from, first->span.from}, std::string(quote));
      draft_.warn("This quote has no partner, so it is read as a terminal.", lone->span, std::move(fix));
    }
    for (const Piece& word : words) {
      if (word.kind == Piece::Kind::quoted && word.text.empty() && words.size() > 1 &&
          words.back().kind != Piece::Kind::action)
        draft_.warn("Nothing stands between these quotes, so they are left out.", word.span);
    }
  }

  /// For a word that only seems to have no rule.
  void drop_warnings_about(const Piece& word) {
    std::erase_if(draft_.diagnostics,
                  [&](const Diagnostic& each) { return each.span.from == word.span.from; });
  }

  /// `<expr` and `expr>`, where `<expr>` has rules.
  void report_open_name(const Alternative& alternative) {
    const Pieces words = alternative.words;
    constexpr std::size_t most_words = 6;
    const auto names_rule = [&](std::size_t from, std::size_t count) {
      return vocabulary_.nonterminals.contains("<" + joined(words.subspan(from, count)) + ">");
    };
    for (std::size_t at = 0; at < words.size(); ++at) {
      if (!is_unexplained(words[at])) continue;
      const bool opens = words[at].text.ends_with('<') && at + 1 < words.size() && words[at + 1].is_glued();
      const bool closes = words[at].text.starts_with('>') && words[at].is_glued();
      for (std::size_t count = 1; count <= most_words; ++count) {
        if (opens && at + count < words.size() && names_rule(at + 1, count)) {
          const std::uint32_t end = words[at + count].span.to;
          drop_warnings_about(words[at + 1]);
          draft_.warn("This “<” is not closed, so it and the name after it are read as terminals.",
                      words[at].span, replacing("Insert >", {end, end}, ">"));
        } else if (closes && count <= at && names_rule(at - count, count)) {
          const std::uint32_t from = words[at - count].span.from;
          drop_warnings_about(words[at - count]);
          draft_.warn("This “>” closes nothing, so it and the name before it are read as terminals.",
                      words[at].span, replacing("Insert <", {from, from}, "<"));
        }
      }
    }
  }

  /// Left factoring parts brackets, so one is a slip only if no alternative has its partner to spare.
  void report_unpaired(std::string_view open, std::string_view close) {
    struct Lone {
      const Piece* bracket;
      const Alternative* alternative;
    };
    std::vector<Lone> opening;
    std::vector<Lone> closing;
    for (const Alternative& alternative : alternatives_) {
      const std::size_t before = opening.size();
      for (const Piece& word : alternative.words) {
        if (word.text == open) opening.push_back({&word, &alternative});
        if (word.text == close && opening.size() > before) {
          opening.pop_back();
        } else if (word.text == close) {
          closing.push_back({&word, &alternative});
        }
      }
    }
    if (opening.empty() == closing.empty()) return;
    const std::vector<Lone>& lone = opening.empty() ? closing : opening;
    const auto slip = std::find_if(lone.begin(), lone.end(), [&](const Lone& each) {
      return is_unexplained(*each.bracket) && each.alternative->words.size() > 1;
    });
    if (slip == lone.end()) return;
    const std::string partner(opening.empty() ? open : close);
    std::optional<Fix> fix;
    const Span whole = slip->alternative->span;
    // Only a bracket at one end of its alternative shows where its partner belongs.
    if (!opening.empty() && slip->bracket->span.from == whole.from)
      fix = replacing("Insert " + partner, {whole.to, whole.to}, " " + partner);
    if (opening.empty() && slip->alternative->words.size() == 2 && slip->bracket->span.to == whole.to)
      fix = replacing("Insert " + partner, {whole.from, whole.from}, partner + " ");
    draft_.warn("No " + cite(partner) + " goes with this " + cite(slip->bracket->text) +
                    ". Quote it if it stands alone on purpose.",
                slip->bracket->span, std::move(fix));
  }

  const std::vector<Alternative>& alternatives_;
  const Vocabulary& vocabulary_;
  std::string_view text_;
  Draft& draft_;
  bool has_angled_names_ = false;
};

}  // namespace

void report_slips(const std::vector<Alternative>& alternatives, const Vocabulary& vocabulary,
                  std::string_view text, Draft& draft) {
  Slips(alternatives, vocabulary, text, draft).report();
}

}  // namespace sentential::textbook
