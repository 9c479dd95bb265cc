// Reads the three sections of a flex file: its start conditions, its rules, and the code around them.
#pragma once

#include "notation/flex/code.hpp"
#include "scanner/program.hpp"

namespace sentential::flex {

struct WrittenRule {
  /// The pattern, or `<<EOF>>`, without the start conditions.
  Span pattern;
  Words action;
  /// Whether the action is `|`: that of the next rule.
  bool shares_action = false;
  /// An index into the program's rules, or `absent` for `<<EOF>>`.
  std::uint32_t rule = scanning::absent;
  /// For `<<EOF>>`. If there are none, it is for every start condition that has no such rule of its own.
  std::vector<std::uint32_t> conditions{};
  bool matches_one_character = false;
};

struct File {
  /// Has all but the actions.
  scanning::Program program;
  /// The number of each start condition.
  std::unordered_map<std::string, std::uint32_t> conditions{{"INITIAL", 0}};
  std::vector<WrittenRule> rules;
  /// The code before the first rule, which flex runs at each call of the lexer.
  Words before_token;
  Code code;
};

/// A rule with a fault is left out, with a warning in `problems`. Only its diagnostics are used.
[[nodiscard]] File read_file(std::string_view text, Draft& problems);

}  // namespace sentential::flex
