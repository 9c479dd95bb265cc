// Finds the tokens that would cost a grammar sentences, if it was written for characters and not for a lexer.
//
// Input is split by longest match, without regard to the parser. In `"ab" | "a" "b" "c"` the token "ab" would
// capture the start of `abc`. A token is safe if it matches no text of another terminal, and cannot run on
// from such a text into a character that may follow that terminal.
#pragma once

#include <map>
#include <unordered_set>

#include "notation/expression.hpp"
#include "support/budget.hpp"

namespace sentential {

/// The rules that are to become tokens, by name.
using TokenRules = std::map<std::string, Pattern>;

struct Overlaps {
  /// The token rules, and the literals of several characters, that are not safe.
  std::unordered_set<std::string> tokens;
  std::unordered_set<std::string> words;
  /// Whether the grammar spells no white space, and yet sets words side by side, as in `"let" Name`. Its
  /// author then counts on a lexer.
  bool expects_lexer = false;
};

/// `rules` are the definitions that are not inside a token. Once the budget is exceeded, nothing counts as
/// safe.
[[nodiscard]] Overlaps find_overlaps(const std::vector<Definition*>& rules, const TokenRules& tokens,
                                     Budget& budget);

}  // namespace sentential
