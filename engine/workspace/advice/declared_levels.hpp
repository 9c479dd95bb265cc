// Where the precedence declarations stand in a text, and so where more can be written.
#pragma once

#include "notation/reading.hpp"

namespace sentential {

/// Keeps references to the text and its reading.
class DeclaredLevels {
 public:
  struct Level {
    /// The directive itself, such as `%left`.
    Span directive;
    /// Where another token can be added.
    std::uint32_t end;
    /// Where the next declaration can begin.
    std::uint32_t after;
  };

  DeclaredLevels(std::string_view text, const Reading& reading);

  /// False if some level has no directive that could be edited.
  [[nodiscard]] bool are_all_found() const { return levels_.size() == reading_.grammar.level_count(); }
  /// Levels count from 1.
  [[nodiscard]] const Level& operator[](std::uint32_t level) const { return levels_[level - 1]; }
  /// Where a level above all the others can be declared.
  [[nodiscard]] std::uint32_t top() const;
  /// The declaration as it has to be written at that place, with its line end.
  [[nodiscard]] std::string line_at(std::uint32_t place, const std::string& declaration) const;
  /// The mark of the token after the rule's `%prec`, or null.
  [[nodiscard]] const Mark* prec_token(RuleId rule) const;

 private:
  using Marks = std::vector<Mark>::const_iterator;

  [[nodiscard]] std::uint32_t line_end(std::size_t from) const;
  [[nodiscard]] Level line_level(Marks directive) const;
  [[nodiscard]] Level yacc_level(Marks directive) const;

  std::string_view text_;
  const Reading& reading_;
  std::vector<Level> levels_;
  /// The first `%%`, or else the line of the first rule.
  std::uint32_t rules_begin_ = 0;
};

}  // namespace sentential
