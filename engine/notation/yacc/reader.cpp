// Reads a whole yacc or Bison file. Code is skipped; what shapes the tables is kept.
#include <algorithm>
#include <unordered_map>
#include <utility>

#include "notation/assemble.hpp"
#include "notation/augmentation.hpp"
#include "notation/declarations.hpp"
#include "notation/readers.hpp"
#include "notation/routines.hpp"
#include "notation/yacc/scanner.hpp"
#include "support/unicode.hpp"

namespace sentential {
namespace {

using Kind = YaccToken::Kind;

/// These directives affect only the generated code.
constexpr std::string_view code_directives =
    "%code %debug %define %defines %destructor %error-verbose %error_verbose %expect %expect-rr %expect_rr "
    "%file-prefix %fixed-output-files %glr-parser %header %initial-action %language %lex-param %locations "
    "%name-prefix %name_prefix %no-lines %no_lines %nondeterministic-parser %notation %output %param "
    "%parse-param %printer %pure-parser %pure_parser %require %skeleton %token-table %token_table %union "
    "%verbose %yacc";

class YaccReader {
 public:
  explicit YaccReader(std::string_view text) : text_(text), scanner_(text, draft_), token_(scanner_.next()) {}

  Draft read() {
    draft_.reserves_error = true;
    draft_.tokens.push_back({Mention::Kind::name, "error", {}, '\'', true});
    // The rules alone, pasted without their %%, are read too.
    while (!at(Kind::separator) && !at(Kind::left_side) && !at(Kind::end)) read_declaration();
    if (at(Kind::separator)) advance();
    while (!at(Kind::separator) && !at(Kind::end)) {
      if (at(Kind::left_side)) {
        read_rules();
      } else if (at(Kind::symbol) && token_.mention.kind == Mention::Kind::name) {
        syntax_error("A rule needs a colon after its left side, " + cite(token_.text) + ".", token_.span,
                     replacing("Add the colon", {token_.span.to, token_.span.to}, " :"));
      } else {
        read_declaration();
      }
    }
    if (at(Kind::separator)) draft_.mark(span_of(token_.span.to, text_.size()), MarkKind::code);
    warn_of_undeclared(draft_, "%token");
    read_extensions();
    return std::move(draft_);
  }

 private:
  [[nodiscard]] bool at(Kind kind) const { return token_.kind == kind; }

  YaccToken advance() {
    last_end_ = token_.span.to;
    return std::exchange(token_, scanner_.next());
  }

  [[noreturn]] void unexpected(std::string_view where) const {
    const bool is_bare = at(Kind::punctuation) && token_.text != ":";
    syntax_error(cite(token_.text) + " cannot stand " + std::string(where) + "." +
                     (is_bare ? " In yacc a terminal of punctuation is quoted." : ""),
                 token_.span);
  }

  Mention expect_symbol(const YaccToken& directive) {
    if (!at(Kind::symbol))
      syntax_error("A symbol has to follow " + cite(directive.text) + ".", directive.span);
    return advance().mention;
  }

  void read_declaration() {
    if (at(Kind::prologue) || token_.is(";")) {
      advance();
      return;
    }
    if (!at(Kind::directive)) unexpected("here, where a declaration or a rule should begin");
    const YaccToken directive = advance();
    if (is_among(directive.text, "%token %term")) {
      read_tokens();
    } else if (const auto associativity = associativity_of(directive.text)) {
      draft_.levels.push_back({*associativity, {}});
      read_symbols(draft_.levels.back().terminals);
    } else if (is_among(directive.text, "%type %nterm")) {
      read_symbols(draft_.other_mentions);
    } else if (directive.text == "%start") {
      draft_.start = expect_symbol(directive);
      if (at(Kind::symbol)) draft_.warn("Only the first start symbol is used.", token_.span);
      read_symbols(draft_.other_mentions);
    } else if (is_among(directive.text, "%default-prec %no-default-prec")) {
      draft_.default_precedence = directive.text == "%default-prec";
    } else {
      skip_directive(directive);
    }
  }

