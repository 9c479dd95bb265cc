#include "notation/extended/lark_syntax.hpp"

#include <algorithm>

#include "notation/extended/rule_parser.hpp"
#include "notation/pattern.hpp"

namespace sentential::lark {
namespace {

/// A regular expression of Python, with its flags, as the text of a token pattern.
std::string as_token_pattern(std::string_view source, std::string_view flags) {
  const auto has_flag = [&](char flag) { return flags.find(flag) != std::string_view::npos; };
  std::string text = "/";
  bool is_in_class = false;
  for (Cursor cursor(source); !cursor.at_end();) {
    const std::size_t from = cursor.at();
    const char32_t c = cursor.next();
    if (c == '\\') {
      cursor.next();
    } else if (is_in_class) {
      is_in_class = c != ']';
    } else if (c == '[') {
      is_in_class = true;
      text += cursor.take("^") ? "[^" : "[";
      if (cursor.take("]")) text += "\\]";
      continue;
    } else if (c == '.') {
      text += has_flag('s') ? "[\\s\\S]" : "[^\\n]";
      continue;
    } else if (c == '(' && cursor.take("?P<")) {
      cursor.take_while(is_word_character);
      cursor.take(">");
      text += '(';
      continue;
    } else if (has_flag('x') && (is_space(c) || c == '#')) {
      if (c == '#') cursor.skip_line();
      continue;
    }
    text += cursor.text_since(from);
  }
  return text + (has_flag('i') ? "/i" : "/");
}

class FileParser : public RuleParser {
 public:
  FileParser(std::string_view text, Draft& draft) : RuleParser(text, draft, "|") {}

  File read() {
    for (settle(); !cursor().at_end();) {
      if (!starts_line()) refuse_next("Lark");
      if (cursor().sees("%")) {
        read_directive();
      } else {
        read_definition();
      }
    }
    return std::move(file_);
  }

 private:
  void skip_comment() override {
    if (cursor().sees("//") || cursor().sees("#")) return cursor().skip_line();
    // A backslash joins two lines.
    Cursor ahead(cursor());
    if (!ahead.take("\\")) return;
    ahead.take_while([](char32_t c) { return c == ' ' || c == '\r'; });
    if (ahead.take("\n")) cursor().move_to(ahead.at());
  }

  /// Only a line that starts with a bar continues a rule.
  [[nodiscard]] bool at_rule_end() const override { return starts_line(); }

  bool take_on_line(std::string_view token) { return !starts_line() && take(token); }

  bool skip_alternative_end() override {
    if (!take("->", MarkKind::code)) return false;
    draft().mark(read_name("An alias").span, MarkKind::code);
    return true;
  }

  void read_directive() {
    const std::uint32_t from = here();
    cursor().next();
    const std::string keyword = read_name("A directive").text;
    const Span span = since(from);
    draft().mark(span, MarkKind::directive);
    if (keyword == "ignore") {
      file_.ignored.push_back(read_right_side(":"));
    } else if (keyword == "import") {
      read_import();
    } else if (keyword == "declare") {
      while (!cursor().at_end() && !starts_line()) draft().tokens.push_back(read_name("A terminal's name"));
    } else if (keyword == "override" || keyword == "extend") {
      read_definition(keyword);
    } else {
      syntax_error("Lark's directives are %import, %ignore, %declare, %override and %extend.", span);
    }
  }

  /// `%import module.NAME`, with `-> OTHER`, and `%import module (A, B)`.
  void read_import() {
    const std::uint32_t from = here();
    std::string module;
    while (take_on_line(".")) module += '.';
    Mention name = read_name("What to import");
    while (take_on_line(".")) {
      module += (module.empty() || module.ends_with('.') ? "" : ".") + name.text;
      name = read_name("What to import");
    }
    draft().mark(since(from), MarkKind::code);
    const Span open = next_character();
    if (!take_on_line("(")) {
      file_.imports.push_back({module, name.text, take_on_line("->") ? read_name("The new name") : name});
      return;
    }
    do {
      const Mention each = read_name("What to import");
      file_.imports.push_back({module + name.text, each.text, each});
    } while (take(","));
    if (!take(")")) syntax_error("This “(” is not closed by a “)”.", open);
  }

