#include "support/unicode.hpp"

#include <algorithm>
#include <array>

namespace sentential {

char32_t decode_wide(std::string_view text, std::size_t& at) {
  constexpr char32_t replacement = 0xFFFD;
  const auto lead = static_cast<unsigned char>(text[at++]);

  if (lead < 0xC2 || lead > 0xF4) return replacement;
  const unsigned more = 1U + (lead >= 0xE0 ? 1U : 0U) + (lead >= 0xF0 ? 1U : 0U);
  char32_t character = lead & (0x3FU >> more);
  for (unsigned i = 0; i < more; ++i) {
    if (at == text.size() || (static_cast<unsigned char>(text[at]) & 0xC0U) != 0x80) return replacement;
    character = (character << 6U) | (static_cast<unsigned char>(text[at++]) & 0x3FU);
  }
  return character > last_character ? replacement : character;
}

void append(std::string& text, char32_t character) {
  if (character < 0x80) {
    text += static_cast<char>(character);
    return;
  }
  if (character > last_character || (character >= 0xD800 && character <= 0xDFFF)) character = 0xFFFD;
  unsigned more = 1U + (character >= 0x800 ? 1U : 0U) + (character >= 0x10000 ? 1U : 0U);
  text += static_cast<char>((0xFF80U >> more) | (character >> (6 * more)));
  while (more-- > 0) text += static_cast<char>(0x80U | ((character >> (6 * more)) & 0x3FU));
}

std::string to_utf8(std::u32string_view characters) {
  std::string text;
  for (const char32_t character : characters) append(text, character);
  return text;
}

std::u32string to_utf32(std::string_view text) {
  std::u32string characters;
  for (std::size_t at = 0; at < text.size();) characters += decode(text, at);
  return characters;
}

bool is_letter(char32_t c) {
  if (c < 0xC0) return is_ascii_letter(c);
  struct Block {
    char32_t first, last;
  };
  static constexpr std::array<Block, 11> symbols{{{0xD7, 0xD7},
                                                  {0xF7, 0xF7},
                                                  {0x2B9, 0x2FF},
                                                  {0x1680, 0x1680},
                                                  {0x2000, 0x206F},
                                                  {0x20A0, 0x2BFF},
                                                  {0x2E00, 0x303F},
                                                  {0xD800, 0xF8FF},
                                                  {0xFE00, 0xFE6F},
                                                  {0xFEFF, 0xFFFF},
                                                  {0x1F000, 0x1FFFF}}};
  return std::none_of(symbols.begin(), symbols.end(),
                      [c](Block block) { return c >= block.first && c <= block.last; });
}

bool is_word_character(char32_t c) { return is_letter(c) || is_digit(c) || c == '_'; }

bool is_space(char32_t c) {
  if (c < 0x80) return c == ' ' || (c >= '\t' && c <= '\r');
  return c == 0x85 || c == 0xA0 || c == 0x1680 || (c >= 0x2000 && c <= 0x200A) || c == 0x2028 ||
         c == 0x2029 || c == 0x202F || c == 0x205F || c == 0x3000;
}

bool is_invisible(char32_t c) {
  return c == 0xAD || (c >= 0x200B && c <= 0x200F) || (c >= 0x202A && c <= 0x202E) ||
         (c >= 0x2060 && c <= 0x2069) || c == 0xFE0E || c == 0xFE0F || c == 0xFEFF;
}

int hex_value(char32_t c) {
  if (is_digit(c)) return static_cast<int>(c - '0');
  if (c >= 'a' && c <= 'f') return static_cast<int>(c - 'a') + 10;
  if (c >= 'A' && c <= 'F') return static_cast<int>(c - 'A') + 10;
  return -1;
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return lower;
}

bool is_among(std::string_view word, std::string_view words) {
  if (word.empty()) return false;
  for (std::size_t from = 0, to = 0; from + word.size() <= words.size(); from = to + 1) {
    for (to = from; to < words.size() && words[to] != ' ';) ++to;
    if (to - from == word.size() && words[from] == word.front() && words.substr(from, word.size()) == word)
      return true;
  }
  return false;
}

}  // namespace sentential
