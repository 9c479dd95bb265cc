// Character classes in EBNF: telling `[a-z]` from the option `[else-part]`.
#pragma once

#include <unordered_set>

#include "notation/cursor.hpp"

namespace sentential::ebnf {

struct ClassHints {
  /// The names that have rules.
  std::unordered_set<std::string> defined;
  /// Whether the text is in the W3C style, which writes options with `?`.
  bool has_no_options = false;
  /// Whether it writes characters as `#x20`, and so has no need of backslash escapes.
  bool has_codes = false;
  /// Whether it has the W3C's arrow, `::=`.
  bool has_w3c_arrow = false;
};

/// Reads `[a-z]`, `[^#x0A"]` or `#x20`, if one starts at the cursor.
[[nodiscard]] std::optional<CharacterSet> read_class(Cursor& cursor, const ClassHints& hints);

}  // namespace sentential::ebnf
