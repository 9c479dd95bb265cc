// Reads ABNF (RFC 5234, with the strings of RFC 7405), also as it stands in the pages of an RFC.
// ABNF has no lexer: its terminals are characters, and no white space is skipped.
#include <algorithm>
#include <unordered_map>
#include <utility>

#include "notation/ebnf/terminals.hpp"
#include "notation/extended/rule_parser.hpp"
#include "notation/lower.hpp"
#include "notation/readers.hpp"

namespace sentential {
namespace abnf {
namespace {

using Shape = Expression::Kind;

/// The rules of appendix B of RFC 5234, which every grammar may use.
constexpr std::string_view core_rules = R"(
ALPHA = %x41-5A / %x61-7A
BIT = %x30-31
CHAR = %x01-7F
CR = %x0D
CRLF = CR LF
CTL = %x00-1F / %x7F
DIGIT = %x30-39
DQUOTE = %x22
HEXDIG = DIGIT / %x41-46 / %x61-66
HTAB = %x09
LF = %x0A
LWSP = *(WSP / CRLF WSP)
OCTET = %x00-FF
SP = %x20
VCHAR = %x21-7E
WSP = SP / HTAB
)";

bool is_name_character(char32_t c) { return is_word_character(c) || c == '-'; }

/// The name of the rule that starts at the cursor, or nothing.
std::string_view head_at(Cursor cursor) {
  if (!is_letter(cursor.peek())) return {};
  const std::string_view name = cursor.take_while(is_name_character);
  cursor.skip_space();
  return cursor.sees("=") || cursor.sees(":=") ? name : std::string_view{};
}

class Parser : public RuleParser {
 public:
  Parser(std::string_view text, Draft& draft) : RuleParser(text, draft, "/") {
    for (const std::string_view rules : {text, core_rules}) {
      for (Cursor line(rules); line.skip_space(), !line.at_end(); line.skip_line()) {
        if (const std::string_view name = head_at(line); !name.empty())
          spellings_.emplace(lower_case(name), name);
      }
    }
    for (const auto& [name, spelling] : spellings_) has_rule_.insert(name);
  }

  std::vector<Definition> read() {
    for (settle(); !cursor().at_end();) {
      if (head_at(cursor()).empty()) {
        set_line_aside();
      } else {
        read_rule();
      }
    }
    warn_of_prose(prose_, ";", draft());
    warn_of_dropped_bars();
    return std::move(definitions_);
  }

 private:
  void skip_comment() override {
    if (cursor().sees(";") || (starts_line() && at_page_margin())) cursor().skip_line();
  }

  /// The line at the foot or the head of a page of an RFC, which may stand in the middle of a rule.
  [[nodiscard]] bool at_page_margin() const {
    const std::string_view line = text_of(cursor().text(), rest_of_line());
    const bool is_foot = line.find("  [Page ") != std::string_view::npos;
    const bool is_head = line.starts_with("RFC ") || line.starts_with("Internet-Draft ");
    return line.find('=') == std::string_view::npos &&
           (is_foot || (is_head && line.find("   ") != std::string_view::npos));
  }

  [[nodiscard]] bool at_rule_end() const override {
    if (!starts_line()) return false;
    if (!head_at(cursor()).empty()) return true;
    if (is_unfinished()) return false;
    return screen_column_at(cursor().text(), here()) <= indentation_ || (follows_blank_line() && is_prose());
  }

  /// Whether the line at the cursor reads as a sentence or a heading, and not as elements.
  [[nodiscard]] bool is_prose() const {
    std::size_t known = 0;
    std::size_t unknown = 0;
    for (Cursor line(cursor()); !line.at_line_end() && !line.sees(";");) {
      const char32_t c = line.peek();
      if (is_letter(c)) {
        ++(spellings_.contains(lower_case(line.take_while(is_name_character))) ? known : unknown);
        continue;
      }
      if (c == '.' || c == ',' || c == ':' || c == '#' || line.sees_underline()) return true;
      line.next();
      if (c == '"') line.take_while([](char32_t inside) { return inside != '"' && inside != '\n'; });
      if (c == '"') line.take("\"");
      if (c == '%')
        line.take_while([](char32_t inside) { return is_name_character(inside) || inside == '.'; });
      known += c == '"' || c == '%' || c == '*' || c == '/' ? 1 : 0;
    }
    return known == 0 || unknown > known + 1;
  }

