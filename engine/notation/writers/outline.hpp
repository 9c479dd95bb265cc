// What every format has to say about a grammar besides its rules, worked out once.
#pragma once

#include <optional>

#include "grammar/grammar.hpp"

namespace sentential {

/// A terminal as a text declares or uses it. It may be one that no rule uses.
struct WrittenToken {
  /// A literal of this text, between these quotes, reads back to the terminal's name.
  std::string text;
  /// The quote that the token needs. 0 if it may have any quote or none.
  char quote = 0;
  /// Whether it stands for a class of texts, such as all numbers.
  bool is_class = false;
};

struct Outline {
  struct Level {
    std::string_view directive;
    std::vector<WrittenToken> tokens;
  };

  struct Declaration {
    /// Absent for text to skip.
    std::optional<WrittenToken> token;
    std::string pattern;
    /// If not empty, another spelling, which is declared in place of a pattern.
    std::string alias;
  };

  /// In yacc only one ASCII character may stand between single quotes, and a string is never a class.
  Outline(const Grammar& grammar, bool is_yacc);

  IdVector<Symbol, WrittenToken> terminals;
  std::vector<Level> levels;
  /// What follows `%prec`, for the rules that need it.
  IdVector<RuleId, std::optional<WrittenToken>> precedences;
  std::vector<Declaration> declarations;
  /// The word after `%augmented`, or empty if the text reads rightly without that line.
  std::string_view augmented;
  /// Runs of rules with one left side.
  std::vector<IdRange<RuleId>> groups;
};

}  // namespace sentential
