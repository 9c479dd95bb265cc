#include "notation/textbook/pieces.hpp"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "notation/declarations.hpp"
#include "notation/escapes.hpp"
#include "notation/pattern.hpp"
#include "support/unicode.hpp"

namespace sentential::textbook {
namespace {

using Kind = Piece::Kind;
using Gap = Piece::Gap;

/// No name between angle brackets is longer, which keeps looking ahead cheap.
constexpr std::size_t longest_name = 120;
constexpr std::size_t longest_pattern = 200;

bool is_blank(char32_t c) { return c == ' ' || c == '\t'; }

class LineScanner {
 public:
  LineScanner(std::string_view text, Draft& draft, SymbolStyle& style)
      : cursor_(text), draft_(draft), style_(style) {}

  std::vector<Line> run() {
    while (!cursor_.at_end()) {
      line_ = {};
      for (const char c : cursor_.take_while(is_blank)) line_.indent += c == '\t' ? 4 : 1;
      const std::size_t from = cursor_.at();
      if (at_directive(cursor_)) {
        read_directive(cursor_, draft_, style_);
      } else if (at_comment_line()) {
        cursor_.skip_line();
        draft_.mark(cursor_.since(from), MarkKind::comment);
      }
      scan_rest_of_line();
      if (!line_.pieces.empty()) lines_.push_back(std::move(line_));
      cursor_.next();
    }
    return std::move(lines_);
  }

 private:
  /// An indented `-- x` or `; x` may be an alternative in a standard's layout.
  [[nodiscard]] bool at_comment_line() const {
    if (cursor_.sees("#") || cursor_.sees("% ") || cursor_.sees("```") || cursor_.sees_underline())
      return true;
    Cursor ahead(cursor_);
    const bool is_marked = ahead.take(";;") || (line_.indent == 0 && (ahead.take("-- ") || ahead.take("; ")));
    ahead.take_while([](char32_t c) { return c == ';' || is_blank(c); });
    return is_marked && (!ahead.at_line_end() || ahead.at() > cursor_.at() + 2);
  }

  void scan_rest_of_line() {
    for (gap_ = Gap::line; !cursor_.at_line_end();) {
      from_ = cursor_.at();
      if (const std::string_view blank = cursor_.take_while(is_blank); !blank.empty()) {
        gap_ = std::max(gap_, blank == " " ? Gap::space : Gap::wide);
      } else if (skip_comment()) {
        gap_ = std::max(gap_, Gap::space);
        // What follows a comment of several lines is on a line of its own.
        if (cursor_.text_since(from_).find('\n') != std::string_view::npos && !line_.pieces.empty()) {
          lines_.push_back(std::exchange(line_, {}));
          gap_ = Gap::line;
        }
      } else {
        scan_piece();
        gap_ = Gap::glued;
      }
    }
  }

  bool skip_comment() {
    // In `E/*T` with no `*/` to come, the two marks are terminals.
    if (gap_ == Gap::glued && cursor_.sees("/*") &&
        (last_close_ == std::string_view::npos || last_close_ < from_ + 2)) {
      return false;
    }
    if (gap_ == Gap::line && cursor_.sees("(*") && last_iso_close_ != std::string_view::npos &&
        last_iso_close_ > from_ + 1) {
      cursor_.skip_past("*)", "comment", from_);
    } else if (gap_ == Gap::line && cursor_.sees("{-") && last_haskell_close_ != std::string_view::npos &&
               last_haskell_close_ > from_ + 1) {
      cursor_.skip_past("-}", "comment", from_);
    } else if (!cursor_.skip_comment()) {
      return false;
    }
    draft_.mark(cursor_.since(from_), MarkKind::comment);
    return true;
  }

  void add(Kind kind, std::string text) {
    limit_symbols(count_++, cursor_.since(from_));
    line_.pieces.push_back({kind, gap_, cursor_.since(from_), std::move(text)});
  }
  void add(Kind kind) { add(kind, std::string(cursor_.text_since(from_))); }

  void scan_piece() {
    const char32_t c = cursor_.peek();
    if (is_word_character(c)) {
      // ε and its kin are letters, but never part of a longer word.
      const auto stands_alone = [](char32_t each) { return each == U'ε' || each == U'ϵ' || each == U'ɛ'; };
      cursor_.next();
      if (!stands_alone(c) || (is_letter(cursor_.peek()) && cursor_.peek() >= 0x80)) take_rest_of_word();
      add(Kind::word);
    } else if (auto name = read_verbatim_name(cursor_)) {
      const std::size_t suffix = cursor_.at();
      if (cursor_.sees("_") || at_prime()) take_rest_of_word();
      add(Kind::verbatim, name->text.append(cursor_.text_since(suffix)));
    } else if (!scan_quoted(c) && !scan_angled(c) && !scan_action(c) && !scan_keyword(c) && !scan_bar(c) &&
               !scan_pattern(c)) {
      if (c < ' ' || c == 0x7F || c == 0xFFFD) {
        cursor_.next();
        syntax_error(c == 0xFFFD ? "A character was lost here when the text was decoded. Type it again, or "
                                   "open the file itself."
                                 : "This is the control character " + escape(c) + ", which no grammar holds.",
                     cursor_.since(from_), replacing("Remove it", cursor_.since(from_), ""));
      }
      cursor_.next();
      add(Kind::mark);
    }
  }

