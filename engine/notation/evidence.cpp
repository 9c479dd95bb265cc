#include "notation/evidence.hpp"

#include <algorithm>

#include "notation/cursor.hpp"

namespace sentential {
namespace {

constexpr std::size_t excerpt_reach = 8192;

/// The whole lines between the two offsets. A line that is longer than that is cut between two characters.
std::string_view lines_between(std::string_view text, std::size_t from, std::size_t to) {
  if (from > 0) from = std::min(text.find_first_of("\r\n", from), to);
  if (to >= text.size()) return text.substr(std::min(from, text.size()));
  const std::size_t end = text.find_last_of("\r\n", to);
  if (end != std::string_view::npos && end > from) return text.substr(from, end - from);
  while (to > from && (static_cast<unsigned char>(text[to]) & 0xC0U) == 0x80) --to;
  return text.substr(from, to - from);
}

std::string excerpt_of(std::string_view text) {
  if (text.starts_with("\uFEFF")) text.remove_prefix(3);
  const std::size_t separator = text.find("\n%%");
  if (separator == std::string_view::npos || separator < 2 * excerpt_reach)
    return std::string(lines_between(text, 0, 3 * excerpt_reach));
  return std::string(lines_between(text, 0, excerpt_reach))
      .append(lines_between(text, separator - excerpt_reach, separator + excerpt_reach));
}

}  // namespace

Sample::Sample(std::string_view text) : text_(text), excerpt_(excerpt_of(text)) {
  for (Cursor cursor(excerpt_); cursor.skip_space(), !cursor.at_end();) {
    const std::size_t from = cursor.at();
    cursor.skip_line();
    const std::string_view line = cursor.text_since(from);
    lines_.push_back(line.substr(0, line.find_last_not_of(" \t") + 1));
  }
  sorted_lines_ = lines_;
  std::sort(sorted_lines_.begin(), sorted_lines_.end());
}

bool Sample::has(std::string_view sign) const { return excerpt_.find(sign) != std::string::npos; }

bool Sample::has_line_starting(std::string_view sign) const {
  const auto line = std::lower_bound(sorted_lines_.begin(), sorted_lines_.end(), sign);
  return line != sorted_lines_.end() && line->starts_with(sign);
}

Evidence evidence_of_antlr(const Sample& sample) {
  Cursor cursor(sample.whole_text());
  Draft scratch;
  const auto next_word = [&] {
    cursor.skip_blanks(scratch);
    return cursor.take_while(is_word_character);
  };
  try {
    if (cursor.sees("%start ")) cursor.skip_line();
    std::string_view word = next_word();
    if (is_among(word, "lexer parser")) word = next_word();
    if (word == "grammar" && !next_word().empty() && next_word().empty() && cursor.sees(";"))
      return Evidence::signature;
  } catch (const Error&) {
    return Evidence::none;
  }
  if (!sample.has(";") || !sample.has("'") || sample.has("::=")) return Evidence::none;
  const bool has_sign = sample.has("-> skip") || sample.has("->skip") || sample.has("-> channel") ||
                        sample.has_line_starting("fragment") || sample.has(" EOF") || sample.has("+=");
  return has_sign ? Evidence::strong : Evidence::none;
}

Evidence evidence_of_jflap(const Sample& sample) {
  Cursor cursor(sample.excerpt());
  cursor.skip_space();
  if (cursor.sees("<?xml") || cursor.sees("<!--")) return Evidence::signature;
  // <structure> could also be a left side in BNF.
  if (!cursor.take("<structure>")) return Evidence::none;
  cursor.skip_space();
  return cursor.sees("<") || cursor.sees("&") ? Evidence::signature : Evidence::none;
}

}  // namespace sentential