  void skip_directive(const YaccToken& directive) {
    if (!is_among(directive.text, code_directives)) {
      draft_.warn("The directive " + cite(directive.text) + " is not known, and is ignored.", directive.span);
    }
    while (!at(Kind::directive) && !at(Kind::prologue) && !at(Kind::separator) && !at(Kind::end) &&
           !token_.is(";")) {
      // A value such as std::string has a colon, so only a new line can begin a rule.
      const bool starts_line =
          text_of(text_, {last_end_, token_.span.from}).find_first_of("\r\n") != std::string_view::npos;
      if (at(Kind::left_side) && starts_line) return;
      advance();
    }
  }

  [[nodiscard]] bool at_list_filler() const { return at(Kind::tag) || at(Kind::number) || token_.is(","); }

  void read_symbols(std::vector<Mention>& symbols) {
    while (at(Kind::symbol) || at_list_filler()) {
      if (at(Kind::symbol)) symbols.push_back(token_.mention);
      advance();
    }
  }

  /// Each is a name, then perhaps a number, then perhaps an alias. Number 0 is the end marker.
  void read_tokens() {
    while (at(Kind::symbol) || at_list_filler()) {
      const YaccToken first = advance();
      if (first.kind != Kind::symbol) continue;
      Mention token = first.mention;
      draft_.tokens.push_back(token);
      if (at(Kind::number) && advance().text == "0") token = alias_end_marker(token);
      if (at(Kind::symbol) && token_.mention.kind == Mention::Kind::literal &&
          first.mention.kind != Mention::Kind::literal) {
        draft_.aliases.push_back({advance().mention, token});
      }
    }
  }

  Mention alias_end_marker(const Mention& name) {
    Mention end{Mention::Kind::end_marker, "$", name.span, '\'', true};
    draft_.aliases.push_back({name, end});
    return end;
  }

  void read_rules() {
    const Mention lhs = advance().mention;
    if (!draft_.start) draft_.start = lhs;
    for (read_alternative(lhs); token_.is("|") || token_.is(";");) {
      if (advance().is("|")) read_alternative(lhs);
    }
  }

  void read_alternative(const Mention& lhs) {
    DraftRule rule{lhs, {}, {}, {last_end_, last_end_}};
    std::optional<Span> action;
    std::optional<Span> empty;
    const std::uint32_t from = token_.span.from;
    for (; !at_end_of_alternative(); rule.span = {from, last_end_}) {
      if (at(Kind::symbol) || at(Kind::code)) {
        if (action)
          rule.rhs.push_back(draft_.add_mid_rule_action(*std::exchange(action, std::nullopt), text_));
        if (at(Kind::code)) action = token_.span;
        if (at(Kind::symbol) && token_.mention.text.empty()) {
          syntax_error("A literal cannot be empty. The empty string is written %empty, or as nothing.",
                       token_.span, replacing("Remove it", token_.span, ""));
        }
        if (at(Kind::symbol)) rule.rhs.push_back(token_.mention);
        draft_.has_actions = draft_.has_actions || at(Kind::code);
        if (token_.text == "YYEOF") alias_end_marker(token_.mention);
        advance();
      } else if (token_.text == "%empty") {
        empty = advance().span;
      } else if (token_.text == "%prec") {
        rule.precedence = expect_symbol(advance());
      } else if (at(Kind::directive) || at(Kind::tag) || at(Kind::reference) || token_.is("=")) {
        // Old yaccs put = before an action.
        const YaccToken skipped = advance();
        if (skipped.is("=") && !at(Kind::code)) syntax_error("The terminal is written '='.", skipped.span);
        if (skipped.kind == Kind::directive && at(Kind::number)) advance();
        if (skipped.kind == Kind::reference && !action && !rule.rhs.empty()) {
          rule.rhs.back().label = skipped.text.substr(1, skipped.text.size() - 2);
        }
      } else {
        unexpected("in a rule");
      }
    }
    if (empty && !rule.rhs.empty()) {
      syntax_error("An alternative with %empty cannot have symbols.", *empty,
                   replacing("Remove %empty", *empty, ""));
    }
    if (action) rule.action = text_of(text_, *action);
    draft_.add_rule(std::move(rule));
  }

