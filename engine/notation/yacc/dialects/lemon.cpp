// Lemon, SQLite's parser generator. A terminal starts with a capital, and each rule has one alternative.
#include <utility>

#include "notation/declarations.hpp"
#include "notation/expression.hpp"
#include "notation/readers.hpp"
#include "notation/yacc/dialects/dialect_reader.hpp"
#include "notation/yacc/dialects/templates.hpp"

namespace sentential {
namespace {

constexpr YaccDialect lemon_dialect{
    .tool = "Lemon",
    .arrow = "::=",
    .terminator = ".",
    .name_punctuation = "",
    .code_directives =
        "%name %include %code %token_destructor %default_destructor %token_prefix %syntax_error "
        "%parse_accept %parse_failure %stack_overflow %extra_argument %extra_context %token_type "
        "%default_type %stack_size %stack_size_limit %realloc %free",
    .has_literals = false};

bool is_lemon_terminal(std::string_view name) { return is_upper(static_cast<unsigned char>(name.front())); }

/// The value of what follows `%if`, when no macro is defined. As in Lemon, `&&` and `||` bind alike, and the
/// first that decides the value ends the condition.
bool condition_holds(Cursor& line, std::size_t& depth) {
  const NestingGuard guard(depth, line.since(line.at()));
  std::optional<bool> decided;
  for (;;) {
    bool value = false;
    for (line.skip_space(); line.take("!"); line.skip_space()) value = !value;
    if (line.take("(")) {
      value = condition_holds(line, depth) != value;
      if (!line.take(")")) syntax_error("This condition needs a “)”.", line.since(line.at()));
    } else if (line.take_while(is_word_character).empty()) {
      syntax_error("This condition needs a name.", line.since(line.at()));
    }
    line.skip_space();
    const bool is_or = line.take("||");
    if (!is_or && !line.take("&&")) return decided.value_or(value);
    if (!decided && value == is_or) decided = value;
  }
}

class LemonReader final : public DialectReader {
 public:
  explicit LemonReader(std::string_view text) : DialectReader(text, lemon_dialect) {}

 private:
  /// The `%if`, `%else` or `%endif` at the cursor, or nothing.
  [[nodiscard]] std::string_view conditional() const {
    Cursor ahead(text_, cursor_.at());
    if (!ahead.take("%")) return {};
    const std::string_view word = ahead.take_while(is_word_character);
    return is_among(word, "if ifdef ifndef else endif") ? word : std::string_view();
  }

  /// Skips lines up to and including the `%else` or `%endif` that ends the part which starts here.
  void skip_excluded(Span opening) {
    for (std::size_t depth = 0; cursor_.skip_space(), !cursor_.at_end();) {
      const std::string_view word = conditional();
      cursor_.skip_line();
      if (depth == 0 && is_among(word, "else endif")) return;
      if (word.starts_with("if")) ++depth;
      if (word == "endif") --depth;
    }
    syntax_error("This condition needs an “%endif”.", opening);
  }

  void skip_blanks() override {
    for (cursor_.skip_blanks(draft_); !conditional().empty(); cursor_.skip_blanks(draft_)) {
      const std::string_view word = conditional();
      const std::size_t from = cursor_.at();
      cursor_.skip_line();
      const Span line = cursor_.since(from);
      draft_.mark(line, MarkKind::directive);
      bool is_included = word == "endif";
      if (word.starts_with("if")) {
        Cursor condition(text_.substr(0, line.to), from + 1 + word.size());
        std::size_t depth = 0;
        is_included = condition_holds(condition, depth) != (word == "ifndef");
        note_once(has_conditions_, "Conditions are read as if no macro were defined.", line);
      }
      if (is_included) continue;
      skip_excluded(line);
      draft_.mark(cursor_.since(line.to), MarkKind::comment);
    }
  }

  void note_once(bool& is_noted, const char* message, Span place) {
    if (!std::exchange(is_noted, true)) draft_.note(message, place);
  }

  bool skip_opaque_code() override { return false; }

  /// `A|B` and `A/B` are one symbol that matches either terminal.
  void scan_label(Mention& name) override {
    while (cursor_.sees("|") || cursor_.sees("/")) {
      const std::size_t bar = cursor_.at();
      if (!is_lemon_terminal(name.text) || !is_upper(Cursor(text_, bar + 1).peek())) break;
      cursor_.next();
      name.text.append("|").append(take_name());
      name.span.to = cursor_.since(bar).to;
      limit_name(name);
      if (Cursor ahead(text_, cursor_.at()); ahead.skip_space(), ahead.sees("|") || ahead.sees("("))
        cursor_.move_to(ahead.at());
    }
    name.label = take_label("(", ")");
  }

  /// Reads names up to the full stop that ends a declaration.
  std::vector<Mention> read_list() {
    std::vector<Mention> names;
    while (token_.is_name()) names.push_back(advance().mention);
    if (!take(".")) {
      syntax_error("In Lemon this list ends with a full stop.", previous_,
                   replacing("Insert .", {previous_.to, previous_.to}, "."));
    }
    return names;
  }

