// The options by which yacc's kin differ. What an option cannot say is a virtual function of `YaccScanner` or
// `YaccReader`, which a class in dialects/ overrides. The defaults are Bison's.
#pragma once

#include <string_view>

namespace sentential {

struct YaccDialect {
  /// For messages.
  std::string_view tool = "yacc";
  /// What stands between the two sides of a rule.
  std::string_view arrow = ":";
  /// What has to end a rule, if anything has to.
  std::string_view terminator{};
  /// The characters that a name may hold besides letters, digits and `_`.
  std::string_view name_punctuation = ".-";
  /// The directives that affect only the generated code, separated by spaces.
  std::string_view code_directives{};
  /// How a line at the top of the text declares a token. Empty if no line there can.
  std::string_view token_directive{};
  /// Whether a bar may stand before the first alternative, without an empty alternative before it.
  bool skips_first_bar = false;
  bool has_mid_rule_actions = false;
  /// Whether a terminal may be written between quotes.
  bool has_literals = true;
};

}  // namespace sentential
