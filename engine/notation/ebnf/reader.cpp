// Reads EBNF in the styles of ISO 14977, Wirth and the W3C, which real grammars mix freely.
#include <algorithm>
#include <unordered_set>
#include <utility>

#include "notation/declarations.hpp"
#include "notation/ebnf/classes.hpp"
#include "notation/ebnf/detect.hpp"
#include "notation/escapes.hpp"
#include "notation/lexical_rules.hpp"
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

/// In the limit on copies, this many bytes of a name count as one symbol.
constexpr std::size_t long_name = 100;

class Reader {
 public:
  explicit Reader(std::string_view text) : text_(text), scan_(scan(text, draft_)) {
    for (const Token& token : scan_.tokens) {
      if (token.kind == Kind::head) defined_.insert(token.text);
      if (token.kind == Kind::literal && token.text == "(") quotes_parentheses_ = true;
    }
  }

  Draft read() {
    skip_title();
    while (next().kind == Kind::head) read_definition();
    if (definitions_.empty()) return std::move(draft_);
    if (!draft_.start) draft_.start = definitions_.front().name;
    resolve_exceptions();
    replace_classes(definitions_, draft_);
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
    const Token& after = next().is(";") || next().is(".") ? next(1) : next();
    return after.kind == Kind::head || after.kind == Kind::end;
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
    Expression body = read_choice();
    if (!at_rule_end())
      syntax_error("This " + cite(next().text) + " closes nothing. A terminal is quoted.", next().span,
                   quoting(next()));
    end_mark_ = take(";") ? ";" : (take(".") ? "." : "");
    definitions_.push_back({{Mention::Kind::name, head.text, head.span}, std::move(body)});
  }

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
      take("|");
    }
    std::vector<Expression> parts;
    do {
      parts.push_back(read_sequence());
    } while (take("|"));
    return Expression::of(Shape::choice, std::move(parts), since(from));
  }

  Expression read_sequence() {
    const std::uint32_t before = scan_.tokens[at_ - 1].span.to;
    const std::uint32_t from = next().span.from;
    std::vector<Expression> parts;
    while (!at_rule_end() && !(next().kind == Kind::mark && is_among(next().text, "| ) ] }"))) {
      if (!scan_.has_commas || !take(",")) parts.push_back(read_term());
    }
    const Span span = parts.empty() ? Span{before, before} : since(from);
    return Expression::of(Shape::sequence, std::move(parts), span);
  }

  Expression read_term() {
    const std::uint32_t from = next().span.from;
    Expression term = read_repeated();
    if (!scan_.has_literals || !take("-")) return term;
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
                            !defined_.contains(count) &&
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
      const bool is_operator =
          next().is_glued ? next(1).is_glued && next(1).kind == Kind::name : item.kind == Shape::symbol;
      if ((!scan_.has_literals && is_operator) || (scan_.has_commas && next().is("?") && !next().is_glued))
        break;
      take(next().text);
      item = Expression::of(*shape, std::move(item), since(from));
    }
    return item;
  }

  Expression copies(const Expression& item, const std::string& count, std::uint32_t from) {
    std::size_t size = 0;
    for_each_part(item, [&](const Expression& part) { size += 1 + part.symbol.text.size() / long_name; });
    if (count.size() > 4 || std::stoul(count) > limits::ebnf_copies)
      exceed(limits::ebnf_copies, "copies in a repetition", since(from));
    if ((copied_ += size * std::stoul(count)) > limits::rules)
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
    if (token.kind == Kind::characters) return Expression::of(token.set, token.span);
    const bool is_empty = token.kind == Kind::literal ? token.text.empty()
                                                      : is_among(token.text, "ε ϵ ɛ λ Λ eps epsilon") &&
                                                            !defined_.contains(token.text);
    if (is_empty) {
      draft_.mark(token.span, MarkKind::empty);
      return Expression::of(Shape::sequence, std::vector<Expression>{}, token.span);
    }
    if (token.kind == Kind::literal)
      return Expression::of({Mention::Kind::literal, token.text, token.span, token.quote});
    if (token.kind == Kind::name) return Expression::of(read_name(token));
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
    const bool adds_nothing = shape == Shape::choice && inside.kind != Shape::choice &&
                              !repetition_of(next().text) && !next().is("-");
    const bool encloses_name = inside.kind == Shape::symbol && defined_.contains(inside.symbol.text);
    if (adds_nothing && (!scan_.has_literals || (encloses_name && !quotes_parentheses_))) {
      const Token& closing = scan_.tokens[at_ - 1];
      draft_.warn("These parentheses are read as a group, not as terminals.", open.span,
                  Fix{"Make them terminals", {{open.span, "\"(\""}, {closing.span, "\")\""}}});
    }
    if (shape != Shape::choice) return Expression::of(shape, std::move(inside), since(open.span.from));
    inside.span = since(open.span.from);
    return inside;
  }

  [[noreturn]] void refuse_special_sequence() const {
    const Span open = next().span;
    const std::size_t close = text_.find_first_of("?\n", open.to);
    if (close == std::string_view::npos || text_[close] != '?')
      syntax_error("There is nothing here for “?” to make optional. A terminal is quoted.", open,
                   quoting(next()));
    const Span whole = span_of(open.from, close + 1);
    std::string_view inside = text_.substr(open.to, close - open.to);
    while (inside.starts_with(' ')) inside.remove_prefix(1);
    while (inside.ends_with(' ')) inside.remove_suffix(1);
    syntax_error("A special sequence, ? … ?, is described outside the grammar, so it is not context-free.",
                 whole, replacing("Make it a terminal", whole, quoted(inside, '"')));
  }

  Mention read_name(const Token& first) {
    Mention name{Mention::Kind::name, first.text, first.span};
    // With commas between items, words side by side are one name. Without a rule for them, a forgotten comma
    // is likelier.
    std::string words = first.text;
    bool has_own_rule = defined_.contains(first.text);
    constexpr std::size_t most_words = 12;
    const std::size_t from = at_;
    for (std::size_t at = from;
         scan_.arrow == "=" && at < from + most_words && scan_.tokens[at].kind == Kind::name; ++at) {
      words += " " + scan_.tokens[at].text;
      has_own_rule = has_own_rule || defined_.contains(scan_.tokens[at].text);
      if (!defined_.contains(words) && (has_own_rule || !scan_.has_commas)) continue;
      name = {Mention::Kind::name, words, {first.span.from, scan_.tokens[at].span.to}};
      at_ = at + 1;
    }
    if (defined_.contains(name.text)) return name;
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

  /// Turns an exception between two character classes into one class. Any other exception is refused.
  void resolve_exceptions() {
    LexicalRules rules(definitions_);
    for (Definition& definition : definitions_) {
      for_each_part(definition.body, [&](Expression& part) {
        if (part.kind != Shape::exception) return;
        auto set = rules.as_set(part);
        if (!set) {
          syntax_error("An exception, A - B, is not context-free unless both sides are single characters.",
                       part.span, replacing("Drop the exception", {part.parts[0].span.to, part.span.to}, ""));
        }
        part = Expression::of(std::move(*set), part.span);
      });
    }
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
  std::unordered_set<std::string> defined_;
  std::unordered_set<std::string> warned_;
  std::vector<Definition> definitions_;
  std::size_t at_ = 0;
  std::size_t depth_ = 0;
  std::size_t copied_ = 0;
  bool said_bar_is_layout_ = false;
  bool quotes_parentheses_ = false;
  /// The `.` or `;` that ended the rule before.
  std::string end_mark_;
};

Draft read_repaired(std::string_view text) { return Reader(text).read(); }

}  // namespace
}  // namespace ebnf

Draft read_ebnf(std::string_view text) { return undo_paste_damage(text).read_with(ebnf::read_repaired); }

}  // namespace sentential
