// Reads an ANTLR 4 file into its rules, with labels, arguments, options and actions set aside.
#pragma once

#include <unordered_set>

#include "notation/expression.hpp"

namespace sentential::antlr {

/// What follows `->` in a lexer rule.
struct Commands {
  bool skips = false;
  /// A channel that the parser does not see.
  bool hides = false;
  /// `type(T)`.
  std::optional<Mention> type;
  /// `more`: the text is the start of a token that another rule finishes.
  bool continues = false;
  /// `mode`, `pushMode` and `popMode`, in order, each with its mode.
  std::vector<std::pair<std::string, Mention>> mode_changes;
};

struct LexerRule {
  Mention name;
  bool is_fragment = false;
  /// An index into `File::modes`.
  std::uint32_t mode = 0;
  /// The rule's own option, which overrules the file's.
  std::optional<bool> is_case_insensitive;
  /// The alternatives, in groups that have the same commands.
  std::vector<std::pair<Expression, Commands>> branches;
};

/// The text may hold several grammars: a parser's, its lexer's, and those that they import.
struct File {
  std::vector<Definition> parser_rules;
  std::vector<LexerRule> lexer_rules;
  std::vector<std::string> modes{"DEFAULT_MODE"};
  /// Where each alternative with `<assoc=right>` begins.
  std::unordered_set<std::uint32_t> right_associative;
  bool is_case_insensitive = false;
  /// Whether it imports a grammar that the text lacks.
  bool lacks_import = false;
  /// Whether tokens are defined in another file.
  bool has_vocabulary_elsewhere = false;
};

/// Marks, diagnostics and the names in `tokens { }` go straight into the draft.
[[nodiscard]] File read_file(std::string_view text, Draft& draft);

}  // namespace sentential::antlr
