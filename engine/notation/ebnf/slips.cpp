#include "notation/ebnf/slips.hpp"

#include <algorithm>
#include <utility>

namespace sentential {
namespace {

/// Nothing looks further along a line, so a text of one huge line is still read in linear time.
constexpr std::size_t widest_line = 200;

std::size_t start_of_line_at(std::string_view text, std::size_t at) {
  std::size_t from = at;
  while (from > 0 && at - from < widest_line && text[from - 1] != '\n' && text[from - 1] != '\r') --from;
  return from;
}

std::size_t end_of_line_at(std::string_view text, std::size_t at) {
  return at +
         std::min(text.substr(at, widest_line).find_first_of("\r\n"), text.substr(at, widest_line).size());
}

bool is_first_on_line(std::string_view text, std::size_t at) {
  const std::size_t from = start_of_line_at(text, at);
  return text.substr(from, at - from).find_first_not_of(" \t") == std::string_view::npos;
}

bool is_one_of(char c, std::string_view signs) { return signs.find(c) != std::string_view::npos; }

/// Whether quoted text looks like a terminal together with what stood between it and the next one.
bool spans_a_gap(std::string_view inside) {
  const std::size_t space = inside.find(' ');
  return space != 0 && space != std::string_view::npos && is_one_of(inside.back(), " ([{");
}

/// The edit that gives the lone quote at `at` its partner.
Fix pairing_quote(std::string_view text, std::size_t at) {
  const std::string quote{text[at]};
  const std::string_view rest = text.substr(at + 1, end_of_line_at(text, at) - at - 1);
  const bool closes = at > 0 && !is_one_of(text[at - 1], " \t\r\n") && (rest.empty() || rest.front() == ' ');
  std::size_t place = at;
  if (closes) {
    while (place > 0 && !is_one_of(text[place - 1], " \t\r\n")) --place;
    while (place + 1 < at && is_one_of(text[place], "([{")) ++place;
  } else {
    place += 1 + std::min(rest.find_first_of(" \t"), rest.size());
    while (place > at + 2 && is_one_of(text[place - 1], ")]},;")) --place;
    while (place < text.size() && (static_cast<unsigned char>(text[place]) & 0xC0U) == 0x80) ++place;
  }
  return replacing("Insert " + quote, span_of(place, place), quote);
}

/// Whether the line at `at` would have fitted on the one above, and so was not wrapped for its length.
bool fits_on_line_above(std::string_view text, std::size_t at) {
  constexpr std::size_t usual_width = 64;
  const std::size_t end_above = text.find_last_not_of(" \t\r\n", at - 1);
  return screen_column_at(text, end_above) + end_of_line_at(text, at) - at < usual_width;
}

}  // namespace

std::size_t screen_column_at(std::string_view text, std::size_t at) {
  constexpr std::size_t tab = 8;
  std::size_t column = 0;
  for (std::size_t each = start_of_line_at(text, at); each < at; ++each) {
    const bool continues_character = (static_cast<unsigned char>(text[each]) & 0xC0U) == 0x80;
    if (!continues_character) column += text[each] == '\t' ? tab - column % tab : 1;
  }
  return column;
}

std::size_t indentation_at(std::string_view text, std::size_t at) {
  std::size_t first = start_of_line_at(text, at);
  while (first < at && is_one_of(text[first], " \t")) ++first;
  return screen_column_at(text, first);
}

void refuse_open_quote(std::string_view text, std::size_t at) {
  std::size_t culprit = at;
  for (std::size_t open = text.find_first_of("'\"", start_of_line_at(text, at)); open < at;) {
    const std::size_t close = text.find(text[open], open + 1);
    if (close >= at) break;
    const std::string_view inside = text.substr(open + 1, close - open - 1);
    const bool is_closing =
        open > 0 && !is_one_of(text[open - 1], " \t\r\n") && inside.starts_with(' ') && inside.size() > 1;
    if (text[open] == text[at] && (spans_a_gap(inside) || is_closing)) {
      culprit = open;
      break;
    }
    open = text.find_first_of("'\"", close + 1);
  }
  syntax_error("This quote is not closed on its line.", span_of(culprit, culprit + 1),
               pairing_quote(text, culprit));
}

Mention read_closed_literal(Cursor& cursor) {
  if (!Cursor(cursor).skip_quoted()) refuse_open_quote(cursor.text(), cursor.at());
  Mention literal = cursor.read_literal();
  check_closing_quote(cursor.text(), literal.span);
  return literal;
}

void check_closing_quote(std::string_view text, Span literal) {
  if (!spans_a_gap(text.substr(literal.from + 1, literal.to - literal.from - 2))) return;
  const char quote = text[literal.from];
  const std::string_view rest = text.substr(literal.to, end_of_line_at(text, literal.to) - literal.to);
  if (rest.find(quote) >= rest.find_first_of(" \t") || std::count(rest.begin(), rest.end(), quote) % 2 == 0)
    return;
  syntax_error("This quote is not closed on its line.", {literal.from, literal.from + 1},
               pairing_quote(text, literal.from));
}

void warn_if_bar_doubled(std::string_view text, Span bar, Draft& draft) {
  const std::size_t before =
      bar.from == 0 ? std::string_view::npos : text.find_last_not_of(" \t", bar.from - 1);
  if (before == std::string_view::npos || text[before] != text[bar.from]) return;
  draft.warn("There is nothing between these two bars, so they give an empty alternative.",
             span_of(before, bar.to), replacing("Remove one", span_of(before + 1, bar.to), ""));
}

Fix inserting_arrow(Span name, std::string_view arrow) {
  const std::string sign(arrow);
  return replacing("Insert " + sign, {name.to, name.to}, arrow == ":" ? sign : " " + sign);
}

void warn_of_prose(const std::vector<Span>& lines, std::string_view comment, Draft& draft) {
  if (lines.empty()) return;
  Fix fix{lines.size() == 1 ? "Make the line a comment" : "Make them comments", {}};
  for (const Span line : lines) {
    fix.edits.push_back({{line.from, line.from}, std::string(comment) + " "});
    draft.mark(line, MarkKind::comment);
  }
  draft.warn(lines.size() == 1 ? "This line is no rule, so it is set aside."
                               : std::to_string(lines.size()) +
                                     " lines, of which this is the first, are no rules and are set aside.",
             lines.front(), std::move(fix));
}

void BarLayout::add_bar(std::size_t at) {
  if (rules_.empty()) return;
  RuleLayout& rule = rules_.back();
  if (!is_first_on_line(text_, at)) {
    if (rule.continuations.empty()) rule.has_bar_in_first_line = true;
    return;
  }
  rule.bar_column = screen_column_at(text_, at);
  ++rule.leading_bars;
  rule.follows_leading_bar = true;
  bar_columns_.insert(rule.bar_column);
}

void BarLayout::add_item(std::size_t at, bool starts_alternative) {
  if (rules_.empty()) return;
  RuleLayout& rule = rules_.back();
  if (std::exchange(rule.follows_leading_bar, false) || !rule.item_column)
    rule.item_column = screen_column_at(text_, at);
  const bool may_start_line = at > 0 && is_one_of(text_[at - 1], " \t\r\n");
  if (!starts_alternative && may_start_line && is_first_on_line(text_, at)) rule.continuations.push_back(at);
}

bool BarLayout::lacks_bar(const RuleLayout& rule, std::size_t at) const {
  const std::size_t column = screen_column_at(text_, at);
  const std::size_t items = rule.item_column.value_or(0);
  if (rule.leading_bars > 0 && column >= rule.bar_column && column < items) return true;
  // Below a short line of several alternatives, a line that starts where they do is one more.
  if (rule.has_bar_in_first_line && rule.leading_bars == 0 && column == items &&
      fits_on_line_above(text_, at))
    return true;
  if (rule.continuations.size() > 1 || !fits_on_line_above(text_, at)) return false;
  if (rule.leading_bars > 0) return rule.leading_bars > 1 && column == items && !is_one_of(text_[at], "([{");
  // The rule's only bar may be the one that is missing. The other rules show where it would stand.
  const bool is_under_arrow = !bar_columns_.empty() && column + 2 >= items;
  return column < items &&
         (is_under_arrow || bar_columns_.contains(column) || bar_columns_.contains(column - 1));
}

void BarLayout::warn_of_dropped_bars(std::string_view bar, Draft& draft) const {
  const std::string sign(bar);
  for (const RuleLayout& rule : rules_) {
    for (const std::size_t at : rule.continuations) {
      if (!lacks_bar(rule, at)) continue;
      Cursor line(text_, at);
      line.skip_line();
      draft.warn("This line has no " + cite(bar) + " before it, so it continues the alternative above.",
                 line.since(at), replacing("Insert " + sign, span_of(at, at), sign + " "));
    }
  }
}

}  // namespace sentential
