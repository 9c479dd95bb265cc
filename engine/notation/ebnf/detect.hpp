// Whether text without a stated notation is EBNF. It is if it quotes its terminals, so that its bare
// brackets and stars can be operators, and uses some of them as operators.
#pragma once

#include "notation/ebnf/scanner.hpp"

namespace sentential::ebnf {

struct Signs {
  /// Uses that would be odd in a textbook grammar: `x*`, `( a | b )`, `[a-z]`, commas, `(* *)`.
  std::size_t strong = 0;
  /// `[ ]`, `{ }` and `( "a" )`, which could also be terminals that were left unquoted.
  std::vector<Span> brackets;
  /// Bare marks that EBNF has no use for.
  std::size_t strays = 0;
  std::size_t literals = 0;
  /// True if the text has ISO's comments, arrows and quotes. A stray mark is then an error, not evidence
  /// against EBNF.
  bool is_certain = false;

  [[nodiscard]] bool is_enough() const;
};

[[nodiscard]] Signs weigh(const Scan& scan);

}  // namespace sentential::ebnf
