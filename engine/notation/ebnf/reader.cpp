// Reads EBNF in the styles of ISO 14977, Wirth and the W3C, which real grammars mix freely.
#include <algorithm>
#include <unordered_set>
#include <utility>

#include "notation/declarations.hpp"
#include "notation/ebnf/detect.hpp"
#include "notation/ebnf/iso_signs.hpp"
#include "notation/ebnf/names.hpp"
#include "notation/ebnf/slips.hpp"
#include "notation/ebnf/special_rules.hpp"
#include "notation/ebnf/tokens.hpp"
#include "notation/escapes.hpp"
#include "notation/lower.hpp"
#include "notation/paste_damage.hpp"
#include "notation/readers.hpp"
#include "support/limits.hpp"
#include "support/unicode.hpp"

namespace sentential {
namespace ebnf {
namespace {

using Kind = Token::Kind;
using Shape = Expression::Kind;

class Reader {
 public:
  explicit Reader(std::string_view text)
      : text_(text), scan_(scan(text, draft_)), names_(scan_), layout_(text) {
    for (const Token& token : scan_.tokens) {
      if (token.kind == Kind::literal && token.text == "(") quotes_parentheses_ = true;
    }
    if (!scan_.has_literals) check_end_marks();
  }

  Draft read() {
    skip_title();
    while (next().kind == Kind::head) read_definition();
    if (definitions_.empty()) return std::move(draft_);
    if (!draft_.start) draft_.start = definitions_.front().name;
    layout_.warn_of_dropped_bars("|", draft_);
    const bool states_lexer = scan_.states_lexer || !draft_.patterns.empty() || !patterns_.empty();
    resolve_patterns(definitions_, patterns_, draft_);
    resolve_exceptions(definitions_);
    replace_classes(definitions_, draft_, states_lexer);
    lower(definitions_, draft_);
    report_doubts();
    return std::move(draft_);
  }

 private:
  [[nodiscard]] const Token& next(std::size_t ahead = 0) const {
    return scan_.tokens[std::min(at_ + ahead, scan_.tokens.size() - 1)];
  }
  [[nodiscard]] Span since(std::uint32_t from) const {
    return {from, std::max(from, scan_.tokens[at_ - 1].span.to)};
  }
  const Token& advance() { return scan_.tokens[at_++]; }

  bool take(std::string_view mark) {
    if (!next().is(mark)) return false;
    draft_.mark(advance().span, MarkKind::punctuation);
    return true;
  }

  [[nodiscard]] bool at_rule_end() const {
    const Token& after = has_end_marks_ && (next().is(";") || next().is(".")) ? next(1) : next();
    return after.kind == Kind::head || after.kind == Kind::end;
  }

  /// Where terminals go unquoted, a `;` or `.` is the end of a rule only if every rule has it.
  void check_end_marks() {
    std::size_t ended = 0;
    std::vector<Span> unended;
    bool is_in_rule = false;
    for (std::size_t at = 0; at < scan_.tokens.size(); ++at) {
      const Token& token = scan_.tokens[at];
      if ((token.kind != Kind::head && token.kind != Kind::end) || !std::exchange(is_in_rule, true)) continue;
      const Token& last = scan_.tokens[at - 1];
      if (last.is(";") || last.is(".")) {
        ++ended;
      } else {
        unended.push_back(last.span);
      }
    }
    has_end_marks_ = unended.empty();
    if (!has_end_marks_ && ended > 2 * unended.size())
      draft_.warn("This rule lacks the “;” or “.” that ends the others, so theirs are read as terminals.",
                  unended.front());
  }

  void skip_title() {
    const std::uint32_t from = next().span.from;
    while (next().kind != Kind::head && next().kind != Kind::end) advance();
    if (at_ == 0) return;
    if (next().kind == Kind::end)
      syntax_error("No rule starts here. A rule is a name, then “=” or “::=”, then its alternatives.",
                   since(from));
    draft_.warn("This is no rule, so it is read as a title.", since(from));
    draft_.mark(since(from), MarkKind::comment);
  }

