#include "notation/extended/rule_parser.hpp"

#include <algorithm>

#include "notation/declarations.hpp"

namespace sentential {
namespace {

/// At most `count` copies, as x (x (x)?)?, which is LL(1) where x? x? x? is ambiguous.
Expression at_most(const Expression& item, std::size_t count, Span span) {
  using Kind = Expression::Kind;
  // A larger count is cut into blocks, which keeps the expression within the limit on nesting.
  constexpr std::size_t block = limits::nesting;
  if (count >= block) {
    std::vector<Expression> many(block, item);
    many.push_back(at_most(item, count - block, span));
    std::vector<Expression> either;
    either.push_back(at_most(item, block - 1, span));
    either.push_back(Expression::of(Kind::sequence, std::move(many), span));
    return Expression::of(Kind::choice, std::move(either), span);
  }
  Expression rest = Expression::empty(span);
  for (std::size_t copy = 0; copy < count; ++copy) {
    std::vector<Expression> parts{item};
    if (copy > 0) parts.push_back(std::move(rest));
    rest = Expression::of(Kind::optional, Expression::of(Kind::sequence, std::move(parts), span), span);
  }
  return rest;
}

}  // namespace

void RuleParser::settle() {
  last_end_ = here();
  starts_line_ = last_end_ == 0;
  follows_blank_line_ = false;
  for (;;) {
    const std::string_view space =
        cursor_.take_while([](char32_t c) { return is_space(c) || is_invisible(c); });
    starts_line_ = starts_line_ || space.find_first_of("\r\n") != std::string_view::npos;
    follows_blank_line_ = follows_blank_line_ || space.find('\n') != space.rfind('\n');
    const std::size_t from = cursor_.at();
    if (starts_line_ && cursor_.sees("```")) {
      cursor_.skip_line();
    } else {
      skip_comment();
    }
    if (cursor_.at() == from) return;
    draft_.mark(cursor_.since(from), MarkKind::comment);
  }
}

bool RuleParser::take(std::string_view token, MarkKind kind) {
  const std::uint32_t from = here();
  if (!cursor_.take(token)) return false;
  draft_.mark(cursor_.since(from), kind);
  settle();
  return true;
}

Span RuleParser::next_character() const {
  Cursor ahead(cursor_);
  ahead.next();
  return ahead.since(here());
}

Span RuleParser::rest_of_line() const {
  Cursor ahead(cursor_);
  ahead.skip_line();
  return ahead.since(here());
}

Mention RuleParser::read_name(std::string_view what, std::u32string_view more) {
  const std::uint32_t from = here();
  if (!is_word_character(cursor_.peek()))
    syntax_error(std::string(what) + " has to stand here.",
                 cursor_.at_end() ? since(from) : next_character());
  cursor_.take_while(
      [&](char32_t c) { return is_word_character(c) || more.find(c) != std::u32string_view::npos; });
  Mention name{Mention::Kind::name, std::string(cursor_.text_since(from)), cursor_.since(from)};
  limit_name(name);
  settle();
  return name;
}

Expression RuleParser::read_right_side(std::string_view arrow) {
  if (cursor_.sees(arrow)) {
    const Span second = span_of(here(), here() + arrow.size());
    syntax_error("The rule already has its " + cite(arrow) + ".", second,
                 replacing("Remove this one", starts_line_ ? second : Span{last_end_, second.to}, ""));
  }
  layout_.start_rule();
  Expression body = read_choice();
  if (cursor_.sees(")") || cursor_.sees("]") || cursor_.sees("}"))
    syntax_error("This " + cite(text_of(cursor_.text(), next_character())) + " closes nothing.",
                 next_character(), replacing("Remove it", next_character(), ""));
  return body;
}

Expression RuleParser::read_choice() {
  const std::uint32_t from = here();
  std::vector<Expression> parts;
  for (;;) {
    parts.push_back(read_sequence());
    const std::uint32_t bar = here();
    if (!take_bar()) return Expression::of(Expression::Kind::choice, std::move(parts), since(from));
    if (depth_ == 0) layout_.add_bar(bar);
    warn_if_bar_doubled(cursor_.text(), {bar, bar + 1}, draft_);
  }
}

Expression RuleParser::read_sequence() {
  const std::uint32_t from = here();
  std::vector<Expression> parts;
  has_items_ = false;
  const auto at_closer = [&] {
    return std::u32string_view(U"|)]},").find(cursor_.peek()) != std::u32string_view::npos;
  };
  Span span = since(from);
  while (!cursor_.at_end() && !cursor_.sees(bar_) && !at_closer() && !at_rule_end() &&
         !skip_alternative_end()) {
    limit_symbols(items_++, {here(), here()});
    if (depth_ == 0) layout_.add_item(here(), parts.empty());
    parts.push_back(read_item());
    has_items_ = true;
    span = since(from);
  }
  if (parts.empty()) check_empty_alternative(span);
  return Expression::of(Expression::Kind::sequence, std::move(parts), span);
}

Expression RuleParser::read_bracketed(std::string_view close) {
  const Span open = next_character();
  const std::string_view sign = text_of(cursor_.text(), open);
  const NestingGuard guard(depth_, open);
  take(sign);
  Expression inside = read_choice();
  if (!take(close)) {
    // If the group ends on its own line, that is where the bracket is missing.
    const bool is_one_line = text_of(cursor_.text(), since(open.from)).find('\n') == std::string_view::npos;
    syntax_error("This " + cite(sign) + " is not closed by a " + cite(close) + ".", open,
                 is_one_line ? std::optional(replacing("Insert " + std::string(close), since(here()),
                                                       std::string(close)))
                             : std::nullopt);
  }
  if (close == "]") return Expression::of(Expression::Kind::optional, std::move(inside), since(open.from));
  inside.span = since(open.from);
  return inside;
}

std::optional<std::size_t> RuleParser::read_count() {
  const std::uint32_t from = here();
  const std::string digits(cursor_.take_while(is_digit));
  if (digits.empty()) return std::nullopt;
  if (digits.size() > 4 || std::stoul(digits) > limits::ebnf_copies)
    exceed(limits::ebnf_copies, "copies in a repetition", cursor_.since(from));
  draft_.mark(cursor_.since(from), MarkKind::punctuation);
  settle();
  return std::stoul(digits);
}

Expression RuleParser::repeated(const Expression& item, std::size_t least, std::size_t most, Span span) {
  using Kind = Expression::Kind;
  if (most < least) syntax_error("The least count is more than the most.", span);
  const bool is_open = most == unbounded_count;
  if (is_open && least <= 1) return Expression::of(least == 0 ? Kind::star : Kind::plus, item, span);
  if ((copied_ += size_in_symbols(item) * (is_open ? least : most)) > limits::rules)
    exceed(limits::rules, "symbols in counted repetitions", span);
  std::vector<Expression> parts(least, item);
  if (is_open) {
    parts.back() = Expression::of(Kind::plus, item, span);
  } else if (most > least) {
    parts.push_back(at_most(item, most - least, span));
  }
  return Expression::of(Kind::sequence, std::move(parts), span);
}

void RuleParser::refuse_next(std::string_view notation) const {
  if (cursor_.at_end()) syntax_error("The rule is not finished.", since(here()));
  syntax_error(cite(text_of(cursor_.text(), next_character())) + " cannot stand here in " +
                   std::string(notation) + ". A terminal is quoted.",
               next_character());
}

void move_to_place(Definition& definition, Span place) {
  definition.name.span = place;
  definition.name.implied = true;
  for_each_part(definition.body, [&](Expression& part) {
    part.span = part.symbol.span = place;
    part.symbol.implied = true;
  });
}

void add_library_rules(std::vector<Definition>& definitions, const std::vector<Definition>& library) {
  std::unordered_set<std::string> known;
  for (const Definition& definition : definitions) known.insert(definition.name.text);
  for (std::size_t at = 0; at < definitions.size(); ++at) {
    std::vector<Definition> added;
    for_each_part(definitions[at].body, [&](const Expression& part) {
      if (!part.is_name() || !known.insert(part.symbol.text).second) return;
      for (const Definition& rule : library) {
        if (rule.name.text == part.symbol.text) move_to_place(added.emplace_back(rule), part.symbol.span);
      }
    });
    for (Definition& rule : added) definitions.push_back(std::move(rule));
  }
}

void warn_of_missing_rules(Draft& draft) {
  std::unordered_set<std::string_view> known;
  for (const DraftRule& rule : draft.rules) known.insert(rule.lhs.text);
  for (const Mention& token : draft.tokens) known.insert(token.text);
  for (const DraftPattern& pattern : draft.patterns) {
    if (pattern.token) known.insert(pattern.token->text);
  }
  std::vector<const Mention*> missing;
  for (const DraftRule& rule : draft.rules) {
    for (const Mention& symbol : rule.rhs) {
      if (symbol.kind == Mention::Kind::name && known.insert(symbol.text).second) missing.push_back(&symbol);
    }
  }
  if (missing.empty()) return;
  constexpr std::size_t most_named = 4;
  const std::size_t named = std::min(missing.size(), most_named);
  std::string names = cite(missing.front()->text);
  for (std::size_t at = 1; at < named; ++at)
    names += (at + 1 == missing.size() ? " and " : ", ") + cite(missing[at]->text);
  if (missing.size() > named) names += " and " + std::to_string(missing.size() - named) + " more";
  draft.warn(names + (missing.size() == 1 ? " has no rule, so it is read as a terminal."
                                          : " have no rules, so they are read as terminals."),
             missing.front()->span);
}

}  // namespace sentential