  void set_line_aside() {
    if (!starts_line()) refuse_next("ABNF");
    const Span line = rest_of_line();
    if (is_prose() || (is_in_prose_ && !follows_blank_line())) {
      prose_.push_back(line);
      is_in_prose_ = true;
      cursor().move_to(line.to);
      settle();
      return;
    }
    const std::string_view word = Cursor(cursor()).take_while(is_name_character);
    if (is_letter(cursor().peek()) && (definitions_.empty() || !has_rule_.contains(lower_case(word)))) {
      const Span name = span_of(here(), here() + word.size());
      syntax_error("A rule needs “=” after its name.", name, inserting_arrow(name, "="));
    }
    syntax_error("No rule starts here. A line that continues a rule is indented further than the rule.", line,
                 replacing("Indent the line", {line.from, line.from}, std::string(indentation_ + 4, ' ')));
  }

  void read_rule() {
    is_in_prose_ = false;
    indentation_ = screen_column_at(cursor().text(), here());
    const Mention name = read_rule_name();
    const Span arrow = next_character();
    const bool adds = take("=/");
    if (!adds && !take(":=")) take("=");
    if (!defined_.insert(name.text).second && !adds) {
      draft().warn(cite(name.text) +
                       " is defined twice, since names are the same in either case. Both rules are read.",
                   name.span, replacing("Write =/", {arrow.to, arrow.to}, "/"));
    }
    definitions_.push_back({name, read_right_side("=")});
  }

  /// Gives the name as its rule spells it.
  Mention read_rule_name() {
    Mention name = read_name("A rule's name", U"-");
    name.text = spellings_.emplace(lower_case(name.text), name.text).first->second;
    return name;
  }

  bool take_bar() override {
    if (cursor().sees("|") && !std::exchange(has_warned_of_bar_, true))
      draft().warn("ABNF has “/” between alternatives. Each “|” is read as one.", next_character());
    return take("/") || take("|");
  }

  void check_empty_alternative(Span place) override {
    const bool is_doubled = cursor().sees("/") && cursor().text()[place.from - 1] == '/';
    if (is_doubled)
      syntax_error("There is nothing between these two bars.", next_character(),
                   replacing("Remove one", {place.to, here() + 1}, ""));
    syntax_error("An alternative is missing here. The empty one is written \"\".", place);
  }

  Expression read_item() override {
    const std::uint32_t from = here();
    const std::optional<std::size_t> count = read_count();
    const bool is_range = take("*");
    if (!count && !is_range) return read_element();
    const std::size_t most = is_range ? read_count().value_or(unbounded_count) : count.value_or(0);
    const Expression element = read_element();
    return repeated(element, count.value_or(0), most, since(from));
  }

  Expression read_element() {
    if (cursor().sees("(")) return read_bracketed(")");
    if (cursor().sees("[")) return read_bracketed("]");
    if (cursor().sees("\"")) return read_string(here(), true);
    if (cursor().sees("%")) return read_percent();
    if (cursor().sees("<")) return read_prose_value();
    if (cursor().sees("#"))
      syntax_error("The “#” of HTTP's lists is no part of ABNF. Write 1#x as: x *( \",\" x )",
                   next_character());
    if (!is_letter(cursor().peek())) refuse_next("ABNF");
    return Expression::of(read_rule_name());
  }

  /// A string has no escapes.
  Expression read_string(std::uint32_t from, bool any_case) {
    const std::uint32_t open = here();
    cursor().next();
    std::string text(cursor().take_while([](char32_t c) { return c != '"' && c != '\n' && c != '\r'; }));
    if (!cursor().take("\"")) refuse_open_quote(cursor().text(), open);
    check_closing_quote(cursor().text(), cursor().since(open));
    return literal(std::move(text), from, any_case);
  }

