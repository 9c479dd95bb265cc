#include "notation/cursor.hpp"

#include <algorithm>

#include "notation/escapes.hpp"
#include "support/unicode.hpp"

namespace sentential {

bool Cursor::sees_underline() const {
  if (!sees("===") && !sees("---")) return false;
  Cursor ahead(text_, at_);
  ahead.take_while([&](char32_t c) { return c == peek() || c == ' '; });
  return ahead.at_line_end();
}

void Cursor::skip_space() {
  take_while([](char32_t c) { return is_space(c) || is_invisible(c); });
}

void Cursor::skip_line() {
  while (!at_line_end()) ++at_;
}

void Cursor::skip_past(std::string_view close, std::string_view what, std::size_t from) {
  const std::size_t found = text_.find(close, at_);
  if (found == std::string_view::npos) {
    syntax_error("This " + std::string(what) + " is never closed. It needs a " + cite(close) + ".",
                 since(from));
  }
  at_ = found + close.size();
}

bool Cursor::skip_comment() {
  const std::size_t from = at_;
  if (take("//")) skip_line();
  if (at_ == from && take("/*")) skip_past("*/", "comment", from);
  return at_ != from;
}

void Cursor::skip_blanks(Draft& draft) {
  for (skip_space(); !at_end(); skip_space()) {
    const std::size_t from = at_;
    if (text_[at_] != '`' && text_[at_] != '/') return;
    if (sees("```")) {
      skip_line();
    } else if (!skip_comment()) {
      return;
    }
    draft.mark(since(from), MarkKind::comment);
  }
}

bool Cursor::skip_quoted() {
  const std::size_t from = at_;
  const char quote = text_[at_];
  std::size_t& unclosed = unclosed_[std::string_view("'\"`").find(quote)];
  if (from < unclosed) return false;
  for (++at_; !at_line_end();) {
    const char c = text_[at_++];
    if (c == quote) return true;
    if (c == '\\' && !take("\r\n")) next();
  }
  unclosed = at_;
  at_ = from;
  return false;
}

Mention Cursor::read_literal() {
  const std::size_t from = at_;
  if (!skip_quoted()) syntax_error("This quote is not closed on its line.", span_of(from, from + 1));
  return {Mention::Kind::literal, unescape(text_.substr(from + 1, at_ - from - 2)), since(from), text_[from]};
}

void Cursor::skip_code(std::string_view close, std::size_t from) {
  const Span opening = since(from);
  std::size_t depth = 0;
  while (depth > 0 || !take(close)) {
    if (at_end()) syntax_error("This code is never closed. It needs a " + cite(close) + ".", opening);
    const char c = text_[at_];
    // A lone quote is left alone: it may be a digit separator, or a lifetime in Rust.
    if ((c == '/' && skip_comment()) || ((c == '"' || c == '\'') && skip_quoted())) continue;
    if (close == "}" && c == '{') ++depth;
    if (close == "}" && c == '}') --depth;
    ++at_;
  }
}

}  // namespace sentential
