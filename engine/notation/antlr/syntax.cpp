#include "notation/antlr/syntax.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "notation/antlr/sets.hpp"
#include "notation/cursor.hpp"
#include "notation/declarations.hpp"
#include "notation/ebnf/slips.hpp"
#include "notation/readers.hpp"
#include "support/unicode.hpp"

namespace sentential::antlr {
namespace {

using Shape = Expression::Kind;

class Parser {
 public:
  Parser(std::string_view text, Draft& draft) : cursor_(text), draft_(draft), layout_(text) { settle(); }

  File read() {
    while (!cursor_.at_end()) {
      if (!read_declaration()) read_rule();
    }
    layout_.warn_of_dropped_bars("|", draft_);
    apply_imports();
    return std::move(file_);
  }

 private:
  /// One of the grammars in the text.
  struct Section {
    std::string name;
    std::uint32_t from;
  };

  /// The rules of imported grammars go last, and give way to earlier rules of the same name.
  void apply_imports() {
    std::unordered_set<std::string> present;
    std::unordered_set<std::string> imported;
    for (const Section& section : sections_) present.insert(section.name);
    for (const auto& [name, declaration] : imports_) {
      imported.insert(name);
      if (present.contains(name)) continue;
      file_.lacks_import = true;
      draft_.warn("The imported grammar is not read. Paste its rules below these.", declaration);
    }
    const auto section_of = [&](const auto& rule) {
      return std::partition_point(sections_.begin(), sections_.end(),
                                  [&](const Section& each) { return each.from <= rule.name.span.from; }) -
             1;
    };
    const auto arrange = [&](auto& rules) {
      std::stable_partition(rules.begin(), rules.end(),
                            [&](const auto& rule) { return !imported.contains(section_of(rule)->name); });
      std::unordered_map<std::string, std::uint32_t> owners;
      for (const auto& rule : rules) owners.emplace(rule.name.text, section_of(rule)->from);
      std::erase_if(rules, [&](const auto& rule) {
        return imported.contains(section_of(rule)->name) &&
               owners.at(rule.name.text) != section_of(rule)->from;
      });
    };
    arrange(file_.parser_rules);
    arrange(file_.lexer_rules);
  }

  /// Ends a token and skips blanks, so that the cursor is always at the start of the next token.
  void settle() {
    last_end_ = static_cast<std::uint32_t>(cursor_.at());
    cursor_.skip_blanks(draft_);
  }

  /// Takes back the marks from index `first` on, except those of the comments after the last token.
  void unmark_since(std::size_t first) {
    const auto inside = [&](const Mark& mark) { return mark.span.from < last_end_; };
    draft_.marks.erase(
        std::remove_if(draft_.marks.begin() + static_cast<std::ptrdiff_t>(first), draft_.marks.end(), inside),
        draft_.marks.end());
  }

  static std::string without_spaces(std::string_view text) {
    std::string dense;
    for (Cursor cursor(text); !cursor.at_end();) {
      if (cursor.skip_comment()) continue;
      if (const char32_t c = cursor.next(); !is_space(c)) append(dense, c);
    }
    return dense;
  }

  [[nodiscard]] std::uint32_t here() const { return static_cast<std::uint32_t>(cursor_.at()); }
  [[nodiscard]] Span since(std::uint32_t from) const { return {std::min(from, last_end_), last_end_}; }
  [[nodiscard]] std::string_view next_word() const { return Cursor(cursor_).take_while(is_word_character); }

  [[noreturn]] void fail(const std::string& wanted) const {
    Cursor ahead(cursor_);
    if (ahead.take_while(is_word_character).empty()) ahead.next();
    syntax_error(
        wanted + (cursor_.at_end() ? " is missing at the end."
                                   : " has to stand here, before " + cite(ahead.text_since(here())) + "."),
        ahead.since(here()));
  }

  bool take(std::string_view token, MarkKind kind = MarkKind::punctuation) {
    const std::uint32_t from = here();
    if (!cursor_.take(token)) return false;
    draft_.mark(cursor_.since(from), kind);
    settle();
    return true;
  }

  bool take_keyword(std::string_view words) {
    return is_among(next_word(), words) && take(next_word(), MarkKind::directive);
  }

  void expect(std::string_view token) {
    if (!take(token)) fail("A " + cite(token));
  }

