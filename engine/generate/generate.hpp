// Writes a recursive-descent or a table-driven LR parser: one file with its own lexer and no dependencies,
// which reads standard input, prints the tree, and exits 0 to accept or 1 to reject.
#pragma once

#include <string_view>

#include "ll/ll1_table.hpp"
#include "lr/lr_table.hpp"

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

/// `method` is what the file calls the table, such as "LALR(1)". In a conflict the parser does what the
/// engine's own does.
[[nodiscard]] std::string generate_parser(const Grammar& grammar, const LrTable& table,
                                          std::string_view method, Language language);

/// Whether `Tails::loops` would change anything.
[[nodiscard]] bool has_tails(const Grammar& grammar);

}  // namespace sentential
