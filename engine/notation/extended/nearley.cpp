// Reads a grammar of the parser generator nearley. Without `@lexer`, its terminals are characters and no
// white space is skipped. With it, `%name` and each string are tokens.
#include <algorithm>

#include "notation/ebnf/terminals.hpp"
#include "notation/extended/rule_parser.hpp"
#include "notation/extended/templates.hpp"
#include "notation/lower.hpp"
#include "notation/pattern.hpp"
#include "notation/readers.hpp"

namespace sentential {
namespace nearley {
namespace {

using Shape = Expression::Kind;

/// Rules for the languages of the files that `@builtin` includes.
std::string_view builtin_rules(std::string_view file) {
  if (file == "whitespace.ne") return R"(_ -> wschar:*  __ -> wschar:+  wschar -> [\t-\f ])";
  if (file == "number.ne") {
    return R"(unsigned_int -> [0-9]:+  int -> [+-]:? unsigned_int
      unsigned_decimal -> unsigned_int ("." unsigned_int):?  decimal -> "-":? unsigned_decimal
      percentage -> decimal "%"  jsonfloat -> decimal ([Ee] int):?)";
  }
  if (file == "string.ne") {
    return R"(dqstring -> ["] dstrchar:* ["]  sqstring -> ['] sstrchar:* [']  btstring -> [`] [^`]:* [`]
      dstrchar -> [^\n"\\] | [\\] strescape  sstrchar -> [^\n'\\] | [\\] strescape | [\\] [']
      strescape -> ["/\\bfnrt] | "u" [0-9A-Fa-f] [0-9A-Fa-f] [0-9A-Fa-f] [0-9A-Fa-f])";
  }
  if (file == "postprocessors.ne") return "delimited[item, between] -> $item ($between $item):*";
  return {};
}

/// Moves past `->` or `=>`, which may have a longer shaft.
bool skip_arrow(Cursor& cursor) {
  Cursor ahead(cursor);
  if (ahead.take_while([](char32_t c) { return c == '-' || c == '='; }).empty() || !ahead.take(">"))
    return false;
  cursor.move_to(ahead.at());
  return true;
}

bool is_name_character(char32_t c) { return is_word_character(c) || c == '?' || c == '+'; }

struct File {
  std::vector<Definition> rules;
  std::vector<RuleTemplate> macros;
  /// The names of the included files that nearley comes with.
  std::vector<Mention> builtins;
  bool has_lexer = false;
};

class Parser : public RuleParser {
 public:
  Parser(std::string_view text, Draft& draft) : RuleParser(text, draft, "|") {}

  File read() {
    for (settle(); !cursor().at_end();) {
      if (cursor().sees("@")) {
        read_directive();
      } else {
        read_rule();
      }
    }
    warn_of_dropped_bars();
    return std::move(file_);
  }

 private:
  void skip_comment() override {
    if (cursor().sees("#")) cursor().skip_line();
  }

  [[nodiscard]] bool at_head() const {
    Cursor ahead(cursor());
    if (ahead.take_while(is_name_character).empty()) return false;
    if (ahead.take("[")) {
      ahead.take_while([](char32_t c) { return is_name_character(c) || c == ',' || c == ' '; });
      if (!ahead.take("]")) return false;
    }
    ahead.skip_space();
    return skip_arrow(ahead);
  }

  /// A name that stands as far left as the rule's own starts a rule, even if its arrow is missing.
  [[nodiscard]] bool at_rule_end() const override {
    if (cursor().sees("@") || at_head()) return true;
    return starts_line() && !is_unfinished() && is_word_character(cursor().peek()) &&
           screen_column_at(cursor().text(), here()) <= indentation_;
  }

  void read_directive() {
    const std::uint32_t from = here();
    take("@", MarkKind::directive);
    if (skip_code()) return;
    const Mention keyword = read_name("A directive");
    draft().mark(keyword.span, MarkKind::directive);
    if (!is_among(keyword.text, "builtin include")) {
      file_.has_lexer = file_.has_lexer || keyword.text == "lexer";
      draft().mark(read_name("The directive's argument").span, MarkKind::code);
      return;
    }
    if (!cursor().sees("\"") && !cursor().sees("'"))
      syntax_error("A file's name in quotes has to follow.", keyword.span);
    const Mention file = read_closed_literal(cursor());
    draft().mark(file.span, MarkKind::code);
    settle();
    if (keyword.text != "builtin" || builtin_rules(file.text).empty()) {
      draft().warn("The included file is not read. Paste its rules below these.", since(from));
    } else if (std::none_of(file_.builtins.begin(), file_.builtins.end(),
                            [&](const Mention& each) { return each.text == file.text; })) {
      file_.builtins.push_back(file);
    }
  }

  bool skip_code() {
    const std::uint32_t from = here();
    if (!cursor().take("{%")) return false;
    const std::size_t close = cursor().text().find("%}", here());
    if (close == std::string_view::npos ||
        cursor().text().substr(here(), close - here()).find("{% ") != std::string_view::npos)
      syntax_error("This code is never closed. It needs a “%}”.", cursor().since(from));
    cursor().move_to(close + 2);
    draft().mark(cursor().since(from), MarkKind::code);
    settle();
    return true;
  }

  bool skip_alternative_end() override {
    if (!skip_code()) return false;
    draft().has_actions = true;
    // Nothing of the alternative can follow its code.
    const bool lacks_bar =
        !cursor().at_end() && starts_line() && !at_rule_end() && !cursor().sees("|") && !cursor().sees(")");
    if (lacks_bar)
      syntax_error("An alternative needs a “|” before it.", rest_of_line(),
                   replacing("Insert |", {here(), here()}, "| "));
    return true;
  }

  void check_empty_alternative(Span place) override {
    const bool is_doubled = cursor().sees("|") && cursor().text()[place.from - 1] == '|';
    if (is_doubled)
      syntax_error("There is nothing between these two bars.", next_character(),
                   replacing("Remove one", {place.to, here() + 1}, ""));
    syntax_error("An alternative is missing here. The empty one is written “null”.", place,
                 replacing("Insert null", place, " null"));
  }

  void read_rule() {
    if (!is_word_character(cursor().peek())) refuse_next("nearley");
    indentation_ = indentation_at(cursor().text(), here());
    const Mention name = read_name("A rule's name", U"?+");
    std::vector<std::string> parameters;
    if (here() == name.span.to && take("[")) {
      do {
        parameters.push_back("$" + read_name("A parameter", U"?+").text);
      } while (take(","));
      if (!take("]")) syntax_error("A “]” has to follow the parameters.", since(name.span.from));
    }
    const std::uint32_t arrow = here();
    if (!skip_arrow(cursor()))
      syntax_error("A rule needs “->” after its name.", name.span,
                   inserting_arrow(since(name.span.from), "->"));
    draft().mark(cursor().since(arrow), MarkKind::punctuation);
    settle();
    Definition rule{name, read_right_side("->")};
    if (parameters.empty()) {
      file_.rules.push_back(std::move(rule));
    } else {
      file_.macros.push_back({std::move(rule), std::move(parameters)});
    }
  }

  Expression read_item() override {
    const std::uint32_t from = here();
    Expression item = read_atom();
    while (cursor().sees(":")) {
      const std::string_view modifier = cursor().text().substr(here(), 2);
      const auto shape = repetition_of(modifier.substr(1));
      if (!shape) refuse_next("nearley");
      take(modifier);
      item = Expression::of(*shape, std::move(item), since(from));
    }
    return item;
  }

  Expression read_atom() {
    const std::uint32_t from = here();
    if (cursor().sees("(")) return read_bracketed(")");
    if (cursor().sees("\"") || cursor().sees("'") || cursor().sees("`")) return read_string();
    if (cursor().sees("[") || cursor().sees(".")) return read_class();
    if (cursor().sees("%}")) syntax_error("This “%}” closes nothing.", {from, from + 2});
    const std::string sigil = cursor().take("%") ? "%" : cursor().take("$") ? "$" : "";
    if (!is_word_character(cursor().peek())) refuse_next("nearley");
    Mention name = read_name("A name", U"?+");
    name.text.insert(0, sigil);
    name.span.from = from;
    if (sigil == "%") draft().tokens.push_back(name);
    if (name.text == "null") {
      draft().mark(name.span, MarkKind::empty);
      return Expression::empty(name.span);
    }
    if (!sigil.empty() || here() != name.span.to || !cursor().sees("["))
      return Expression::of(std::move(name));
    const Span open = next_character();
    const NestingGuard guard(arguments_depth_, open);
    take("[");
    std::vector<Expression> arguments;
    do {
      arguments.push_back(read_choice());
    } while (take(","));
    if (!take("]")) syntax_error("This “[” is not closed by a “]”.", open);
    return application_of(std::move(name), std::move(arguments), since(from));
  }

  Expression read_string() {
    Mention literal = read_closed_literal(cursor());
    if (literal.quote == '`') literal.quote = '"';
    Cursor ahead(cursor());
    const bool any_case = ahead.take_while(is_name_character) == "i" && cursor().take("i");
    settle();
    if (literal.text.empty()) return Expression::empty(literal.span);
    Expression leaf = Expression::of(std::move(literal));
    leaf.any_case = any_case;
    return leaf;
  }

  /// A class of JavaScript's regular expressions, or `.`.
  Expression read_class() {
    const Span open = next_character();
    if (cursor().next() == '[') {
      while (!cursor().take("]")) {
        if (cursor().at_line_end()) syntax_error("This “[” is not closed by a “]”.", open);
        if (cursor().next() == '\\' && !cursor().at_line_end()) cursor().next();
      }
    }
    const Span span = cursor().since(open.from);
    const std::string_view text = cursor().text_since(open.from);
    if (const std::size_t inner = text.find('[', 1); inner != std::string_view::npos &&
                                                     text[inner - 1] != '\\' && text.find(' ') < inner &&
                                                     inner + 2 < text.size())
      draft().warn("This “[” seems to be left open, so the class runs to the next “]”.", span);
    settle();
    try {
      std::size_t at = 0;
      return Expression::of(read_pattern("/" + std::string(text) + "/", at).sets.at(0), span);
    } catch (const Error& error) {
      syntax_error(error.what(), span);
    }
  }

  File file_;
  std::size_t indentation_ = 0;
  std::size_t arguments_depth_ = 0;
};

}  // namespace
}  // namespace nearley

Draft read_nearley(std::string_view text) {
  Draft draft;
  nearley::File file = nearley::Parser(text, draft).read();
  std::vector<Definition> library;
  for (const Mention& name : file.builtins) {
    Draft scratch;
    nearley::File builtin = nearley::Parser(nearley::builtin_rules(name.text), scratch).read();
    for (Definition& rule : builtin.rules) library.push_back(std::move(rule));
    for (RuleTemplate& macro : builtin.macros) {
      move_to_place(macro.definition, name.span);
      file.macros.insert(file.macros.begin(), std::move(macro));
    }
  }
  expand_templates(file.rules, file.macros, draft);
  add_library_rules(file.rules, library);
  // A grammar with tokens such as %number gets them from a lexer, even if the text does not name it.
  draft.has_exact_input = !file.has_lexer && draft.tokens.empty();
  if (draft.has_exact_input) split_unsafe_words(file.rules, draft);
  if (!draft.tokens.empty()) {
    draft.note("The lexer is JavaScript, which is not run. In input, write the names of tokens such as " +
                   cite(draft.tokens.front().text) + ".",
               draft.tokens.front().span);
  }
  make_terminals(file.rules, draft);
  lower(file.rules, draft);
  warn_of_missing_rules(draft);
  return draft;
}

}  // namespace sentential
