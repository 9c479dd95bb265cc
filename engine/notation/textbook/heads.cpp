#include "notation/textbook/heads.hpp"

#include <algorithm>
#include <map>

#include "support/unicode.hpp"

namespace sentential::textbook {
namespace {

constexpr std::string_view strong_arrows =
    "-> --> ---> ----> -----> => ==> ===> ====> ::= ::== ::-> :-> —> –> "
    "→ ⟶ ⇾ ⇒ ⟹ ® 🡪 🡒 ➔ ➝ ➞ ➜ ↦ -→ =⇒";
constexpr std::string_view bullets = "• · ▪ ◦ ‣ ● ○ ■ □ ► ▶ ➢ ❖ - * >";

/// `1`, `r2`, `a` or `iv`.
bool can_be_label(const Piece& piece) {
  const std::string& text = piece.text;
  return piece.kind == Piece::Kind::word &&
         (is_digit(static_cast<unsigned char>(text.back())) ||
          is_digit(static_cast<unsigned char>(text.front())) ||
          (text.size() == 1 && is_lower(static_cast<unsigned char>(text.front()))) ||
          text.find_first_not_of("ivx") == std::string::npos);
}

std::optional<Head> head_after(Pieces pieces, std::size_t label) {
  const Pieces rest = pieces.subspan(label);
  if (rest.empty()) return std::nullopt;
  auto [length, name] = spaced_angled_name(rest);
  if (length == 0) {
    if (!rest[0].is_name() && rest[0].kind != Piece::Kind::quoted) return std::nullopt;
    // A name may hold marks, as in expr-list or args?.
    constexpr std::size_t most_pieces = 24;
    for (length = 1; length < std::min(rest.size(), most_pieces) && rest[length].is_glued(); ++length) {
      const Piece& piece = rest[length];
      const bool belongs = piece.kind == Piece::Kind::word ||
                           (piece.kind == Piece::Kind::mark && is_among(piece.text, "- . ? * + $ @ ^ ! / #"));
      if (!belongs || rest[0].kind != Piece::Kind::word || arrow_at(rest.subspan(length)).length > 0) break;
    }
    name = joined(rest.first(length));
  }
  // Where a PDF had its arrow in Wingdings, the text has à.
  const bool is_wingding = rest.size() > length && rest[length].text == "à" && !rest[length].is_glued();
  const Arrow arrow = is_wingding ? Arrow{1, false} : arrow_at(rest.subspan(length));
  // A number is a name only where nothing else could be the left side.
  const bool is_label = is_number(rest[0]) && (arrow.is_weak || label > 0 || length > 1);
  if (arrow.length == 0 || name.empty() || is_label) return std::nullopt;
  const auto kind = rest[0].kind == Piece::Kind::quoted ? Mention::Kind::literal : Mention::Kind::name;
  return Head{pieces.first(label),
              {kind, std::move(name), span_of(rest.first(length))},
              rest.subspan(length, arrow.length),
              arrow.is_weak,
              rest.subspan(length + arrow.length)};
}

/// `G`, `G2` or `G_2`, or a word such as "Grammar".
bool names_grammar(const std::string& word) {
  return is_among(lower_case(word), "g p grammar rule rules productions example") ||
         (word.front() == 'G' && word.find_first_not_of("_0123456789'", 1) == std::string::npos);
}

/// The head after a caption, as in "Grammar 1: S → a" and "G[S]: S → a". The caption starts at the piece
/// `from`.
std::optional<Head> head_after_caption(Pieces pieces, std::size_t from) {
  std::size_t end = from;
  while (end < pieces.size() && pieces[end].kind == Piece::Kind::word) ++end;
  if (end == from || (end == from + 1 && !names_grammar(pieces[from].text))) return std::nullopt;
  if (end + 2 < pieces.size() && (pieces[end].is("[") || pieces[end].is("(")) &&
      (pieces[end + 2].is("]") || pieces[end + 2].is(")"))) {
    end += 3;
  }
  if (end == pieces.size() || !pieces[end].is(":")) return std::nullopt;
  auto head = head_after(pieces, end + 1);
  return head && !head->is_weak ? head : std::nullopt;
}

}  // namespace

bool is_number(const Piece& piece) {
  return piece.kind == Piece::Kind::word && piece.text.find_first_not_of("0123456789") == std::string::npos;
}

Arrow arrow_at(Pieces pieces) {
  if (const std::size_t length = marks_spelling(pieces, strong_arrows)) return {length, false};
  // PDFs and LaTeX put spaces inside ::=.
  if (pieces.size() >= 3 && pieces[0].is(":") && pieces[1].is(":") && pieces[2].is("=")) return {3, false};
  if (pieces.size() >= 2 && pieces[0].is("-") && pieces[1].is(">")) return {2, false};
  return {marks_spelling(pieces, ":= : = :: === :=="), true};
}

std::size_t label_length(Pieces pieces) {
  if (pieces.size() < 2 || arrow_at(pieces).length > 0) return 0;
  if (pieces[0].kind == Piece::Kind::mark && is_among(pieces[0].text, bullets)) return 1;
  const std::size_t open = pieces[0].is("(") || pieces[0].is("[") ? 1 : 0;
  if (!can_be_label(pieces[open])) return 0;
  std::size_t end = open + 1;
  if (end + 1 < pieces.size() && pieces[end].is(".") && is_number(pieces[end + 1])) end += 2;
  const std::size_t bare = end;
  while (end < std::min(pieces.size(), bare + 2) && pieces[end].kind == Piece::Kind::mark &&
         is_among(pieces[end].text, ") ] . :")) {
    ++end;
  }
  return end > bare || is_number(pieces[0]) ? end : 0;
}

std::optional<Head> head_of(Pieces pieces) {
  if (auto head = head_after_caption(pieces, 0)) return head;
  auto plain = head_after(pieces, 0);
  if (const std::size_t label = label_length(pieces)) {
    if (auto head = head_after_caption(pieces, label)) return head;
    // In `e : x = y` the e is the left side, but in `r1: S → a` the r1 is a label.
    auto labelled = head_after(pieces, label);
    const bool is_letter_and_colon = pieces[0].text.size() == 1 && !is_number(pieces[0]) && pieces[1].is(":");
    if (labelled && (!plain || (plain->is_weak && !labelled->is_weak && !is_letter_and_colon)))
      return labelled;
  }
  return plain;
}

std::size_t name_length(Pieces pieces) {
  if (pieces.empty() || !pieces[0].is_name() || is_number(pieces[0])) return 0;
  std::size_t length = 1;
  // In `E-T` the hyphen is a minus, or what is left of an arrow.
  while (pieces[0].text.size() > 1 && length + 1 < pieces.size() && pieces[length].is("-") &&
         pieces[length].is_glued() && pieces[length + 1].kind == Piece::Kind::word &&
         pieces[length + 1].is_glued()) {
    length += 2;
  }
  return length;
}

bool defines_set(const Head& head) {
  return joined(head.arrow) == "=" && !head.rest.empty() &&
         (head.rest[0].is("{") ||
          std::any_of(head.rest.begin(), head.rest.end(), [](const Piece& piece) { return piece.is(","); }));
}

std::vector<bool> listed_alternatives(const std::vector<Line>& lines) {
  std::vector<bool> is_listed(lines.size());
  for (std::size_t at = 0; at < lines.size();) {
    const auto head = head_of(lines[at].pieces);
    std::size_t end = at + 1;
    bool has_plain_line = false;
    for (; head && head->is_weak && head->rest.empty() && end < lines.size() &&
           lines[end].indent > lines[at].indent;
         ++end) {
      // Below a title such as "Grammar:", a line without an arrow only goes on with a rule.
      const bool is_level = lines[end].indent == lines[at + 1].indent;
      has_plain_line =
          has_plain_line || (is_level && !is_bar(lines[end].pieces[0]) && !head_of(lines[end].pieces));
    }
    const std::size_t arrows = static_cast<std::size_t>(std::count_if(
        lines.begin() + static_cast<std::ptrdiff_t>(at + 1), lines.begin() + static_cast<std::ptrdiff_t>(end),
        [](const Line& line) { return head_of(line.pieces).has_value(); }));
    const bool is_list = has_plain_line && 2 * arrows <= end - at;
    for (++at; at < end; ++at) is_listed[at] = is_list;
  }
  return is_listed;
}

std::string usual_weak_arrow(const std::vector<Line>& lines) {
  const std::vector<bool> is_listed = listed_alternatives(lines);
  std::map<std::string, std::size_t> arrows;
  std::map<std::string, std::size_t> in_header;
  for (std::size_t at = 0; at < lines.size(); ++at) {
    const auto head = head_of(lines[at].pieces);
    if (!head || is_listed[at]) continue;
    const std::string arrow = head->is_weak ? joined(head->arrow) : "";
    const bool is_like_header = defines_set(*head) || part_named(head->name.text) != Part::none;
    if (head->is_weak && !arrows.contains("") && is_like_header) ++in_header[arrow];
    ++arrows[arrow];
  }
  if (arrows.contains("")) {
    for (const auto& [arrow, count] : in_header) arrows[arrow] -= count;
  }
  // Titles such as "Grammar:" have weak arrows too, so the strong ones count double.
  arrows[""] *= 2;
  return std::max_element(arrows.begin(), arrows.end(),
                          [](const auto& a, const auto& b) { return a.second < b.second; })
      ->first;
}

Part part_named(std::string_view label) {
  if (label.empty()) return Part::none;
  std::string name = lower_case(label);
  std::erase_if(name, [](char c) { return c == ' ' || c == '-' || c == '_'; });
  const auto has = [&](std::initializer_list<std::string_view> stems) {
    return std::any_of(stems.begin(), stems.end(),
                       [&](std::string_view stem) { return name.find(stem) != std::string::npos; });
  };
  if (is_among(name, "s s0") || has({"start", "axiom", "initial", "inicial", "开始"})) return Part::start;
  if (is_among(name, "n v vn nt") || has({"nontermin", "notermin", "naotermin", "nãotermin", "netermin",
                                          "variab", "variáv", "variav", "非终"}))
    return Part::nonterminals;
  if (is_among(name, "t vt e Σ σ") || has({"termin", "tokens", "alphabet", "alfabet", "sigma", "终结"}))
    return Part::terminals;
  if (is_among(name, "p r rules reglas regras") || has({"produc", "produç", "产生式"})) return Part::rules;
  return names_grammar(std::string(label)) ? Part::grammar : Part::none;
}

}  // namespace sentential::textbook
