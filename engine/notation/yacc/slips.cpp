#include "notation/yacc/slips.hpp"

#include <algorithm>

#include "notation/cursor.hpp"

namespace sentential {
namespace {

constexpr std::size_t widest_layout = 120;
/// An alternative of at most this many bytes has no need to go on in another line.
constexpr std::size_t short_alternative = 40;
/// A layout that occurs more often than this is the author's style, and no slip.
constexpr std::size_t most_slips = 2;

bool has_part(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

/// Whether the text puts its arrows at the start of a line, below their left sides.
bool has_leading_arrows(std::string_view text, std::string_view arrow) {
  for (Cursor cursor(text); cursor.skip_space(), !cursor.at_end(); cursor.skip_line()) {
    if (cursor.take(arrow) && !cursor.sees("}") && !cursor.sees(":")) return true;
  }
  return false;
}

bool says_empty(std::string_view comment) {
  const std::string words = lower_case(comment.substr(0, widest_layout));
  return has_part(words, "empty") || has_part(words, "nothing") || has_part(words, "epsilon") ||
         has_part(words, "ε");
}

bool is_token(const Draft& draft, const Mention& name) {
  const auto is_in = [&](const std::vector<Mention>& tokens) {
    return std::any_of(tokens.begin(), tokens.end(),
                       [&](const Mention& token) { return token.text == name.text; });
  };
  return is_in(draft.tokens) ||
         std::any_of(draft.levels.begin(), draft.levels.end(),
                     [&](const PrecedenceLevel& level) { return is_in(level.terminals); });
}

}  // namespace

bool is_first_on_line(std::string_view text, std::size_t at) {
  while (at > 0 && (text[at - 1] == ' ' || text[at - 1] == '\t')) --at;
  return at == 0 || text[at - 1] == '\n' || text[at - 1] == '\r';
}

std::size_t column_at(std::string_view text, std::size_t at) {
  std::size_t from = at;
  for (; from > 0 && text[from - 1] != '\n' && text[from - 1] != '\r'; --from) {
    if (at - from == widest_layout) return widest_layout;
  }
  std::size_t column = 0;
  for (; from < at; ++from) column += text[from] == '\t' ? 8 - column % 8 : 1;
  return column;
}

std::size_t indent_at(std::string_view text, std::size_t at) {
  std::size_t first = at;
  for (std::size_t from = at;
       from > 0 && at - from < widest_layout && text[from - 1] != '\n' && text[from - 1] != '\r'; --from) {
    if (text[from - 1] != ' ' && text[from - 1] != '\t') first = from - 1;
  }
  return column_at(text, first);
}

std::optional<Fix> closing_of_code(std::string_view text, Span opening, std::string_view close) {
  Cursor cursor(text, opening.to);
  cursor.skip_line();
  const Span end = cursor.since(cursor.at());
  const std::string_view code = cursor.text_since(opening.to);
  cursor.skip_space();
  const bool is_grammar_next = cursor.at_end() || cursor.sees("|") || cursor.sees(";") || cursor.sees("%") ||
                               column_at(text, cursor.at()) == 0;
  if (!is_grammar_next || code.find_first_not_of(" \t") == std::string_view::npos || has_part(code, "//") ||
      has_part(code, "{") || has_part(code, "|"))
    return std::nullopt;
  return replacing("Insert " + std::string(close), end,
                   (code.ends_with(' ') ? "" : " ") + std::string(close));
}

std::optional<Fix> closing_of_quote(std::string_view text, std::size_t from) {
  Cursor cursor(text, from + 1);
  const std::string_view word = cursor.take_while([](char32_t c) { return !is_space(c); });
  if (word.empty() || (from > 0 && !is_space(static_cast<unsigned char>(text[from - 1]))))
    return std::nullopt;
  const std::size_t end = cursor.at() - (word.size() > 1 && word.ends_with(';') ? 1 : 0);
  return replacing("Close the quote", span_of(end, end), std::string(1, text[from]));
}

Diagnostic missing_arrow(std::string_view text, const Mention& name, std::string_view arrow) {
  const std::string sign(arrow);
  const std::string message = "A rule needs " + (arrow == ":" ? "a colon" : cite(arrow)) +
                              " after its left side, " + cite(name.text) + ".";
  Cursor cursor(text, name.span.to);
  // Parameters and labels belong to the left side.
  if (cursor.sees("(") || cursor.sees("[")) {
    cursor.take_while([](char32_t c) { return c != ')' && c != ']' && c != '\n'; });
    if (!cursor.take(")") && !cursor.take("]")) return {Severity::warning, message, name.span, {}, true};
  }
  const Span end = cursor.since(cursor.at());
  cursor.skip_space();
  const std::size_t next = cursor.at();
  if (is_first_on_line(text, next) && !cursor.at_end() && has_leading_arrows(text, arrow)) {
    const bool is_bar = cursor.sees("|");
    cursor.next();
    // An empty first alternative leaves a blank line, where the arrow was.
    const std::size_t line = text.find('\n', end.to) + 1;
    const Span place = is_bar && line > 0 && line <= next ? span_of(line, line) : span_of(next, next);
    return {Severity::warning,
            message,
            {place.from, size_of(text.substr(0, cursor.at()))},
            replacing("Insert " + sign, place, sign + " "),
            true};
  }
  return {Severity::warning, message, name.span, replacing("Insert " + sign, end, " " + sign), true};
}

Diagnostic missing_bar(std::string_view text, Span first) {
  return {Severity::warning,
          cite(text_of(text, first)) +
              " looks like the start of another alternative, but no “|” stands before it.",
          first, replacing("Insert |", {first.from, first.from}, "| "), true};
}

void WrappedLines::add(const Mention& symbol, const Context& context) {
  const std::size_t column = column_at(text_, symbol.span.from);
  if (column <= indent_at(text_, context.left_side.from)) {
    const bool follows_arrow = !context.first && text_[context.alternative.from] != '|';
    if (symbol.kind == Mention::Kind::name && !follows_arrow) outdented_.push_back(symbol);
    return;
  }
  if (!context.first) {
    const std::string_view before = text_of(text_, {context.alternative.from, symbol.span.from});
    const std::size_t comment = before.find_first_of("/(");
    if (comment != std::string_view::npos && says_empty(before.substr(comment)))
      unbarred_.push_back(symbol.span);
    return;
  }
  ++count_;
  const std::size_t first = column_at(text_, *context.first);
  const std::size_t opening = column_at(text_, context.alternative.from);
  const bool gives_value = has_part(context.action, "$$ =") || has_part(context.action, "$$=") ||
                           has_part(context.action, "RESULT =") || has_part(context.action, "RESULT=");
  const bool is_short = context.alternative.to - *context.first <= short_alternative + context.action.size();
  const bool is_below_opening = column == opening || column == opening + 1;
  if ((column < first && (is_short || is_below_opening)) || (column <= first && gives_value)) {
    unbarred_.push_back(symbol.span);
  } else if (column == first && is_short && text_[context.alternative.to - 1] != ';') {
    aligned_ = symbol.span;
  }
}

void WrappedLines::report(Draft& draft, std::string_view arrow) const {
  for (const Mention& name : outdented_) {
    if (outdented_.size() > most_slips) break;
    if (is_token(draft, name)) continue;
    const Diagnostic slip = missing_arrow(text_, name, arrow);
    draft.warn(cite(name.text) + " stands where a left side would, but has no " + cite(arrow) +
                   ". It is read as part of the rule above.",
               slip.span, slip.fix);
  }
  if (unbarred_.size() <= most_slips) {
    for (const Span symbol : unbarred_) draft.report(missing_bar(text_, symbol));
  }
  if (aligned_ && count_ == 1) draft.report(missing_bar(text_, *aligned_));
}

}  // namespace sentential
