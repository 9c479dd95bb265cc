// The signs of ABNF, Lark and nearley.
#include <algorithm>

#include "notation/cursor.hpp"
#include "notation/evidence.hpp"

namespace sentential {
namespace {

/// The line up to its comment, with each quoted text cut down to its opening quote.
std::string outside_quotes(std::string_view line, std::string_view comment, bool has_escapes) {
  std::string bare;
  for (std::size_t at = 0; at < line.size() && !line.substr(at).starts_with(comment); ++at) {
    const char c = line[at];
    bare += c;
    if (c != '"' && (c != '\'' || !has_escapes)) continue;
    for (++at; at < line.size() && line[at] != c; ++at) at += has_escapes && line[at] == '\\' ? 1 : 0;
  }
  return bare;
}

/// What follows the name at the start of the line and the spaces after it. Empty if no name starts the line.
std::string_view after_first_name(std::string_view line, char32_t also_in_names) {
  Cursor cursor(line);
  if (!is_word_character(cursor.peek())) return {};
  cursor.take_while([&](char32_t c) { return is_word_character(c) || c == also_in_names; });
  cursor.skip_space();
  return line.substr(cursor.at());
}

bool holds_any(std::string_view text, std::initializer_list<std::string_view> signs) {
  return std::any_of(signs.begin(), signs.end(),
                     [&](std::string_view sign) { return text.find(sign) != std::string_view::npos; });
}

/// ABNF's `1*x`, `*x` and `*( x )`. Other notations put the star after the item, or between two.
bool has_prefix_star(std::string_view bare) {
  for (std::size_t star = bare.find('*'); star != std::string_view::npos; star = bare.find('*', star + 1)) {
    const std::size_t before = bare.find_last_not_of("0123456789", star - 1);
    const char32_t next = Cursor(bare, star + 1).peek();
    const bool starts_item =
        star > 0 && before != std::string_view::npos && holds_any(bare.substr(before, 1), {" ", "(", "["});
    if (starts_item && (is_word_character(next) || next == '(' || next == '"' || next == '%')) return true;
  }
  return false;
}

/// ABNF's `%x41`, `%d13` and `%s"a"`.
bool has_character_code(std::string_view bare) {
  for (std::size_t sign = bare.find('%'); sign != std::string_view::npos; sign = bare.find('%', sign + 1)) {
    Cursor code(bare, sign + 1);
    if ((code.take("x") && hex_value(code.peek()) >= 0) || (code.take("d") && is_digit(code.peek())) ||
        code.sees("s\"") || code.sees("i\""))
      return true;
  }
  return false;
}

}  // namespace

Evidence evidence_of_abnf(const Sample& sample) {
  std::size_t rules = 0;
  std::size_t foreign = 0;
  bool has_code = false;
  bool has_sign = false;
  bool has_terminal = false;
  bool has_comment = false;
  for (const std::string_view line : sample.lines()) {
    const std::string_view rest = after_first_name(line, '-');
    has_comment = has_comment || line.starts_with(';');
    has_code = has_code || has_character_code(outside_quotes(line, ";", false));
    const bool is_rule = rest.starts_with('=') && !rest.starts_with("=>");
    if (!is_rule && !line.starts_with('/') && !line.starts_with('|')) continue;
    if (line.starts_with("//") || line.starts_with("/*")) continue;
    const std::string bare = outside_quotes(is_rule ? rest : line, ";", false);
    rules += is_rule ? 1 : 0;
    const bool is_ended = bare.ends_with('.') || (line.ends_with(';') && line.find(';') + 1 == line.size());
    const bool is_prose_value = bare.find('<') != std::string::npos;
    foreign +=
        is_ended || (!is_prose_value && holds_any(bare, {"|", ",", "{", "'", "?", "+", "!", "\\"})) ? 1 : 0;
    const bool has_core_rule =
        holds_any(bare, {"ALPHA", "DIGIT", "CRLF", "WSP", "HEXDIG", "VCHAR", "DQUOTE"});
    has_terminal = has_terminal || has_core_rule || holds_any(bare, {"\""});
    has_sign =
        has_sign || holds_any(bare, {"/", "2DIGIT", "3DIGIT", "4DIGIT", "CRLF"}) || has_prefix_star(bare);
  }
  if (rules == 0 || sample.has_line_starting("%%")) return Evidence::none;
  if (2 * foreign >= rules) return has_code ? Evidence::weak : Evidence::none;
  if (has_code) return Evidence::certain;
  return has_terminal && (has_sign || has_comment) ? Evidence::strong : Evidence::weak;
}

Evidence evidence_of_lark(const Sample& sample) {
  if (sample.has_line_starting("%%")) return Evidence::none;
  std::size_t rules = 0;
  std::size_t ended = 0;
  bool has_prefix = false;
  bool has_sign = false;
  bool has_start = false;
  bool has_string = false;
  for (const std::string_view line : sample.lines()) {
    const bool is_prefixed = line.starts_with('?') || line.starts_with('!');
    const std::string_view rest = after_first_name(line.substr(is_prefixed ? 1 : 0), '.');
    const std::string bare = outside_quotes(line, "//", true);
    ended += bare.ends_with(';') ? 1 : 0;
    const bool is_rule = rest.starts_with(':') && !rest.starts_with("::") && !rest.starts_with(":=");
    if (!is_rule && !line.starts_with('|')) continue;
    rules += is_rule ? 1 : 0;
    has_prefix = has_prefix || is_prefixed;
    has_start = has_start || line.starts_with("start:");
    has_string = has_string || holds_any(bare, {"\""});
    const bool has_regex = is_rule && is_upper(static_cast<unsigned char>(line.front())) &&
                           holds_any(rest, {": /[", ": /\\", ": /("});
    has_sign = has_sign || has_regex || holds_any(bare, {"\"..\"", "\"i ", "\"~"}) ||
               (has_string && holds_any(bare, {" -> "}));
  }
  if (rules == 0) return Evidence::none;
  if (sample.has_line_starting("%import ") || sample.has_line_starting("%ignore "))
    return Evidence::signature;
  if (2 * ended >= rules) return Evidence::none;
  if (has_prefix || sample.has_line_starting("%declare ")) return Evidence::certain;
  if (has_sign || (has_start && has_string)) return Evidence::strong;
  return has_start ? Evidence::weak : Evidence::none;
}

Evidence evidence_of_nearley(const Sample& sample) {
  if (sample.has_line_starting("@{%") || sample.has_line_starting("@builtin \"") ||
      sample.has_line_starting("@preprocessor "))
    return Evidence::signature;
  if (sample.has_line_starting("%%") || !sample.has("->")) return Evidence::none;
  bool has_rule = false;
  bool has_code = false;
  bool has_modifier = false;
  bool has_null = false;
  bool has_string = false;
  for (const std::string_view line : sample.lines()) {
    const std::string bare = outside_quotes(line, "#", true) + " ";
    has_rule = has_rule || after_first_name(line, '_').starts_with("->") || holds_any(bare, {"] -> "});
    has_code = has_code || holds_any(bare, {" {%"});
    has_null = has_null || holds_any(bare, {"| null ", "-> null "});
    has_string = has_string || holds_any(bare, {"\""});
    for (std::size_t colon = bare.find(':', 1); colon != std::string::npos; colon = bare.find(':', colon + 1))
      has_modifier =
          has_modifier || (bare[colon - 1] != ' ' && holds_any(bare.substr(colon + 1, 1), {"*", "+", "?"}));
  }
  if (!has_rule) return Evidence::none;
  if ((has_code && sample.has("%}")) || sample.has_line_starting("@lexer ")) return Evidence::signature;
  if (has_modifier) return Evidence::certain;
  return has_null && has_string ? Evidence::strong : has_string ? Evidence::weak : Evidence::none;
}

}  // namespace sentential
