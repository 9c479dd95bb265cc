#include "notation/markup.hpp"

#include <algorithm>
#include <array>

#include "notation/cursor.hpp"
#include "support/unicode.hpp"

namespace sentential {
namespace {

/// The look-ahead for markup in bytes. The bound keeps the work on a long line linear.
constexpr std::size_t reach = 80;

bool has(std::string_view text, std::string_view part) { return text.find(part) != std::string_view::npos; }

Edit edit(std::size_t at, std::string_view found, std::string plain) {
  return {span_of(at, at + found.size()), std::move(plain)};
}

}  // namespace

Markup::Markup(std::string_view text) : text_(text), is_html_(has(text, " -&gt;") || has(text, "&gt; ::=")) {}

std::optional<Edit> Markup::edit_at(std::size_t at) {
  const Cursor cursor(text_, at);
  switch (cursor.peek()) {
    case '\r':
    case '\n': line_ = {at + 1}; break;
    case '\\':
      if (line_.escaped != at) line_.escaped = at + 1;
      break;
    case '`': return backquote(at);
    case '*': return bold(at);
    case '&': return entity(at);
    case ' ':
      // A PDF sets the prime off from its letter.
      if (cursor.sees(" ′") && is_word_character(before(at))) return edit(at, " ′", "'");
      break;
    case U'”':
      // Word makes one closing quote of a double prime.
      if (!line_.has_double_quote && is_upper(before(at))) return edit(at, "”", "''");
      [[fallthrough]];
    case '"':
    case U'“':
    case U'„': line_.has_double_quote = true; break;
    default: break;
  }
  return std::nullopt;
}

char32_t Markup::before(std::size_t at) const {
  if (at == line_.from) return ' ';
  const auto byte = static_cast<unsigned char>(text_[at - 1]);
  return byte < 0x80 ? byte : 0;
}

/// Whether the backquote opens a line of rules set as code, and not a left side with an arrow in its name.
bool Markup::opens_rule(std::size_t at) const {
  const std::string_view label = text_.substr(line_.from, at - line_.from);
  if (label.size() > reach || label.find_first_not_of(" \t-*.()0123456789") != std::string_view::npos)
    return false;
  const std::size_t close = std::min(text_.find_first_of("`\r\n", at + 1), text_.size());
  const std::string_view code = text_.substr(at, close - at);
  Cursor after(text_, close);
  if (!after.take("`") || !(has(code, "->") || has(code, "→") || has(code, "::="))) return false;
  after.take_while([](char32_t c) { return c == ' '; });
  return after.at_line_end() || after.sees(",") || after.sees(".") || after.sees(";") || after.sees("`");
}

std::optional<Edit> Markup::backquote(std::size_t at) {
  const char32_t last = before(at);
  const char32_t next = Cursor(text_, at + 1).peek();
  const bool is_quoted = !line_.in_backquotes && (last == '\'' || last == '"') && next == last;
  if (line_.escaped == at || is_quoted) return std::nullopt;
  line_.has_rules_as_code = line_.has_rules_as_code || opens_rule(at);
  if (line_.has_rules_as_code) return edit(at, "`", "");
  if (!line_.in_backquotes) {
    // A backquote after a letter is a prime, which is harder to type on some keyboards.
    if (is_ascii_letter(last) && next != '\'' && next != '"') return edit(at, "`", "'");
    if (auto quotes = typewriter_quotes(at)) return quotes;
  }
  line_.in_backquotes = !line_.in_backquotes;
  return std::nullopt;
}

/// `+', ``+'' and `end´, as older manuals quote. With a straight quote, `E' would be a name with a prime.
std::optional<Edit> Markup::typewriter_quotes(std::size_t at) const {
  if (std::u32string_view(U" \t([{|").find(before(at)) == std::u32string_view::npos) return std::nullopt;
  Cursor cursor(text_.substr(0, at + reach), at + 1);
  const bool is_double = cursor.take("`");
  const std::string inside(cursor.take_while(
      [](char32_t c) { return c > ' ' && c < 0x7F && c != '`' && c != '\'' && c != '"' && c != '\\'; }));
  const bool is_mark =
      std::none_of(inside.begin(), inside.end(), [](unsigned char c) { return is_word_character(c); });
  const bool closes = is_double ? cursor.take("''") : cursor.take("´") || (is_mark && cursor.take("'"));
  if (inside.empty() || !closes || cursor.sees("`")) return std::nullopt;
  return Edit{cursor.since(at), '"' + inside + '"'};
}

std::optional<Edit> Markup::bold(std::size_t at) const {
  Cursor cursor(text_.substr(0, at + reach), at);
  if (before(at) != ' ' || !cursor.take("**") || !is_ascii_letter(cursor.peek())) return std::nullopt;
  std::string name(cursor.take_while([](char32_t c) { return is_word_character(c) || c == '\''; }));
  if (!cursor.take("**") || is_word_character(cursor.peek())) return std::nullopt;
  return Edit{cursor.since(at), std::move(name)};
}

std::optional<Edit> Markup::entity(std::size_t at) const {
  constexpr std::array<std::pair<std::string_view, char>, 5> entities{
      {{"&lt;", '<'}, {"&gt;", '>'}, {"&amp;", '&'}, {"&quot;", '"'}, {"&nbsp;", ' '}}};
  for (const auto& [name, character] : entities) {
    if (is_html_ && Cursor(text_, at).sees(name)) return edit(at, name, {character});
  }
  return std::nullopt;
}

}  // namespace sentential