  Mention read_name(const std::string& what) {
    const std::uint32_t from = here();
    if (cursor_.take_while(is_word_character).empty()) fail(what);
    Mention name{Mention::Kind::name, std::string(cursor_.text_since(from)), cursor_.since(from)};
    settle();
    return name;
  }

  /// Skips `{ … }`, `[ … ]` or `< … >`, and gives what it held.
  std::optional<std::string_view> skip_bracketed(char open) {
    const std::uint32_t from = here();
    if (!cursor_.take({&open, 1})) return std::nullopt;
    if (open == '{') cursor_.skip_code("}", from);
    const char32_t close = open == '[' ? ']' : '>';
    for (int depth = open == '{' ? 0 : 1; depth > 0;) {
      if (cursor_.at_end()) syntax_error("This " + cite({&open, 1}) + " is never closed.", {from, from + 1});
      if ((cursor_.sees("\"") || cursor_.sees("'")) && cursor_.skip_quoted()) continue;
      const char32_t c = cursor_.next();
      if (c == '{' && open == '<') cursor_.skip_code("}", from);
      depth += (c == '[' && open == '[' ? 1 : 0) - (c == close ? 1 : 0);
    }
    const std::string_view text = cursor_.text_since(from);
    draft_.mark(cursor_.since(from), MarkKind::code);
    settle();
    return text;
  }

  /// Whether the keyword here is followed by `open`, and so is no rule's name.
  [[nodiscard]] bool opens(std::string_view keywords, std::string_view open) const {
    Cursor ahead(cursor_);
    if (!is_among(ahead.take_while(is_word_character), keywords)) return false;
    do {
      ahead.skip_space();
    } while (ahead.skip_comment());
    return open.empty() ? is_letter(ahead.peek()) : ahead.sees(open);
  }

  /// `grammar G;`, `import A, B = C;` or `mode M;`.
  void read_heading() {
    const std::uint32_t from = here();
    const std::string_view keyword = next_word();
    const std::size_t marks = draft_.marks.size();
    take_keyword(keyword);
    if (is_among(keyword, "lexer parser")) take_keyword("grammar");
    std::vector<std::string> names;
    do {
      names.push_back(read_name("A name").text);
      while (take("=") || take(".")) names.back() = read_name("A name").text;
    } while (take(","));
    expect(";");
    unmark_since(marks);
    draft_.mark(since(from), MarkKind::directive);
    if (keyword == "import") {
      for (std::string& name : names) imports_.emplace_back(std::move(name), since(from));
    } else if (keyword == "mode") {
      const auto known = std::find(file_.modes.begin(), file_.modes.end(), names.front());
      mode_ = static_cast<std::uint32_t>(known - file_.modes.begin());
      if (mode_ == limits::patterns) exceed(limits::patterns, "lexer modes", since(from));
      if (known == file_.modes.end()) file_.modes.push_back(names.front());
    } else {
      sections_.push_back({names.front(), from});
      mode_ = 0;
    }
  }

  bool read_declaration() {
    if (opens("lexer parser grammar import mode", "")) {
      read_heading();
    } else if (opens("tokens", "{")) {
      take_keyword("tokens");
      expect("{");
      while (!take("}")) {
        draft_.tokens.push_back(read_name("A token's name"));
        if (!take(",")) take(";");
      }
    } else if (!skip_prequel(true)) {
      return false;
    }
    return true;
  }

  /// Options, channels and named actions.
  bool skip_prequel(bool is_global) {
    if (opens("options channels", "{")) {
      take_keyword(next_word());
      const std::string options = without_spaces(skip_bracketed('{').value_or(""));
      if (options.find("caseInsensitive=") != std::string::npos) {
        const bool is_set = options.find("caseInsensitive=true") != std::string::npos;
        if (is_global) file_.is_case_insensitive = file_.is_case_insensitive || is_set;
        if (!is_global) is_rule_case_insensitive_ = is_set;
      }
      if (options.find("tokenVocab") != std::string::npos) file_.has_vocabulary_elsewhere = true;
      return true;
    }
    if (!take("@", MarkKind::code)) return false;
    do {
      draft_.mark(read_name("An action's name").span, MarkKind::code);
    } while (take("::", MarkKind::code));
    if (!skip_bracketed('{')) fail("A “{”");
    return true;
  }

