// jison, the parser generator for JavaScript. Whatever has no rule is a terminal, quoted or not.
#include <algorithm>
#include <utility>

#include "notation/declarations.hpp"
#include "notation/expression.hpp"
#include "notation/readers.hpp"
#include "notation/yacc/dialects/dialect_reader.hpp"
#include "notation/yacc/dialects/jison_lexer.hpp"
#include "notation/yacc/dialects/templates.hpp"

namespace sentential {
namespace {

constexpr YaccDialect jison_dialect{.tool = "jison", .terminator = ";", .name_punctuation = "-"};

class JisonReader final : public DialectReader {
 public:
  explicit JisonReader(std::string_view text) : DialectReader(text, jison_dialect) {}

 private:
  bool skip_opaque_code() override { return skip_javascript_literal(cursor_); }

  void skip_code(std::string_view close, std::size_t from) override {
    if (close == "}") return skip_foreign_code(close, from);
    const std::size_t end = text_.find(close, cursor_.at());
    // Code that lost its end would run on to the end of the next action.
    const std::string_view open = cursor_.text_since(from);
    if (end == std::string_view::npos ||
        text_.substr(0, end).find(open, cursor_.at()) != std::string_view::npos)
      unclosed_code(close, cursor_.since(from));
    cursor_.move_to(end + close.size());
  }

  YaccToken scan(std::size_t from) override {
    // jison passes over a backslash, which some files put before a label.
    if (cursor_.sees("\\[")) cursor_.next();
    if (cursor_.take("{{")) return scan_code(Kind::code, "}}", from);
    if (cursor_.take("%{")) return scan_code(Kind::code, "%}", from);
    if (cursor_.take("->")) {
      cursor_.skip_line();
      return finish_token(Kind::code, from, MarkKind::code);
    }
    if (cursor_.sees("'") || cursor_.sees("\"")) return scan_string(from);
    YaccToken token = DialectReader::scan(cursor_.at());
    if (token.kind != Kind::directive || is_among(token.text, "%start %left %right %nonassoc %prec %empty"))
      return token;
    if (token.text == "%lex") {
      cursor_.skip_past("/lex", "lexer", from);
      end_token_ = read_jison_lexer(text_, span_of(token.span.to, cursor_.at() - 4), draft_);
    } else if (token.text == "%ebnf") {
      has_ebnf_ = true;
    } else {
      cursor_.skip_line();
      if (!is_among(token.text, "%token %type %options %parse-param %notation %expect"))
        draft_.advise("jison ignores the directive " + cite(token.text) + " and the rest of its line.",
                      token.span);
    }
    draft_.mark(cursor_.since(token.span.to), MarkKind::code);
    token.kind = Kind::prologue;
    return token;
  }

  /// A string has no escapes.
  YaccToken scan_string(std::size_t from) {
    const char32_t quote = cursor_.next();
    const std::string_view inside =
        cursor_.take_while([&](char32_t c) { return c != quote && c != '\n' && c != '\r'; });
    if (cursor_.next() != quote) unclosed_quote(from);
    check_quotes(from);
    if (inside.find(' ') != std::string_view::npos)
      syntax_error("jison splits a quoted terminal at its spaces. Give it a name without any.",
                   cursor_.since(from));
    return {Kind::symbol, cursor_.text_since(from), cursor_.since(from),
            jison_symbol(inside, cursor_.since(from))};
  }

  void read_declaration() override {
    if (at(Kind::code) && draft_.rules.empty()) {
      advance();
    } else {
      DialectReader::read_declaration();
    }
  }

  void read_item(Alternative& alternative) override {
    if (take(",")) return;
    if (token_.is("=")) {
      const Span sign = advance().span;
      if (!at(Kind::code)) syntax_error("The terminal is written '='.", sign);
      return;
    }
    if (!token_.is("(") && (!at(Kind::symbol) || token_.mention.text.empty()))
      return DialectReader::read_item(alternative);
    begin_item(alternative);
    read_term(alternative.rule.lhs, alternative.rule.rhs);
  }

  /// Reads a symbol or a group, with its repetition. As in jison, each use gets a helper of its own, and
  /// repetition recurses to the left.
  void read_term(const Mention& owner, std::vector<Mention>& symbols) {
    const Span first = token_.span;
    std::vector<Mention> body;
    if (token_.is("(")) {
      body = read_group(owner);
    } else {
      body.push_back(advance().mention);
    }
    if (at(Kind::punctuation) && repetition_of(token_.text)) {
      require_ebnf();
      const YaccToken sign = advance();
      const Span span{first.from, sign.span.to};
      const Mention helper = new_helper(owner,
                                        sign.is("?")   ? "option"
                                        : sign.is("*") ? "repetition"
                                                       : "repetition_plus",
                                        span);
      add_helper_rule(helper, sign.is("+") ? body : std::vector<Mention>());
      if (!sign.is("?")) body.insert(body.begin(), helper);
      add_helper_rule(helper, std::exchange(body, {helper}));
    }
    if (at(Kind::reference)) advance();
    symbols.insert(symbols.end(), body.begin(), body.end());
  }

