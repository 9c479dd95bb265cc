#include "notation/ebnf/patterns.hpp"

#include "notation/pattern.hpp"

namespace sentential::ebnf {

std::optional<Pattern> read_slashed(Cursor& cursor, bool follows_arrow) {
  constexpr std::size_t longest_pattern = 400;
  const auto is_any_of = [](char32_t c, std::u32string_view signs) {
    return signs.find(c) != std::u32string_view::npos;
  };
  const std::size_t from = cursor.at();
  Cursor ahead(cursor.text().substr(0, from + longest_pattern), from);
  if (!ahead.take("/") || is_space(ahead.peek()) || is_any_of(ahead.peek(), U"|)*+?")) return std::nullopt;
  if (!follows_arrow &&
      (from == 0 || !is_any_of(static_cast<unsigned char>(cursor.text()[from - 1]), U" \t\n|{[")))
    return std::nullopt;
  bool has_class = false;
  bool has_space = false;
  for (bool is_in_class = false; is_in_class || !ahead.take("/");) {
    if (ahead.at_line_end()) return std::nullopt;
    const char32_t c = ahead.next();
    if (c == '\\') ahead.next();
    is_in_class = c == '[' || (is_in_class && c != ']');
    has_class = has_class || c == '[' || c == '\\';
    has_space = has_space || (is_space(c) && !is_in_class);
  }
  const bool has_operator = ahead.text_since(from).find_first_of("*+?|.") != std::string_view::npos;
  ahead.take("i");
  if (!ahead.at_end() && !is_space(ahead.peek()) && !is_any_of(ahead.peek(), U";.,|)]}*+?"))
    return std::nullopt;
  ahead.take_while([&](char32_t c) { return is_any_of(c, U" \t;."); });
  const bool is_whole_side = follows_arrow && ahead.at_line_end();
  if (!(has_space ? has_class && is_whole_side : has_class || has_operator || is_whole_side))
    return std::nullopt;
  std::size_t end = from;
  Pattern pattern = read_pattern(cursor.text(), end);
  cursor.move_to(end);
  return pattern;
}

std::optional<Pattern> read_raw_string(Cursor& cursor) {
  Cursor ahead(cursor);
  if (!ahead.take("r") || !ahead.sees("\"") || !ahead.skip_quoted()) return std::nullopt;
  const std::string_view written = ahead.text_since(cursor.at() + 2);
  if (written.size() < 3 || written.find_first_of("\\[+*") == std::string_view::npos) return std::nullopt;
  std::string slashed = "/";
  bool is_escaped = false;
  for (const char c : written.substr(0, written.size() - 1)) {
    if (c == '/' && !is_escaped) slashed += '\\';
    is_escaped = c == '\\' && !is_escaped;
    slashed += c;
  }
  const Span span = ahead.since(cursor.at());
  cursor.move_to(ahead.at());
  try {
    std::size_t at = 0;
    return read_pattern(slashed + "/", at);
  } catch (const Error& error) {
    throw Error(error.code, error.what(), span);
  }
}

}  // namespace sentential::ebnf