  Expression literal(std::string text, std::uint32_t from, bool any_case) {
    settle();
    if (text.empty()) {
      draft().mark(since(from), MarkKind::empty);
      return Expression::empty(since(from));
    }
    Expression leaf = Expression::of({Mention::Kind::literal, std::move(text), since(from), '"'});
    leaf.any_case = any_case;
    return leaf;
  }

  /// `%s"text"`, `%i"text"`, `%x41`, `%x41-5A` and `%d13.10`.
  Expression read_percent() {
    const std::uint32_t from = here();
    cursor().next();
    const char32_t letter = cursor().next() | 0x20U;
    if ((letter == 's' || letter == 'i') && cursor().sees("\"")) return read_string(from, letter == 'i');
    const int base = letter == 'x' ? 16 : letter == 'd' ? 10 : letter == 'b' ? 2 : 0;
    std::u32string codes{read_code(base, from)};
    if (cursor().take("-")) {
      const char32_t last = read_code(base, from);
      if (last < codes[0])
        syntax_error("A range goes from one character to a later one.", cursor().since(from));
      settle();
      return Expression::of(CharacterSet{{codes[0], last}}, since(from));
    }
    while (cursor().take(".")) codes += read_code(base, from);
    return literal(to_utf8(codes), from, false);
  }

  char32_t read_code(int base, std::uint32_t from) {
    const std::string_view digits =
        cursor().take_while([&](char32_t c) { return hex_value(c) >= 0 && hex_value(c) < base; });
    if (digits.empty() || is_word_character(cursor().peek()))
      syntax_error("A character's code is written as %x41, %d65 or %b1000001.", cursor().since(from));
    char32_t code = 0;
    for (const char digit : digits) {
      code = code * static_cast<char32_t>(base) +
             static_cast<char32_t>(hex_value(static_cast<unsigned char>(digit)));
      if (code > last_character) syntax_error("No character has this code.", cursor().since(from));
    }
    return code;
  }

  /// `<words>`, which may also be a rule's name. RFCs wrap long ones.
  Expression read_prose_value() {
    const Span open = next_character();
    cursor().next();
    std::string words;
    while (!cursor().take(">")) {
      const bool is_gap = !cursor().take_while(is_space).empty();
      if (cursor().at_end() || words.size() > limits::name_bytes ||
          (is_gap && !head_at(cursor()).empty() && screen_column_at(cursor().text(), here()) <= indentation_))
        syntax_error("This “<” is not closed by a “>”.", open);
      append(words, is_gap ? U' ' : cursor().next());
    }
    settle();
    const auto rule = spellings_.find(lower_case(words));
    Mention name{Mention::Kind::name, rule == spellings_.end() ? "<" + words + ">" : rule->second,
                 since(open.from)};
    if (rule != spellings_.end()) return Expression::of(std::move(name));
    if (draft().tokens.empty())
      draft().note("Words between “<” and “>” describe a terminal. In input, write them as they stand here.",
                   name.span);
    draft().tokens.push_back(name);
    return Expression::of(std::move(name));
  }

  std::vector<Definition> definitions_;
  /// The spelling of each name, by its lower case.
  std::unordered_map<std::string, std::string> spellings_;
  /// The names, in lower case, that have a rule anywhere, and those whose rule has been read.
  std::unordered_set<std::string> has_rule_;
  std::unordered_set<std::string> defined_;
  std::vector<Span> prose_;
  /// The column of the name of the rule that is being read.
  std::size_t indentation_ = 0;
  bool is_in_prose_ = false;
  bool has_warned_of_bar_ = false;
};

}  // namespace
}  // namespace abnf

Draft read_abnf(std::string_view text) {
  Draft draft;
  Draft scratch;
  draft.has_exact_input = true;
  std::vector<Definition> definitions = abnf::Parser(text, draft).read();
  add_library_rules(definitions, abnf::Parser(abnf::core_rules, scratch).read());
  split_unsafe_words(definitions, draft);
  make_terminals(definitions, draft);
  lower(definitions, draft);
  warn_of_missing_rules(draft);
  return draft;
}

}  // namespace sentential
