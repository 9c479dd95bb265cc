// Reads what an action does to the splitting of text: the token that it returns, and how it changes the start
// condition. No code is run. Where the effect depends on something that only running could tell, the reader
// makes the likeliest choice and says so.
#pragma once

#include "notation/flex/tokens.hpp"
#include "notation/flex/values.hpp"

namespace sentential::flex {

struct ActionReading {
  scanning::Action steps;
  /// The first thing that was not understood, and what was made of it. Empty if there is none.
  std::string doubt;
};

struct ActionContext {
  Code& code;
  const TokenNames& tokens;
  KnownValues& values;
};

/// `pattern` is the text of the rule's pattern.
[[nodiscard]] ActionReading read_action(ActionContext context, const WrittenRule& rule,
                                        std::string_view pattern);

}  // namespace sentential::flex