  /// `directive` is “override” or “extend”, if one of them stands before it.
  void read_definition(std::string_view directive = {}) {
    const std::uint32_t from = here();
    const std::size_t column = screen_column_at(cursor().text(), from);
    const bool may_continue = indentation_ && column > *indentation_;
    const auto refuse_as_alternative = [&] {
      syntax_error("A line that continues a rule starts with “|”.", {from, from},
                   replacing("Insert |", {from, from}, "| "));
    };
    while (take("?") || take("!")) {
    }
    if (!is_word_character(cursor().peek())) may_continue ? refuse_as_alternative() : refuse_next("Lark");
    const Mention name = read_name("A rule's name");
    std::vector<std::string> parameters;
    if (take_on_line("{")) {
      do {
        if (may_continue && !is_word_character(cursor().peek())) refuse_as_alternative();
        parameters.push_back(read_name("A parameter").text);
      } while (take(","));
      if (!take("}")) syntax_error("A “}” has to follow the parameters.", since(from));
    }
    const int priority = read_priority();
    if (!take(":")) {
      if (may_continue) refuse_as_alternative();
      syntax_error("A rule needs “:” after its name.", name.span, inserting_arrow(since(from), ":"));
    }
    indentation_ = indentation_at(cursor().text(), from);
    Definition definition{name, read_right_side(":")};
    if (!parameters.empty()) {
      file_.templates.push_back({std::move(definition), std::move(parameters)});
    } else {
      add(std::move(definition), priority, directive);
    }
  }

  int read_priority() {
    if (!take_on_line(".")) return 0;
    const std::uint32_t from = here();
    const bool is_negative = !cursor().take("+") && cursor().take("-");
    const std::string digits(cursor().take_while(is_digit));
    if (digits.empty() || digits.size() > 9)
      syntax_error("A priority is a whole number.", cursor().since(from));
    draft().mark(cursor().since(from), MarkKind::code);
    settle();
    return is_negative ? -std::stoi(digits) : std::stoi(digits);
  }

  void add(Definition definition, int priority, std::string_view directive) {
    const Mention name = definition.name;
    const bool is_terminal = is_terminal_name(name.text);
    const auto [place, is_new] =
        places_.emplace(name.text, is_terminal ? file_.terminals.size() : file_.rules.size());
    if (is_new) {
      if (directive == "extend")
        draft().warn("The definition that this extends is not read. Paste it above.", name.span);
      if (is_terminal) {
        file_.terminals.push_back({std::move(definition), priority});
      } else {
        file_.rules.push_back(std::move(definition));
      }
      return;
    }
    if (directive.empty()) syntax_error(cite(name.text) + " is defined twice.", name.span);
    draft().other_mentions.push_back(name);
    Expression& body =
        is_terminal ? file_.terminals[place->second].definition.body : file_.rules[place->second].body;
    std::vector<Expression> alternatives;
    if (directive == "extend") alternatives.push_back(std::move(body));
    alternatives.push_back(std::move(definition.body));
    body = Expression::of(Expression::Kind::choice, std::move(alternatives), name.span);
  }

  Expression read_item() override {
    const std::uint32_t from = here();
    Expression item = read_atom();
    if (starts_line()) return item;
    if (const std::string_view postfix = cursor().text().substr(here(), 1);
        const auto shape = repetition_of(postfix)) {
      take(postfix);
      return Expression::of(*shape, std::move(item), since(from));
    }
    if (!take("~")) return item;
    const std::optional<std::size_t> least = read_count();
    const std::optional<std::size_t> most = take("..") ? read_count() : least;
    if (!least || !most) syntax_error("A count follows “~”, as in x~3 or x~2..5.", since(from));
    return repeated(item, *least, *most, since(from));
  }