  void read_declaration() override {
    if (!at(Kind::directive)) return DialectReader::read_declaration();
    const YaccToken directive = advance();
    if (const auto associativity = associativity_of(directive.text)) {
      draft_.levels.push_back({*associativity, read_list()});
    } else if (is_among(directive.text, "%token %fallback %wildcard")) {
      for (Mention& token : read_list()) draft_.tokens.push_back(std::move(token));
      if (directive.text != "%token") {
        note_once(
            has_fallbacks_,
            "“%fallback” and “%wildcard” do not change the tables, and are not followed when an input is "
            "parsed. Write the token that the rule has.",
            directive.span);
      }
    } else if (directive.text == "%token_class") {
      const Mention name = expect_symbol(directive);
      draft_.mark(name.span, MarkKind::terminal);
      std::vector<Mention> members;
      for (const Mention& each : read_list()) {
        for (Mention& member : choices_for(each)) members.push_back(std::move(member));
      }
      if (members.empty()) syntax_error("This class has no tokens.", name.span);
      classes_[name.text] = std::move(members);
    } else if (directive.text == "%start_symbol") {
      add_start(expect_symbol(directive));
    } else if (is_among(directive.text, "%type %destructor")) {
      expect_symbol(directive);
      skip_value(directive);
    } else if (is_among(directive.text, dialect_.code_directives)) {
      skip_value(directive);
    } else {
      skip_directive(directive);
    }
  }

  void skip_value(const YaccToken& directive) {
    if (!at(Kind::code) && !at(Kind::symbol) && !at(Kind::number) && !at(Kind::tag))
      syntax_error("A name, a number or code in braces has to follow " + cite(directive.text) + ".",
                   directive.span);
    draft_.mark(advance().span, MarkKind::code);
  }

  [[nodiscard]] bool at_end_of_alternative() const override {
    return token_.is(".") || at(Kind::code) || at(Kind::reference) || at(Kind::directive) ||
           at(Kind::left_side) || at(Kind::end);
  }

  void read_item(Alternative& alternative) override {
    if (token_.is("|"))
      syntax_error("In Lemon each alternative is a rule of its own. A bar only joins terminals, as in A|B.",
                   token_.span);
    if (!token_.is_name()) unexpected("in a rule");
    alternative.rule.rhs.push_back(advance().mention);
  }

  /// The precedence, in brackets, and the action follow the full stop in either order.
  void read_rules() override {
    if (is_lemon_terminal(token_.text))
      syntax_error("In Lemon a name with a capital is a terminal, and cannot have rules.",
                   token_.mention.span);
    DraftRule rule = read_alternative(advance().mention);
    end_rule();
    while ((at(Kind::code) && rule.action.empty()) || (at(Kind::reference) && !rule.precedence)) {
      const YaccToken part = advance();
      if (part.kind == Kind::code) {
        rule.action = part.text;
        draft_.has_actions = true;
        continue;
      }
      Cursor inside(text_, part.span.from + 1);
      inside.skip_space();
      const std::size_t from = inside.at();
      const std::string name(inside.take_while(is_word_character));
      if (name.empty()) syntax_error("A terminal has to stand between these brackets.", part.span);
      rule.precedence = {Mention::Kind::name, name, inside.since(from)};
    }
    draft_.add_rule(std::move(rule));
  }

  /// The terminals of `A|B` or of a class, and otherwise the symbol itself.
  [[nodiscard]] std::vector<Mention> choices_for(const Mention& symbol) const {
    if (const auto found = classes_.find(symbol.text); found != classes_.end()) return found->second;
    std::vector<Mention> choices;
    for (Cursor names(symbol.text); !names.at_end(); names.take("|")) {
      choices.push_back(symbol);
      choices.back().text = names.take_while([](char32_t c) { return c != '|'; });
    }
    return choices;
  }

  /// Adds a copy of the rule for each choice of terminals. All have the precedence of the first terminal that
  /// has one.
  void add_copies(const DraftRule& rule, const std::unordered_set<std::string>& ranked) {
    std::vector<DraftRule> copies{{rule.lhs, {}, {}, rule.span}};
    std::optional<Mention> precedence = rule.precedence;
    for (const Mention& symbol : rule.rhs) {
      const std::vector<Mention> choices = choices_for(symbol);
      if (classes_.contains(symbol.text)) draft_.mark(symbol.span, MarkKind::terminal);
      if (copies.size() * choices.size() > limits::rules) exceed(limits::rules, "rules", rule.span);
      std::vector<DraftRule> longer;
      for (DraftRule& copy : copies) {
        for (const Mention& choice : choices) {
          if (!precedence && ranked.contains(choice.text)) precedence = implied(choice);
          count_expansion(work_, choice);
          if (&choice == &choices.back()) {
            longer.push_back(std::exchange(copy, {}));
          } else {
            for (const Mention& each : copy.rhs) count_expansion(work_, each);
            longer.push_back(copy);
          }
          longer.back().rhs.push_back(choice);
        }
      }
      copies = std::move(longer);
    }
    for (DraftRule& copy : copies) {
      copy.precedence = precedence;
      draft_.add_rule(std::move(copy));
    }
  }

  void finish() override {
    draft_.ranks_reductions = true;
    draft_.default_precedence = false;
    const std::unordered_set<std::string> ranked = ranked_terminals();
    for (const DraftRule& rule : std::exchange(draft_.rules, {})) add_copies(rule, ranked);
    std::unordered_set<std::string> terminals;
    for (const DraftRule& rule : draft_.rules) {
      for (const Mention& symbol : rule.rhs) {
        if (is_lemon_terminal(symbol.text) && terminals.insert(symbol.text).second)
          draft_.tokens.push_back(implied(symbol));
      }
    }
    DialectReader::finish();
  }

  /// The terminals of each `%token_class`.
  std::unordered_map<std::string, std::vector<Mention>> classes_;
  bool has_conditions_ = false;
  bool has_fallbacks_ = false;
  std::size_t work_ = 0;
};

}  // namespace

Draft read_lemon(std::string_view text) { return LemonReader(text).read(); }

}  // namespace sentential
