#include "notation/ebnf/scanner.hpp"

#include <algorithm>
#include <utility>

#include "notation/declarations.hpp"
#include "notation/ebnf/classes.hpp"
#include "support/unicode.hpp"

namespace sentential::ebnf {
namespace {

using Kind = Token::Kind;

constexpr std::array<std::string_view, 13> arrows{"::=", "-->", "->", "→",  "⟶", "=>", "⇒",
                                                  ":=",  "<-",  "←",  "::", "=", ":"};
constexpr std::size_t longest_name = 120;

class Scanner {
 public:
  Scanner(std::string_view text, Draft& draft, const ClassHints& hints)
      : cursor_(text), draft_(draft), hints_(hints) {}

  Scan run() {
    for (skip_blanks(); !cursor_.at_end(); skip_blanks()) scan_token();
    add(Kind::end, "");
    return std::move(scan_);
  }

 private:
  void skip_blanks() {
    const std::size_t end = cursor_.at();
    starts_line_ = scan_.tokens.empty();
    for (SymbolStyle unused{};;) {
      if (cursor_.take_while(is_space).find('\n') != std::string_view::npos) starts_line_ = true;
      from_ = cursor_.at();
      if (starts_line_ && at_directive(cursor_)) {
        read_directive(cursor_, draft_, unused);
      } else if (skip_comment()) {
        draft_.mark(cursor_.since(from_), MarkKind::comment);
      } else {
        break;
      }
    }
    is_glued_ = from_ == end && !starts_line_;
  }

  bool skip_comment() {
    if (cursor_.take("(*")) {
      cursor_.skip_past("*)", "comment", from_);
      scan_.has_iso_comment = true;
    } else if (cursor_.sees("# ") ||
               (starts_line_ && ((cursor_.sees("#") && !cursor_.sees("#x")) || cursor_.sees("```") ||
                                 cursor_.sees_underline() || cursor_.sees("@terminals")))) {
      cursor_.skip_line();
    } else if (starts_line_ && cursor_.sees("$ ")) {
      // Wirth's reports have this in the margin of each line of syntax.
      cursor_.next();
    } else if (!cursor_.skip_comment()) {
      skip_w3c_remark();
    }
    return cursor_.at() != from_;
  }

  /// A rule's number, `[12]`, or a constraint, `[ WFC: … ]`.
  void skip_w3c_remark() {
    Cursor ahead(cursor_);
    if (!ahead.take("[")) return;
    ahead.take(" ");
    if (starts_line_ && !ahead.take_while(is_digit).empty()) {
      ahead.take_while(is_lower);
      if (ahead.take("]") && !ahead.take_while(is_space).empty() && is_letter(ahead.peek()))
        cursor_.move_to(ahead.at());
    } else if (is_among(lower_case(ahead.take_while(is_ascii_letter)), "wfc vc nsc") && ahead.sees(":")) {
      cursor_.skip_past("]", "constraint", from_);
    }
  }

  Token& add(Kind kind, std::string text) {
    limit_symbols(scan_.tokens.size(), cursor_.since(from_));
    return scan_.tokens.emplace_back(
        Token{kind, std::move(text), cursor_.since(from_), is_glued_, starts_line_, '\'', {}});
  }

  void scan_token() {
    const char32_t c = cursor_.peek();
    if (is_word_character(c)) {
      scan_name();
    } else if (c == '\'' || c == '"' || c == '`') {
      scan_literal(static_cast<char>(c));
    } else if (auto set = read_class(cursor_, hints_)) {
      add(Kind::characters, std::string(cursor_.text_since(from_))).set = std::move(*set);
    } else if (!scan_angled() && !scan_arrow() && !scan_range()) {
      scan_mark();
    }
  }

  void scan_name() {
    const auto at_hyphen = [&] {
      return cursor_.sees("-") && is_word_character(Cursor(cursor_.text(), cursor_.at() + 1).peek());
    };
    do {
      cursor_.next();
    } while (is_word_character(cursor_.peek()) || at_hyphen());
    // A quote right after a name is a prime, unless it is closed at once, as in item','.
    for (Cursor ahead(cursor_); ahead.take("'"); cursor_.move_to(ahead.at())) {
      Cursor inside(ahead);
      const char32_t next = inside.next();
      if (!is_space(next) && next != '\'' && inside.sees("'")) break;
    }
    add(Kind::name, std::string(cursor_.text_since(from_)));
  }

  void scan_literal(char quote) {
    scan_.has_literals = true;
    // Standard EBNF has no escapes: a backslash is "\", and Wirth's quote is """.
    for (const char inside : {'\\', quote}) {
      Cursor ahead(cursor_);
      if (!ahead.take(std::string{quote, inside, quote})) continue;
      if (inside == quote && ahead.take({&quote, 1}) && !is_space(ahead.peek())) continue;
      const char32_t next = ahead.peek();
      if (!ahead.at_end() && !is_space(next) &&
          std::u32string_view(U")]}|,;.").find(next) == std::u32string_view::npos)
        continue;
      cursor_.move_to(ahead.at());
      add(Kind::literal, {inside}).quote = quote == '`' ? '"' : quote;
      return;
    }
    add(Kind::literal, cursor_.read_literal().text).quote = quote == '`' ? '"' : quote;
  }

  bool scan_angled() {
    Cursor ahead(cursor_.text().substr(0, from_ + longest_name), from_);
    if (!(ahead.take("<") && is_letter(ahead.peek())) && !ahead.take("⟨")) return false;
    const std::string inside(ahead.take_while([](char32_t c) {
      return is_word_character(c) || std::u32string_view(U" -'./\"\\").find(c) != std::u32string_view::npos;
    }));
    if (!ahead.take(">") && !ahead.take("⟩")) return false;
    cursor_.move_to(ahead.at());
    add(Kind::name, "<" + inside + ">");
    return true;
  }

