// Menhir, in both its syntaxes for rules, and ocamlyacc, whose files Menhir takes.
#include <algorithm>
#include <utility>

#include "notation/declarations.hpp"
#include "notation/expression.hpp"
#include "notation/readers.hpp"
#include "notation/yacc/dialects/dialect_reader.hpp"
#include "notation/yacc/dialects/templates.hpp"

namespace sentential {
namespace {

constexpr YaccDialect menhir_dialect{.tool = "Menhir",
                                     .name_punctuation = "",
                                     .code_directives = "%parameter %on_error_reduce %attribute",
                                     .token_directive = "%token",
                                     .skips_first_bar = true,
                                     .has_literals = false};

/// The nonterminals that Menhir's manual describes as its standard library, without their values.
constexpr std::string_view menhir_library = R"(%%
option(item): {} | item
boption(item): {} | item
loption(item): {} | item
list(item): {} | item list(item)
nonempty_list(item): item | item nonempty_list(item)
separated_nonempty_list(between, item): item | item between separated_nonempty_list(between, item)
midrule(item): item
embedded(item): item
%inline separated_list(between, item): loption(separated_nonempty_list(between, item))
%inline ioption(item): {} | item
%inline epsilon: {}
%inline endrule(item): item
%inline anonymous(item): item
%inline rev(item): item
%inline flatten(item): item
%inline append(one, two): one two
%inline pair(one, two): one two
%inline preceded(one, two): one two
%inline terminated(one, two): one two
%inline separated_pair(one, two, three): one two three
%inline delimited(one, two, three): one two three
)";

class MenhirReader final : public DialectReader {
 public:
  enum class Source : std::uint8_t { user, library };

  MenhirReader(std::string_view text, Source source) : DialectReader(text, menhir_dialect), source_(source) {}

 private:
  bool skip_ocaml_comment() {
    const std::size_t from = cursor_.at();
    if (!cursor_.take("(*")) return false;
    for (std::size_t depth = 1; depth > 0;) {
      if (cursor_.at_end())
        syntax_error("This comment is never closed. It needs a “*)”.", span_of(from, from + 2));
      if (cursor_.take("(*")) {
        ++depth;
      } else if (cursor_.take("*)")) {
        --depth;
      } else if (!skip_character() && !(cursor_.sees("\"") && cursor_.skip_quoted())) {
        cursor_.next();
      }
    }
    return true;
  }

  /// Skips `[@name payload]`, which only tools other than Menhir read.
  bool skip_attribute() {
    const std::size_t from = cursor_.at();
    if (!cursor_.take("[@") && !cursor_.take("%[@")) return false;
    for (std::size_t depth = 1; depth > 0;) {
      if (cursor_.at_end())
        syntax_error("This attribute is never closed. It needs a “]”.", span_of(from, from + 2));
      if (skip_opaque_code()) continue;
      const char32_t c = cursor_.next();
      if (c == '[') ++depth;
      if (c == ']') --depth;
    }
    return true;
  }

  void skip_blanks() override {
    for (cursor_.skip_blanks(draft_);; cursor_.skip_blanks(draft_)) {
      const std::size_t from = cursor_.at();
      if (!skip_ocaml_comment() && !skip_attribute()) return;
      draft_.mark(cursor_.since(from), text_[from] == '(' ? MarkKind::comment : MarkKind::code);
    }
  }

  bool skip_opaque_code() override { return skip_ocaml_comment() || skip_long_string() || skip_character(); }
  void skip_code(std::string_view close, std::size_t from) override { skip_foreign_code(close, from); }
  void scan_label(Mention& /*name*/) override {}

  bool scan_arrow() override {
    std::vector<std::string> parameters;
    if (!scan_parameters(parameters)) return false;
    const bool defines_inline = follows_let_ && take_marked("==");
    if (!defines_inline && !(follows_let_ && take_marked(":=")) && !take_marked(":")) return false;
    scanned_ = {std::move(parameters), defines_inline};
    return true;
  }