  void read_definition() {
    const Token& head = advance();
    layout_.start_rule();
    Expression body = read_choice();
    if (!at_rule_end())
      syntax_error("This " + cite(next().text) + " closes nothing. A terminal is quoted.", next().span,
                   quoting(next()));
    end_mark_ = take(";") ? ";" : (take(".") ? "." : "");
    const Mention name{Mention::Kind::name, head.text, head.span};
    if (head.is_described && body.kind == Shape::sequence && body.span.from == body.span.to &&
        !definitions_.empty() && names_.has_one_rule(name.text)) {
      draft_.note(cite(name.text) + " is described only in words, so it is read as a terminal.", name.span);
      draft_.tokens.push_back(name);
      return;
    }
    definitions_.push_back({name, std::move(body)});
  }

  static bool starts_item(const Token& token) { return token.is_leaf() || token.is("("); }

  static Fix quoting(const Token& token) {
    return replacing("Quote it", token.span, quoted(token.text, '"'));
  }

  Expression read_choice() {
    const std::uint32_t from = next().span.from;
    // A bar before the first alternative, on the line below the arrow, is layout.
    if (next().starts_line && next().is("|")) {
      if (!std::exchange(said_bar_is_layout_, true)) {
        draft_.note("A bar before the first alternative is read as layout, not as an empty alternative.",
                    next().span, replacing("Make the first alternative ε", next().span, "ε |"));
      }
      take_bar();
    }
    std::vector<Expression> parts;
    do {
      parts.push_back(read_sequence());
    } while (take_bar());
    return Expression::of(Shape::choice, std::move(parts), since(from));
  }

  bool take_bar() {
    const Span bar = next().span;
    if (!take("|")) return false;
    if (depth_ == 0) layout_.add_bar(bar.from);
    warn_if_bar_doubled(text_, bar, draft_);
    return true;
  }

  Expression read_sequence() {
    const std::uint32_t before = scan_.tokens[at_ - 1].span.to;
    const std::uint32_t from = next().span.from;
    std::vector<Expression> parts;
    while (!at_rule_end() && !(next().kind == Kind::mark && is_among(next().text, "| ) ] }"))) {
      const bool follows_comma = scan_.tokens[at_ - 1].is(",") && scan_.has_commas;
      if (scan_.has_commas && take(",")) continue;
      if (depth_ == 0 && !follows_comma) layout_.add_item(next().span.from, parts.empty());
      parts.push_back(read_term());
    }
    const Span span = parts.empty() ? Span{before, before} : since(from);
    return Expression::of(Shape::sequence, std::move(parts), span);
  }

  Expression read_term() {
    const std::uint32_t from = next().span.from;
    Expression term = read_repeated();
    // With a textbook's arrow, `term - factor` is a subtraction whose sign was not quoted.
    const bool is_minus = is_among(scan_.arrow, "-> →") && next(1).kind == Kind::name;
    if (!scan_.has_literals || is_minus || !take("-")) return term;
    std::vector<Expression> parts;
    parts.push_back(std::move(term));
    const bool excepts_nothing =
        at_rule_end() || (next().kind == Kind::mark && is_among(next().text, ", | ) ] }"));
    if (excepts_nothing && parts[0].kind == Shape::star) {
      // In ISO, { x }- is one or more.
      parts[0].kind = Shape::plus;
      return std::move(parts[0]);
    }
    if (excepts_nothing)
      syntax_error("A terminal is quoted.", scan_.tokens[at_ - 1].span, quoting(scan_.tokens[at_ - 1]));
    parts.push_back(read_repeated());
    return Expression::of(Shape::exception, std::move(parts), since(from));
  }

  Expression read_repeated() {
    const std::uint32_t from = next().span.from;
    const std::string& count = next().text;
    const bool is_counted = scan_.arrow == "=" && next().kind == Kind::name && next(1).is("*") &&
                            !names_.has_rule(count) &&
                            count.find_first_not_of("0123456789") == std::string::npos &&
                            next(2).kind != Kind::end && next(2).kind != Kind::head;
    if (is_counted) {
      draft_.mark(advance().span, MarkKind::punctuation);
      take("*");
      return copies(read_primary(), count, from);
    }
    const bool is_bare_mark = next().kind == Kind::mark && !is_among(next().text, "( [ {");
    Expression item = read_primary();
    while (const auto shape =
               next().kind == Kind::mark && !is_bare_mark ? repetition_of(next().text) : std::nullopt) {
      // Where terminals go unquoted, `T + T` and `T+T` are sums.
      const bool is_operator = next().is_glued
                                   ? next(1).is_glued && next(1).kind == Kind::name && !next().is("?") &&
                                         scan_.tokens[at_ - 1].kind == Kind::name
                                   : item.kind == Shape::symbol || starts_item(next(1));
      if ((!scan_.has_literals && is_operator) || (scan_.has_commas && next().is("?") && !next().is_glued))
        break;
      take(next().text);
      item = Expression::of(*shape, std::move(item), since(from));
    }
    return item;
  }

