#include "notation/antlr/sets.hpp"

#include "notation/antlr/unicode_properties.hpp"
#include "notation/character_sets.hpp"
#include "notation/escapes.hpp"

namespace sentential::antlr {
namespace {

CharacterSet read_property(Cursor& cursor, Draft& draft) {
  const std::size_t from = cursor.at();
  const bool negated = cursor.sees("\\P");
  cursor.skip_past("}", "property", from);
  const std::string_view written = cursor.text_since(from);
  const std::optional<CharacterSet> set = characters_with(written.substr(3, written.size() - 4));
  if (!set)
    draft.advise("This Unicode property is not known here, so no character has it.", cursor.since(from));
  return negated ? complement(set.value_or(CharacterSet())) : set.value_or(CharacterSet());
}

char32_t read_character(Cursor& cursor, std::size_t set) {
  if (cursor.at_line_end()) syntax_error("This set is not closed on its line.", span_of(set, set + 1));
  if (!cursor.take("\\")) return cursor.next();
  std::size_t at = cursor.at();
  const auto code = read_escape(cursor.text(), at);
  cursor.move_to(at);
  return code ? *code : cursor.next();
}

}  // namespace

CharacterSet read_set(Cursor& cursor, Draft& draft) {
  const std::size_t from = cursor.at();
  cursor.next();
  CharacterSet ranges;
  while (!cursor.take("]")) {
    if (cursor.sees("\\p{") || cursor.sees("\\P{")) {
      const CharacterSet property = read_property(cursor, draft);
      ranges.insert(ranges.end(), property.begin(), property.end());
      if (ranges.size() > limits::pattern_size) ranges = normalised(std::move(ranges));
      continue;
    }
    const std::size_t start = cursor.at();
    const char32_t first = read_character(cursor, from);
    ranges.push_back({first, !cursor.sees("-]") && cursor.take("-") ? read_character(cursor, from) : first});
    if (ranges.back().last < first)
      syntax_error("A range goes from one character to a later one.", cursor.since(start));
  }
  return normalised(std::move(ranges));
}

}  // namespace sentential::antlr
