#include "notation/yacc/scanner.hpp"

#include <algorithm>

#include "notation/declarations.hpp"
#include "notation/escapes.hpp"
#include "notation/yacc/slips.hpp"
#include "support/unicode.hpp"

namespace sentential {
namespace {

bool starts_name(char32_t c) { return is_letter(c) || c == '_' || c == '.'; }
bool continues_name(char32_t c) { return starts_name(c) || is_digit(c) || c == '-'; }

/// Whether the character can open or close a block, a string or a comment.
bool matters_in_code(char c) {
  return c == '{' || c == '}' || c == '/' || c == '"' || c == '\'' || c == '<' || c == '%';
}

/// C's escapes include `\?`, and `\x` with any number of digits.
std::string unescape_as_c(std::string_view text) {
  std::string usual;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] != '\\' || at + 1 == text.size()) {
      usual += text[at];
      continue;
    }
    const char escaped = text[++at];
    if (escaped != '?') usual += '\\';
    usual += escaped;
    while (escaped == 'x' && at + 3 < text.size() && text[at + 1] == '0' &&
           hex_value(static_cast<unsigned char>(text[at + 2])) >= 0 &&
           hex_value(static_cast<unsigned char>(text[at + 3])) >= 0)
      ++at;
  }
  return unescape(usual);
}

}  // namespace

bool is_yacc_name(std::string_view text) {
  return !text.empty() && starts_name(static_cast<unsigned char>(text.front())) &&
         std::all_of(text.begin(), text.end(), [](unsigned char c) { return c < 0x80 && continues_name(c); });
}

YaccToken YaccScanner::finish_token(Kind kind, std::size_t from, MarkKind mark) {
  draft_.mark(cursor_.since(from), mark);
  return {kind, cursor_.text_since(from), cursor_.since(from), {}};
}

YaccToken YaccScanner::next_token() {
  skip_blanks();
  const std::size_t from = cursor_.at();
  limit_symbols(count_++, cursor_.since(from));
  return cursor_.at_end() ? YaccToken{Kind::end, {}, cursor_.since(from), {}} : scan(from);
}

void YaccScanner::skip_blanks() {
  for (cursor_.skip_blanks(draft_); cursor_.sees("#line "); cursor_.skip_blanks(draft_)) {
    const std::size_t from = cursor_.at();
    cursor_.skip_line();
    draft_.mark(cursor_.since(from), MarkKind::comment);
  }
}

YaccToken YaccScanner::scan(std::size_t from) {
  const char32_t c = cursor_.peek();
  if (c == '\'' || c == '"' || cursor_.sees("_(\"")) return scan_literal(from);
  if (c == '.' ? dialect_.name_punctuation.starts_with('.') : starts_name(c)) return scan_name(from);
  if (cursor_.take("::=")) return finish_token(Kind::punctuation, from, MarkKind::punctuation);
  cursor_.next();
  if (is_digit(c)) {
    cursor_.take_while(is_word_character);
    return finish_token(Kind::number, from, MarkKind::directive);
  }
  switch (c) {
    case '%': return scan_percent(from);
    case '{': return scan_code(Kind::code, "}", from);
    case '<': skip_tag(from); return finish_token(Kind::tag, from, MarkKind::code);
    case '[':
      cursor_.move_to(from);
      take_label("[", "]");
      return {Kind::reference, cursor_.text_since(from), cursor_.since(from), {}};
    default: return finish_token(Kind::punctuation, from, MarkKind::punctuation);
  }
}

YaccToken YaccScanner::scan_percent(std::size_t from) {
  if (cursor_.take("%")) {
    is_past_separator_ = true;
    return finish_token(Kind::separator, from, MarkKind::directive);
  }
  if (cursor_.take("{")) return scan_code(Kind::prologue, "%}", from);
  if (cursor_.take("?")) {
    // A semantic predicate stands where an action would.
    cursor_.skip_space();
    if (!cursor_.take("{")) syntax_error("A “{” has to follow “%?”.", cursor_.since(from));
    return scan_code(Kind::code, "}", from);
  }
  const bool is_named = !cursor_.take_while(continues_name).empty();
  const MarkKind mark = cursor_.text_since(from) == "%empty" ? MarkKind::empty : MarkKind::directive;
  return finish_token(is_named ? Kind::directive : Kind::punctuation, from, mark);
}

YaccToken YaccScanner::scan_code(Kind kind, std::string_view close, std::size_t from) {
  skip_code(close, from);
  return finish_token(kind, from, MarkKind::code);
}

void YaccScanner::skip_code(std::string_view close, std::size_t from) {
  const Span opening = cursor_.since(from);
  const bool nests = close == "}";
  for (std::size_t depth = 0; depth > 0 || !cursor_.take(close);) {
    std::size_t at = cursor_.at();
    while (at < text_.size() && !matters_in_code(text_[at])) ++at;
    if (at != cursor_.at()) {
      cursor_.move_to(at);
      continue;
    }
    if (at >= text_.size()) unclosed_code(close, opening);
    const char c = text_[at];
    if (c == '/' && cursor_.skip_comment()) {
      // A backslash at the end of its line continues a `//` comment.
      while (text_[cursor_.at() - 1] == '\\' && (cursor_.take("\n") || cursor_.take("\r\n")))
        cursor_.skip_line();
      continue;
    }
    // A lone quote is left alone: it may be a digit separator, or a lifetime in Rust.
    if ((c == '"' || c == '\'') && cursor_.skip_quoted()) continue;
    // `<%` and `%>` are C's digraphs for braces, but `<<%` is a shift and a remainder.
    if (cursor_.take("<<")) continue;
    if (nests && (c == '{' || cursor_.sees("<%"))) ++depth;
    if (depth > 0 && (c == '}' || cursor_.sees("%>"))) --depth;
    cursor_.move_to(at + 1);
  }
}

