// UTF-8, and the few classes of characters that the readers and the lexer tell apart.
#pragma once

#include <string>
#include <string_view>

namespace sentential {

inline constexpr char32_t last_character = 0x10FFFF;

char32_t decode_wide(std::string_view text, std::size_t& at);
/// The character at byte `at`, which moves past it. A stray byte reads as U+FFFD.
inline char32_t decode(std::string_view text, std::size_t& at) {
  const auto lead = static_cast<unsigned char>(text[at]);
  return lead < 0x80 ? (++at, lead) : decode_wide(text, at);
}
void append(std::string& text, char32_t character);
[[nodiscard]] std::string to_utf8(std::u32string_view characters);
[[nodiscard]] std::u32string to_utf32(std::string_view text);

[[nodiscard]] constexpr bool is_digit(char32_t c) { return c >= '0' && c <= '9'; }
[[nodiscard]] constexpr bool is_upper(char32_t c) { return c >= 'A' && c <= 'Z'; }
[[nodiscard]] constexpr bool is_lower(char32_t c) { return c >= 'a' && c <= 'z'; }
[[nodiscard]] constexpr bool is_ascii_letter(char32_t c) { return is_upper(c) || is_lower(c); }

/// A letter of any script, judged by Unicode block: whatever is not in a block of symbols.
[[nodiscard]] bool is_letter(char32_t c);
/// A letter, a digit or `_`.
[[nodiscard]] bool is_word_character(char32_t c);
/// White space of any width, line ends included.
[[nodiscard]] bool is_space(char32_t c);
/// A byte-order mark, a zero-width space or another character that leaves no trace on the screen.
[[nodiscard]] bool is_invisible(char32_t c);

/// The value of a hexadecimal digit, or −1.
[[nodiscard]] int hex_value(char32_t c);
/// Changes ASCII letters only.
[[nodiscard]] std::string lower_case(std::string_view text);
/// Whether `word` is one of the space-separated `words`.
[[nodiscard]] bool is_among(std::string_view word, std::string_view words);

}  // namespace sentential
