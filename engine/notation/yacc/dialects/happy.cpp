// Happy, the parser generator for Haskell, in plain and in literate files.
#include <algorithm>
#include <unordered_set>
#include <utility>

#include "notation/expression.hpp"
#include "notation/readers.hpp"
#include "notation/yacc/dialects/dialect_reader.hpp"
#include "notation/yacc/dialects/templates.hpp"

namespace sentential {
namespace {

constexpr YaccDialect happy_dialect{.tool = "Happy",
                                    .name_punctuation = "'",
                                    .code_directives =
                                        "%tokentype %monad %lexer %error %errorhandlertype %expect "
                                        "%importedidentity %attribute %attributetype"};

class HappyReader final : public DialectReader {
 public:
  explicit HappyReader(std::string_view text) : DialectReader(text, happy_dialect) {}

 private:
  void skip_block_comment(std::size_t from) {
    for (std::size_t depth = 1; depth > 0;) {
      if (cursor_.at_end())
        syntax_error("This comment is never closed. It needs a “-}”.", span_of(from, from + 2));
      if (cursor_.take("{-")) {
        ++depth;
      } else if (cursor_.take("-}")) {
        --depth;
      } else {
        cursor_.next();
      }
    }
  }

  void skip_blanks() override {
    for (cursor_.skip_space();; cursor_.skip_space()) {
      const std::size_t from = cursor_.at();
      if (cursor_.sees("--") || cursor_.sees("```")) {
        cursor_.skip_line();
      } else if (cursor_.take("{-")) {
        skip_block_comment(from);
      } else {
        return;
      }
      draft_.mark(cursor_.since(from), MarkKind::comment);
    }
  }

  /// Happy does not look for comments in code. A word is skipped whole, since it may end in a prime.
  bool skip_opaque_code() override {
    if (is_word_character(cursor_.peek())) return !take_name().empty();
    return cursor_.take("\\{") || cursor_.take("\\}") || skip_character() || skip_long_string();
  }

  void skip_code(std::string_view close, std::size_t from) override { skip_foreign_code(close, from); }
  void scan_label(Mention& /*name*/) override {}

  /// A signature, `:: { Type }`, is followed by a colon, with or without the name again.
  bool scan_arrow() override {
    std::vector<std::string> parameters;
    if (!scan_parameters(parameters)) return false;
    if (const std::size_t colons = cursor_.at(); take_marked("::")) {
      skip_blanks();
      const std::size_t type = cursor_.at();
      if (!cursor_.take("{")) {
        syntax_error("A type in braces has to follow “::”. A rule has one colon.",
                     span_of(colons, colons + 2),
                     replacing("Remove a colon", span_of(colons, colons + 1), ""));
      }
      scan_code(Kind::code, "}", type);
      skip_blanks();
      expect_colon_after_type(colons);
    } else if (!take_marked(":")) {
      return false;
    }
    scanned_parameters_ = std::move(parameters);
    return true;
  }

  void expect_colon_after_type(std::size_t colons) {
    const std::size_t from = cursor_.at();
    const Mention name{Mention::Kind::name, std::string(take_name()), cursor_.since(from)};
    skip_blanks();
    if (take_marked(":")) {
      if (!name.text.empty()) draft_.mark(name.span, MarkKind::nonterminal);
      return;
    }
    if (cursor_.at_end() && name.text.empty())
      syntax_error("A rule has to follow this type.", span_of(colons, colons + 2));
    if (!name.text.empty() && column_at(text_, from) < column_at(text_, colons) &&
        text_.substr(0, colons).rfind(name.text) + column_at(text_, colons) ==
            colons + column_at(text_, from)) {
      const Diagnostic slip = missing_arrow(text_, name, ":");
      syntax_error(slip.message, slip.span, slip.fix);
    }
    syntax_error("A colon has to stand between a rule's type and its first alternative.", span_of(from, from),
                 replacing("Insert :", span_of(from, from), ": "));
  }

  void read_declaration() override {
    if (at(Kind::code)) {
      advance();
    } else if (at(Kind::directive) && is_among(token_.text, "%name %partial")) {
      draft_.mark(expect_symbol(advance()).span, MarkKind::code);
      if (token_.is_name()) add_start(advance().mention);
    } else {
      DialectReader::read_declaration();
    }
  }

  void read_tokens() override {
    while (at(Kind::symbol)) {
      draft_.tokens.push_back(advance().mention);
      if (!at(Kind::code))
        syntax_error("In Happy a pattern in braces follows each token.", draft_.tokens.back().span);
      advance();
    }
  }

  void read_rules() override {
    std::vector<std::string> parameters = std::move(scanned_parameters_);
    const Span head = token_.span;
    const Mention lhs = advance().mention;
    if (parameters.empty()) {
      if (!draft_.start) draft_.start = lhs;
    } else {
      templates_.declare(lhs, {std::move(parameters)});
    }
    const std::size_t first = draft_.rules.size();
    read_alternatives(lhs);
    end_rule();
    const DraftRule& last = draft_.rules.back();
    if (draft_.rules.size() > first + 1 || !last.rhs.empty() || last.action.empty()) return;
    const Span colon{head.to - 1, head.to};
    const Fix fix = replacing("Insert :", {head.to, head.to}, ":");
    if (token_.is(":")) syntax_error("A rule's type follows “::”.", colon, fix);
    const bool is_commented = text_of(text_, {head.to, last.span.from}).find('-') != std::string_view::npos;
    if (at(Kind::left_side) && token_.text == lhs.text && !is_commented)
      draft_.warn("This is read as an empty alternative. A rule's type follows “::”.", colon, fix);
  }