  /// `let` is a keyword only before a left side, since ocamlyacc allows it as a name.
  YaccToken scan(std::size_t from) override {
    YaccToken token = DialectReader::scan(from);
    if (!token.is_name() || token.text != "let") return token;
    const std::size_t next = cursor_.at();
    const std::size_t marks = draft_.marks.size();
    if (is_letter(cursor_.peek()) || cursor_.sees("_")) {
      follows_let_ = true;
      YaccToken name = scan_name(next);
      follows_let_ = false;
      if (name.kind == Kind::left_side && text_[name.span.to - 1] == '=') {
        draft_.mark(token.span, MarkKind::directive);
        name.span.from = token.span.from;
        return name;
      }
      if (is_first_on_line(text_, from) && column_at(text_, from) == 0) {
        const Diagnostic slip = missing_arrow(text_, name.mention, ":=");
        syntax_error(slip.message, slip.span, name.kind == Kind::left_side ? std::nullopt : slip.fix);
      }
    }
    draft_.marks.resize(marks);
    cursor_.move_to(next);
    return token;
  }

  void read_declaration() override {
    if (at(Kind::directive) && is_among(token_.text, "%inline %public")) {
      is_inline_next_ = advance().text == "%inline" || is_inline_next_;
    } else if (token_.text == "%type") {
      advance();
      while (at(Kind::symbol) || at_list_filler() || token_.is("(") || token_.is(")") ||
             repetition_of(token_.text))
        advance();
    } else {
      DialectReader::read_declaration();
    }
  }

  void read_tokens() override {
    while (token_.is_name() || at(Kind::tag) || token_.is(",")) {
      const YaccToken name = advance();
      if (!name.is_name()) continue;
      draft_.tokens.push_back(name.mention);
      if (!at(Kind::symbol) || token_.is_name()) continue;
      const Mention alias = advance().mention;
      aliases_.emplace(alias.text, name.mention.text);
      if (!alias.text.empty()) draft_.aliases.push_back({alias, name.mention});
    }
  }

  void read_rules() override {
    Templates::Template definition = std::move(scanned_);
    definition.is_inline = std::exchange(is_inline_next_, false) || definition.is_inline;
    parameters_ = definition.parameters;
    const Mention lhs = advance().mention;
    if (draft_.rules.empty()) first_rule_ = lhs.span;
    if (definition.is_inline || !parameters_.empty()) templates_.declare(lhs, std::move(definition));
    read_group(lhs);
    end_rule();
  }

  /// Alternatives without an action share the next action, and a `%prec` that follows it.
  void read_group(const Mention& lhs) {
    const std::size_t first = draft_.rules.size();
    read_alternatives(lhs);
    std::optional<Mention> shared;
    for (std::size_t at = draft_.rules.size(); at-- > first;) {
      DraftRule& rule = draft_.rules[at];

      if (!rule.action.empty()) {
        shared = rule.precedence && rule.precedence->span.to == rule.span.to ? rule.precedence : std::nullopt;
      } else if (!rule.precedence) {
        rule.precedence = shared;
      }
    }
  }

  [[nodiscard]] bool at_end_of_alternative() const override {
    if (depth_ > 0 && (token_.is(",") || token_.is(")"))) return true;
    return !token_.is(";") && DialectReader::at_end_of_alternative();
  }

  void read_item(Alternative& alternative) override {
    if (take(";")) return;
    // `<Constructor>` is an action in the new syntax.
    if (at(Kind::tag)) token_.kind = Kind::code;
    const bool at_pattern = token_.is("~") || token_.is("(");
    if (!at(Kind::symbol) && !at_pattern) return DialectReader::read_item(alternative);
    begin_item(alternative);
    if (at_pattern) skip_pattern();
    YaccToken symbol = at_pattern ? YaccToken{} : advance();
    if (at_pattern || token_.is("=")) {
      if (symbol.is_name()) draft_.mark(symbol.span, MarkKind::code);
      if (!take("=") || !at(Kind::symbol))
        unexpected("here, where “=” and a symbol should follow a value's name");
      symbol = advance();
    }
    alternative.rule.rhs.push_back(read_application(symbol));
  }

  void skip_pattern() {
    const Span opening = token_.span;
    std::size_t depth = 0;
    do {
      if (token_.is("(")) ++depth;
      if (token_.is(")")) --depth;
      if (!token_.is_name() && !is_among(token_.text, "( ) , ~"))
        syntax_error("Menhir has no groups in parentheses. Give the group a rule of its own.", opening);
      advance();
    } while (depth > 0);
  }

