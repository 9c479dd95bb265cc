#include "generate/target.hpp"

#include "support/unicode.hpp"

namespace sentential {

std::string string_literal(std::string_view text, std::string (*escape)(char32_t)) {
  std::string literal = "\"";
  for (const char32_t c : to_utf32(text)) {
    const std::size_t named = std::u32string_view(U"\"\\\n\t\r").find(c);
    if (named != std::u32string_view::npos) {
      literal += {'\\', "\"\\ntr"[named]};
    } else if (c < ' ' ||
               (c >= 0x7F && (c < 0xA0 || is_space(c) || is_invisible(c) || (c >= 0xD7FF && c < 0x10000) ||
                              c > 0x3FFFF)) ||
               (c == '?' && literal.back() == '?')) {
      // Two question marks could begin a trigraph.
      literal += escape(c);
    } else {
      append(literal, c);
    }
  }
  return literal + '"';
}

}  // namespace sentential
