#include "notation/textbook/heads.hpp"

#include <algorithm>

#include "support/unicode.hpp"

namespace sentential::textbook {
namespace {

constexpr std::string_view strong_arrows =
    "-> --> ---> → ⟶ ⇾ => ==> ⇒ ⟹ ::= ® 🡪 🡒 ➔ ➝ ➞ ➜ ↦ -→ =⇒";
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
  if (arrow.length == 0 || name.empty() || is_number(rest[0])) return std::nullopt;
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
  return {marks_spelling(pieces, ":= : = ::"), true};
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

}  // namespace sentential::textbook
