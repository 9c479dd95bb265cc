#include "notation/antlr/sets.hpp"

#include <algorithm>

#include "notation/character_sets.hpp"
#include "notation/escapes.hpp"
#include "support/unicode.hpp"

namespace sentential::antlr {
namespace {

/// The characters with a Unicode property. Exact for ASCII only, since the engine has no Unicode tables.
CharacterSet approximate(const std::string& property) {
  const auto beyond_ascii_too = [](CharacterSet ascii) {
    return united(std::move(ascii), complement(united(complement(letters()), {{0, 0x7F}})));
  };
  if (is_among(property, "l letter alpha alphabetic id_start xid_start")) return letters();
  if (is_among(property, "id_continue xid_continue")) return united(letters(), {{'0', '9'}, {'_', '_'}});
  if (property == "alnum") return united(letters(), {{'0', '9'}});
  if (is_among(property, "lu upper uppercase uppercase_letter")) return beyond_ascii_too({{'A', 'Z'}});
  if (is_among(property, "ll lower lowercase lowercase_letter")) return beyond_ascii_too({{'a', 'z'}});
  if (is_among(property, "n nd digit number decimal_number")) return {{'0', '9'}};
  if (is_among(property, "pc connector_punctuation")) return {{'_', '_'}};
  if (is_among(property, "z zs space_separator")) return {{' ', ' '}, {0xA0, 0xA0}};
  if (is_among(property, "space white_space")) return {{'\t', '\r'}, {' ', ' '}, {0xA0, 0xA0}};
  return {};
}

CharacterSet read_property(Cursor& cursor, Draft& draft) {
  const std::size_t from = cursor.at();
  const bool negated = cursor.sees("\\P");
  cursor.skip_past("}", "property", from);
  std::string name = lower_case(cursor.text_since(from).substr(3));
  name.pop_back();
  const std::string message = "Unicode properties are only approximated outside ASCII.";
  const bool is_said = std::any_of(draft.diagnostics.begin(), draft.diagnostics.end(),
                                   [&](const Diagnostic& each) { return each.message == message; });
  if (!is_said) draft.note(message, cursor.since(from));
  const CharacterSet set = approximate(name.substr(name.find('=') + 1));
  return negated ? complement(set) : set;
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