  std::vector<Mention> read_group(const Mention& owner) {
    require_ebnf();
    const Span opening = advance().span;
    const NestingGuard guard(depth_, opening);
    std::vector<std::vector<Mention>> choices(1);
    while (!take(")")) {
      if (take("|")) {
        if (token_.is("|")) unexpected("here");
        choices.emplace_back();
      } else if (token_.is("(") || (at(Kind::symbol) && !token_.mention.text.empty())) {
        read_term(owner, choices.back());
      } else {
        syntax_error("This “(” is never closed.", opening);
      }
    }
    if (choices.size() == 1) return std::move(choices[0]);
    const Mention helper = new_helper(owner, "group", {opening.from, previous_.to});
    for (std::vector<Mention>& choice : choices) add_helper_rule(helper, std::move(choice));
    return {helper};
  }

  void require_ebnf() const {
    if (has_ebnf_) return;
    syntax_error(
        "jison reads " + cite(token_.text) + " as an operator only after “%ebnf”. The terminal is quoted.",
        token_.span, replacing("Add %ebnf", {}, "%ebnf\n"));
  }

  /// The dot keeps the name apart from all that a jison file can define.
  Mention new_helper(const Mention& owner, const char* kind, Span span) {
    const std::string stem = owner.text + "." + kind;
    return {Mention::Kind::name, stem + std::to_string(helper_counts_[stem]++), span, '\'', true};
  }

  void add_helper_rule(const Mention& helper, std::vector<Mention> symbols) {
    count_expansion(work_, helper);
    for (const Mention& symbol : symbols) count_expansion(work_, symbol);
    helper_rules_.push_back({helper, std::move(symbols), {}, helper.span});
  }

  /// The token for `<<EOF>>` is the end marker if it ends each rule of the start symbol and stands nowhere
  /// else.
  void close_input() {
    const Mention* use = nullptr;
    for (const DraftRule& rule : draft_.rules) {
      const bool is_start = rule.lhs.text == draft_.start->text;
      if (rule.lhs.text == end_token_ ||
          (is_start && (rule.rhs.empty() || rule.rhs.back().text != end_token_)))
        return;
      for (const Mention& symbol : rule.rhs) {
        if (symbol.text == draft_.start->text) return;
        if (symbol.text != end_token_) continue;
        if (!is_start || &symbol != &rule.rhs.back()) return;
        use = &symbol;
      }
    }
    if (use != nullptr) alias_end_marker(*use);
  }

  /// A rule has the precedence of its first terminal that has one.
  void finish() override {
    for (DraftRule& rule : helper_rules_) draft_.add_rule(std::move(rule));
    keep_last_precedence();
    const std::unordered_set<std::string> ranked = ranked_terminals();
    const auto is_ranked = [&](const Mention& symbol) { return ranked.contains(key_of(symbol)); };
    draft_.default_precedence = false;
    for (DraftRule& rule : draft_.rules) {
      const auto first = std::find_if(rule.rhs.begin(), rule.rhs.end(), is_ranked);
      if (first == rule.rhs.end() || (rule.precedence && is_ranked(*rule.precedence))) continue;
      if (rule.precedence)
        draft_.advise(cite(rule.precedence->text) + " has no precedence, so jison ignores this %prec.",
                      rule.precedence->span);
      rule.precedence = implied(*first);
    }
    const std::unordered_set<std::string> nonterminals = left_sides();
    if (nonterminals.contains("error")) draft_.tokens.clear();
    const auto has_rules = [&](const Mention& symbol) { return nonterminals.contains(key_of(symbol)); };
    std::erase_if(draft_.patterns,
                  [&](const DraftPattern& each) { return each.token && has_rules(*each.token); });
    if (draft_.start && !end_token_.empty()) close_input();
  }

  bool has_ebnf_ = false;
  std::string end_token_;
  std::vector<DraftRule> helper_rules_;
  std::unordered_map<std::string, std::size_t> helper_counts_;
  std::size_t depth_ = 0;
  std::size_t work_ = 0;
};

}  // namespace

Draft read_jison(std::string_view text) { return JisonReader(text).read(); }

}  // namespace sentential
