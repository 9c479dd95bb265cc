#include "notation/yacc/reader.hpp"

#include <utility>

#include "notation/declarations.hpp"
#include "notation/yacc/comment_directives.hpp"

namespace sentential {

Draft YaccReader::read() {
  draft_.reserves_error = true;
  draft_.tokens.push_back({Mention::Kind::name, "error", {}, '\'', true});
  advance();
  // The rules alone, pasted without their %%, are read too.
  while (!at(Kind::separator) && !at(Kind::left_side) && !at(Kind::end)) read_declaration();
  if (at(Kind::separator)) advance();
  while (!at(Kind::separator) && !at(Kind::end)) {
    if (at(Kind::left_side)) {
      if (!first_left_side_) first_left_side_ = token_.mention;
      read_rules();
    } else {
      read_declaration();
    }
  }
  if (at(Kind::separator)) draft_.mark(span_of(token_.span.to, text_.size()), MarkKind::code);
  if (!draft_.start) draft_.start = first_left_side_;
  if (second_start_) {
    draft_.note("Only the first start symbol, " + cite(draft_.start->text) +
                    ", is used. Rules that only the others reach are in no LR table.",
                second_start_->span,
                Fix{"Start with " + second_start_->text,
                    {{draft_.start->span, std::string(text_of(text_, second_start_->span))},
                     {second_start_->span, std::string(text_of(text_, draft_.start->span))}}});
  }
  wrapped_lines_.report(draft_, dialect_.arrow);
  finish();
  // These come first, so that another alias of such a name leads to the end marker too.
  draft_.aliases.insert(draft_.aliases.begin(), end_markers_.begin(), end_markers_.end());
  read_comment_directives(text_, draft_);
  return std::move(draft_);
}

void YaccReader::finish() { warn_of_undeclared(draft_, dialect_.token_directive); }

YaccToken YaccReader::advance() {
  previous_ = token_.span;
  return std::exchange(token_, next_token());
}

bool YaccReader::take(std::string_view punctuation) {
  if (!token_.is(punctuation)) return false;
  advance();
  return true;
}

void YaccReader::unexpected(std::string_view where) const {
  if (at(Kind::end)) syntax_error("The text cannot end " + std::string(where) + ".", previous_);
  const std::string message = cite(token_.text) + " cannot stand " + std::string(where) + ".";
  const std::string_view before = text_of(text_, previous_);
  const bool is_arrow = token_.is(":") || token_.is("::=");
  if ((is_arrow && (before.ends_with(':') || before.ends_with("::="))) ||
      (at(Kind::punctuation) && token_.span.from == previous_.to && before.ends_with(token_.text)))
    syntax_error(message + " It is doubled.", token_.span, replacing("Remove it", token_.span, ""));
  if (token_.is("}")) syntax_error("This “}” closes no code.", token_.span);
  const bool needs_quotes = at(Kind::punctuation) && !is_arrow;
  const std::string tool(dialect_.tool);
  syntax_error(message + (!needs_quotes           ? ""
                          : dialect_.has_literals ? " In " + tool + " a terminal of punctuation is quoted."
                                                  : " In " + tool + " a terminal has a name."),
               token_.span);
}

Mention YaccReader::expect_symbol(const YaccToken& directive) {
  if (!at(Kind::symbol)) syntax_error("A symbol has to follow " + cite(directive.text) + ".", directive.span);
  return advance().mention;
}

void YaccReader::read_declaration() {
  if (at(Kind::prologue) || token_.is(";")) {
    advance();
    return;
  }
  if (token_.is_name()) {
    const Diagnostic slip = missing_arrow(text_, token_.mention, dialect_.arrow);
    syntax_error(slip.message, slip.span, slip.fix);
  }
  if (!at(Kind::directive)) unexpected("here, where a declaration or a rule should begin");
  const YaccToken directive = advance();
  if (directive.text == "%token") {
    read_tokens();
  } else if (const auto associativity = associativity_of(directive.text)) {
    draft_.levels.push_back({*associativity, {}});
    read_symbols(draft_.levels.back().terminals);
  } else if (is_among(directive.text, "%type %nterm")) {
    read_symbols(draft_.other_mentions);
  } else if (directive.text == "%start") {
    if (at(Kind::tag)) advance();
    std::vector<Mention> starts{expect_symbol(directive)};
    read_symbols(starts);
    for (const Mention& start : starts) add_start(start);
  } else {
    skip_directive(directive);
  }
}

void YaccReader::add_start(const Mention& start) {
  if (!draft_.start) {
    draft_.start = start;
    return;
  }
  if (!second_start_ && start.text != draft_.start->text) second_start_ = start;
  draft_.other_starts.push_back(start);
}

void YaccReader::skip_directive(const YaccToken& directive) {
  // The notation has been chosen before any reader starts.
  if (directive.text == "%notation") {
    if (token_.is_name()) draft_.mark(advance().span, MarkKind::directive);
    return;
  }
  if (!is_among(directive.text, dialect_.code_directives)) {
    const std::string message = "The directive " + cite(directive.text) + " is not known, and is ignored.";
    // One that lists symbols may be a mistyped `%left` or `%start`.
    if (at(Kind::symbol)) {
      draft_.warn(message, directive.span);
    } else {
      draft_.advise(message, directive.span);
    }
  }
  while (!at(Kind::directive) && !at(Kind::prologue) && !at(Kind::separator) && !at(Kind::end) &&
         !token_.is(";") && !token_.is("}")) {
    // A value such as std::string has a colon, so only a new line can begin a rule.
    if (at(Kind::left_side) && is_first_on_line(text_, token_.span.from)) return;
    advance();
  }
}

/// Number 0 makes the name before it the end marker.
void YaccReader::read_symbols(std::vector<Mention>& symbols) {
  while (at(Kind::symbol) || at_list_filler()) {
    YaccToken first = advance();
    if (first.kind != Kind::symbol) continue;
    if (at(Kind::number) && advance().text.find_first_not_of("0xX") == std::string_view::npos)
      alias_end_marker(first.mention);
    symbols.push_back(std::move(first.mention));
  }
}

void YaccReader::read_tokens() { read_symbols(draft_.tokens); }

void YaccReader::alias_end_marker(const Mention& name) {
  end_markers_.push_back({name, {Mention::Kind::end_marker, "$", name.span, '\'', true}});
}

void YaccReader::read_rules() {
  const Mention lhs = advance().mention;
  read_alternatives(lhs);
  end_rule();
  // Bison lets more alternatives follow a semicolon.
  while (token_.is("|") || token_.is(";")) {
    if (advance().is("|")) read_alternatives(lhs);
  }
}

void YaccReader::end_rule() {
  const std::string terminator(dialect_.terminator);
  if (take(terminator.empty() ? ";" : terminator)) return;
  const Span end{previous_.to, previous_.to};
  if (at(Kind::left_side) &&
      text_of(text_, {previous_.to, token_.span.from}).find_first_of("\r\n") == std::string_view::npos &&
      std::string_view("};>").find(text_[previous_.to - 1]) == std::string_view::npos) {
    draft_.warn(cite(token_.text) + " is read as the left side of a new rule, in the middle of a line.",
                token_.span,
                replacing("End the rule before it", end, terminator.empty() ? " ;" : terminator));
  } else if (!terminator.empty()) {
    draft_.advise("In " + std::string(dialect_.tool) + " a rule ends with " + cite(terminator) + ".",
                  previous_, replacing("Insert " + terminator, end, terminator));
  }
}

void YaccReader::read_alternatives(const Mention& lhs) {
  if (dialect_.skips_first_bar) take("|");
  do {
    if (token_.is("|") && text_of(text_, previous_) == "|" &&
        text_of(text_, {previous_.to, token_.span.from}).find_first_not_of(" \t") == std::string_view::npos) {
      draft_.warn("Nothing stands between these bars, so they add an empty alternative.",
                  {previous_.from, token_.span.to},
                  replacing("Remove a bar", {previous_.to, token_.span.to}, ""));
    }
    draft_.add_rule(read_alternative(lhs));
  } while (take("|"));
}

DraftRule YaccReader::read_alternative(const Mention& lhs) {
  Alternative alternative{{lhs, {}, {}, {previous_.to, previous_.to}}, {previous_.to - 1, previous_.to}};
  DraftRule& rule = alternative.rule;
  for (const std::uint32_t from = token_.span.from; !at_end_of_alternative();
       rule.span = {from, previous_.to})
    read_item(alternative);
  if (alternative.empty && !rule.rhs.empty()) {
    syntax_error("An alternative with %empty cannot have symbols.", *alternative.empty,
                 replacing("Remove %empty", *alternative.empty, ""));
  }
  if (alternative.action) rule.action = text_of(text_, *alternative.action);
  return std::move(rule);
}

void YaccReader::refuse_item(const Alternative& alternative) const {
  const bool is_outdented =
      column_at(text_, token_.span.from) <= indent_at(text_, alternative.rule.lhs.span.from);
  const Diagnostic slip = token_.is_name() && is_outdented && is_first_on_line(text_, token_.span.from)
                              ? missing_arrow(text_, token_.mention, dialect_.arrow)
                              : missing_bar(text_, token_.span);
  syntax_error(slip.message, slip.span, slip.fix);
}

void YaccReader::begin_item(Alternative& alternative) {
  const bool starts_line = is_first_on_line(text_, token_.span.from);
  if ((alternative.action && !dialect_.has_mid_rule_actions) ||
      (alternative.empty && starts_line && at(Kind::symbol)))
    refuse_item(alternative);
  if (starts_line && at(Kind::symbol)) {
    wrapped_lines_.add(token_.mention, {alternative.rule.lhs.span,
                                        {alternative.opening.from, previous_.to},
                                        alternative.first,
                                        text_of(text_, alternative.action.value_or(Span{}))});
  }
  if (!alternative.first) alternative.first = token_.span.from;
  if (const auto action = std::exchange(alternative.action, std::nullopt))
    alternative.rule.rhs.push_back(draft_.add_mid_rule_action(*action, text_));
}

void YaccReader::read_item(Alternative& alternative) {
  if (at(Kind::symbol)) {
    if (token_.mention.text.empty()) {
      syntax_error("A literal cannot be empty. The empty string is written %empty, or as nothing.",
                   token_.span, replacing("Remove it", token_.span, ""));
    }
    begin_item(alternative);
    alternative.rule.rhs.push_back(advance().mention);
  } else if (at(Kind::code)) {
    begin_item(alternative);
    alternative.action = advance().span;
    draft_.has_actions = true;
  } else if (token_.text == "%empty") {
    alternative.empty = advance().span;
  } else if (token_.text == "%prec") {
    if (alternative.rule.precedence) syntax_error("An alternative can have only one %prec.", token_.span);
    alternative.rule.precedence = expect_symbol(advance());
  } else {
    unexpected("in a rule");
  }
}

bool YaccReader::at_end_of_alternative() const {
  if (at(Kind::directive)) return !is_among(token_.text, "%empty %prec");
  return token_.is("|") || token_.is(";") || at(Kind::left_side) || at(Kind::separator) || at(Kind::end);
}

}  // namespace sentential
