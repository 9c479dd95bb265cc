// Writes a recursive-descent parser for an LL(1) grammar: one file with its own lexer and no dependencies,
// which reads standard input, prints the tree, and exits 0 to accept or 1 to reject.
#pragma once

#include <array>

#include "topdown/ll1_table.hpp"

namespace sentential {

enum class Language : std::uint8_t { python, javascript, cpp };
inline constexpr std::array<std::string_view, 3> language_names{"python", "javascript", "cpp"};

/// A tail such as E' → + T E' | ε is a procedure like any other, or a loop in the procedure that uses it.
enum class Tails : std::uint8_t { procedures, loops };

/// The table has to be free of conflicts.
[[nodiscard]] std::string generate_parser(const Grammar& grammar, const Ll1Table& table, Language language,
                                          Tails tails);

/// Whether `Tails::loops` would change anything.
[[nodiscard]] bool has_tails(const Grammar& grammar);

}  // namespace sentential
