#include "notation/textbook/rule_ends.hpp"

#include <algorithm>

namespace sentential::textbook {
namespace {

/// The last piece, if it could end a rule. The last dot of `..` cannot, nor can a comma that stands alone.
const Piece* possible_end(const std::vector<Piece>& body) {
  if (body.empty()) return nullptr;
  const Piece& last = body.back();
  const bool ends_dots = last.is_glued() && body.size() > 1 && body[body.size() - 2].is(".");
  return last.is(";") || (last.is(".") && !ends_dots) || (last.is(",") && last.is_glued()) ? &last : nullptr;
}

/// Whether, as in `stmt → a ; | b ;`, the mark ends an earlier alternative too.
bool ends_inner_alternative(const std::vector<Piece>& body, const std::string& mark) {
  const bool is_doubled = body.size() > 1 && body[body.size() - 2].is(mark);
  const auto before_bar = [&](const Piece& piece, const Piece& next) {
    return piece.is(mark) && next.kind == Piece::Kind::bar;
  };
  return !is_doubled && std::adjacent_find(body.begin(), body.end(), before_bar) != body.end();
}

Fix quote_all(const std::vector<const Piece*>& ends) {
  Fix fix{"Make it a terminal", {}};
  for (const Piece* end : ends)
    fix.edits.push_back({end->span, (end->is_glued() ? " '" : "'") + end->text + "'"});
  return fix;
}

}  // namespace

bool drop_rule_ends(std::vector<Production>& productions, const std::vector<std::optional<Piece>>& separators,
                    Draft& draft) {
  std::vector<const Piece*> ends;
  std::vector<Production*> ended;
  std::vector<const Production*> unended;
  std::string mark;
  // With `:` or `=` for the arrow, rules end as in yacc or EBNF.
  const bool has_short_arrows = productions.front().arrow.to - productions.front().arrow.from == 1;
  for (std::size_t at = 0; at < productions.size(); ++at) {
    if (separators[at]) draft.mark(separators[at]->span, MarkKind::punctuation);
    const Piece* end = separators[at] ? &*separators[at] : possible_end(productions[at].body);
    if (mark.empty() && end != nullptr) mark = end->text;
    // A list of rules with commas or semicolons between them may end as a sentence does.
    const bool is_last = at > 0 && at + 1 == productions.size();
    if (end == nullptr || (end->text != mark && !(is_last && end->is(".") && end->is_glued()))) {
      if (!(is_last && mark == ",")) unended.push_back(&productions[at]);
    } else if (!separators[at]) {
      ends.push_back(end);
      ended.push_back(&productions[at]);
    }
  }

  if (ends.empty() || (mark == "," && productions.size() == 1)) return false;
  constexpr std::size_t enough_for_a_habit = 3;
  if (ends.size() < enough_for_a_habit * unended.size()) return false;
  if (std::any_of(ended.begin(), ended.end(),
                  [&](const Production* each) { return ends_inner_alternative(each->body, mark); })) {
    return false;
  }

  if (!unended.empty()) {
    // Statements end in a semicolon too, but it then stands on their line.
    const bool is_terminal = mark == ";" &&
                             std::none_of(ends.begin(), ends.end(),
                                          [](const Piece* end) { return end->gap == Piece::Gap::line; }) &&
                             !has_short_arrows;
    Fix fix{"End this rule with " + mark, {}};
    for (const Production* each : unended) {
      const std::uint32_t end = each->body.empty() ? each->arrow.to : each->body.back().span.to;
      fix.edits.push_back({{end, end}, " " + mark});
    }
    const std::string habit =
        (unended.size() == 1 ? "Every other rule ends in " : "Most rules end in ") + cite(mark);
    draft.warn(habit + (is_terminal ? ". As this one does not, " + cite(mark) + " is read as a terminal."
                                    : ", but this one does not. " + cite(mark) +
                                          " is read as the end of a rule, not as a terminal."),
               unended[0]->lhs.span, std::move(fix));
    if (is_terminal) return false;
  }

  const bool has_one_nonterminal =
      std::all_of(productions.begin(), productions.end(),
                  [&](const Production& each) { return each.lhs.text == productions.front().lhs.text; });
  const bool is_used_inside = std::any_of(ended.begin(), ended.end(), [&](const Production* each) {
    return std::any_of(each->body.begin(), each->body.end() - 1,
                       [&](const Piece& piece) { return piece.is(mark); });
  });
  if (unended.empty() && (has_one_nonterminal || is_used_inside || mark == ",")) {
    draft.note("The last " + cite(mark) + " is read as the end of the rule, not as a terminal.",
               ends.front()->span, quote_all(ends));
  }
  for (Production* production : ended) {
    draft.mark(production->body.back().span, MarkKind::punctuation);
    production->body.pop_back();
  }
  return true;
}

}  // namespace sentential::textbook
