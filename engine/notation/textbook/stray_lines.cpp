#include "notation/textbook/stray_lines.hpp"

#include <algorithm>

#include "notation/textbook/letters.hpp"
#include "support/unicode.hpp"

namespace sentential::textbook {
namespace {

/// `<` for `<name>`, `1` for one capital, `A` for capitals, `N` for a first capital, and `a` for the rest.
char spelling_of(std::string_view name) {
  const auto upper = [](unsigned char c) { return is_upper(c); };
  if (name.starts_with('<')) return '<';
  if (name.empty() || !upper(name.front())) return 'a';
  if (is_one_letter_name(name)) return '1';
  return std::none_of(name.begin(), name.end(), [](unsigned char c) { return is_lower(c); }) ? 'A' : 'N';
}

/// Calls `visit` with each name, hyphens and all, and with each capital of a short word such as `aSb`.
template <class Visit>
void for_each_name(Pieces pieces, Visit visit) {
  constexpr std::size_t longest_run = 8;
  for (std::size_t at = 0; at < pieces.size(); ++at) {
    if (!pieces[at].is_name()) continue;
    const std::string& text = pieces[at].text;
    visit(text);
    constexpr std::size_t reach = 16;
    const Pieces near = pieces.subspan(at, std::min(reach, pieces.size() - at));
    if (name_length(near) > 1) visit(joined(near.first(name_length(near))));
    if (text.size() > longest_run || is_one_letter_name(text) || spelling_of(text) == '<') continue;
    for (std::size_t letter = 0; letter < text.size(); ++letter) {
      const std::size_t end = std::min(text.find_first_not_of('\'', letter + 1), text.size());
      const bool starts_word = letter == 0 && text.size() > 3 && spelling_of(text) == 'N';
      if (is_upper(static_cast<unsigned char>(text[letter])) && !starts_word)
        visit(text.substr(letter, end - letter));
    }
  }
}

std::string shown(const std::string& arrow) { return arrow == "->" ? "→" : arrow; }

Fix comment_out(Pieces line) {
  return replacing("Make it a comment", {line.front().span.from, line.front().span.from}, "// ");
}

}  // namespace

StrayLines::StrayLines(const std::vector<Line>& lines) {
  const std::string usual = usual_weak_arrow(lines);
  for (const Line& line : lines) {
    const auto head = head_of(line.pieces);
    const bool is_rule = head && (!head->is_weak || joined(head->arrow) == usual);
    if (is_rule && left_sides_.empty() && head->arrow[0].span.to > head->arrow[0].span.from)
      arrow_ = joined(head->arrow);
    if (is_rule) left_sides_.insert(head->name.text);
    if (is_rule) spellings_.insert(spelling_of(head->name.text));
    for_each_name(line.pieces, [&](const std::string& name) {
      ++mentions_[name];
      if (is_rule || is_bar(line.pieces[0])) in_rules_.insert(name);
    });
  }
}

std::size_t StrayLines::mentions(const std::string& name) const {
  const auto found = mentions_.find(name);
  return found == mentions_.end() ? 0 : found->second;
}

bool StrayLines::is_unknown(const Piece& piece) const {
  return piece.kind == Piece::Kind::word && !in_rules_.contains(piece.text);
}

bool StrayLines::is_plainly_prose(Pieces line) const {
  constexpr std::string_view small_words =
      "the are this that these those following given consider grammar which we each can be an here note "
      "example exercise homework question problem el los las una que para der die das und les des une est";
  const auto is_small_word = [&](const Piece& piece) {
    return is_unknown(piece) && is_among(lower_case(piece.text), small_words);
  };
  const auto unknown =
      std::count_if(line.begin(), line.end(), [&](const Piece& piece) { return is_unknown(piece); });
  return std::any_of(line.begin(), line.end(), is_small_word) && (unknown > 1 || line.size() <= 3) &&
         std::none_of(line.begin(), line.end(), is_bar);
}

bool StrayLines::may_be_prose(Pieces line) const {
  const auto is_word = [&](const Piece& piece) {
    return is_unknown(piece) && piece.text.size() > 2 && !is_number(piece);
  };
  const bool is_ornament = line.size() > 2 && std::all_of(line.begin(), line.end(), [&](const Piece& piece) {
                             return piece.is(line[0].text);
                           });
  return is_ornament ||
         (std::any_of(line.begin(), line.end(), is_word) && std::none_of(line.begin(), line.end(), is_bar));
}

Head StrayLines::head_without_arrow(Pieces line) {
  const std::size_t label = name_length(line) > 0 ? 0 : label_length(line);
  const Pieces rule = line.subspan(label);
  const Pieces name = rule.first(name_length(rule));
  const Pieces rest = rule.subspan(name.size());
  const std::size_t remains = rest.size() > 1 ? marks_spelling(rest, "> ? - -- <- ← -< :- ;= ;:= :;=") : 0;
  return {line.first(label),
          {Mention::Kind::name, joined(name), name.empty() ? Span{} : span_of(name)},
          rest.first(remains),
          false,
          rest.subspan(remains)};
}

StrayLines::Likeness StrayLines::likeness_to_rule(Pieces line) const {
  const Head head = head_without_arrow(line);
  const std::string& name = head.name.text;
  if (name.empty() || left_sides_.empty() || is_plainly_prose(line)) return Likeness::none;
  for (std::size_t at = 0; at < line.size(); ++at) {
    if (const Arrow arrow = arrow_at(line.subspan(at));
        !arrow.is_weak && joined(line.subspan(at, arrow.length)) == arrow_)
      return Likeness::none;
  }
  if (left_sides_.contains(name)) return Likeness::defined;
  if (!spellings_.contains(spelling_of(name))) return Likeness::none;
  if (in_rules_.contains(name) || mentions(name) > 1) return Likeness::missed;
  bool has_nonterminal = false;
  for_each_name(head.rest, [&](const std::string& each) {
    has_nonterminal = has_nonterminal || left_sides_.contains(each);
  });
  const bool is_like_rule = has_nonterminal || !head.arrow.empty() || name.starts_with('<') ||
                            std::any_of(line.begin(), line.end(), is_bar);
  return is_like_rule ? Likeness::possible : Likeness::none;
}

Fix StrayLines::restore_arrow(const Head& head) const {
  if (!head.arrow.empty()) return replacing("Change it to " + shown(arrow_), span_of(head.arrow), arrow_);
  const bool is_glued = !head.rest.empty() && head.rest[0].is_glued();
  return replacing("Insert " + shown(arrow_), {head.name.span.to, head.name.span.to},
                   is_glued ? arrow_ : " " + arrow_);
}

void StrayLines::reject(Pieces line) const {
  Head head = head_without_arrow(line);
  // In `SaSb` the left side has run into the right.
  const bool is_run_together = spellings_.size() == 1 && spellings_.contains('1') &&
                               head.name.text.size() > 1 && spelling_of(head.name.text.substr(0, 1)) == '1' &&
                               !is_one_letter_name(head.name.text);
  std::optional<Fix> fix;
  if (is_run_together) {
    const auto at =
        head.name.span.from + static_cast<std::uint32_t>(head.name.text.find_first_not_of('\'', 1));
    fix = replacing("Insert " + shown(arrow_), {at, at}, arrow_);
  } else if (!head.name.text.empty() && !head.rest.empty() && !is_plainly_prose(line) &&
             (left_sides_.empty() || std::any_of(line.begin(), line.end(), is_bar))) {
    fix = restore_arrow(head);
  }
  syntax_error(
      "This line has no arrow. A rule is written A → α, and a line that adds alternatives starts with “|”.",
      span_of(line), fix ? *fix : comment_out(line));
}

void StrayLines::reject_broken_head(Pieces line) {
  const std::size_t label = label_length(line);
  for (std::size_t at = label; at < line.size(); ++at) {
    const Arrow arrow = arrow_at(line.subspan(at));
    if (arrow.length == 0 || (arrow.is_weak && at > 0)) continue;
    if (at == label)
      syntax_error("This rule has no left side. Write a nonterminal before the arrow.",
                   span_of(line.subspan(at, arrow.length)));
    const Pieces lhs = line.subspan(label, at - label);
    const Span span = span_of(lhs);
    if (lhs.front().is("<") && !lhs.back().is(">"))
      syntax_error("This “<” is not closed before the arrow.", lhs.front().span,
                   replacing("Insert >", {span.to, span.to}, ">"));
    if (lhs.back().is(">") && lhs.front().kind == Piece::Kind::word)
      syntax_error("This “>” closes nothing.", lhs.back().span,
                   replacing("Insert <", {span.from, span.from}, "<"));
    std::optional<Fix> fix;
    if (std::all_of(lhs.begin(), lhs.end(),
                    [](const Piece& piece) { return piece.kind == Piece::Kind::word; }))
      fix = replacing("Make it one name", span, "<" + joined(lhs) + ">");
    syntax_error(
        "The left side " + cite(joined(lhs)) + " is not one nonterminal, so this rule is not context-free.",
        span, fix);
  }
}

}  // namespace sentential::textbook