  /// Reads the arguments and the signs of repetition after a symbol.
  Mention read_application(const YaccToken& head) {
    Mention symbol = head.mention;
    if (!head.is_name()) {
      const auto token = aliases_.find(symbol.text);
      if (token == aliases_.end())
        syntax_error(cite(head.text) + " is not the alias of any %token.", head.span);
      symbol = {Mention::Kind::name, token->second, head.span};
    }
    if (token_.is("(")) {
      const Span opening = advance().span;
      const NestingGuard guard(depth_, opening);
      std::vector<Mention> arguments{read_argument()};
      while (take(",")) arguments.push_back(read_argument());
      if (!take(")")) syntax_error("This “(” is never closed.", opening);
      symbol = templates_.apply(std::move(symbol), std::move(arguments));
    }
    while (at(Kind::punctuation) && repetition_of(token_.text)) {
      const YaccToken sign = advance();
      const char* const name = sign.is("?") ? "option" : sign.is("*") ? "list" : "nonempty_list";
      symbol = templates_.apply({Mention::Kind::name, name, sign.span, '\'', true}, {std::move(symbol)});
    }
    return symbol;
  }

  /// An argument that is more than one symbol is an anonymous rule: an inline template, whose parameters are
  /// those of the enclosing rule that it uses.
  Mention read_argument() {
    if (token_.is(",") || token_.is(")")) unexpected("here, where an argument should be");
    const Mention name{Mention::Kind::name, "__anonymous_" + std::to_string(anonymous_rules_), token_.span,
                       '\'', true};
    const std::size_t number = anonymous_rules_++;
    const Span place = token_.span;
    // The rules around this one are set aside, so that the draft holds only the argument's.
    std::vector<DraftRule> outer = std::exchange(draft_.rules, {});
    read_group(name);
    std::vector<DraftRule> rules = std::exchange(draft_.rules, std::move(outer));
    if (rules.size() == 1 && rules[0].rhs.size() == 1 && rules[0].action.empty() && !rules[0].precedence) {
      if (anonymous_rules_ == number + 1) anonymous_rules_ = number;
      return rules[0].rhs[0];
    }
    std::unordered_set<std::string> used;
    for (const DraftRule& rule : rules) {
      for (const Mention& symbol : rule.rhs) templates_.collect_names(symbol, used);
    }
    Templates::Template definition{{}, true, false, std::move(rules)};
    std::vector<Mention> arguments;
    for (const std::string& parameter : parameters_) {
      count_expansion(work_, name);
      if (!used.contains(parameter)) continue;
      definition.parameters.push_back(parameter);
      arguments.push_back({Mention::Kind::name, parameter, place, '\'', true});
    }
    templates_.declare(name, std::move(definition));
    return arguments.empty() ? name : templates_.apply(name, std::move(arguments));
  }

  void finish() override {
    templates_.take_rules(draft_);
    if (source_ == Source::library) return;
    // Without a `%start`, the start is the first rule that is no template.
    if (draft_.start && draft_.start->span.from == first_rule_.from) draft_.start.reset();
    MenhirReader library(menhir_library, Source::library);
    static_cast<void>(library.read());
    templates_.add_library(std::move(library.templates_), draft_);
    inline_rules(draft_, templates_.expand(draft_));
    DialectReader::finish();
  }

  Source source_;
  Templates templates_;
  /// What the last left side that was scanned says besides its name.
  Templates::Template scanned_;
  /// Those of the rule that is being read.
  std::vector<std::string> parameters_;
  /// The names of tokens, by their aliases.
  std::unordered_map<std::string, std::string> aliases_;
  Span first_rule_;
  bool follows_let_ = false;
  bool is_inline_next_ = false;
  std::size_t anonymous_rules_ = 0;
  std::size_t depth_ = 0;
  std::size_t work_ = 0;
};

}  // namespace

Draft read_menhir(std::string_view text) { return MenhirReader(text, MenhirReader::Source::user).read(); }

}  // namespace sentential
