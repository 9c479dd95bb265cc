// Character classes in EBNF: telling `[a-z]` from the option `[else-part]`, and what a class becomes.
#pragma once

#include <unordered_set>

#include "notation/cursor.hpp"
#include "notation/expression.hpp"

namespace sentential::ebnf {

struct ClassHints {
  /// The names that have rules.
  std::unordered_set<std::string> defined;
  /// Whether the text is in the W3C style, which writes options with `?`.
  bool has_no_options = false;
  /// Whether it writes characters as `#x20`, and so has no need of backslash escapes.
  bool has_codes = false;
};

/// Reads `[a-z]`, `[^#x0A"]` or `#x20`, if one starts at the cursor.
[[nodiscard]] std::optional<CharacterSet> read_class(Cursor& cursor, const ClassHints& hints);

/// Replaces every character class, so that all leaves are symbols. A rule that spells a word from classes,
/// such as `Name ::= [a-z]+`, becomes a token with a pattern. So does a rule named in capitals that does so
/// through other rules. Every other class becomes a choice of disjoint terminals, so that each character
/// belongs to only one.
void replace_classes(std::vector<Definition>& definitions, Draft& draft);

}  // namespace sentential::ebnf
