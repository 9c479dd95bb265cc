#include "notation/ebnf/scanner.hpp"

#include <algorithm>
#include <utility>

#include "notation/declarations.hpp"
#include "notation/ebnf/classes.hpp"
#include "notation/ebnf/iso_signs.hpp"
#include "notation/ebnf/names.hpp"
#include "notation/ebnf/patterns.hpp"
#include "notation/ebnf/slips.hpp"
#include "notation/ebnf/stray_lines.hpp"
#include "support/unicode.hpp"

namespace sentential::ebnf {
namespace {

using Kind = Token::Kind;

constexpr std::size_t longest_name = 120;

class Scanner {
 public:
  /// `first` is the first scan of the text, and null in that scan.
  Scanner(std::string_view text, Draft& draft, const ClassHints& hints, const Scan* first)
      : cursor_(text), draft_(draft), hints_(hints), first_(first) {
    if (first != nullptr) used_ = names_used(*first);
  }

  Scan run() {
    for (skip_blanks(); !cursor_.at_end(); skip_blanks()) {
      if (!scan_stray_line()) scan_token();
    }
    warn_of_prose(prose_, "//", draft_);
    add(Kind::end, "");
    return std::move(scan_);
  }

 private:
  void skip_blanks() {
    const std::size_t end = cursor_.at();
    starts_line_ = scan_.tokens.empty();
    for (SymbolStyle unused{};;) {
      const std::string_view space = cursor_.take_while(is_space);
      if (space.find('\n') != std::string_view::npos) starts_line_ = true;
      if (space.find('\n') != space.rfind('\n')) is_set_off_ = true;
      from_ = cursor_.at();
      if (starts_line_ && at_directive(cursor_)) {
        read_directive(cursor_, draft_, unused);
      } else if (skip_comment()) {
        draft_.mark(cursor_.since(from_), MarkKind::comment);
        if (!scan_.tokens.empty() && scan_.tokens.back().kind == Kind::head && !starts_line_)
          scan_.tokens.back().is_described = describes_text(cursor_.text_since(from_));
      } else {
        break;
      }
    }
    is_glued_ = from_ == end && !starts_line_;
  }

  /// Whether a comment that is a rule's whole body says more than that the rule is empty.
  static bool describes_text(std::string_view comment) {
    if (!comment.starts_with("/*") && !comment.starts_with("(*")) return false;
    Cursor words(comment, 2);
    words.skip_space();
    const std::string first = lower_case(words.take_while(is_letter));
    return !first.empty() && !is_among(first, "empty nothing epsilon eps null nil none lambda ε λ");
  }

  /// Without quotes, `(* | /)` is a choice between two signs.
  [[nodiscard]] bool at_iso_comment() const {
    Cursor ahead(cursor_);
    if (!ahead.take("(*")) return false;
    ahead.take(" ");
    return !ahead.sees("|") || (scan_.has_literals && starts_line_);
  }

  /// `; words` as in ABNF, or `-- words` as in Ada. In ISO's notation a `;` only ends a rule.
  [[nodiscard]] bool at_remark() const {
    Cursor ahead(cursor_);
    const bool is_apart =
        starts_line_ || (from_ > 0 && is_space(static_cast<unsigned char>(cursor_.text()[from_ - 1])));
    const bool is_dashes = ahead.take("--");
    if (!is_apart || (!is_dashes && ahead.take_while([](char32_t c) { return c == ';'; }).empty()))
      return false;
    if (!starts_line_ && (!scan_.has_literals || (!is_dashes && scan_.arrow != "::="))) return false;
    ahead.take_while([](char32_t c) { return c == ' ' || c == '\t'; });
    if (!is_letter(ahead.peek()) || at_rule_head(ahead)) return false;
    if (scan_.tokens.empty() || (is_dashes && starts_line_)) return true;
    // Symbols after a bare sign make it a terminal.
    return first_ != nullptr ? is_prose(ahead, {hints_.defined, used_})
                             : is_prose(ahead, {hints_.defined, hints_.defined});
  }