  void read_rule() {
    const bool is_fragment = opens("fragment", "") || (next_word() == "fragment" && !opens("fragment", ":"));
    if (is_fragment || opens("public private protected", "")) take_keyword(next_word());
    const Mention name = read_name("A rule's name");
    in_lexer_ = is_upper(static_cast<unsigned char>(name.text.front()));
    is_rule_case_insensitive_.reset();
    while (!take(":")) {
      if (take_keyword("throws")) {
        do {
          draft_.mark(read_name("An exception's name").span, MarkKind::code);
        } while (take(",") || take("."));
      } else if (!take_keyword("returns locals") && !skip_bracketed('[') && !skip_prequel(false)) {
        syntax_error("A rule needs “:” after its name.",
                     is_indented_below(name) ? Span{here(), here()} : name.span,
                     is_indented_below(name) ? replacing("Insert :", {here(), here()}, ": ")
                                             : inserting_arrow(since(name.span.from), ":"));
      }
    }
    if (cursor_.sees(":")) {
      const Span second{here(), here() + 1};
      syntax_error("The rule already has its “:”.", second, replacing("Remove this one", second, ""));
    }
    layout_.start_rule();
    if (in_lexer_) {
      read_lexer_rule({name, is_fragment, mode_, is_rule_case_insensitive_, {}});
    } else {
      file_.parser_rules.push_back({name, read_choice()});
    }
    expect(";");
    while (opens("catch", "[") || opens("finally", "{")) {
      take_keyword(next_word());
      skip_bracketed('[');
      skip_bracketed('{');
    }
  }

  /// Whether the next token starts a line below the name, which is where many grammars put the colon.
  [[nodiscard]] bool is_indented_below(const Mention& name) const {
    return !cursor_.at_end() &&
           text_of(cursor_.text(), {name.span.to, here()}).find('\n') != std::string_view::npos;
  }

  bool take_bar() {
    const Span bar{here(), here() + 1};
    if (!take("|")) return false;
    if (depth_ == 0) layout_.add_bar(bar.from);
    warn_if_bar_doubled(cursor_.text(), bar, draft_);
    return true;
  }

  void read_lexer_rule(LexerRule rule) {
    const std::uint32_t from = here();
    const std::size_t marks = draft_.marks.size();
    std::vector<Expression> plain;
    const auto end_plain_branch = [&] {
      if (!plain.empty())
        rule.branches.emplace_back(Expression::of(Shape::choice, std::exchange(plain, {}), since(from)),
                                   Commands{});
    };
    do {
      Expression alternative = read_sequence();
      if (take("->")) {
        end_plain_branch();
        rule.branches.emplace_back(std::move(alternative), read_commands());
      } else {
        plain.push_back(std::move(alternative));
      }
    } while (take_bar());
    end_plain_branch();
    // The whole body is a pattern, and is coloured as one.
    unmark_since(marks);
    draft_.mark(since(from), MarkKind::code);
    file_.lexer_rules.push_back(std::move(rule));
  }

  Commands read_commands() {
    Commands commands;
    do {
      Mention command = read_name("A lexer command");
      // ANTLR takes a command with a capital too.
      command.text.replace(0, 1, lower_case(command.text.substr(0, 1)));
      std::optional<Mention> argument;
      if (take("(")) {
        argument = read_name("The command's argument");
        expect(")");
      }
      if (command.text == "channel" && argument)
        commands.hides = !is_among(argument->text, "DEFAULT_TOKEN_CHANNEL 0");
      // These three set the token's type, so the last of them holds.
      if (is_among(command.text, "skip more type")) {
        commands.skips = command.text == "skip";
        commands.continues = command.text == "more";
        commands.type = command.text == "type" ? argument : std::nullopt;
      }
      if (is_among(command.text, "mode pushMode popMode"))
        commands.mode_changes.emplace_back(command.text, argument.value_or(command));
    } while (take(","));
    return commands;
  }

  Expression read_choice() {
    const std::uint32_t from = here();
    std::vector<Expression> parts;
    do {
      parts.push_back(read_sequence());
      if (!take("#", MarkKind::code)) continue;
      draft_.mark(read_name("A label").span, MarkKind::code);
      if (!cursor_.at_end() && !cursor_.sees("|") && !cursor_.sees(";") && !cursor_.sees(")"))
        syntax_error("A “|” or a “;” has to follow the label above.", {here(), here()},
                     replacing("Insert |", {here(), here()}, "| "));
    } while (take_bar());
    return Expression::of(Shape::choice, std::move(parts), since(from));
  }

