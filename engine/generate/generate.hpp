// Writes a recursive-descent parser for an LL(1) grammar: one file with its own lexer and no dependencies,
// which reads standard input, prints the tree, and exits 0 to accept or 1 to reject.
#pragma once

#include <string_view>

#include "ll/ll1_table.hpp"

namespace sentential {

enum class Language : std::uint8_t { python, javascript, cpp };

[[nodiscard]] constexpr std::string_view name_of(Language language) {
  switch (language) {
    case Language::python: return "python";
    case Language::javascript: return "javascript";
    case Language::cpp: return "cpp";
  }
  return {};
}

/// A tail such as E' → + T E' | ε is a procedure like any other, or a loop in the procedure that uses it.
enum class Tails : std::uint8_t { procedures, loops };

/// Refuses with `not-applicable` a table that has a conflict.
[[nodiscard]] std::string generate_parser(const Grammar& grammar, const Ll1Table& table, Language language,
                                          Tails tails);

/// Whether `Tails::loops` would change anything.
[[nodiscard]] bool has_tails(const Grammar& grammar);

}  // namespace sentential
