#include "notation/ebnf/stray_lines.hpp"

#include <algorithm>

#include "notation/ebnf/slips.hpp"

namespace sentential::ebnf {
namespace {

constexpr std::size_t most_words_in_name = 12;

void skip_spaces_on_line(Cursor& cursor) {
  cursor.take_while([](char32_t c) { return c == ' ' || c == '\t'; });
}

/// A name as the scanner spells it, or nothing.
std::string take_name(Cursor& cursor) {
  const auto is_in_name = [](char32_t c) { return is_word_character(c) || c == '-' || c == '\''; };
  Cursor ahead(cursor);
  if (!ahead.take("<") && !ahead.take("⟨")) {
    if (!is_word_character(cursor.peek())) return "";
    std::string_view name = cursor.take_while(is_in_name);
    // The shaft of an arrow is no part of the name.
    for (; name.ends_with('-'); name.remove_suffix(1)) cursor.move_to(cursor.at() - 1);
    return std::string(name);
  }
  const std::string inside(
      ahead.take_while([&](char32_t c) { return is_in_name(c) || c == ' ' || c == '/' || c == '.'; }));
  if (inside.empty() || (!ahead.take(">") && !ahead.take("⟩"))) return "";
  cursor.move_to(ahead.at());
  return "<" + inside + ">";
}

/// Whether the rest of the line has more symbols and operators than unknown words.
bool reads_as_symbols(Cursor cursor, const Vocabulary& vocabulary) {
  std::size_t symbols = 0;
  std::size_t words = 0;
  while (skip_spaces_on_line(cursor),
         !cursor.at_line_end() && !cursor.sees("(*") && !cursor.sees("/*") && !cursor.sees("//")) {
    if (const std::string name = take_name(cursor); !name.empty()) {
      ++(name.front() == '<' || vocabulary.defined.contains(name) || vocabulary.used.contains(name) ? symbols
                                                                                                    : words);
    } else {
      const bool is_quoted = (cursor.sees("\"") || cursor.sees("'")) && cursor.skip_quoted();
      if (is_quoted || std::u32string_view(U"|{[*+").find(cursor.next()) != std::u32string_view::npos)
        ++symbols;
    }
  }
  return symbols > words;
}

bool is_next_line_indented(Cursor cursor) {
  const std::size_t indentation = indentation_at(cursor.text(), cursor.at());
  cursor.skip_line();
  cursor.skip_space();
  return !cursor.at_end() && screen_column_at(cursor.text(), cursor.at()) > indentation &&
         !at_rule_head(cursor);
}

}  // namespace

std::string_view take_arrow(Cursor& cursor) {
  constexpr std::array<std::string_view, 13> arrows{"::=", "-->", "->", "→",  "⟶", "=>", "⇒",
                                                    ":=",  "<-",  "←",  "::", "=", ":"};
  const auto arrow =
      std::find_if(arrows.begin(), arrows.end(), [&](std::string_view each) { return cursor.take(each); });
  return arrow == arrows.end() ? std::string_view{} : *arrow;
}

bool at_rule_head(Cursor cursor) {
  std::size_t words = 0;
  for (; words < most_words_in_name && !take_name(cursor).empty(); ++words) skip_spaces_on_line(cursor);
  const bool ends_line = cursor.at_line_end();
  for (cursor.skip_space(); cursor.sees("//") || cursor.sees("# "); cursor.skip_space()) cursor.skip_line();
  if (words == 0 || (ends_line && cursor.sees_underline())) return false;
  const std::string_view arrow = take_arrow(cursor);
  return !arrow.empty() && (words == 1 || arrow == "=" || arrow == "::=");
}

bool is_prose(Cursor cursor, const Vocabulary& vocabulary) {
  Cursor words(cursor);
  const bool has_two_words =
      !take_name(words).empty() && (skip_spaces_on_line(words), !take_name(words).empty());
  return has_two_words && !reads_as_symbols(cursor, vocabulary);
}

StrayLine classify_line(Cursor cursor, const Vocabulary& vocabulary) {
  const Cursor start(cursor);
  std::string words = take_name(cursor);
  if (words.empty()) return {StrayLine::Kind::prose};
  bool is_wanted = vocabulary.used.contains(words) && !vocabulary.defined.contains(words);
  bool is_defined = vocabulary.defined.contains(words);
  std::size_t name_end = cursor.at();
  // ISO's names may have several words.
  for (std::size_t count = 1; count < most_words_in_name; ++count) {
    skip_spaces_on_line(cursor);
    const std::string word = take_name(cursor);
    if (word.empty()) break;
    words += " " + word;
    if (!vocabulary.used.contains(words) || vocabulary.defined.contains(words)) continue;
    is_wanted = true;
    is_defined = false;
    name_end = cursor.at();
  }
  cursor.move_to(name_end);
  skip_spaces_on_line(cursor);
  const bool has_body =
      cursor.at_line_end() ? is_next_line_indented(cursor) : reads_as_symbols(cursor, vocabulary);
  Cursor rest(cursor);
  const bool has_one_word =
      !take_name(rest).empty() && (skip_spaces_on_line(rest), rest.take(";"), rest.at_line_end());
  if (!is_defined && (has_body || (is_wanted && has_one_word)))
    return {is_digit(start.peek()) ? StrayLine::Kind::prose : StrayLine::Kind::rule_without_arrow, name_end};
  return {reads_as_symbols(start, vocabulary) ? StrayLine::Kind::symbols : StrayLine::Kind::prose, name_end};
}

}  // namespace sentential::ebnf