  /// After a name `'` is a prime, except where it opens a quoted mark, as in E'+'T.
  [[nodiscard]] bool at_prime() const {
    Cursor ahead(cursor_);
    if (!ahead.take("'")) return false;
    const char32_t next = ahead.next();
    return is_word_character(next) || is_space(next) || next == '\'' || next == '|' || !ahead.sees("'");
  }

  void take_rest_of_word() {
    while (is_word_character(cursor_.peek()) || at_prime()) cursor_.next();
  }

  bool scan_quoted(char32_t quote) {
    if (quote != '\'' && quote != '"') return false;
    const std::string mark(1, static_cast<char>(quote));
    // Without escapes, a quoted quote is ''' and a quoted backslash is '\'.
    for (const std::string& inside : {mark, std::string("\\")}) {
      Cursor ahead(cursor_);
      if (ahead.take(mark) && ahead.take(inside) && ahead.take(mark) &&
          (ahead.at_end() || is_space(ahead.peek()))) {
        cursor_.move_to(ahead.at());
        add(Kind::quoted, inside);
        return true;
      }
    }
    // In " chars " the quotes stand alone, as terminals.
    Cursor ahead(cursor_.text(), from_ + 1);
    if (!ahead.take_while([](char32_t c) { return c == ' '; }).empty() && !ahead.sees(mark)) return false;
    if (!cursor_.skip_quoted()) return false;
    const std::string_view inside = text_of(cursor_.text(), sentential::span_of(from_ + 1, cursor_.at() - 1));
    reject_borrowed_quote(inside, mark);
    add(Kind::quoted, unescape(inside));
    return true;
  }

  /// In `'( E ')'` the first quote seems closed by the one that opens the next terminal.
  void reject_borrowed_quote(std::string_view inside, const std::string& quote) const {
    const std::size_t space = inside.find(' ');
    if (space == std::string_view::npos || space == 0 || !inside.ends_with(' ')) return;
    Cursor ahead(cursor_.text().substr(0, cursor_.at() + longest_name), cursor_.at());
    const std::string_view next = ahead.take_while([](char32_t c) { return !is_space(c); });
    if (next.size() < 2 || std::count(next.begin(), next.end(), quote[0]) != 1 || !next.ends_with(quote))
      return;
    const std::size_t end = from_ + 1 + space;
    syntax_error("This quote is not closed: the next one belongs to " + cite(quote + std::string(next)) + ".",
                 sentential::span_of(from_, from_ + 1),
                 replacing("Close the quote", sentential::span_of(end, end), quote));
  }

  /// `/[0-9]+/` is a terminal with that pattern. Without a class or an escape, the slashes are terminals.
  bool scan_pattern(char32_t c) {
    if (c != '/' || (gap_ == Gap::glued && !is_among(line_.pieces.back().text, "> = : →"))) return false;
    const std::string_view near = cursor_.text().substr(0, from_ + longest_pattern);
    const std::string_view chunk =
        Cursor(near, from_).take_while([](char32_t each) { return !is_space(each); });
    if (chunk.find_first_of("[\\") == std::string_view::npos) return false;
    Cursor after(near, from_);
    try {
      std::size_t end = from_;
      static_cast<void>(read_pattern(near, end));
      after.move_to(end);
    } catch (const Error&) {
      return false;
    }
    if (!after.at_end() && !is_space(after.peek()) && !after.sees(";")) return false;
    const Mention token{Mention::Kind::name, std::string(after.text_since(from_)), after.since(from_), '\'',
                        true};
    if (patterns_.insert(token.text).second) {
      declare_pattern(cursor_, token, draft_);
      draft_.tokens.push_back(token);
    }
    cursor_.move_to(after.at());
    add(Kind::verbatim);
    return true;
  }