  Expression read_atom() {
    if (cursor().sees("(")) return read_bracketed(")");
    if (cursor().sees("[")) return read_bracketed("]");
    if (cursor().sees("\"")) return read_string();
    if (cursor().sees("/")) return read_regex();
    if (!is_word_character(cursor().peek())) refuse_next("Lark");
    const Mention name = read_name("A name");
    const Span open = next_character();
    if (!take_on_line("{")) return Expression::of(name);
    const NestingGuard guard(arguments_depth_, open);
    std::vector<Expression> arguments;
    do {
      arguments.push_back(read_atom());
    } while (take(","));
    if (!take("}")) syntax_error("This “{” is not closed by a “}”.", open);
    return application_of(name, std::move(arguments), since(name.span.from));
  }

  /// `"text"`, `"text"i` and `"a".."z"`.
  Expression read_string() {
    Expression leaf = Expression::of(read_closed_literal(cursor()));
    leaf.any_case = cursor().take("i");
    settle();
    if (leaf.symbol.text.empty()) syntax_error("A literal cannot be empty.", leaf.span);
    if (!take("..")) return leaf;
    const std::u32string first = to_utf32(leaf.symbol.text);
    const std::u32string last = cursor().sees("\"") ? to_utf32(read_closed_literal(cursor()).text) : U"";
    const Span span = cursor().since(leaf.span.from);
    settle();
    if (first.size() != 1 || last.size() != 1 || last < first)
      syntax_error("A range goes from one character to a later one.", span);
    return Expression::of(CharacterSet{{first[0], last[0]}}, span);
  }

  Expression read_regex() {
    const Span open = next_character();
    cursor().next();
    while (!cursor().at_end() && !cursor().sees("/")) {
      if (cursor().next() == '\\') cursor().next();
    }
    const std::string_view source = cursor().text_since(open.to);
    const bool is_closed = cursor().take("/");
    const std::string_view flags = cursor().take_while(
        [](char32_t c) { return std::u32string_view(U"imslux").find(c) != std::u32string_view::npos; });
    // Only with the flag x may it run over several lines.
    if (!is_closed ||
        (source.find('\n') != std::string_view::npos && flags.find('x') == std::string_view::npos))
      syntax_error("This pattern is not closed on its line. It needs a “/” at its end.", open);
    const Mention name{Mention::Kind::name, std::string(cursor().text_since(open.from)),
                       cursor().since(open.from)};
    settle();
    const auto [regex, is_new] = file_.regexes.try_emplace(name.text);
    try {
      std::size_t at = 0;
      if (is_new) regex->second.pattern = read_pattern(as_token_pattern(source, flags), at);
    } catch (const Error& error) {
      regex->second.problem = error.what();
    }
    // A refused pattern counts too, since reading it may have cost as much as a large one.
    if (is_new)
      operations_ +=
          regex->second.pattern ? regex->second.pattern->operations.size() : limits::pattern_size / 100;
    if (operations_ > limits::pattern_size)
      exceed(limits::pattern_size, "operations in all the patterns", name.span);
    return Expression::of(name);
  }

  File file_;
  /// The index of each name's definition among the rules or the terminals.
  std::map<std::string, std::size_t> places_;
  /// That of the last definition.
  std::optional<std::size_t> indentation_;
  std::size_t arguments_depth_ = 0;
  std::size_t operations_ = 0;
};

}  // namespace

bool is_terminal_name(std::string_view name) {
  const std::size_t letter = name.find_first_not_of('_');
  return letter != std::string_view::npos && is_upper(static_cast<unsigned char>(name[letter]));
}

File read_file(std::string_view text, Draft& draft) { return FileParser(text, draft).read(); }

}  // namespace sentential::lark
