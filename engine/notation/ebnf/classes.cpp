#include "notation/ebnf/classes.hpp"

#include <algorithm>

#include "notation/character_sets.hpp"
#include "notation/escapes.hpp"
#include "support/unicode.hpp"

namespace sentential::ebnf {
namespace {

constexpr std::size_t longest_class = 400;

/// `ELSE` and `a|b` with rules for both are names in an option, but `abc` and `tbnrf` list characters.
bool is_names(std::string_view inside, const ClassHints& hints) {
  const std::size_t bar = inside.find('|');
  if (bar != std::string_view::npos) return hints.defined.contains(std::string(inside.substr(0, bar)));
  const std::string lower = lower_case(inside);
  const auto is_name_character = [](unsigned char c) { return is_lower(c) || c == '_'; };
  const bool pairs_cases = lower.size() > 1 && lower[0] == lower[1];
  return lower.size() > 3 && !pairs_cases && std::all_of(lower.begin(), lower.end(), is_name_character) &&
         lower.find_first_of("aeiou") != std::string::npos && !std::is_sorted(lower.begin(), lower.end());
}

/// A quote that nothing closes, as in `[-'=;]` or `["\]`. In `["]"]` the quote after the bracket closes it.
bool has_lone_quote(std::string_view inside, char32_t after, const ClassHints& hints) {
  const std::size_t at = inside.find_first_of("'\"");
  if (!hints.has_w3c_arrow || at == std::string_view::npos || after == static_cast<char32_t>(inside[at]))
    return false;
  if (inside.find(inside[at], at + 1) != std::string_view::npos) return false;
  // `[E']` has a prime, and `["x]` lacks a quote.
  if (at == 0) return inside.size() == 1 || inside.find_first_of("'\"\\", 1) != std::string_view::npos;
  return inside[at] == '"' || at + 1 < inside.size() ||
         !is_word_character(static_cast<unsigned char>(inside[at - 1]));
}

/// `after` is the character that follows the closing bracket.
bool is_class(std::string_view inside, char32_t after, const ClassHints& hints) {
  if (inside.empty() || hints.defined.contains(std::string(inside))) return false;
  if (inside.starts_with('^') || inside.starts_with("#x") || inside.starts_with("\\") ||
      inside.starts_with(" \\"))
    return true;
  const bool has_literal =
      std::count(inside.begin(), inside.end(), '"') > 1 || std::count(inside.begin(), inside.end(), '\'') > 1;
  if (has_literal) return false;
  if (inside.find_first_of(" \t") != std::string_view::npos) {
    const auto has = [&](std::string_view range) { return inside.find(range) != std::string_view::npos; };
    return has("#x") || has("a-z") || has("A-Z") || has("0-9") ||
           (inside.size() == 1 && hints.has_no_options);
  }
  if (has_lone_quote(inside, after, hints)) return true;
  const bool is_either_case = inside.size() == 2 && is_ascii_letter(static_cast<unsigned char>(inside[0])) &&
                              (inside[0] ^ inside[1]) == 0x20;
  if (hints.has_w3c_arrow && (is_either_case || inside == "-+")) return true;
  if (hints.has_no_options)
    return !is_names(inside, hints) &&
           !(inside.starts_with('<') && inside.ends_with('>') && inside.size() > 3);
  // A range such as a-z, with no longer word around it as in else-part.
  const auto lower_at = [&](std::size_t at) {
    return at < inside.size() && is_lower(static_cast<unsigned char>(inside[at]));
  };
  for (std::size_t at = 0; at < inside.size(); ++at) {
    if (lower_at(at) && lower_at(at + 1) && lower_at(at + 2)) return false;
  }
  const std::size_t dash = inside.find('-', 1);
  return dash != std::string_view::npos && (dash + 1 == inside.size() || inside[dash - 1] < inside[dash + 1]);
}

char32_t read_character(Cursor& cursor, const ClassHints& hints) {
  const std::size_t from = cursor.at();
  if (cursor.take("#x")) {
    char32_t code = 0;
    for (const char digit : cursor.take_while([](char32_t c) { return hex_value(c) >= 0; })) {
      code = code * 16 + static_cast<char32_t>(hex_value(static_cast<unsigned char>(digit)));
      if (code > last_character) syntax_error("No character has this code.", cursor.since(from));
    }
    if (cursor.at() > from + 2) return code;
    cursor.move_to(from);
  }
  if (cursor.take("\\]")) return ']';
  if (std::size_t at = from + 1;
      cursor.sees("\\") && !(hints.has_codes && (cursor.sees("\\\"") || cursor.sees("\\'")))) {
    if (const auto code = read_escape(cursor.text(), at)) {
      cursor.move_to(at);
      return *code;
    }
  }
  return cursor.next();
}

}  // namespace

std::optional<CharacterSet> read_class(Cursor& cursor, const ClassHints& hints) {
  const std::size_t from = cursor.at();
  if (cursor.sees("#x") && hex_value(Cursor(cursor.text(), from + 2).peek()) >= 0) {
    const char32_t code = read_character(cursor, hints);
    return {{{code, code}}};
  }
  if (!cursor.sees("[")) return std::nullopt;
  const std::string_view ahead = cursor.text().substr(from + 1, longest_class);
  std::size_t length = ahead.find(']');
  // The W3C has no escapes, so a backslash may end a class. Only in `\]]` does it escape the bracket.
  if (length != std::string_view::npos && length > 0 && ahead.substr(length - 1).starts_with("\\]]") &&
      !ahead.substr(0, length).ends_with("\\\\"))
    ++length;
  if (length == std::string_view::npos || ahead.find('\n') < length ||
      !is_class(ahead.substr(0, length), Cursor(ahead, length + 1).peek(), hints))
    return std::nullopt;

  Cursor inside(cursor.text().substr(0, from + 1 + length), from + 1);
  cursor.move_to(from + length + 2);
  const bool negated = inside.take("^");
  CharacterSet ranges;
  while (!inside.at_end()) {
    const char32_t first = read_character(inside, hints);
    const bool is_range = inside.at() + 1 < inside.text().size() && inside.take("-");
    ranges.push_back({first, is_range ? read_character(inside, hints) : first});
    if (ranges.back().last < first)
      syntax_error("A range goes from one character to a later one.", cursor.since(from));
  }
  return negated ? complement(normalised(std::move(ranges))) : normalised(std::move(ranges));
}

}  // namespace sentential::ebnf
