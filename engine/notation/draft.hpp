// What a reader finds in a text, with the symbols still as names. Every notation ends in a draft, and
// one routine turns drafts into grammars, so that all notations name and number symbols alike.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "grammar/grammar.hpp"
#include "support/limits.hpp"

namespace sentential {

/// One occurrence of a symbol.
struct Mention {
  /// Mentions are of the same symbol if their kinds and texts are the same. Only yacc tells a
  /// `character` literal from a `literal` string.
  enum class Kind : std::uint8_t { name, literal, character, end_marker };

  Kind kind = Kind::name;
  std::string text;
  Span span;
  /// A literal's quote character. The symbol's name keeps it if the bare text would clash with another name.
  char quote = '\'';
  /// True if the reader made the symbol up, and `span` is the text that called for it.
  bool implied = false;
  /// The label by which an action refers to the symbol.
  std::string label{};
  /// Whether it names a nonterminal that stands for a group, an option, a repetition or an action of a rule.
  bool is_helper = false;
};

struct DraftRule {
  Mention lhs;
  std::vector<Mention> rhs;
  /// The symbol after `%prec`.
  std::optional<Mention> precedence;
  Span span;
  /// With its braces.
  std::string action{};
};

/// One `%left` line or its like. Later ones bind tighter.
struct PrecedenceLevel {
  Associativity associativity;
  std::vector<Mention> terminals;
};

/// Another way to mention `token`. A literal alias also stands for the token in input.
struct Alias {
  Mention alias;
  Mention token;
};

struct DraftPattern {
  Pattern pattern;
  /// Absent for text to skip.
  std::optional<Mention> token;
};

/// A `%recover` line.
struct DraftRoutine {
  /// The row, the lookahead and perhaps a terminal, by the names that the tables show.
  std::vector<Mention> symbols;
  Remedy remedy{};
  std::string message;
  Span span;
};

/// The API gives a mark's kind as this number.
enum class MarkKind : std::uint8_t {
  terminal = 0,
  nonterminal = 1,
  punctuation = 2,
  empty = 3,
  comment = 4,
  directive = 5,
  code = 6
};

/// How a stretch of the text was read.
struct Mark {
  Span span;
  MarkKind kind;
  Symbol symbol = none<Symbol>;
};

/// An `%augmented` line, which says whether the start symbol's rule is rule 0.
struct Augmentation {
  bool is_written;
  Span span;
};

struct Draft {
  std::vector<DraftRule> rules;
  /// The left side of the first rule, if absent.
  std::optional<Mention> start;
  /// The start symbols after the first, which get no table.
  std::vector<Mention> other_starts;
  /// Declared as tokens, and so not allowed to have rules.
  std::vector<Mention> tokens;
  std::vector<Alias> aliases;
  std::vector<PrecedenceLevel> levels;
  std::vector<DraftPattern> patterns;
  /// See `Lexicon::scanner`. `scanned` names each of its tokens.
  std::shared_ptr<const Scanner> scanner;
  std::vector<Mention> scanned;
  std::vector<DraftRoutine> routines;
  /// The left sides of rules that were dropped as useless.
  std::vector<Mention> dropped_left_sides;
  /// Mentions that only need colouring, as after `%type`.
  std::vector<Mention> other_mentions;
  /// The marks of all but the symbols.
  std::vector<Mark> marks;
  std::vector<Diagnostic> diagnostics;

  /// Whether `a` and `'a'` are one terminal, as they are in textbooks.
  bool bare_names_are_literals = false;
  /// Whether a rule without `%prec` has the precedence of its last terminal.
  bool default_precedence = true;
  /// Whether precedence also chooses between two reductions, as in Happy and Lemon.
  bool ranks_reductions = false;
  /// See `GrammarDefinition::prefers_earlier_rules`.
  bool prefers_earlier_rules = false;
  /// Whether `error` is yacc's, and so never stands in an input.
  bool reserves_error = false;
  /// See `Lexicon::is_exact`.
  bool has_exact_input = false;
  /// What `%augmented` says, if the text has it.
  std::optional<Augmentation> augmentation;
  /// The left side of the rule that the text numbers 0.
  std::string numbered_zero;
  Conventions conventions = Conventions::dragon;
  bool has_actions = false;
  bool has_lexer_modes = false;
  int mid_rule_actions = 0;
  /// How many signs were read as terminals although another notation would explain them, as `x*` in a
  /// textbook rule.
  int foreign_signs = 0;
  /// What else the reader saw that speaks against this reading, in the points of faults.hpp.
  int faults = 0;

  void add_rule(DraftRule rule) {
    if (rules.size() == limits::rules) exceed(limits::rules, "rules", rule.span);
    rules.push_back(std::move(rule));
  }

  /// As in Bison: an empty nonterminal, whose rule comes before the one that holds the action.
  Mention add_mid_rule_action(Span action, std::string_view text) {
    Mention name{Mention::Kind::name, "$@" + std::to_string(++mid_rule_actions), action, '\'', true};
    name.is_helper = true;
    add_rule({name, {}, {}, action, std::string(text_of(text, action))});
    return name;
  }

  void mark(Span span, MarkKind kind) { marks.push_back({span, kind}); }

  void note(std::string message, Span span, std::optional<Fix> fix = {}) {
    report({Severity::note, std::move(message), span, std::move(fix)});
  }

  /// A warning that the rules as read may not be those that the author meant. The page shows it over every
  /// result.
  void warn(std::string message, Span span, std::optional<Fix> fix = {}) {
    report({Severity::warning, std::move(message), span, std::move(fix), true});
  }

  /// A warning that leaves no doubt about the rules.
  void advise(std::string message, Span span, std::optional<Fix> fix = {}) {
    report({Severity::warning, std::move(message), span, std::move(fix)});
  }

  /// Keeps one more than the limit, to show that the limit was passed.
  void report(Diagnostic diagnostic) {
    if (diagnostics.size() <= limits::diagnostics) diagnostics.push_back(std::move(diagnostic));
  }
};

}  // namespace sentential
