// The tokens of a yacc or Bison file.
#pragma once

#include "notation/cursor.hpp"

namespace sentential {

struct YaccToken {
  enum class Kind : std::uint8_t {
    symbol,
    /// A name with its colon, and the `[reference]` that may lie between them.
    left_side,
    directive,
    number,
    tag,
    reference,
    code,
    prologue,
    punctuation,
    separator,
    end
  };

  Kind kind;
  std::string_view text;
  Span span;
  /// For a symbol or a left side.
  Mention mention;

  [[nodiscard]] bool is(std::string_view punctuation) const {
    return kind == Kind::punctuation && text == punctuation;
  }
};

/// Marks all but the symbols in the draft as it goes.
class YaccScanner {
 public:
  YaccScanner(std::string_view text, Draft& draft) : cursor_(text), draft_(draft) {}

  [[nodiscard]] YaccToken next();

 private:
  YaccToken finish(YaccToken::Kind kind, std::size_t from, MarkKind mark);
  YaccToken scan_percent(std::size_t from);
  YaccToken scan_name(std::size_t from);
  YaccToken scan_literal(std::size_t from);
  void skip_tag(std::size_t from);

  Cursor cursor_;
  Draft& draft_;
  std::size_t count_ = 0;
};

/// Whether Bison takes `text` as an identifier.
[[nodiscard]] bool is_yacc_name(std::string_view text);

}  // namespace sentential