  Expression copies(const Expression& item, const std::string& count, std::uint32_t from) {
    if (count.size() > 4 || std::stoul(count) > limits::ebnf_copies)
      exceed(limits::ebnf_copies, "copies in a repetition", since(from));
    if ((copied_ += size_in_symbols(item) * std::stoul(count)) > limits::rules)
      exceed(limits::rules, "symbols in counted repetitions", since(from));
    return Expression::of(Shape::sequence, std::vector<Expression>(std::stoul(count), item), since(from));
  }

  Expression read_primary() {
    const Token& token = next();
    if (token.is("(")) return read_bracketed(")", Shape::choice);
    if (token.is("[")) return read_bracketed("]", Shape::optional);
    if (token.is("{")) return read_bracketed("}", Shape::star);
    if (token.is("?") && scan_.has_literals) refuse_special_sequence();
    advance();
    if (token.pattern) {
      patterns_.emplace(token.text, token.pattern.get());
      return Expression::of({Mention::Kind::name, token.text, token.span});
    }
    if (token.kind == Kind::characters) return Expression::of(token.set, token.span);
    const bool is_empty = token.kind == Kind::literal
                              ? token.text.empty()
                              : is_among(token.text, "ε ϵ ɛ λ Λ eps epsilon") && !names_.has_rule(token.text);
    if (is_empty) {
      draft_.mark(token.span, MarkKind::empty);
      return Expression::of(Shape::sequence, std::vector<Expression>{}, token.span);
    }
    if (token.kind == Kind::literal)
      return Expression::of({Mention::Kind::literal, token.text, token.span, token.quote});
    if (token.kind == Kind::name) return Expression::of(read_name());
    return Expression::of(bare_mark(token));
  }

  Expression read_bracketed(std::string_view close, Shape shape) {
    const Token& open = next();
    const NestingGuard guard(depth_, open.span);
    take(open.text);
    Expression inside = read_choice();
    if (!take(close))
      syntax_error(
          "This " + cite(open.text) + " is not closed by a " + cite(close) + ". A terminal is quoted.",
          open.span, quoting(open));
    const bool is_repeated = next().kind == Kind::mark && repetition_of(next().text) &&
                             (scan_.has_literals || next().is_glued || !starts_item(next(1)));
    const bool adds_nothing = shape == Shape::choice && inside.kind != Shape::choice && !is_repeated &&
                              !(scan_.has_literals && next().is("-"));
    const bool is_bare_pair = &scan_.tokens[at_ - 2] == &open;
    if (!scan_.has_literals && (adds_nothing || is_bare_pair))
      return between_terminals(open, std::move(inside));
    const bool encloses_name = inside.kind == Shape::symbol && names_.has_rule(inside.symbol.text);
    if (adds_nothing && encloses_name && !quotes_parentheses_) {
      const Token& closing = scan_.tokens[at_ - 1];
      draft_.warn("These parentheses are read as a group, not as terminals.", open.span,
                  Fix{"Make them terminals", {{open.span, "\"(\""}, {closing.span, "\")\""}}});
    }
    if (shape != Shape::choice) return Expression::of(shape, std::move(inside), since(open.span.from));
    inside.span = since(open.span.from);
    return inside;
  }

