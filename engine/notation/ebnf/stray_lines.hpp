// Tells what a line of EBNF is that stands where a rule would, but has no arrow.
#pragma once

#include <unordered_set>

#include "notation/cursor.hpp"

namespace sentential::ebnf {

/// The names of a text, as a first scan finds them.
struct Vocabulary {
  const std::unordered_set<std::string>& defined;
  /// The names in right sides, and each run of them with spaces between.
  const std::unordered_set<std::string>& used;
};

struct StrayLine {
  enum class Kind : std::uint8_t { prose, rule_without_arrow, symbols };

  Kind kind;
  /// The end of the name, for a rule without its arrow.
  std::size_t name_end = 0;
};

/// Whether names and then an arrow start at the cursor.
[[nodiscard]] bool at_rule_head(Cursor cursor);

/// Moves past the arrow that starts at the cursor, and gives it. Empty if there is none.
std::string_view take_arrow(Cursor& cursor);

[[nodiscard]] StrayLine classify_line(Cursor cursor, const Vocabulary& vocabulary);

/// Whether the rest of the line begins with two words, and is more words than symbols.
[[nodiscard]] bool is_prose(Cursor cursor, const Vocabulary& vocabulary);

}  // namespace sentential::ebnf
