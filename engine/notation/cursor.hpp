// A place in UTF-8 text, with the skipping that the readers of program-like notations share.
#pragma once

#include <array>
#include <string_view>

#include "notation/draft.hpp"
#include "support/unicode.hpp"

namespace sentential {

/// Keeps a reference to the text.
class Cursor {
 public:
  explicit Cursor(std::string_view text, std::size_t at = 0) : text_(text), at_(at) {}

  [[nodiscard]] std::string_view text() const { return text_; }
  [[nodiscard]] std::size_t at() const { return at_; }
  [[nodiscard]] bool at_end() const { return at_ >= text_.size(); }
  [[nodiscard]] bool at_line_end() const { return at_end() || text_[at_] == '\n' || text_[at_] == '\r'; }
  [[nodiscard]] Span since(std::size_t from) const { return span_of(from, at_); }
  [[nodiscard]] std::string_view text_since(std::size_t from) const { return text_.substr(from, at_ - from); }
  void move_to(std::size_t at) { at_ = at; }

  /// The next character, or 0 at the end.
  [[nodiscard]] char32_t peek() const {
    std::size_t at = at_;
    return at_end() ? 0 : decode(text_, at);
  }
  char32_t next() { return at_end() ? 0 : decode(text_, at_); }

  [[nodiscard]] bool sees(std::string_view prefix) const {
    return prefix.empty() ||
           (!at_end() && text_[at_] == prefix.front() && text_.substr(at_).starts_with(prefix));
  }
  /// Whether the rest of the line is a row of `=` or `-`, such as stands below a title.
  [[nodiscard]] bool sees_underline() const;
  bool take(std::string_view prefix) {
    if (!sees(prefix)) return false;
    at_ += prefix.size();
    return true;
  }

  template <class Predicate>
  std::string_view take_while(Predicate predicate) {
    const std::size_t from = at_;
    for (std::size_t after = at_; !at_end() && predicate(decode(text_, after));) at_ = after;
    return text_since(from);
  }

  void skip_space();
  void skip_line();
  /// Moves past `close`. If there is none, the error says that `what`, opened at `from`, is never closed.
  void skip_past(std::string_view close, std::string_view what, std::size_t from);
  /// Skips one `//` or `/* */` comment, if one starts here.
  bool skip_comment();
  /// Skips white space, comments and the fences of Markdown, and marks the comments.
  void skip_blanks(Draft& draft);

  /// Skips the quoted text that starts here, with its escapes. Moves nothing if its line does not close it.
  bool skip_quoted();
  /// Reads the quoted text that starts here, or fails.
  [[nodiscard]] Mention read_literal();
  /// Skips code up to and including `close`, past strings, comments and, for `}`, nested braces.
  void skip_code(std::string_view close, std::size_t from);

 private:
  std::string_view text_;
  std::size_t at_;
  /// For each kind of quote, the offset up to which it is known not to close. This avoids quadratic
  /// rescanning.
  std::array<std::size_t, 3> unclosed_{};
};

}  // namespace sentential
