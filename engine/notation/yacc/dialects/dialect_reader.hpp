// What the readers of yacc's kin share, and yacc's own reader does not need.
#pragma once

#include <unordered_set>

#include "notation/yacc/reader.hpp"

namespace sentential {

class DialectReader : public YaccReader {
 public:
  DialectReader(std::string_view text, const YaccDialect& dialect);

 protected:
  /// Skips a string, a comment or whatever else hides braces in the dialect's code, if one starts here.
  virtual bool skip_opaque_code() = 0;
  /// Skips code as `skip_code` does, but with `skip_opaque_code` in place of the rules of C.
  void skip_foreign_code(std::string_view close, std::size_t from);
  /// Skips the string that starts here. It may go on over lines.
  bool skip_long_string();
  /// Skips a character such as `'}'`, if one starts here. Any other apostrophe is part of a name or a type.
  bool skip_character();
  /// Takes a list of names in parentheses into `parameters`. False if the list has anything else.
  bool scan_parameters(std::vector<std::string>& parameters);

  /// Where a terminal is on several precedence lines, keeps it on the last.
  void keep_last_precedence();
  /// The names of all the terminals that have a precedence.
  [[nodiscard]] std::unordered_set<std::string> ranked_terminals() const;
  [[nodiscard]] std::unordered_set<std::string> left_sides() const;
};

/// A copy of the mention that is not marked in the text.
[[nodiscard]] inline Mention implied(Mention mention) {
  mention.implied = true;
  return mention;
}

/// The same for all the mentions of one symbol, and different for those of two.
[[nodiscard]] std::string key_of(const Mention& mention);

}  // namespace sentential