  bool skip_comment() {
    if (starts_line_ && (cursor_.take("@terminals") || cursor_.take("<?TOKENS?>"))) {
      scan_.states_lexer = true;
    } else if (at_iso_comment()) {
      cursor_.take("(*");
      cursor_.skip_past("*)", "comment", from_);
      scan_.has_iso_comment = true;
    } else if (cursor_.sees("# ") || at_remark() ||
               (starts_line_ && ((cursor_.sees("#") && !cursor_.sees("#x")) || cursor_.sees("```") ||
                                 cursor_.sees_underline()))) {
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
    is_set_off_ = false;
    return scan_.tokens.emplace_back(
        Token{kind, std::move(text), cursor_.since(from_), is_glued_, starts_line_, '\'', {}});
  }

  /// Deals with a line that stands where a rule would, but has no arrow. False if it is to be scanned as
  /// usual.
  bool scan_stray_line() {
    const std::vector<Token>& tokens = scan_.tokens;
    const char32_t c = cursor_.peek();
    if (!starts_line_ || !(is_word_character(c) || c == '<' || c == U'⟨') || at_rule_head(cursor_))
      return false;
    const Token* last = tokens.empty() ? nullptr : &tokens.back();
    if (last != nullptr && heads_ > 0 &&
        (last->kind == Kind::head || (last->kind == Kind::mark && is_among(last->text, "| , ( [ {"))))
      return false;
    const bool is_apart = is_set_off_ || (last != nullptr && (last->is(";") || last->is(".")));
    if (heads_ > 0 && indentation_at(cursor_.text(), from_) > head_indentation_ && !is_set_off_) return false;
    Cursor line(cursor_);
    line.skip_line();
    // The first scan keeps the line's words out of the names. A title above the first rule is left to the
    // reader.
    if (first_ == nullptr) return heads_ > 0 && skip_to(line.at());
    const StrayLine stray = classify_line(cursor_, {hints_.defined, used_});
    const bool is_indented = heads_ > 0 && indentation_at(cursor_.text(), from_) > head_indentation_;
    if (stray.kind == StrayLine::Kind::rule_without_arrow && !is_indented &&
        line.text_since(from_).find(first_->arrow) == std::string_view::npos) {
      cursor_.move_to(stray.name_end);
      const Span name = add(Kind::head, std::string(cursor_.text_since(from_))).span;
      draft_.warn("This line has no " + cite(first_->arrow) + ", but is read as a rule for " +
                      cite(tokens.back().text) + ".",
                  name, inserting_arrow(name, first_->arrow));
      count_head(tokens.size() - 1);
      return true;
    }
    if (heads_ == 0) return false;
    if (stray.kind == StrayLine::Kind::prose || (is_apart && !is_indented)) {
      prose_.push_back(line.since(from_));
      return skip_to(line.at());
    }
    if (!is_indented) {
      draft_.warn("This line is not indented, but is read as more of the rule above.", line.since(from_),
                  inserting_arrow(span_of(from_, stray.name_end), first_->arrow));
    }
    return false;
  }

  bool skip_to(std::size_t line_end) {
    cursor_.move_to(line_end);
    is_set_off_ = true;
    return true;
  }

  void count_head(std::size_t token) {
    last_head_ = token;
    ++heads_;
    head_indentation_ = indentation_at(cursor_.text(), scan_.tokens[token].span.from);
  }

  void scan_token() {
    const char32_t c = cursor_.peek();
    if (auto raw = read_raw_string(cursor_)) {
      add_pattern(std::move(*raw));
    } else if (is_word_character(c)) {
      scan_name();
    } else if (c == '\'' || c == '"' || c == '`') {
      scan_literal(static_cast<char>(c));
    } else if (auto pattern =
                   read_slashed(cursor_, !scan_.tokens.empty() && scan_.tokens.back().kind == Kind::head)) {
      add_pattern(std::move(*pattern));
    } else if (auto set = read_class(cursor_, hints_)) {
      add(Kind::characters, std::string(cursor_.text_since(from_))).set = std::move(*set);
    } else if (!scan_angled() && !scan_arrow() && !scan_range()) {
      scan_mark();
    }
  }

  void add_pattern(Pattern pattern) {
    if ((operations_ += pattern.operations.size()) > limits::pattern_operations)
      exceed(limits::pattern_operations, "operations in all the patterns", cursor_.since(from_));
    Token& token = add(Kind::characters, pattern.text);
    token.pattern = std::make_shared<Pattern>(std::move(pattern));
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
    add(Kind::literal, read_closed_literal(cursor_).text).quote = quote == '`' ? '"' : quote;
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
    Cursor after(cursor_);
    const std::string_view arrow = take_arrow(after);
    std::vector<Token>& tokens = scan_.tokens;
    if (arrow.empty() || tokens.empty() || tokens.back().kind != Kind::name) return false;
    const bool is_weak = is_among(arrow, "= : := ::");
    if (is_weak && !scan_.arrow.empty() && arrow != scan_.arrow && !is_title_so_far()) return false;
    std::size_t first = tokens.size() - 1;
    while (arrow == "=" && !tokens[first].starts_line && tokens[first - 1].kind == Kind::name) --first;
    const bool follows_end = first > 0 && (tokens[first - 1].is(";") || tokens[first - 1].is("."));
    const bool follows_title = heads_ == 0 && first > 0 && tokens[first - 1].is(")");
    if (!tokens[first].starts_line && !follows_end && !follows_title && arrow != "::=") return false;

    if (is_title_so_far()) tokens[last_head_].kind = Kind::name;
    if (scan_.arrow.empty() || heads_ == 1) scan_.arrow = arrow;
    for (std::size_t at = first + 1; at < tokens.size(); ++at) tokens[first].text += " " + tokens[at].text;
    tokens[first].span.to = tokens.back().span.to;
    tokens[first].kind = Kind::head;
    tokens.resize(first + 1);
    count_head(first);
    cursor_.take(arrow);
    draft_.mark(cursor_.since(from_), MarkKind::punctuation);
    skip_second_arrow(arrow);
    return true;
  }

  /// In `op = = | <` the second `=` is a terminal, and in `a = = b` a slip.
  void skip_second_arrow(std::string_view arrow) {
    Cursor ahead(cursor_);
    ahead.take_while([](char32_t c) { return c == ' '; });
    if (ahead.sees_underline() || !ahead.take(arrow)) return;
    const Span second = ahead.since(cursor_.at());
    ahead.take_while([](char32_t c) { return c == ' '; });
    if (ahead.sees("|") && arrow.size() == 1) return;
    draft_.warn("The rule already has its " + cite(arrow) + ", so this one is ignored.", second,
                replacing("Remove this one", second, ""));
    cursor_.move_to(second.to);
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

  /// Moves past the words of ISO's `? … ?`, which may hold a lone quote. The reader refuses its first mark.
  void skip_special_sequence() {
    const std::vector<Token>& tokens = scan_.tokens;
    if (!tokens.back().is("?") || scan_.arrow != "=" || !scan_.has_literals) return;
    const Token& before = tokens[tokens.size() - 2];
    if (before.kind != Kind::head && !(before.kind == Kind::mark && is_among(before.text, ", | ( [ {")))
      return;
    const std::size_t close = cursor_.text().find_first_of("?\n", cursor_.at());
    if (close != std::string_view::npos && cursor_.text()[close] == '?') cursor_.move_to(close);
  }

  void scan_mark() {
    constexpr std::array<std::string_view, 11> longer{
        "...", ":=", "==", "!=", "<=", ">=", "<>", "&&", "->", "=>", ".."};
    if (std::none_of(longer.begin(), longer.end(), [&](std::string_view each) { return cursor_.take(each); }))
      cursor_.next();
    add(Kind::mark, std::string(cursor_.text_since(from_)));
    skip_special_sequence();
  }

  Cursor cursor_;
  Draft& draft_;
  const ClassHints& hints_;
  const Scan* first_;
  std::unordered_set<std::string> used_;
  Scan scan_;
  std::vector<Span> prose_;
  /// Whether a blank line, or a line of prose, has come since the last token.
  bool is_set_off_ = false;
  std::size_t head_indentation_ = 0;
  std::size_t from_ = 0;
  bool starts_line_ = true;
  bool is_glued_ = false;
  std::size_t operations_ = 0;
  std::size_t heads_ = 0;
  std::size_t last_head_ = 0;
};

}  // namespace

Scan scan(std::string_view text, Draft& draft) {
  // Whether `[eE]` is a class or an option depends on the whole text, so a first scan gathers hints.
  ClassHints hints;
  hints.has_codes = text.find("#x") != std::string_view::npos;
  // The first scan too must know the W3C's classes, which may hold a lone quote.
  hints.has_w3c_arrow = text.find("::=") != std::string_view::npos;
  hints.has_no_options = hints.has_codes && hints.has_w3c_arrow;
  Draft scratch;
  const Scan first = Scanner(text, scratch, hints, nullptr).run();
  hints.has_no_options = false;
  for (const Token& token : first.tokens) {
    if (token.kind == Kind::head) hints.defined.insert(token.text);
    const bool is_w3c =
        (token.kind == Kind::characters && !token.pattern) || (token.is("?") && token.is_glued);
    hints.has_no_options = hints.has_no_options || (is_w3c && first.arrow != "=");
  }
  Scan result = Scanner(text, draft, hints, &first).run();
  translate_iso_signs(result);
  const auto& tokens = result.tokens;
  const auto first_head =
      std::find_if(tokens.begin(), tokens.end(), [](const Token& token) { return token.kind == Kind::head; });
  const bool has_comma =
      std::any_of(first_head, tokens.end(), [](const Token& token) { return token.is(","); });
  const bool is_ended =
      tokens.size() > 1 && (tokens[tokens.size() - 2].is(";") || tokens[tokens.size() - 2].is("."));
  if (is_ended && result.has_literals && result.arrow == "=")
    result.terminator = tokens[tokens.size() - 2].text;
  result.has_commas =
      has_comma && (result.has_literals ? result.arrow == "=" || is_ended
                                        : (result.arrow == "=" || is_ended) && commas_join_all(tokens));
  return result;
}

}  // namespace sentential::ebnf
