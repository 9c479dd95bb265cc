#include "notation/textbook/arrows.hpp"

#include <algorithm>
#include <functional>
#include <span>
#include <unordered_set>

#include "notation/textbook/heads.hpp"
#include "notation/textbook/letters.hpp"
#include "support/unicode.hpp"

namespace sentential::textbook {
namespace {

/// The pieces after the line's first name that spell a sign which authors use for the arrow.
Pieces sign_after_name(const Line& line) {
  const Pieces rest = Pieces(line.pieces).subspan(name_length(line.pieces));
  return rest.first(marks_spelling(rest, "> >> ? - -- ~ ~> <- ← , ▷ ⊃"));
}

bool take_sign_as_arrow(const std::vector<Line*>& rules, Draft& draft) {
  const std::string sign = joined(sign_after_name(*rules.front()));
  if (sign.empty() || (rules.size() == 1 && !is_among(sign, "> ?")) ||
      !std::all_of(rules.begin(), rules.end(),
                   [&](const Line* line) { return joined(sign_after_name(*line)) == sign; }))
    return false;
  Fix fix{"Change it to →", {}};
  for (Line* line : rules) {
    const Pieces pieces = sign_after_name(*line);
    const auto first = line->pieces.begin() + (pieces.data() - line->pieces.data());
    const Piece arrow{Piece::Kind::mark, first->gap, span_of(pieces), "→"};
    *line->pieces.erase(first, first + static_cast<std::ptrdiff_t>(pieces.size()) - 1) = arrow;
    fix.edits.push_back({arrow.span, "→"});
  }
  const Span first = fix.edits.front().span;
  if (sign == "?") {
    draft.warn("“?” is read as an arrow that was lost in saving. An ε may have been lost in the same way.",
               first, std::move(fix));
  } else {
    draft.note(cite(sign) + " is read as the arrow.", first, std::move(fix));
  }
  return true;
}

void take_first_words_as_left_sides(const std::vector<Line*>& rules, Draft& draft) {
  std::unordered_set<std::string> used;
  std::unordered_set<std::string> left_sides;
  for (const Line* line : rules) {
    Pieces rest = line->pieces;
    left_sides.insert(joined(rest.first(name_length(rest))));
    for (rest = rest.subspan(name_length(rest)); !rest.empty();) {
      const std::size_t length = std::max<std::size_t>(name_length(rest), 1);
      used.insert(joined(rest.first(length)));
      for (const char letter : rest[0].text) {
        if (is_upper(static_cast<unsigned char>(letter))) used.insert({letter});
      }
      rest = rest.subspan(length);
    }
  }
  const auto unused = static_cast<std::size_t>(std::count_if(
      left_sides.begin(), left_sides.end(), [&](const std::string& name) { return !used.contains(name); }));
  // The start symbol need not be used.
  if (rules.size() < 2 || unused == left_sides.size() || 2 * unused > left_sides.size() + 1) return;
  Fix fix{"Insert the arrows", {}};
  bool has_lone_word = false;
  for (Line* line : rules) {
    const std::size_t length = name_length(line->pieces);
    const std::uint32_t at = line->pieces[length - 1].span.to;
    has_lone_word = has_lone_word || length == line->pieces.size();
    line->pieces.insert(line->pieces.begin() + static_cast<std::ptrdiff_t>(length),
                        {Piece::Kind::mark, Piece::Gap::space, {at, at}, "→"});
    line->indent = 0;
    fix.edits.push_back({{at, at}, " →"});
  }
  const bool is_clear = unused <= 1 && !has_lone_word;
  draft.report({is_clear ? Severity::note : Severity::warning,
                "The rules have no arrows, so the first word of each line is read as its left side.",
                rules.front()->pieces[0].span, std::move(fix), !is_clear});
}

/// How many lines above rules without arrows only count or list the symbols. One lists all the left sides.
std::size_t header_length(const std::vector<Line>& lines) {
  constexpr std::size_t longest_header = 6;
  for (std::size_t length = 1; length <= longest_header && length + 1 < lines.size(); ++length) {
    std::unordered_set<std::string> left_sides;
    for (std::size_t at = length; at < lines.size(); ++at) left_sides.insert(lines[at].pieces[0].text);
    bool lists_all = false;
    bool is_header = true;
    for (std::size_t at = 0; at < length; ++at) {
      std::unordered_set<std::string> defined;
      std::size_t others = 0;
      for (const Piece& piece : lines[at].pieces) {
        if (left_sides.contains(piece.text) && defined.insert(piece.text).second) continue;
        others += piece.is(",") ? 0 : 1;
      }
      lists_all = lists_all || (others == 0 && defined.size() == left_sides.size());
      is_header = is_header && (others == 0 || defined.empty());
    }
    // A first rule may well be made of all the left sides, but no line of terminals would follow it.
    if (is_header && lists_all && length > 1) return length;
  }
  return 0;
}

/// How many lines there are up to a heading such as "Rules:", if no line below it has an arrow.
std::size_t length_to_heading(const std::vector<Line>& lines) {
  for (std::size_t at = lines.size(); at-- > 0;) {
    const auto head = head_of(lines[at].pieces);
    if (!head) continue;
    const bool is_heading = head->is_weak && head->rest.empty() && head->name.text.size() > 2 &&
                            part_named(head->name.text) == Part::rules;
    return is_heading && at + 1 < lines.size() ? at + 1 : 0;
  }
  return 0;
}

}  // namespace

void join_lone_names(std::vector<Line>& lines) {
  for (std::size_t at = 0; at + 1 < lines.size(); ++at) {
    std::vector<Piece>& name = lines[at].pieces;
    std::vector<Piece>& next = lines[at + 1].pieces;
    if (name.empty() || arrow_at(next).length == 0) continue;
    if (!name.front().is_name() ||
        !std::all_of(name.begin() + 1, name.end(), std::mem_fn(&Piece::is_glued)) || head_of(name))
      continue;
    next.front().gap = Piece::Gap::space;
    name.insert(name.end(), next.begin(), next.end());
    next.clear();
  }
  std::erase_if(lines, [](const Line& line) { return line.pieces.empty(); });
}

void supply_arrows(std::vector<Line>& lines, Draft& draft) {
  std::vector<Line*> rules;
  std::size_t heads = 0;
  const bool has_arrow = std::any_of(lines.begin(), lines.end(),
                                     [](const Line& line) { return head_of(line.pieces).has_value(); });
  for (Line& line : std::span(lines).subspan(has_arrow ? length_to_heading(lines) : header_length(lines))) {
    const auto head = head_of(line.pieces);
    // In `COLON :` the sign is a terminal, so a few weak arrows are none.
    constexpr std::size_t lines_for_a_weak_arrow = 6;
    if (head && (!head->is_weak || ++heads * lines_for_a_weak_arrow > lines.size())) return;
    if (is_bar(line.pieces[0]) && !rules.empty()) continue;
    if (name_length(line.pieces) == 0) return;
    rules.push_back(&line);
  }
  // A standard's layout has few arrows too, and the lines between them are indented.
  if (heads > 0 && std::any_of(rules.begin(), rules.end(),
                               [&](const Line* line) { return line->indent != rules[0]->indent; }))
    return;
  if (heads > 0 && head_of(rules[0]->pieces)) return;
  if (!take_sign_as_arrow(rules, draft)) take_first_words_as_left_sides(rules, draft);
}

}  // namespace sentential::textbook
