#include "notation/yacc/scanner.hpp"

#include <algorithm>

#include "notation/declarations.hpp"
#include "support/unicode.hpp"

namespace sentential {
namespace {

using Kind = YaccToken::Kind;

bool starts_name(char32_t c) { return is_letter(c) || c == '_' || c == '.'; }
bool continues_name(char32_t c) { return starts_name(c) || is_digit(c) || c == '-'; }

}  // namespace

bool is_yacc_name(std::string_view text) {
  return !text.empty() && starts_name(static_cast<unsigned char>(text.front())) &&
         std::all_of(text.begin(), text.end(), [](unsigned char c) { return c < 0x80 && continues_name(c); });
}

YaccToken YaccScanner::finish(Kind kind, std::size_t from, MarkKind mark) {
  draft_.mark(cursor_.since(from), mark);
  return {kind, cursor_.text_since(from), cursor_.since(from), {}};
}

YaccToken YaccScanner::next() {
  cursor_.skip_blanks(draft_);
  const std::size_t from = cursor_.at();
  limit_symbols(count_++, cursor_.since(from));
  if (cursor_.at_end()) return {Kind::end, {}, cursor_.since(from), {}};
  const char32_t c = cursor_.peek();
  if (c == '\'' || c == '"' || cursor_.sees("_(\"")) return scan_literal(from);
  if (starts_name(c)) return scan_name(from);
  cursor_.next();
  if (is_digit(c)) {
    cursor_.take_while(is_word_character);
    return finish(Kind::number, from, MarkKind::directive);
  }
  switch (c) {
    case '%': return scan_percent(from);
    case '{': cursor_.skip_code("}", from); return finish(Kind::code, from, MarkKind::code);
    case '<': skip_tag(from); return finish(Kind::tag, from, MarkKind::code);
    case '[': cursor_.skip_past("]", "reference", from); return finish(Kind::reference, from, MarkKind::code);
    default: return finish(Kind::punctuation, from, MarkKind::punctuation);
  }
}

YaccToken YaccScanner::scan_percent(std::size_t from) {
  if (cursor_.take("%")) return finish(Kind::separator, from, MarkKind::directive);
  if (cursor_.take("{")) {
    cursor_.skip_code("%}", from);
    return finish(Kind::prologue, from, MarkKind::code);
  }
  if (cursor_.take("?")) {
    // A semantic predicate stands where an action would.
    cursor_.skip_space();
    if (!cursor_.take("{")) syntax_error("A “{” has to follow “%?”.", cursor_.since(from));
    cursor_.skip_code("}", from);
    return finish(Kind::code, from, MarkKind::code);
  }
  const bool is_named = !cursor_.take_while(continues_name).empty();
  const MarkKind mark = cursor_.text_since(from) == "%empty" ? MarkKind::empty : MarkKind::directive;
  return finish(is_named ? Kind::directive : Kind::punctuation, from, mark);
}

YaccToken YaccScanner::scan_name(std::size_t from) {
  const std::string_view name = cursor_.take_while(continues_name);
  YaccToken token{
      Kind::symbol, name, cursor_.since(from), {Mention::Kind::name, std::string(name), cursor_.since(from)}};

  // Rules need no semicolons, so only the colon after a name shows that the next one begins.
  const std::size_t marks = draft_.marks.size();
  cursor_.skip_blanks(draft_);
  if (const std::size_t reference = cursor_.at(); cursor_.take("[")) {
    cursor_.skip_past("]", "reference", reference);
    draft_.mark(cursor_.since(reference), MarkKind::code);
    token.mention.label = text_of(cursor_.text(), span_of(reference + 1, cursor_.at() - 1));
    cursor_.skip_blanks(draft_);
  }
  if (const std::size_t colon = cursor_.at(); cursor_.take("::=") || cursor_.take(":")) {
    draft_.mark(cursor_.since(colon), MarkKind::punctuation);
    limit_name(token.mention);
    token.kind = Kind::left_side;
    token.span = cursor_.since(from);
  } else {
    draft_.marks.resize(marks);
    cursor_.move_to(token.span.to);
  }
  return token;
}

YaccToken YaccScanner::scan_literal(std::size_t from) {
  const bool is_translated = cursor_.take("_(");
  Mention literal = cursor_.read_literal();
  if (is_translated && !cursor_.take(")")) syntax_error("This “_(” needs a “)”.", cursor_.since(from));
  if (literal.quote == '\'') literal.kind = Mention::Kind::character;
  return {Kind::symbol, cursor_.text_since(from), cursor_.since(from), std::move(literal)};
}

void YaccScanner::skip_tag(std::size_t from) {
  for (std::size_t depth = 1; depth > 0;) {
    if (cursor_.at_line_end()) {
      syntax_error("This “<” opens a type that its line does not close. The terminal is written '<'.",
                   span_of(from, from + 1));
    }
    if (cursor_.take("->")) continue;
    const char32_t c = cursor_.next();
    if (c == '<') ++depth;
    if (c == '>') --depth;
  }
}

}  // namespace sentential
