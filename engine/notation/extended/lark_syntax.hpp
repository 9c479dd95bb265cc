// Reads a file of the parser generator Lark into its rules, terminals and directives.
#pragma once

#include <map>

#include "notation/extended/templates.hpp"

namespace sentential::lark {

struct Terminal {
  Definition definition;
  int priority = 0;
};

/// One name of an `%import`.
struct Import {
  std::string module;
  std::string name;
  /// What this file calls it.
  Mention alias;
};

/// A regular expression, or why it is not one that a token pattern can express.
struct Regex {
  std::optional<Pattern> pattern;
  std::string problem;
};

struct File {
  std::vector<Definition> rules;
  std::vector<RuleTemplate> templates;
  std::vector<Terminal> terminals;
  std::vector<Expression> ignored;
  std::vector<Import> imports;
  /// By their text, slashes included. Expressions mention them by that text as a name.
  std::map<std::string, Regex> regexes;
};

/// Whether the name is in capitals, as those of terminals are.
[[nodiscard]] bool is_terminal_name(std::string_view name);

/// Marks, diagnostics and the names after `%declare` go straight into the draft.
[[nodiscard]] File read_file(std::string_view text, Draft& draft);

}  // namespace sentential::lark
