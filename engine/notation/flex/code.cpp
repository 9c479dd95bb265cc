#include "notation/flex/code.hpp"

#include <algorithm>

#include "notation/cursor.hpp"

namespace sentential::flex {
namespace {

bool is_opening(std::string_view word) { return word == "(" || word == "[" || word == "{"; }
bool is_closing(std::string_view word) { return word == ")" || word == "]" || word == "}"; }

/// Moves past the word at the cursor, or else past one comment or blank, and gives nothing.
std::string_view next_word(Cursor& cursor) {
  const std::size_t from = cursor.at();
  if (cursor.sees("/*") && cursor.text().find("*/", from + 2) == std::string_view::npos)
    cursor.move_to(cursor.text().size());
  if (cursor.at_end() || cursor.skip_comment()) return {};
  const bool is_literal = (cursor.sees("\"") || cursor.sees("'")) && cursor.skip_quoted();
  if (is_literal || !cursor.take_while(is_word_character).empty()) return cursor.text_since(from);
  const std::string_view pair = cursor.text().substr(from, 2);
  if (pair.size() == 2 && is_among(pair, ":: -> ++ -- += -= *= /= |= &= ^= %= == != <= >= && || << >> ##"))
    cursor.next();
  const char32_t c = cursor.next();
  return is_space(c) || c == '\\' ? std::string_view() : cursor.text_since(from);
}

/// The rest of a preprocessor line, with the lines that continue it.
std::string_view rest_of_directive(Cursor& cursor) {
  const std::size_t from = cursor.at();
  while (!cursor.at_line_end()) {
    if (!cursor.take("\\\n") && !cursor.take("\\\r\n")) next_word(cursor);
  }
  return cursor.text_since(from);
}

Words parameters_in(Phrase list) {
  Words names;
  for (const Phrase parameter : split_at_commas(list)) {
    const auto name = std::find_if(parameter.rbegin(), parameter.rend(), is_identifier);
    names.push_back(name == parameter.rend() ? "__VA_ARGS__" : *name);
  }
  return names;
}

}  // namespace

bool is_identifier(std::string_view word) {
  return !word.empty() && (is_ascii_letter(static_cast<unsigned char>(word.front())) || word.front() == '_');
}

bool reads_as(Phrase phrase, std::string_view words) {
  for (const std::string& word : phrase) {
    if (words.substr(0, words.find(' ')) != word) return false;
    words.remove_prefix(std::min(word.size() + 1, words.size()));
  }
  return words.empty();
}

std::size_t past_group(Phrase phrase, std::size_t at) {
  for (int depth = 0; at < phrase.size();) {
    depth += (is_opening(phrase[at]) ? 1 : 0) - (is_closing(phrase[at]) ? 1 : 0);
    ++at;
    if (depth <= 0) break;
  }
  return std::min(at, phrase.size());
}

Phrase inside_group(Phrase phrase, std::size_t at) {
  const std::size_t end = past_group(phrase, at);
  return end < at + 2 ? Phrase() : phrase.subspan(at + 1, end - at - 2);
}

std::size_t find_outside(Phrase phrase, std::string_view words, std::size_t from) {
  while (from < phrase.size() && !is_among(phrase[from], words)) from = past_group(phrase, from);
  return std::min(from, phrase.size());
}

std::vector<Phrase> split_at_commas(Phrase phrase) {
  std::vector<Phrase> parts;
  for (std::size_t from = 0; from < phrase.size();) {
    const std::size_t comma = find_outside(phrase, ",", from);
    parts.push_back(phrase.subspan(from, comma - from));
    from = comma + 1;
  }
  return parts;
}

Words Code::words_of(std::string_view text) {
  Words words;
  std::vector<bool> conditions;
  bool is_line_start = true;
  for (Cursor cursor(text); !cursor.at_end();) {
    is_line_start = is_line_start || cursor.at_line_end();
    const std::string_view word = next_word(cursor);
    if (word.empty()) continue;
    spend(1 + conditions.size() / 8);
    if (std::exchange(is_line_start, false) && word == "#") {
      read_directive(rest_of_directive(cursor), conditions);
    } else if (std::find(conditions.begin(), conditions.end(), false) == conditions.end()) {
      words.emplace_back(word);
    }
  }
  return words;
}

// A condition holds if it is a number other than 0, or begins with a macro that the file defines.
void Code::read_directive(std::string_view line, std::vector<bool>& conditions) {
  Words words;
  bool has_parameters = false;
  for (Cursor cursor(line); !cursor.at_end();) {
    const std::string_view word = next_word(cursor);
    if (!word.empty()) words.emplace_back(word);
    if (!word.empty() && words.size() == 2) has_parameters = cursor.sees("(");
  }
  if (words.empty()) return;
  if (words[0].starts_with("if")) {
    const auto subject = std::find_if(words.begin() + 1, words.end(),
                                      [](const std::string& word) { return !is_among(word, "! defined ("); });
    const auto macro = subject == words.end() ? macros_.end() : macros_.find(*subject);
    const bool holds = macro != macros_.end()
                           ? words[0] != "if" || !reads_as(macro->second.body, "0")
                           : subject != words.end() && !is_identifier(*subject) && *subject != "0";
    conditions.push_back(holds != (words[0] == "ifndef" || (words.size() > 1 && words[1] == "!")));
  }
  if (!conditions.empty() && is_among(words[0], "else elif")) conditions.back() = !conditions.back();
  if (!conditions.empty() && words[0] == "endif") conditions.pop_back();
  const bool is_active = std::find(conditions.begin(), conditions.end(), false) == conditions.end();
  if (words[0] != "define" || words.size() < 2 || !is_active) return;
  const Phrase body = Phrase(words).subspan(has_parameters ? past_group(words, 2) : 2);
  macros_[words[1]] = {has_parameters, has_parameters ? parameters_in(inside_group(words, 2)) : Words(),
                       Words(body.begin(), body.end())};
}

void Code::add_declarations(Phrase words) {
  for (std::size_t at = 0; at + 2 < words.size(); ++at) {
    if (words[at + 1] == "=") first_values_.emplace(words[at], words[at + 2]);
    if (!is_identifier(words[at]) || words[at + 1] != "(") continue;
    const std::size_t open = past_group(words, at + 1);
    if (open < words.size() && words[open] == "{") {
      const Phrase body = inside_group(words, open);
      functions_.emplace(words[at], Routine{true, parameters_in(inside_group(words, at + 1)),
                                            Words(body.begin(), body.end())});
      at = past_group(words, open) - 1;
    } else {
      at = open - 1;
    }
  }
}

std::string Code::first_value(const std::string& name) const {
  const auto found = first_values_.find(name);
  return found == first_values_.end() ? "0" : found->second;
}

Words Code::substituted(const Routine& routine, Phrase arguments) {
  const std::vector<Phrase> values = split_at_commas(arguments);
  Words result;
  bool pastes = false;
  for (const std::string& word : routine.body) {
    const auto index = static_cast<std::size_t>(
        std::find(routine.parameters.begin(), routine.parameters.end(), word) - routine.parameters.begin());
    const bool is_parameter = index < std::min(values.size(), routine.parameters.size());
    spend(1 + routine.parameters.size());
    for (const std::string& each : is_parameter ? values[index] : Phrase(&word, 1)) {
      const bool joins = std::exchange(pastes, each == "##") && !result.empty();
      if (!pastes) (joins ? result.back() : result.emplace_back()) += each;
      spend(1 + each.size() / 8);
    }
  }
  return result;
}

void Code::expand(Phrase phrase, Words& open_macros, Words& result) {
  if (open_macros.size() == limits::nesting) exceed(limits::nesting, "levels of nesting");
  for (std::size_t at = 0; at < phrase.size(); ++at) {
    spend(1 + open_macros.size());
    const auto macro = macros_.find(phrase[at]);
    const bool has_arguments = at + 1 < phrase.size() && phrase[at + 1] == "(";
    if (macro == macros_.end() || (macro->second.has_parameters && !has_arguments) ||
        std::find(open_macros.begin(), open_macros.end(), phrase[at]) != open_macros.end()) {
      result.push_back(phrase[at]);
      continue;
    }
    const bool takes_arguments = macro->second.has_parameters;
    open_macros.push_back(phrase[at]);
    expand(substituted(macro->second, takes_arguments ? inside_group(phrase, at + 1) : Phrase()), open_macros,
           result);
    open_macros.pop_back();
    if (takes_arguments) at = past_group(phrase, at + 1) - 1;
  }
}

Words Code::expanded(Phrase phrase) {
  Words open_macros;
  Words result;
  expand(phrase, open_macros, result);
  return result;
}

Words Code::body_of_call(const Routine& function, Phrase arguments) {
  return expanded(substituted(function, arguments));
}

}  // namespace sentential::flex
