// Turns rules that describe characters, such as ANTLR's lexer rules, into token patterns.
#pragma once

#include <unordered_map>
#include <unordered_set>

#include "notation/expression.hpp"
#include "support/budget.hpp"

namespace sentential {

/// Keeps references to the definitions.
class LexicalRules {
 public:
  struct Translation {
    /// Absent if the rule names one that is not defined, or is too large or too deep for a pattern.
    std::optional<Pattern> pattern;
    /// Whether it calls itself. The pattern then follows it `unrolled_levels` deep.
    bool is_recursive = false;
    /// The rules that were inlined into the pattern.
    std::unordered_set<std::string> used;
  };

  static constexpr int unrolled_levels = 4;

  explicit LexicalRules(const std::vector<Definition>& definitions);

  [[nodiscard]] Translation translate(const Expression& expression, bool any_case = false);

  /// The characters of an expression that always matches exactly one.
  [[nodiscard]] std::optional<CharacterSet> as_set(const Expression& expression) {
    return as_set(expression, 0);
  }

 private:
  bool write(const Expression& expression, std::size_t depth);
  bool write_reference(const std::string& name, std::size_t depth);
  std::optional<CharacterSet> as_set(const Expression& expression, std::size_t depth);
  [[nodiscard]] bool can_go_on(std::size_t depth);

  std::unordered_map<std::string_view, const Expression*> bodies_;
  std::unordered_map<std::string_view, int> open_;
  std::string text_;
  Translation translation_;
  Budget budget_{limits::lexical_work};
};

}  // namespace sentential