  bool scan_angled(char32_t open) {
    if (open != '<' && open != U'⟨') return false;
    Cursor ahead(cursor_.text().substr(0, from_ + longest_name), from_);
    ahead.next();
    if (open == '<' && !is_letter(ahead.peek()) && !ahead.sees("`")) return false;
    const std::string_view inside = ahead.take_while([&](char32_t c) {
      if (open == U'⟨') return c != U'⟩' && c != U'⟨' && c != '\n';
      return is_word_character(c) || std::u32string_view(U" -'./`:,").find(c) != std::u32string_view::npos;
    });
    if (open == '<' ? inside.ends_with(' ') || inside.ends_with(" -") || !ahead.take(">") : !ahead.take("⟩"))
      return false;
    std::string name = "<";
    for (const char c : inside) {
      if (c != '`' && (c != ' ' || (name.back() != ' ' && name.size() > 1))) name += c;
    }
    if (name.back() == ' ') name.pop_back();
    cursor_.move_to(ahead.at());
    const std::size_t primes = cursor_.at();
    while (at_prime() && !is_word_character(Cursor(cursor_.text(), cursor_.at() + 1).peek())) cursor_.next();
    add(Kind::angled, name.append(">").append(cursor_.text_since(primes)));
    return true;
  }

  /// `{: … :}`, or braces around code that speaks of `$$` or `$1`. Other braces are terminals.
  bool scan_action(char32_t c) {
    if (c != '{') return false;
    if (cursor_.take("{:")) {
      cursor_.skip_past(":}", "action", from_);
    } else {
      const std::string_view rest = cursor_.text().substr(from_ + 1);
      const std::string_view code = rest.substr(0, rest.find_first_of("{}"));
      const std::size_t dollar = code.find('$');
      const bool speaks = dollar != std::string_view::npos && dollar + 1 < code.size() &&
                          (code[dollar + 1] == '$' || is_digit(static_cast<unsigned char>(code[dollar + 1])));
      if (!speaks || code.size() == rest.size()) return false;
      cursor_.next();
      cursor_.skip_code("}", from_);
    }
    draft_.has_actions = true;
    draft_.mark(cursor_.since(from_), MarkKind::code);
    add(Kind::action, "");
    return true;
  }

  bool scan_keyword(char32_t c) {
    Cursor ahead(cursor_);
    if (c != '%' || !ahead.take("%") || !is_among(ahead.take_while(is_word_character), "empty prec end"))
      return false;
    cursor_.move_to(ahead.at());
    add(Kind::keyword);
    return true;
  }

  bool scan_bar(char32_t c) {
    if (c != '|') return false;
    Cursor ahead(cursor_.text().substr(0, from_ + 4), from_);
    const bool stands_alone = gap_ == Gap::space || gap_ == Gap::wide;
    if (stands_alone &&
        is_among(ahead.take_while([](char32_t each) { return !is_space(each); }), "|| |= ||= |>")) {
      cursor_.move_to(ahead.at());
      add(Kind::verbatim);
    } else {
      cursor_.next();
      add(Kind::bar);
    }
    return true;
  }

  Cursor cursor_;
  Draft& draft_;
  SymbolStyle& style_;
  std::size_t last_close_ = cursor_.text().rfind("*/");
  std::size_t last_iso_close_ = cursor_.text().rfind("*)");
  std::size_t last_haskell_close_ = cursor_.text().rfind("-}");
  std::vector<Line> lines_;
  Line line_;
  std::unordered_set<std::string> patterns_;
  std::size_t count_ = 0;
  std::size_t from_ = 0;
  Gap gap_ = Gap::line;
};

}  // namespace

std::vector<Line> scan_lines(std::string_view text, Draft& draft, SymbolStyle& style) {
  return LineScanner(text, draft, style).run();
}

std::string joined(Pieces pieces) {
  std::string text;
  for (const Piece& piece : pieces)
    text.append(piece.is_glued() || text.empty() ? "" : " ").append(piece.text);
  return text;
}

std::size_t marks_spelling(Pieces pieces, std::string_view spellings) {
  constexpr std::size_t longest = 6;
  std::size_t best = 0;
  std::string text;
  for (std::size_t at = 0; at < std::min(pieces.size(), longest); ++at) {
    if (pieces[at].kind != Kind::mark || (at > 0 && !pieces[at].is_glued())) break;
    if (is_among(text += pieces[at].text, spellings)) best = at + 1;
  }
  return best;
}

std::pair<std::size_t, std::string> spaced_angled_name(Pieces pieces) {
  if (pieces.empty() || !pieces[0].is("<")) return {};
  std::size_t end = 1;
  while (end < pieces.size() && (pieces[end].kind == Kind::word || pieces[end].is("-"))) ++end;
  if (end == 1 || end == pieces.size() || !pieces[end].is(">")) return {};
  return {end + 1, "<" + joined(pieces.subspan(1, end - 1)) + ">"};
}

}  // namespace sentential::textbook
