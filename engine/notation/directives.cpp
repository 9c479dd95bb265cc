#include "notation/directives.hpp"

#include "notation/augmentation.hpp"
#include "notation/declarations.hpp"
#include "notation/routines.hpp"
#include "support/unicode.hpp"

namespace sentential {
namespace {

/// No name between angle brackets is longer, which keeps looking ahead cheap.
constexpr std::size_t longest_angled = 120;

bool is_not_space(char32_t c) { return !is_space(c); }

bool at_pattern(const Cursor& cursor) {
  Cursor ahead(cursor);
  if (!ahead.take("/") || ahead.at_line_end()) return false;
  // `/` and `/=` alone are terminals, unless a second slash closes a pattern that starts with a space.
  if (ahead.take("=")) return !ahead.at_end() && !is_space(ahead.peek());
  if (!ahead.take(" ")) return !is_space(ahead.peek());
  const std::string_view next = ahead.take_while(is_not_space);
  return next == "/" || (!next.starts_with('/') && (next.ends_with('/') || next.ends_with("/i")));
}

bool looks_like_pattern(const Mention& symbol) {
  const std::string& text = symbol.text;
  const bool is_bare = symbol.span.to - symbol.span.from == text.size();
  return is_bare && text.size() > 2 && (text.front() == '[' || text.front() == '\\');
}

void read_tokens(Cursor& cursor, Draft& draft) {
  std::optional<Mention> last;
  while (find_argument(cursor)) {
    if (last && at_pattern(cursor)) {
      declare_pattern(cursor, last, draft);
      continue;
    }
    Mention symbol = read_argument(cursor);
    if (last && looks_like_pattern(symbol)) {
      draft.warn(cite(symbol.text) + " is read as another token. A pattern stands between slashes.",
                 symbol.span, replacing("Make it a pattern", symbol.span, "/" + symbol.text + "/"));
    }
    if (last && last->kind == Mention::Kind::name && symbol.kind == Mention::Kind::literal) {
      draft.aliases.push_back({std::move(symbol), *last});
    } else {
      draft.tokens.push_back(symbol);
      last = std::move(symbol);
    }
  }
}

SymbolStyle read_style(Cursor& cursor, Draft& draft, Span directive) {
  const std::size_t from = cursor.at();
  const std::string_view style = cursor.take_while(is_not_space);
  if (!is_among(style, "letters words"))
    syntax_error("Write “%symbols letters” or “%symbols words”.", directive);
  draft.mark(cursor.since(from), MarkKind::directive);
  return style == "letters" ? SymbolStyle::letters : SymbolStyle::words;
}

}  // namespace

bool find_argument(Cursor& cursor) {
  cursor.take_while([](char32_t c) { return is_space(c) && c != '\n' && c != '\r'; });
  // `//` is a terminal at the end of a line, and `/*` may be two.
  Cursor ahead(cursor);
  const bool opens_comment =
      (ahead.take("//") || ahead.take("/*")) && (ahead.sees(" ") || is_letter(ahead.peek()));
  return !cursor.at_line_end() && !opens_comment;
}

Mention read_argument(Cursor& cursor) {
  const std::size_t from = cursor.at();
  if (auto name = read_verbatim_name(cursor)) return std::move(*name);
  if ((cursor.sees("'") || cursor.sees("\"")) && Cursor(cursor).skip_quoted()) return cursor.read_literal();
  if (Cursor ahead(cursor.text().substr(0, from + longest_angled), from);
      (ahead.take("<") && is_letter(ahead.peek())) || ahead.take("⟨")) {
    const std::string name(ahead.take_while([](char32_t c) { return c != '>' && c != U'⟩' && c != '\n'; }));
    if (ahead.take(">") || ahead.take("⟩")) {
      cursor.move_to(ahead.at());
      return {Mention::Kind::name, "<" + name + ">", cursor.since(from)};
    }
  }
  std::string_view text = cursor.take_while(is_not_space);
  // Lists are also written with commas.
  if (text.size() > 1 && text.back() == ',') text.remove_suffix(1);
  return {Mention::Kind::name, std::string(text), span_of(from, from + text.size())};
}

bool at_directive(const Cursor& cursor) {
  Cursor ahead(cursor);
  if (!ahead.take("%")) return false;
  const std::string_view word = ahead.take_while(is_ascii_letter);
  return !word.empty() && !is_among(word, "empty prec end");
}

void read_directive(Cursor& cursor, Draft& draft, SymbolStyle& style) {
  const std::size_t from = cursor.at();
  cursor.next();
  cursor.take_while([](char32_t c) { return is_ascii_letter(c) || c == '-'; });
  const std::string_view name = cursor.text_since(from);
  const Span span = cursor.since(from);
  draft.mark(span, MarkKind::directive);
  const bool has_argument = find_argument(cursor);

  if (const auto associativity = associativity_of(name)) {
    draft.levels.push_back({*associativity, {}});
    while (find_argument(cursor)) draft.levels.back().terminals.push_back(read_argument(cursor));
  } else if (name == "%token") {
    read_tokens(cursor, draft);
  } else if (name == "%skip") {
    if (!cursor.sees("/")) syntax_error("A pattern between slashes has to follow “%skip”.", span);
    declare_pattern(cursor, std::nullopt, draft);
  } else if (name == "%start") {
    if (!has_argument) syntax_error("A nonterminal has to follow “%start”.", span);
    draft.start = read_argument(cursor);
  } else if (name == "%recover") {
    read_routine(cursor, from, draft);
  } else if (name == "%augmented") {
    read_augmentation(cursor, span, draft);
  } else if (name == "%input") {
    if (!cursor.take("exact")) syntax_error("Write “%input exact”.", span);
    draft.mark(span_of(span.to, cursor.at()), MarkKind::directive);
    draft.has_exact_input = true;
  } else if (name == "%symbols") {
    style = read_style(cursor, draft, span);
  } else {
    // The notation has been chosen before any reader starts.
    if (name != "%notation")
      draft.warn("The directive " + cite(name) + " is not known, and is ignored.", span);
    cursor.skip_line();
    draft.mark(span_of(span.to, cursor.at()), MarkKind::directive);
  }

  if (find_argument(cursor)) {
    const std::size_t extra = cursor.at();
    cursor.skip_line();
    syntax_error("Nothing more can follow " + cite(name) + " on its line.", cursor.since(extra));
  }
}

std::optional<Mention> read_verbatim_name(Cursor& cursor) {
  Cursor ahead(cursor);
  if (!ahead.take("`") || is_space(ahead.peek()) || ahead.sees("`")) return std::nullopt;
  const std::size_t from = cursor.at();
  if (!cursor.skip_quoted()) return std::nullopt;
  cursor.move_to(from);
  Mention name = cursor.read_literal();
  name.kind = Mention::Kind::name;
  name.quote = '\'';
  return name;
}

}  // namespace sentential
