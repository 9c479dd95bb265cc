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

/// Leaves only symbols as leaves. A rule that spells a word from classes, such as `Name ::= [a-z]+`,
/// becomes a token with a pattern, as does one named in capitals that does so through other rules. Every
/// other class becomes a choice of terminals that do not overlap, so that the lexer never has to guess which
/// class a character was meant for.
void replace_classes(std::vector<Definition>& definitions, Draft& draft);

}  // namespace sentential::ebnf
