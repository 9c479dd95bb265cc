// The tokens of a file for yacc or one of its kin.
#pragma once

#include "notation/cursor.hpp"
#include "notation/yacc/dialect.hpp"

namespace sentential {

struct YaccToken {
  enum class Kind : std::uint8_t {
    symbol,
    /// A name with its colon, and the label or the parameters that may lie between them.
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

  Kind kind = Kind::end;
  std::string_view text;
  Span span;
  /// For a symbol or a left side.
  Mention mention;

  [[nodiscard]] bool is(std::string_view punctuation) const {
    return kind == Kind::punctuation && text == punctuation;
  }
  [[nodiscard]] bool is_name() const { return kind == Kind::symbol && mention.kind == Mention::Kind::name; }
};

/// Marks all but the symbols in the draft as it goes. Keeps a reference to the text.
class YaccScanner {
 public:
  YaccScanner(std::string_view text, const YaccDialect& dialect)
      : text_(text), dialect_(dialect), cursor_(text) {}
  YaccScanner(const YaccScanner&) = delete;
  YaccScanner& operator=(const YaccScanner&) = delete;
  virtual ~YaccScanner() = default;

 protected:
  using Kind = YaccToken::Kind;

  [[nodiscard]] YaccToken next_token();

  /// Skips white space and comments.
  virtual void skip_blanks();
  /// Scans the token that starts at `from`, where the cursor is.
  virtual YaccToken scan(std::size_t from);
  /// Skips the code that was opened at `from`, up to and including `close`.
  virtual void skip_code(std::string_view close, std::size_t from);
  /// Takes what follows a name and belongs to it, such as a label.
  virtual void scan_label(Mention& name);
  /// Takes what makes the name before it a left side, if that follows. The cursor may move even if not.
  virtual bool scan_arrow();

  YaccToken finish_token(Kind kind, std::size_t from, MarkKind mark);
  YaccToken scan_name(std::size_t from);
  /// Skips code for `skip_code` or `scan`. If it is never closed, the error may offer to close it.
  YaccToken scan_code(Kind kind, std::string_view close, std::size_t from);
  std::string_view take_name();
  /// Takes the punctuation and marks it, if it is at the cursor.
  bool take_marked(std::string_view punctuation);
  /// Takes `open`, a name and `close`, if `open` is at the cursor, and gives the name.
  std::string_view take_label(std::string_view open, std::string_view close);
  [[noreturn]] void unclosed_code(std::string_view close, Span opening) const;
  [[noreturn]] void unclosed_quote(std::size_t from) const;
  /// Fails if the literal that ends at the cursor took the opening quote of the next one for its end.
  void check_quotes(std::size_t from) const;

  std::string_view text_;
  YaccDialect dialect_;
  Cursor cursor_;
  Draft draft_;

 private:
  YaccToken scan_percent(std::size_t from);
  YaccToken scan_literal(std::size_t from);
  void skip_tag(std::size_t from);

  std::size_t count_ = 0;
  bool is_past_separator_ = false;
};

/// Whether Bison takes `text` as an identifier.
[[nodiscard]] bool is_yacc_name(std::string_view text);

}  // namespace sentential