  [[nodiscard]] bool at_end_of_alternative() const {
    if (at(Kind::directive)) return !is_among(token_.text, "%empty %prec %dprec %merge %expect %expect-rr");
    return token_.is("|") || token_.is(";") || at(Kind::left_side) || at(Kind::separator) || at(Kind::end);
  }

  /// What Bison has no syntax for stands in comments, which it ignores: `//%token NUM /[0-9]+/`,
  /// `//%skip /#.*/`, `//%recover`, `//%augmented`, and `//%name E_ "E'"` for a name that is no identifier.
  void read_extensions() {
    std::vector<Span> comments;
    std::erase_if(draft_.marks, [&](const Mark& mark) {
      const std::string_view text = text_of(text_, mark.span);
      const bool is_extension = text.starts_with("//%") && is_among(text.substr(2, text.find(' ') - 2),
                                                                    "%token %skip %name %recover %augmented");
      if (is_extension) comments.push_back(mark.span);
      return is_extension;
    });
    for (const Span comment : comments) read_extension(comment);
    if (true_names_.empty()) return;
    const auto rename = [&](Mention& mention) {
      const auto found = true_names_.find(mention.text);
      if (mention.kind == Mention::Kind::name && found != true_names_.end()) mention.text = found->second;
    };
    for (DraftRule& rule : draft_.rules) {
      rename(rule.lhs);
      // A nonterminal of that name takes the place of the token that every yacc grammar has.
      if (rule.lhs.text == "error" && !draft_.tokens.empty() && draft_.tokens.front().implied)
        draft_.tokens.erase(draft_.tokens.begin());
      std::for_each(rule.rhs.begin(), rule.rhs.end(), rename);
    }
    if (draft_.start) rename(*draft_.start);
  }

  /// Reads one `//%` comment. One that is no valid extension, such as a declaration commented out, stays a
  /// comment.
  void read_extension(Span comment) {
    Cursor cursor(text_.substr(0, comment.to), comment.from);
    const auto is_not_space = [](char32_t c) { return !is_space(c); };
    const std::string_view directive = cursor.take_while(is_not_space);
    const Span head = cursor.since(comment.from);
    if (directive == "//%recover") {
      draft_.mark(head, MarkKind::directive);
      read_routine(cursor, comment.from, draft_);
      return;
    }
    cursor.skip_space();
    if (directive == "//%augmented") {
      draft_.mark(head, MarkKind::directive);
      read_augmentation(cursor, head, draft_);
      return;
    }
    std::optional<Mention> symbol;
    if (const std::size_t from = cursor.at(); directive != "//%skip") {
      if (cursor.sees("\"") || cursor.sees("'")) {
        if (Cursor(cursor).skip_quoted()) symbol = cursor.read_literal();
        if (symbol && symbol->quote == '\'') symbol->kind = Mention::Kind::character;
      } else {
        symbol = {Mention::Kind::name, std::string(cursor.take_while(is_not_space)), cursor.since(from)};
      }
      cursor.skip_space();
    }
    if (directive == "//%name" && symbol && cursor.sees("\"")) {
      const std::string name = cursor.read_literal().text;
      if (!needs_quotes(name)) true_names_[symbol->text] = name;
      draft_.mark(comment, MarkKind::directive);
    } else if (directive != "//%name" && cursor.sees("/") && !cursor.sees("//") && !cursor.sees("/*")) {
      draft_.mark(head, MarkKind::directive);
      declare_pattern(cursor, symbol, draft_);
    } else {
      draft_.mark(comment, MarkKind::comment);
    }
  }

  std::string_view text_;
  Draft draft_;
  YaccScanner scanner_;
  YaccToken token_;
  std::uint32_t last_end_ = 0;
  std::unordered_map<std::string, std::string> true_names_;
};

}  // namespace

Draft read_yacc(std::string_view text) { return YaccReader(text).read(); }

}  // namespace sentential
