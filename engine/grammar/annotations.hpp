// What a grammar's author attaches to its rules and cells, which no table depends on.
#pragma once

#include <string>
#include <vector>

#include "support/diagnostic.hpp"
#include "support/ids.hpp"

namespace sentential {

struct RuleAction {
  /// With its braces. Empty if the rule has no action.
  std::string code;
  /// A label for each symbol of the right side, empty if the symbol has none. The list may be empty too.
  std::vector<std::string> labels;
  /// What yacc's named references call the left side.
  std::string result_label;
};

enum class Remedy : std::uint8_t { skip, pop, insert, replace };

/// A `%recover` line: what phrase-level recovery does in one empty cell.
struct RecoveryRoutine {
  /// The cell's row: the symbol on top of an LL stack, or else the state of an LR table.
  Symbol top = none<Symbol>;
  StateId state = none<StateId>;
  Symbol lookahead{};
  Remedy remedy{};
  /// The terminal to insert, or to put in the token's place.
  Symbol terminal = none<Symbol>;
  std::string message;
  Span source;
};

}  // namespace sentential
