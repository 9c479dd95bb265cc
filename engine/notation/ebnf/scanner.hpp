// The tokens of EBNF in the styles of ISO 14977, Wirth and the W3C.
#pragma once

#include <memory>

#include "notation/directives.hpp"

namespace sentential::ebnf {

struct Token {
  enum class Kind : std::uint8_t {
    /// A name with the arrow after it.
    head,
    name,
    literal,
    /// `[a-z]`, `#x20` or `"a" … "z"`, or with `pattern` a `/pattern/`.
    characters,
    mark,
    end
  };

  Kind kind;
  /// For a head, its name.
  std::string text;
  Span span;
  bool is_glued = false;
  bool starts_line = false;
  /// A literal's quote.
  char quote = '\'';
  CharacterSet set;
  std::shared_ptr<const Pattern> pattern{};
  /// For a head: whether a comment in words follows it, which may be all that the rule has.
  bool is_described = false;

  [[nodiscard]] bool is(std::string_view mark) const { return kind == Kind::mark && text == mark; }
  [[nodiscard]] bool is_leaf() const {
    return kind == Kind::name || kind == Kind::literal || kind == Kind::characters;
  }
};

struct Scan {
  /// The last is of the kind `end`.
  std::vector<Token> tokens;
  /// The arrow of the first rule.
  std::string arrow;
  /// The `;` or `.` that ends the text, if it is in the style of ISO or Wirth and so ends every rule.
  std::string terminator;
  bool has_literals = false;
  /// Whether commas stand between the items of a sequence, so that a name may be several words.
  bool has_commas = false;
  /// Whether it has `(* *)`, or ISO's other signs for bars and brackets.
  bool has_iso_comment = false;
  /// Whether a line such as `@terminals` says that the rules below it are a lexer's.
  bool states_lexer = false;
};

/// Comments and directives go straight into the draft.
[[nodiscard]] Scan scan(std::string_view text, Draft& draft);

}  // namespace sentential::ebnf
