#include "notation/escapes.hpp"

#include "support/unicode.hpp"

namespace sentential {
namespace {

constexpr std::string_view escape_letters = "ntrfvab";
constexpr std::string_view controls = "\n\t\r\f\v\a\b";

std::optional<char32_t> read_number(std::string_view text, std::size_t& at, int base, int least, int most) {
  char32_t value = 0;
  int digits = 0;
  for (; digits < most && at < text.size(); ++digits, ++at) {
    const int digit = hex_value(static_cast<unsigned char>(text[at]));
    if (digit < 0 || digit >= base) break;
    value = value * static_cast<char32_t>(base) + static_cast<char32_t>(digit);
  }
  if (digits < least || value > last_character) return std::nullopt;
  return value;
}

std::optional<char32_t> read_code(std::string_view text, std::size_t& at) {
  const char kind = text[at];
  if (kind >= '0' && kind <= '7') return read_number(text, at, 8, 1, 3);
  ++at;
  if (kind == 'U') return read_number(text, at, 16, 8, 8);
  if (kind != 'x' && kind != 'u') return std::nullopt;
  if (at == text.size() || text[at] != '{') {
    return kind == 'x' ? read_number(text, at, 16, 1, 2) : read_number(text, at, 16, 4, 4);
  }
  const auto value = read_number(text, ++at, 16, 1, 6);
  return at < text.size() && text[at++] == '}' ? value : std::nullopt;
}

}  // namespace

std::optional<char32_t> read_escape(std::string_view text, std::size_t& at) {
  if (at >= text.size()) return std::nullopt;
  if (const std::size_t letter = escape_letters.find(text[at]); letter != std::string_view::npos) {
    ++at;
    return controls[letter];
  }
  if (std::string_view("\\'\"`").find(text[at]) != std::string_view::npos) return text[at++];
  std::size_t end = at;
  const auto code = read_code(text, end);
  if (code) at = end;
  return code;
}

std::string unescape(std::string_view text) {
  std::string plain;
  for (std::size_t at = 0; at < text.size();) {
    const char32_t character = decode(text, at);
    append(plain, character == '\\' ? read_escape(text, at).value_or('\\') : character);
  }
  return plain;
}

std::string escape(char32_t character) {
  if (character < ' ') {
    const std::size_t control = controls.find(static_cast<char>(character));
    if (control != std::string_view::npos) return {'\\', escape_letters[control]};
  }
  const bool is_wide = character > 0xFFFF;
  std::string text = is_wide ? "\\U" : "\\u";
  for (unsigned digit = is_wide ? 8 : 4; digit-- > 0;)
    text += "0123456789ABCDEF"[(character >> (4 * digit)) & 15U];
  return text;
}

std::string make_visible(std::string_view text) {
  std::string visible;
  for (std::size_t at = 0; at < text.size();) {
    const char32_t c = decode(text, at);
    if (c < ' ' || (c >= 0x7F && (c < 0xA0 || is_space(c) || is_invisible(c)))) {
      visible += escape(c);
    } else {
      append(visible, c);
    }
  }
  return visible;
}

std::string quoted(std::string_view text, char quote) {
  std::string escaped;
  for (const char c : text) {
    if (c == quote || c == '\\') escaped += '\\';
    escaped += c;
  }
  return quote + make_visible(escaped) + quote;
}

}  // namespace sentential