  /// Where terminals go unquoted, brackets that would do nothing as operators are terminals, as in `F → ( E
  /// )`.
  Expression between_terminals(const Token& open, Expression inside) {
    const Token& close = scan_.tokens[at_ - 1];
    if (!std::exchange(said_brackets_are_terminals_, true))
      draft_.note("Brackets that hold no choice and are not repeated, such as these, are read as terminals.",
                  open.span);
    std::vector<Expression> parts;
    parts.push_back(Expression::of({Mention::Kind::literal, open.text, open.span}));
    parts.push_back(std::move(inside));
    parts.push_back(Expression::of({Mention::Kind::literal, close.text, close.span}));
    return Expression::of(Shape::sequence, std::move(parts), since(open.span.from));
  }

  [[noreturn]] void refuse_special_sequence() const {
    const Span open = next().span;
    const std::size_t close = text_.find_first_of("?\n", open.to);
    if (close == std::string_view::npos || text_[close] != '?')
      syntax_error("There is nothing here for “?” to make optional. A terminal is quoted.", open,
                   quoting(next()));
    syntax_error("A special sequence, ? … ?, is described outside the grammar, so it is not context-free.",
                 span_of(open.from, close + 1), quoting_special_sequences(scan_.tokens, at_, text_));
  }

  Mention read_name() {
    Mention name = names_.read(--at_);
    if (names_.has_rule(name.text)) return name;
    // Names in capitals are tokens by custom, and so is every name where nothing is quoted.
    const bool is_token = name.text.front() != '<' &&
                          (!scan_.has_literals || std::none_of(name.text.begin(), name.text.end(),
                                                               [](unsigned char c) { return is_lower(c); }));
    if (name.text == "EOF") {
      draft_.aliases.push_back({name, {Mention::Kind::end_marker, "$", name.span}});
    } else if (is_token) {
      draft_.tokens.push_back(name);
    }
    return name;
  }

  Mention bare_mark(const Token& mark) {
    if (mark.is(scan_.terminator)) {
      syntax_error("The " + cite(mark.text) + " before this ends a rule, but no new rule starts here.",
                   next().span, quoting(mark));
    }
    if (mark.text == end_mark_ && scan_.has_literals && next().starts_line && !at_rule_end()) {
      syntax_error("The rule above has ended, and no rule starts here.", next().span,
                   replacing("Make the line a comment", {next().span.from, next().span.from}, "// "));
    }
    if (is_among(mark.text, "$ ⊣") && (at_rule_end() || next().is("|")) && definitions_.empty())
      return {Mention::Kind::end_marker, "$", mark.span};
    if (is_among(mark.text, "& ! ~") && scan_.has_literals && next().is_glued) {
      syntax_error(cite(mark.text) + " looks ahead or negates, which is not context-free.", mark.span,
                   quoting(mark));
    }
    if (scan_.has_literals && warned_.insert(mark.text).second) {
      draft_.warn(cite(mark.text) + " is no operator of EBNF, so it is read as a terminal.", mark.span,
                  quoting(mark));
    }
    return {Mention::Kind::literal, mark.text, mark.span};
  }

  void report_doubts() {
    warn_of_undeclared(draft_, "%token");
    const Signs signs = weigh(scan_);
    const bool is_textbook_arrow = scan_.arrow != "=" && scan_.arrow != "::=";
    if (scan_.has_literals && signs.strong == 0 && !signs.brackets.empty() && is_textbook_arrow &&
        text_.find("%notation") == std::string_view::npos) {
      draft_.note("As other terminals are quoted, these brackets are read as EBNF.", signs.brackets.front(),
                  replacing("Read brackets as terminals", {}, "%notation textbook\n"));
    }
  }

  std::string_view text_;
  Draft draft_;
  Scan scan_;
  RuleNames names_;
  BarLayout layout_;
  SlashedPatterns patterns_;
  std::unordered_set<std::string> warned_;
  std::vector<Definition> definitions_;
  std::size_t at_ = 0;
  std::size_t depth_ = 0;
  std::size_t copied_ = 0;
  bool said_bar_is_layout_ = false;
  bool said_brackets_are_terminals_ = false;
  bool quotes_parentheses_ = false;
  bool has_end_marks_ = true;
  /// The `.` or `;` that ended the rule before.
  std::string end_mark_;
};

Draft read_repaired(std::string_view text) { return Reader(text).read(); }

}  // namespace
}  // namespace ebnf

Draft read_ebnf(std::string_view text) { return undo_paste_damage(text).read_with(ebnf::read_repaired); }

}  // namespace sentential
