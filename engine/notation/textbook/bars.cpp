#include "notation/textbook/bars.hpp"

#include <algorithm>
#include <unordered_map>

#include "notation/faults.hpp"
#include "notation/textbook/empty.hpp"
#include "notation/textbook/letters.hpp"

namespace sentential::textbook {
namespace {

bool has_bar(const Production& production) {
  return std::any_of(production.body.begin(), production.body.end(), is_bar);
}

/// `W → |` would give ε twice.
void read_lone_bars_as_terminals(std::vector<Production>& productions, Draft& draft) {
  for (Production& production : productions) {
    if (production.body.size() != 1 || !is_bar(production.body[0])) continue;
    Piece& bar = production.body[0];
    bar.kind = Piece::Kind::verbatim;
    draft.warn("This “|” has no alternatives to part, so it is read as a terminal.", bar.span,
               replacing("Quote it", bar.span, "'|'"));
  }
}

/// The slashes that could part alternatives. One that would begin an alternative is a terminal, and so are
/// those without spaces in `T → T*F / T/F`.
std::vector<Piece*> parting_slashes(Production& production) {
  std::vector<Piece>& body = production.body;
  std::vector<Piece*> slashes;
  for (std::size_t at = 1; at < body.size(); ++at) {
    const bool begins_alternative =
        is_bar(body[at - 1]) || (!slashes.empty() && slashes.back() == &body[at - 1]);
    const bool begins_operator = at + 1 < body.size() && body[at + 1].is("=") && body[at + 1].is_glued();
    if (body[at].is("/") && !begins_alternative && !begins_operator && at + 1 < body.size())
      slashes.push_back(&body[at]);
  }
  const auto is_glued = [](const Piece* slash) { return slash->is_glued() && (slash + 1)->is_glued(); };
  if (!std::all_of(slashes.begin(), slashes.end(), is_glued)) std::erase_if(slashes, is_glued);
  return slashes;
}

void settle_slashes(std::vector<Production>& productions, Answers& answers) {
  std::unordered_map<std::string_view, std::size_t> rules;
  for (const Production& production : productions) ++rules[production.lhs.text];
  std::vector<Piece*> slashes;
  std::size_t users = 0;
  bool user_has_more_rules = false;
  bool has_star = false;
  bool has_quotes = false;
  for (Production& production : productions) {
    const std::vector<Piece*> own = parting_slashes(production);
    slashes.insert(slashes.end(), own.begin(), own.end());
    users += own.empty() ? 0 : 1;
    user_has_more_rules = user_has_more_rules || (!own.empty() && rules[production.lhs.text] > 1);
    for (const Piece& piece : production.body) {
      has_star = has_star || piece.is("*") || piece.is("+");
      has_quotes = has_quotes || piece.kind == Piece::Kind::quoted;
    }
  }
  if (slashes.empty()) return;
  const bool is_beside_empty = std::any_of(slashes.begin(), slashes.end(), [](const Piece* slash) {
    return means_empty(*(slash + 1)) || means_empty(*(slash - 1));
  });
  const bool has_bars = std::any_of(productions.begin(), productions.end(), has_bar);
  const bool has_short_names =
      std::all_of(productions.begin(), productions.end(),
                  [](const Production& each) { return is_one_letter_name(each.lhs.text); });
  const bool is_quotient = slashes.size() == 1 && (slashes[0] - 1)->text == (slashes[0] + 1)->text;
  if (!is_beside_empty && (has_bars || is_quotient || (user_has_more_rules && has_star))) return;
  const bool is_between_signs =
      (slashes[0] - 1)->kind == Piece::Kind::mark && (slashes[0] + 1)->kind == Piece::Kind::mark;
  int lean =
      (has_short_names || has_quotes || is_between_signs || users > 1) && !user_has_more_rules ? 1 : -1;
  if (is_beside_empty) lean = has_bars ? 1 : points::clear_margin;

  const bool is_bar_sign = answers.ask(Question::slash_is_bar, lean);
  Fix fix = is_bar_sign ? replacing("Make it a terminal", {}, "%token /\n") : Fix{"Change it to |", {}};
  for (Piece* slash : slashes) {
    if (is_bar_sign) slash->kind = Piece::Kind::bar;
    if (!is_bar_sign) fix.edits.push_back({slash->span, "|"});
  }
  answers.explain(Question::slash_is_bar,
                  {is_bar_sign ? "“/” is read as the bar between alternatives."
                               : "“/” is read as a terminal. If it parts alternatives, write “|”.",
                   slashes.front()->span, std::move(fix)});
}

/// Whether the rule's first line is only its head, and the next starts with a bar. A comment between the two,
/// as yacc's `/* empty */`, stands for an empty alternative.
bool opens_with_bar(const Production& production, std::string_view text) {
  if (production.body.empty() || !is_bar(production.body[0]) || production.body[0].gap != Piece::Gap::line)
    return false;
  const std::string between = lower_case(text_of(text, {production.arrow.to, production.body[0].span.from}));
  const auto says = [&](std::string_view word) { return between.find(word) != std::string::npos; };
  return !says("/*") && !says("empty") && !says("eps") && !says("ε") && !says("nothing");
}

/// ML puts a bar before every alternative. In yacc such a bar follows an empty one.
void settle_first_bars(std::vector<Production>& productions, std::string_view text, Answers& answers,
                       Draft& draft) {
  std::vector<Production*> opened;
  std::size_t others = 0;
  bool writes_empty = false;
  bool offers_choice = false;
  for (Production& production : productions) {
    const auto& body = production.body;
    if (opens_with_bar(production, text)) {
      opened.push_back(&production);
      offers_choice = offers_choice || std::count_if(body.begin(), body.end(), is_bar) > 1;
    } else if (has_bar(production)) {
      ++others;
    }
    writes_empty = writes_empty || std::any_of(body.begin(), body.end(), means_empty);
  }
  if (opened.empty()) return;
  const bool is_habit = opened.size() > 1 && others == 0 && 2 * opened.size() > productions.size();
  const bool is_like_yacc = text_of(text, opened.front()->arrow) == ":" && opened.size() < others;
  int lean = offers_choice && !is_like_yacc ? 1 : -1;
  if (is_habit || writes_empty) lean = 2;
  if (is_habit && (writes_empty || opened.size() > 2)) lean = points::clear_margin;

  const bool is_layout = answers.ask(Question::first_bar_is_layout, lean);
  const Span first = opened.front()->body[0].span;
  Fix fix{is_layout ? "Make the first alternatives ε" : "Remove the first bars", {}};
  for (Production* production : opened) {
    const Span bar = production->body[0].span;
    fix.edits.push_back(is_layout ? Edit{{production->arrow.to, production->arrow.to}, " ε"}
                                  : Edit{bar, " "});
    if (!is_layout) continue;
    draft.mark(bar, MarkKind::punctuation);
    production->body.erase(production->body.begin());
  }
  answers.explain(
      Question::first_bar_is_layout,
      {is_layout ? "The bar before a rule's first alternative is read as layout, not as an empty alternative."
                 : "Nothing stands before this bar, so the rule is read with an empty alternative.",
       first, std::move(fix)});
}

}  // namespace

void settle_bars(std::vector<Production>& productions, const Vocabulary& vocabulary, std::string_view text,
                 Answers& answers, Draft& draft) {
  read_lone_bars_as_terminals(productions, draft);
  if (!vocabulary.knows("/")) settle_slashes(productions, answers);
  settle_first_bars(productions, text, answers, draft);
}

}  // namespace sentential::textbook