  /// Scans an arrow. The names before it become a rule's head if they begin a line or follow the end of a
  /// rule.
  bool scan_arrow() {
    const auto arrow =
        std::find_if(arrows.begin(), arrows.end(), [&](std::string_view each) { return cursor_.sees(each); });
    std::vector<Token>& tokens = scan_.tokens;
    if (arrow == arrows.end() || tokens.empty() || tokens.back().kind != Kind::name) return false;
    const bool is_weak = is_among(*arrow, "= : := ::");
    if (is_weak && !scan_.arrow.empty() && *arrow != scan_.arrow && !is_title_so_far()) return false;
    std::size_t first = tokens.size() - 1;
    while (*arrow == "=" && !tokens[first].starts_line && tokens[first - 1].kind == Kind::name) --first;
    const bool follows_end = first > 0 && (tokens[first - 1].is(";") || tokens[first - 1].is("."));
    const bool follows_title = heads_ == 0 && first > 0 && tokens[first - 1].is(")");
    if (!tokens[first].starts_line && !follows_end && !follows_title && *arrow != "::=") return false;

    if (is_title_so_far()) tokens[last_head_].kind = Kind::name;
    if (scan_.arrow.empty() || heads_ == 1) scan_.arrow = *arrow;
    for (std::size_t at = first + 1; at < tokens.size(); ++at) tokens[first].text += " " + tokens[at].text;
    tokens[first].span.to = tokens.back().span.to;
    tokens[first].kind = Kind::head;
    tokens.resize(first + 1);
    last_head_ = first;
    ++heads_;
    cursor_.take(*arrow);
    draft_.mark(cursor_.since(from_), MarkKind::punctuation);
    return true;
  }

  /// Whether the only head so far is a title, such as "Grammar:" on the line above the first rule.
  [[nodiscard]] bool is_title_so_far() const {
    return heads_ == 1 && scan_.arrow == ":" && !cursor_.sees(": ") && !cursor_.sees(":\n") &&
           scan_.tokens[last_head_ + 1].starts_line && last_head_ + 2 == scan_.tokens.size();
  }

  /// `"a" … "z"`, and `"a" | … | "z"`.
  bool scan_range() {
    std::vector<Token>& tokens = scan_.tokens;
    Cursor ahead(cursor_);
    if (!ahead.take("...") && !ahead.take("..")) return false;
    const std::size_t bars = !tokens.empty() && tokens.back().is("|") ? 1 : 0;
    ahead.skip_space();
    if (bars > 0 && ahead.take("|")) ahead.skip_space();
    const bool is_quoted = ahead.sees("'") || ahead.sees("\"");
    if (tokens.size() <= bars || tokens[tokens.size() - 1 - bars].kind != Kind::literal || !is_quoted)
      return false;
    Token& range = tokens[tokens.size() - 1 - bars];
    const std::u32string first = to_utf32(range.text);
    const std::u32string last = to_utf32(ahead.read_literal().text);
    range.span = ahead.since(range.span.from);
    if (first.size() != 1 || last.size() != 1 || last < first)
      syntax_error("A range goes from one character to a later one.", range.span);
    range.kind = Kind::characters;
    range.set = {{first[0], last[0]}};
    tokens.resize(tokens.size() - bars);
    cursor_.move_to(ahead.at());
    return true;
  }

  void scan_mark() {
    constexpr std::array<std::string_view, 11> longer{
        "...", ":=", "==", "!=", "<=", ">=", "<>", "&&", "->", "=>", ".."};
    if (std::none_of(longer.begin(), longer.end(), [&](std::string_view each) { return cursor_.take(each); }))
      cursor_.next();
    add(Kind::mark, std::string(cursor_.text_since(from_)));
  }

  Cursor cursor_;
  Draft& draft_;
  const ClassHints& hints_;
  Scan scan_;
  std::size_t from_ = 0;
  bool starts_line_ = true;
  bool is_glued_ = false;
  std::size_t heads_ = 0;
  std::size_t last_head_ = 0;
};

}  // namespace

Scan scan(std::string_view text, Draft& draft) {
  // Whether `[eE]` is a class or an option depends on the whole text, so a first scan gathers hints.
  ClassHints hints;
  hints.has_codes = text.find("#x") != std::string_view::npos;
  // The first scan too must know the W3C's classes, which may hold a lone quote.
  hints.has_no_options = hints.has_codes && text.find("::=") != std::string_view::npos;
  Draft scratch;
  const Scan first = Scanner(text, scratch, hints).run();
  hints.has_no_options = false;
  for (const Token& token : first.tokens) {
    if (token.kind == Kind::head) hints.defined.insert(token.text);
    const bool is_w3c = token.kind == Kind::characters || (token.is("?") && token.is_glued);
    hints.has_no_options = hints.has_no_options || (is_w3c && first.arrow != "=");
  }
  Scan result = Scanner(text, draft, hints).run();
  const auto& tokens = result.tokens;
  const auto first_head =
      std::find_if(tokens.begin(), tokens.end(), [](const Token& token) { return token.kind == Kind::head; });
  const bool has_comma =
      std::any_of(first_head, tokens.end(), [](const Token& token) { return token.is(","); });
  const bool is_ended =
      tokens.size() > 1 && (tokens[tokens.size() - 2].is(";") || tokens[tokens.size() - 2].is("."));
  if (is_ended && result.has_literals && result.arrow == "=")
    result.terminator = tokens[tokens.size() - 2].text;
  result.has_commas = has_comma && result.has_literals && (result.arrow == "=" || is_ended);
  return result;
}

}  // namespace sentential::ebnf
