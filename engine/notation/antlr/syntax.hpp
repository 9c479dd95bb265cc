// Reads an ANTLR 4 file into its rules, with labels, arguments, options and actions set aside.
#pragma once

#include "notation/expression.hpp"

namespace sentential::antlr {

/// What follows `->` in a lexer rule.
struct Commands {
  /// `skip`, or a channel, which the parser does not see either.
  bool skips = false;
  /// `type(T)`.
  std::optional<Mention> type;
  /// `more`: the text is the start of a token that another mode finishes.
  bool continues = false;
};

struct LexerRule {
  Mention name;
  bool is_fragment = false;
  bool is_in_other_mode = false;
  /// The alternatives, in groups that have the same commands.
  std::vector<std::pair<Expression, Commands>> branches;
};

struct File {
  std::vector<Definition> parser_rules;
  std::vector<LexerRule> lexer_rules;
  bool is_case_insensitive = false;
  /// Whether tokens are defined in another file.
  bool has_vocabulary_elsewhere = false;
};

/// Marks, diagnostics and the names in `tokens { }` go straight into the draft.
[[nodiscard]] File read_file(std::string_view text, Draft& draft);

}  // namespace sentential::antlr
