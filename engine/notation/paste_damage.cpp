#include "notation/paste_damage.hpp"

#include <array>

#include "notation/cursor.hpp"
#include "notation/markup.hpp"
#include "support/unicode.hpp"

namespace sentential {
namespace {

struct Repair {
  std::u32string_view damaged;
  std::string_view plain;
};

// U+F000 and up is where Word keeps the Symbol and Wingdings fonts.
constexpr std::array<Repair, 27> repairs{{
    {U"\u0085\u2028\u2029\v\f", "\n"},
    {U"‘’‚‛′ʹʼ´\uF0A2", "'"},
    {U"“”„‟", "\""},
    {U"″", "''"},
    {U"‴", "'''"},
    {U"‐‑‒–—−", "-"},
    {U"∣│┃¦ǀ⏐\uF0BD\uF0EF", "|"},
    {U"∗", "*"},
    {U"∶", ":"},
    {U"⩴", "::="},
    {U"≔", ":="},
    {U"…", "..."},
    {U"\u2329\u3008\u300A‹\uF0E1", "⟨"},
    {U"\u232A\u3009\u300B›\uF0F1", "⟩"},
    {U"\uF0E0\uF0AE\uF0E8", "→"},
    {U"\uF0DE", "⇒"},
    {U"\uF065𝜀𝜖𝛆𝛜𝜺𝝐Ɛ", "ε"},
    {U"\uF06C𝜆𝛌𝝀", "λ"},
    {U"\uF04C", "Λ"},
    {U"\uF0CE", "∈"},
    {U"\uF0B7\uF0A7\uF0D8", "•"},
    {U"ﬀ", "ff"},
    {U"ﬁ", "fi"},
    {U"ﬂ", "fl"},
    {U"ﬃ", "ffi"},
    {U"ﬄ", "ffl"},
    {U"ℎ", "h"},
}};

std::optional<std::string> repaired(char32_t c) {
  if ((c >= ' ' && c < 0x80) || c == '\n') return std::nullopt;
  for (const Repair repair : repairs) {
    if (repair.damaged.find(c) != std::u32string_view::npos) return std::string(repair.plain);
  }
  if (c < 0x80) return std::nullopt;
  if (is_invisible(c)) return "";
  if (is_space(c)) return " ";
  const auto ascii = [](char32_t plain) { return std::string(1, static_cast<char>(plain)); };
  // The styled alphabets of equation editors, and then their digits.
  if (c >= 0x1D400 && c <= 0x1D6A3) {
    const char32_t letter = (c - 0x1D400) % 52;
    return ascii(letter < 26 ? 'A' + letter : 'a' + letter - 26);
  }
  if (c >= 0x1D7CE && c <= 0x1D7FF) return ascii('0' + (c - 0x1D7CE) % 10);
  if (c >= 0xFF01 && c <= 0xFF5E) return ascii(c - 0xFF00 + ' ');
  if ((c >= 0xF020 && c <= 0xF03F) || (c >= 0xF07B && c <= 0xF07D) || c == 0xF05B || c == 0xF05D) {
    return ascii(c - 0xF000);
  }
  return std::nullopt;
}

/// Whether only a capital with its primes, or a name in angle brackets, stands before `at` on its line.
bool follows_left_side(std::string_view text, std::size_t at) {
  constexpr std::size_t reach = 40;
  std::string_view before = text.substr(at - std::min(at, reach), std::min(at, reach));
  before.remove_prefix(before.find_last_of("\r\n") + 1);
  Cursor cursor(before);
  cursor.skip_space();
  if (cursor.sees("<")) return before.find('>') + 1 == before.size();
  if (!is_upper(cursor.next())) return false;
  cursor.take_while([](char32_t c) { return c == '\'' || c == U'’' || is_digit(c) || c == ' '; });
  return cursor.at_end();
}

bool is_quoted_alone(std::string_view text, Span span) {
  if (span.from == 0 || span.to == text.size()) return false;
  const char quote = text[span.from - 1];
  const bool is_prime = span.from > 1 && is_word_character(static_cast<unsigned char>(text[span.from - 2]));
  return (quote == '\'' || quote == '"') && text[span.to] == quote && !is_prime;
}

}  // namespace

bool looks_damaged(char32_t character) { return repaired(character).has_value(); }

Rewrite undo_paste_damage(std::string_view text) {
  Rewrite rewrite(text);
  Markup markup(text);
  bool declares_pattern = false;
  bool in_pattern = false;
  // Where a PDF had its arrow in Wingdings, the text has à.
  const auto lacks = [&](std::string_view arrow) { return text.find(arrow) == std::string_view::npos; };
  const bool lacks_arrows = !lacks("à") && lacks("->") && lacks("→") && lacks("::=");
  for (Cursor cursor(text); !cursor.at_end();) {
    const std::size_t from = cursor.at();
    const char32_t c = cursor.next();
    if (c == '%') declares_pattern = declares_pattern || cursor.sees("token") || cursor.sees("skip");
    if (c == '/') in_pattern = declares_pattern;
    if (c == '\n' || c == '\r') declares_pattern = in_pattern = false;
    if (c == '\r') rewrite.replace(cursor.since(from), cursor.sees("\n") ? "" : "\n");
    if (const auto edit = in_pattern ? std::nullopt : markup.edit_at(from)) {
      rewrite.replace(edit->span, edit->insert);
      cursor.move_to(edit->span.to);
      continue;
    }
    const bool is_arrow = c == U'à' && lacks_arrows && follows_left_side(text, from);
    const auto plain = is_arrow ? std::optional<std::string>("→") : repaired(c);
    if (plain && !in_pattern && !is_quoted_alone(text, cursor.since(from)))
      rewrite.replace(cursor.since(from), *plain);
  }
  rewrite.finish();
  return rewrite;
}

}  // namespace sentential