void YaccScanner::unclosed_code(std::string_view close, Span opening) const {
  syntax_error("This code is never closed. It needs a " + cite(close) + ".", opening,
               closing_of_code(text_, opening, close));
}

std::string_view YaccScanner::take_name() {
  return cursor_.take_while([&](char32_t c) {
    return is_ascii_letter(c) || c == '_' || is_word_character(c) ||
           (c < 0x80 && dialect_.name_punctuation.find(static_cast<char>(c)) != std::string_view::npos);
  });
}

bool YaccScanner::take_marked(std::string_view punctuation) {
  const std::size_t from = cursor_.at();
  if (!cursor_.take(punctuation)) return false;
  draft_.mark(cursor_.since(from), MarkKind::punctuation);
  return true;
}

std::string_view YaccScanner::take_label(std::string_view open, std::string_view close) {
  const std::size_t from = cursor_.at();
  if (!cursor_.take(open)) return {};
  cursor_.skip_space();
  const std::string_view label = take_name();
  const Span end = cursor_.since(cursor_.at());
  cursor_.skip_space();
  if (!cursor_.take(close)) {
    syntax_error("This " + cite(open) + " needs a name and then a " + cite(close) + ".",
                 span_of(from, from + open.size()),
                 label.empty() ? std::optional<Fix>()
                               : replacing("Insert " + std::string(close), end, std::string(close)));
  }
  draft_.mark(cursor_.since(from), MarkKind::code);
  return label;
}

void YaccScanner::scan_label(Mention& name) {
  if (cursor_.sees("[")) name.label = take_label("[", "]");
}

bool YaccScanner::scan_arrow() { return take_marked("::=") || take_marked(dialect_.arrow); }

YaccToken YaccScanner::scan_name(std::size_t from) {
  const std::string_view name = take_name();
  YaccToken token{
      Kind::symbol, name, cursor_.since(from), {Mention::Kind::name, std::string(name), cursor_.since(from)}};

  // Rules need no semicolons, so only the colon after a name shows that the next one begins.
  skip_blanks();
  const std::size_t label = cursor_.at();
  scan_label(token.mention);
  if (cursor_.at() != label) {
    token.span = cursor_.since(from);
    skip_blanks();
  }
  const std::size_t after = cursor_.at();
  const std::size_t marks = draft_.marks.size();
  if (scan_arrow()) {
    limit_name(token.mention);
    token.kind = Kind::left_side;
    token.span = cursor_.since(from);
  } else {
    draft_.marks.resize(marks);
    cursor_.move_to(after);
  }
  return token;
}

void YaccScanner::unclosed_quote(std::size_t from) const {
  syntax_error("This quote is not closed on its line.", span_of(from, from + 1),
               closing_of_quote(text_, from));
}

void YaccScanner::check_quotes(std::size_t from) const {
  const std::size_t end = cursor_.at();
  if (end - from <= 3 || text_[end - 2] != ' ' || cursor_.at_end() || is_space(cursor_.peek())) return;
  Cursor rest(text_.substr(0, end + limits::name_bytes), end);
  const std::string_view word = rest.take_while([](char32_t c) { return !is_space(c); });
  if (word.find(text_[from]) != std::string_view::npos) unclosed_quote(from);
}

YaccToken YaccScanner::scan_literal(std::size_t from) {
  const bool is_translated = cursor_.take("_(");
  const std::size_t quote = cursor_.at();
  if (!cursor_.skip_quoted()) unclosed_quote(quote);
  check_quotes(quote);
  const std::string_view inside = text_.substr(quote + 1, cursor_.at() - quote - 2);
  Mention literal{text_[quote] == '\'' ? Mention::Kind::character : Mention::Kind::literal,
                  unescape_as_c(inside), cursor_.since(quote), text_[quote]};
  if (is_translated && !cursor_.take(")")) syntax_error("This “_(” needs a “)”.", cursor_.since(from));
  return {Kind::symbol, cursor_.text_since(from), cursor_.since(from), std::move(literal)};
}

void YaccScanner::skip_tag(std::size_t from) {
  for (std::size_t depth = 1; depth > 0;) {
    // Among the declarations, a type may go on over lines, up to the next declaration.
    if (cursor_.at_line_end()) {
      cursor_.skip_space();
      if (is_past_separator_ || cursor_.at_end() || cursor_.sees("%")) {
        syntax_error(std::string("This “<” opens a type that its line does not close.") +
                         (dialect_.has_literals ? " The terminal is written '<'." : ""),
                     span_of(from, from + 1));
      }
    }
    if (cursor_.take("->") || cursor_.take("[<") || cursor_.take("[>")) continue;
    const char32_t c = cursor_.next();
    if (c == '<') ++depth;
    if (c == '>') --depth;
  }
}

}  // namespace sentential
