#include "notation/textbook/line_breaks.hpp"

#include <algorithm>
#include <utility>

namespace sentential::textbook {
namespace {

Piece bar_before(const Piece& piece) {
  return {Piece::Kind::bar, Piece::Gap::line, {piece.span.from, piece.span.from}, "|"};
}

template <class Test>
void put_bars_before(std::vector<Piece>& body, Test starts_alternative) {
  std::vector<Piece> parted;
  for (Piece& piece : body) {
    if (!parted.empty() && starts_alternative(piece)) parted.push_back(bar_before(piece));
    parted.push_back(std::move(piece));
  }
  body = std::move(parted);
}

void take_tokens_as_alternatives(Production& production, Draft& draft) {
  const Pieces body = production.body;
  if (body.size() == 2) return;
  draft.note("Each token below “one of” is read as one alternative.", span_of(body.first(2)));
  draft.mark(span_of(body.first(2)), MarkKind::punctuation);
  std::vector<Piece> parted;
  for (const Piece& piece : body.subspan(2)) {
    if (piece.is_glued()) {
      parted.back().text += piece.text;
      parted.back().span.to = piece.span.to;
      continue;
    }
    if (!parted.empty()) parted.push_back(bar_before(piece));
    parted.push_back(piece);
    if (piece.kind == Piece::Kind::mark || is_bar(piece)) parted.back().kind = Piece::Kind::verbatim;
  }
  production.body = std::move(parted);
}

/// The lines that go on with an alternative for no visible reason, by their first pieces.
struct Continuations {
  std::vector<Span> doubtful;
  /// The first that follows a long line.
  std::optional<Span> wrapped;

  void find_in(const Production& production, std::string_view text) {
    constexpr std::size_t long_line = 70;
    const std::vector<Piece>& body = production.body;
    int depth = 0;
    for (std::size_t at = 0; at < body.size(); ++at) {
      const Piece& piece = body[at];
      const bool is_code = piece.kind == Piece::Kind::action || piece.kind == Piece::Kind::keyword;
      if (at > 0 && piece.gap == Piece::Gap::line && !is_bar(piece) && !is_bar(body[at - 1]) && !is_code) {
        const std::size_t end = body[at - 1].span.to;
        const std::string_view above = text.substr(end - std::min(end, long_line), std::min(end, long_line));
        if (depth == 0 && (end < long_line || above.find('\n') != std::string_view::npos)) {
          doubtful.push_back(piece.span);
        } else if (!wrapped) {
          wrapped = piece.span;
        }
      }
      if (is_among(piece.text, "( [ {")) ++depth;
      if (is_among(piece.text, ") ] }")) depth = std::max(depth - 1, 0);
      if (is_bar(piece)) depth = 0;
    }
  }
};

bool starts_line_with_bar(const Production& production) {
  return std::any_of(production.body.begin(), production.body.end(),
                     [](const Piece& piece) { return is_bar(piece) && piece.gap == Piece::Gap::line; });
}

}  // namespace

bool says_one_of(Pieces pieces) {
  return pieces.size() >= 2 && pieces[0].kind == Piece::Kind::word && pieces[0].text == "one" &&
         pieces[1].text == "of" && (pieces.size() == 2 || pieces[2].gap == Piece::Gap::line);
}

void settle_line_breaks(std::vector<Production>& productions, bool are_ended, std::string_view text,
                        Answers& answers, Draft& draft) {
  if (are_ended && std::none_of(productions.begin(), productions.end(), starts_line_with_bar)) return;
  const auto starts_line = [](const Piece& piece) { return piece.gap == Piece::Gap::line; };
  Continuations lines;
  bool has_noted = false;
  for (Production& production : productions) {
    std::vector<Piece>& body = production.body;
    if (!are_ended && says_one_of(body)) {
      take_tokens_as_alternatives(production, draft);
    } else if (!are_ended && !body.empty() && starts_line(body[0]) &&
               std::none_of(body.begin(), body.end(), is_bar)) {
      // Language standards put the left side on a line, and each alternative on its own line below.
      if (std::any_of(body.begin() + 1, body.end(), starts_line) && !std::exchange(has_noted, true))
        draft.note("Below a left side that stands alone, each line is read as one alternative.",
                   production.lhs.span);
      put_bars_before(body, starts_line);
    } else {
      lines.find_in(production, text);
    }
  }
  const std::string goes_on = "This line is read as more of the alternative above it.";
  if (lines.wrapped && !are_ended) {
    draft.note(goes_on, *lines.wrapped,
               replacing("Make it another alternative", {lines.wrapped->from, lines.wrapped->from}, "| "));
  }
  if (lines.doubtful.empty()) return;

  const bool are_alternatives = answers.ask(Question::lines_are_alternatives, -1);
  const std::size_t more = lines.doubtful.size() - 1;
  Fix fix{
      are_alternatives ? "Insert |" : (more == 0 ? "Make it another alternative" : "Make them alternatives"),
      {}};
  for (const Span line : lines.doubtful) fix.edits.push_back({{line.from, line.from}, "| "});
  const std::string others =
      more == 0 ? "" : " So " + (more == 1 ? "is one other." : "are " + std::to_string(more) + " others.");
  answers.explain(
      Question::lines_are_alternatives,
      {(are_alternatives ? "This line has no bar, but is read as another alternative." : goes_on) + others,
       lines.doubtful.front(), std::move(fix)});
  if (!are_alternatives) return;
  const auto is_doubtful = [&](const Piece& piece) {
    return !is_bar(piece) && std::binary_search(lines.doubtful.begin(), lines.doubtful.end(), piece.span,
                                                [](Span a, Span b) { return a.from < b.from; });
  };
  for (Production& production : productions) put_bars_before(production.body, is_doubtful);
}

}  // namespace sentential::textbook
