#include "notation/ebnf/iso_signs.hpp"

#include <algorithm>

#include "notation/escapes.hpp"
#include "support/unicode.hpp"

namespace sentential::ebnf {
namespace {

/// The usual bracket for two marks side by side, or nothing.
std::string_view bracket_for(const Token& first, const Token& second) {
  if (!second.is_glued) return {};
  if (first.is("(")) return second.is("/") ? "[" : second.is(":") ? "{" : "";
  if (second.is(")")) return first.is("/") ? "]" : first.is(":") ? "}" : "";
  return {};
}

}  // namespace

void translate_iso_signs(Scan& scan) {
  std::vector<Token>& tokens = scan.tokens;
  const bool is_ended =
      tokens.size() > 1 && (tokens[tokens.size() - 2].is(";") || tokens[tokens.size() - 2].is("."));
  if (!is_ended || !scan.has_literals || scan.arrow != "=") return;
  // A text that has the usual bar means something else by a slash.
  const bool has_bar =
      std::any_of(tokens.begin(), tokens.end(), [](const Token& token) { return token.is("|"); });
  std::vector<Token> usual;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    Token& token = usual.emplace_back(std::move(tokens[at]));
    if (token.kind != Token::Kind::mark) continue;
    const Token& next = tokens[at + 1];
    // In PEG, `!x` looks ahead.
    const bool is_bar = !has_bar && (token.is("/") || (token.is("!") && token.is_glued == next.is_glued));
    const std::string_view bracket = bracket_for(token, next);
    if (bracket.empty() && !is_bar) continue;
    token.text = bracket.empty() ? "|" : bracket;
    if (!bracket.empty()) token.span.to = tokens[++at].span.to;
    scan.has_iso_comment = true;
  }
  tokens = std::move(usual);
}

Fix quoting_special_sequences(const std::vector<Token>& tokens, std::size_t first, std::string_view text) {
  std::vector<Edit> edits;
  for (std::size_t at = first; at < tokens.size(); ++at) {
    const Span open = tokens[at].span;
    if (!tokens[at].is("?") || (!edits.empty() && open.from < edits.back().span.to)) continue;
    // After an item, the sign makes it optional.
    const Token& before = tokens[at - 1];
    if (at > first && before.kind != Token::Kind::head &&
        !(before.kind == Token::Kind::mark && is_among(before.text, ", | ( [ {")))
      continue;
    const std::size_t close = text.find_first_of("?\n", open.to);
    if (close == std::string_view::npos || text[close] != '?') continue;
    std::string_view inside = text.substr(open.to, close - open.to);
    while (inside.starts_with(' ')) inside.remove_prefix(1);
    while (inside.ends_with(' ')) inside.remove_suffix(1);
    edits.push_back({span_of(open.from, close + 1), quoted(inside, '"')});
  }
  std::string title =
      edits.size() == 1 ? "Make it a terminal" : "Make all " + std::to_string(edits.size()) + " terminals";
  return {std::move(title), std::move(edits)};
}

}  // namespace sentential::ebnf