  Expression read_sequence() {
    const std::uint32_t from = here();
    std::vector<Expression> parts;
    while (!cursor_.at_end() &&
           std::u32string_view(U"|);#").find(cursor_.peek()) == std::u32string_view::npos &&
           !cursor_.sees("->")) {
      const std::uint32_t start = here();
      if (skip_bracketed('{')) {
        if (!take("?", MarkKind::code)) {
          draft_.has_actions = true;
          if (in_lexer_ && !std::exchange(noted_lexer_action_, true))
            draft_.note(
                "Actions are not run. If this one changes the token or the mode, input is split otherwise "
                "than by ANTLR.",
                since(start));
        } else if (!std::exchange(warned_of_predicates_, true)) {
          draft_.advise(
              "Predicates are not evaluated, so this grammar may accept more than ANTLR's parser does.",
              since(start));
        }
      } else if (const auto options = skip_bracketed('<')) {
        if (parts.empty() && without_spaces(*options).find("assoc=right") != std::string::npos)
          file_.right_associative.insert(from);
      } else {
        if (depth_ == 0) layout_.add_item(start, parts.empty());
        parts.push_back(read_element());
      }
    }
    return Expression::of(Shape::sequence, std::move(parts), since(from));
  }

  Expression read_element() {
    const std::uint32_t from = here();
    Expression element = read_atom();
    if (element.kind == Shape::symbol && element.symbol.kind == Mention::Kind::name &&
        (take("+=", MarkKind::code) || take("=", MarkKind::code))) {
      draft_.mark(element.span, MarkKind::code);
      element = read_atom();
    }
    skip_bracketed('<');
    const std::string_view postfix = cursor_.text().substr(here(), 1);
    if (const auto shape = repetition_of(postfix)) {
      take(postfix);
      const bool lazy = take("?");
      element = Expression::of(*shape, std::move(element), since(from));
      element.lazy = lazy;
    }
    return element;
  }

  Expression read_atom() {
    const std::uint32_t from = here();
    const NestingGuard guard(depth_, {from, from});
    limit_symbols(atoms_++, {from, from});
    if (take("(")) {
      while (skip_prequel(false)) take(":");
      take(":");
      Expression group = read_choice();
      if (!take(")")) syntax_error("This “(” is not closed by a “)”.", {from, from + 1});
      return group;
    }
    if (take("~")) {
      Expression excluded = read_atom();
      return Expression::of(Shape::other_than, std::move(excluded), since(from));
    }
    if (take(".")) return Expression::of(Shape::other_than, std::vector<Expression>{}, since(from));
    if (cursor_.sees("'")) return read_literal();
    if (in_lexer_ && cursor_.sees("[")) {
      CharacterSet set = read_set(cursor_, draft_);
      settle();
      return Expression::of(std::move(set), since(from));
    }
    Mention name = read_name(cursor_.sees(":") ? "The “;” of the rule before" : "A symbol");
    if (!in_lexer_) skip_bracketed('[');
    if (name.text == "EOF") name.kind = Mention::Kind::end_marker;
    return Expression::of(std::move(name));
  }

  Expression read_literal() {
    Mention literal = read_closed_literal(cursor_);
    settle();
    if (literal.text.empty()) syntax_error("A literal cannot be empty.", literal.span);
    if (!take("..")) return Expression::of(std::move(literal));
    if (!cursor_.sees("'")) fail("A literal");
    const std::u32string first = to_utf32(literal.text);
    const std::u32string last = to_utf32(cursor_.read_literal().text);
    settle();
    const Span span = since(literal.span.from);
    if (!in_lexer_) syntax_error("A range of characters can stand only in a lexer rule.", span);
    if (first.size() != 1 || last.size() != 1 || last < first)
      syntax_error("A range goes from one character to a later one.", span);
    return Expression::of(CharacterSet{{first[0], last[0]}}, span);
  }

  Cursor cursor_;
  Draft& draft_;
  BarLayout layout_;
  File file_;
  std::uint32_t last_end_ = 0;
  std::size_t depth_ = 0;
  std::size_t atoms_ = 0;
  bool in_lexer_ = false;
  std::uint32_t mode_ = 0;
  std::optional<bool> is_rule_case_insensitive_;
  std::vector<Section> sections_{{"", 0}};
  /// Each imported grammar's name, and the declaration that has it.
  std::vector<std::pair<std::string, Span>> imports_;
  bool noted_lexer_action_ = false;
  bool warned_of_predicates_ = false;
};

}  // namespace

File read_file(std::string_view text, Draft& draft) { return Parser(text, draft).read(); }

}  // namespace sentential::antlr