  [[nodiscard]] bool at_end_of_alternative() const override {
    // Code after an action is the trailer of the file, unless it is indented as an alternative would be.
    const bool follows_code = text_of(text_, previous_).ends_with('}');
    if (follows_code && (token_.is(":") || (at(Kind::code) && (column_at(text_, token_.span.from) <= 2 ||
                                                               !is_first_on_line(text_, token_.span.from)))))
      return true;
    return !token_.is(";") && token_.text != "%shift" && DialectReader::at_end_of_alternative();
  }

  void read_item(Alternative& alternative) override {
    if (take(";")) return;
    if (token_.text == "%shift") {
      const Span place = advance().span;
      alternative.rule.precedence = {Mention::Kind::name, "%shift", place, '\'', true};
      if (!first_shift_) first_shift_ = alternative.rule.precedence;
    } else if (at(Kind::symbol) && !token_.mention.text.empty()) {
      begin_item(alternative);
      alternative.rule.rhs.push_back(read_application());
    } else {
      DialectReader::read_item(alternative);
    }
  }

  Mention read_application() {
    if (!at(Kind::symbol) || token_.mention.text.empty()) unexpected("here, where an argument should be");
    const YaccToken head = advance();
    if (!head.is_name() || !token_.is("(")) return head.mention;
    const Span opening = advance().span;
    const NestingGuard guard(depth_, opening);
    std::vector<Mention> arguments{read_application()};
    while (take(",")) arguments.push_back(read_application());
    if (!take(")")) syntax_error("This “(” is never closed.", opening);
    return templates_.apply(head.mention, std::move(arguments));
  }

  /// A rule with `%shift` loses against every terminal. It gets the lowest level, and the terminals without
  /// a precedence get the highest, which they do not pass on to their rules.
  void rank_shifts(const Mention& shift) {
    std::unordered_set<std::string> ranked = ranked_terminals();
    const std::unordered_set<std::string> nonterminals = left_sides();
    std::unordered_set<std::string> seen;
    PrecedenceLevel highest{Associativity::unset, {}};
    for (DraftRule& rule : draft_.rules) {
      const Mention* last = nullptr;
      for (const Mention& symbol : rule.rhs) {
        const std::string key = key_of(symbol);
        if (nonterminals.contains(key)) continue;
        last = &symbol;
        if (!ranked.contains(key) && seen.insert(key).second) highest.terminals.push_back(implied(symbol));
      }
      if (!rule.precedence && last != nullptr && ranked.contains(key_of(*last)))
        rule.precedence = implied(*last);
    }
    if (!ranked.empty()) {
      draft_.note(
          "To follow “%shift”, terminals without a precedence bind tightest. They are then also shifted, "
          "without a conflict, against rules that have a precedence.",
          shift.span);
    }
    draft_.default_precedence = false;
    draft_.levels.insert(draft_.levels.begin(), {Associativity::unset, {shift}});
    if (!highest.terminals.empty()) draft_.levels.push_back(std::move(highest));
  }

  /// Happy lets a level have the name of a nonterminal. It is then only a name for `%prec`.
  void set_apart_names_of_levels() {
    std::unordered_set<std::string> left_sides;
    for (const DraftRule& rule : draft_.rules) left_sides.insert(rule.lhs.text);
    const auto set_apart = [&](Mention& name) {
      if (name.kind == Mention::Kind::name && left_sides.contains(name.text))
        name.kind = Mention::Kind::literal;
    };
    for (PrecedenceLevel& level : draft_.levels)
      std::for_each(level.terminals.begin(), level.terminals.end(), set_apart);
    for (DraftRule& rule : draft_.rules) {
      if (rule.precedence) set_apart(*rule.precedence);
    }
  }

  void finish() override {
    templates_.take_rules(draft_);
    templates_.expand(draft_);
    set_apart_names_of_levels();
    DialectReader::finish();
    draft_.ranks_reductions = true;
    if (first_shift_) rank_shifts(*first_shift_);
  }

  Templates templates_;
  /// Those of the last left side that was scanned.
  std::vector<std::string> scanned_parameters_;
  std::optional<Mention> first_shift_;
  std::size_t depth_ = 0;
};

bool is_literate(std::string_view text) {
  for (Cursor cursor(text); cursor.skip_space(), !cursor.at_end(); cursor.skip_line()) {
    if (!cursor.take(">")) continue;
    cursor.take_while([](char32_t c) { return c == ' ' || c == '\t'; });
    if (cursor.sees("%%")) return true;
  }
  return false;
}

}  // namespace

Draft read_happy(std::string_view text) {
  if (!is_literate(text)) return HappyReader(text).read();
  // Only the lines after a `>` count. All else is overwritten with spaces, so that every place stays the
  // same.
  std::string code(text);
  std::vector<Span> prose;
  for (Cursor cursor(text); !cursor.at_end(); cursor.next()) {
    const std::size_t from = cursor.at();
    if (!cursor.take(">")) cursor.skip_line();
    prose.push_back(cursor.since(from));
    code.replace(from, cursor.at() - from, cursor.at() - from, ' ');
    cursor.skip_line();
  }
  Draft draft = HappyReader(code).read();
  for (const Span span : prose) draft.mark(span, MarkKind::comment);
  return draft;
}

}  // namespace sentential
