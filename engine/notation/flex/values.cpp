#include "notation/flex/values.hpp"

#include <algorithm>

#include "notation/cursor.hpp"
#include "notation/escapes.hpp"

namespace sentential::flex {
namespace {

using scanning::Operand;
using scanning::Step;

constexpr std::string_view changing_operators = "= += -= *= /= |= &= ^= %= ++ --";

/// Whether the name at `at` is being declared: the word before it is a type.
bool is_declared(Phrase phrase, std::size_t at) {
  return at > 0 && is_identifier(phrase[at]) && is_identifier(phrase[at - 1]) &&
         !is_among(phrase[at - 1], "else do return");
}

/// Whether the words are names parted by `.` or `->`, where a name may be that of a call.
bool is_variable(Phrase phrase) {
  for (std::size_t at = 0; at < phrase.size() && is_identifier(phrase[at]); ++at) {
    if (++at == phrase.size()) return true;
    if (phrase[at] == "(") at = past_group(phrase, at);
    if (at == phrase.size() || !is_among(phrase[at], ". ->")) break;
  }
  return false;
}

}  // namespace

Phrase unqualified(Phrase phrase) {
  while (phrase.size() > 2 && is_identifier(phrase[0]) && is_among(phrase[1], ":: . ->"))
    phrase = phrase.subspan(2);
  return phrase;
}

bool is_call(Phrase phrase) {
  return phrase.size() > 2 && is_identifier(phrase[0]) && phrase[1] == "(" &&
         past_group(phrase, 1) == phrase.size();
}

Phrase bare(Phrase phrase) {
  for (std::size_t round = 0; round < limits::nesting && phrase.size() > 2; ++round) {
    const std::size_t open = phrase[0].ends_with("_cast") ? find_outside(phrase, "(") : 0;
    const bool is_conversion = is_among(phrase[0], "int char") && phrase[1] == "(";
    if (is_conversion || (open > 0 && open < phrase.size()))
      phrase = phrase.subspan(is_conversion ? 1 : open);
    if (phrase[0] != "(") break;
    const std::size_t end = past_group(phrase, 0);
    const bool is_cast = end < phrase.size() && (is_identifier(phrase[end]) || phrase[end].front() == '\'' ||
                                                 is_among(phrase[end], "( *"));
    if (end < phrase.size() && !is_cast) break;
    phrase = is_cast ? phrase.subspan(end) : inside_group(phrase, 0);
  }
  return phrase;
}

KnownValues::KnownValues(const File& file, const TokenNames& tokens, std::string_view grammar)
    : file_(file), tokens_(tokens), grammar_(grammar) {
  for (const auto& [name, function] : file.code.functions()) {
    const Words& body = function.body;
    std::unordered_set<std::string_view> locals;
    for (std::size_t at = 1; at + 1 < body.size(); ++at) {
      if (is_declared(body, at)) locals.insert(body[at]);
      // Setting it to 0 is how a function prepares the lexer.
      if (!is_among(body[at], changing_operators) || (body[at] == "=" && body[at + 1] == "0")) continue;
      const std::string& changed = is_identifier(body[at - 1]) ? body[at - 1] : body[at + 1];
      if (!locals.contains(changed)) distrusted_names_.insert(changed);
    }
  }
}

std::optional<Operand> KnownValues::constant(const std::string& word) const {
  if (const auto condition = file_.conditions.find(word); condition != file_.conditions.end())
    return Operand{.value = condition->second};
  if (is_among(word, "true TRUE false FALSE")) return Operand{.value = is_among(word, "true TRUE") ? 1 : 0};
  if (word.size() > 2 && word.front() == '\'') {
    const std::u32string text = to_utf32(unescape(std::string_view(word).substr(1, word.size() - 2)));
    if (text.size() == 1 && text[0] <= 0xFF) return Operand{.value = text[0]};
  }
  constexpr std::size_t most_digits = 9;
  if (word.size() > most_digits || word.find_first_not_of("0123456789") != std::string::npos)
    return std::nullopt;
  std::int64_t value = 0;
  for (const char digit : word) value = (word.front() == '0' ? 8 : 10) * value + (digit - '0');
  return Operand{.value = value};
}

KnownValues::Variable* KnownValues::variable(Phrase phrase) {
  if (!is_variable(phrase)) return nullptr;
  std::string path;
  for (const std::string& word : phrase) path += word;
  if (variables_.size() >= limits::patterns && !variables_.contains(path)) return nullptr;
  const auto [entry, is_new] = variables_.emplace(path, Variable{size_of(by_index_), phrase.back()});
  if (is_new) by_index_.push_back(&entry->second);
  return &entry->second;
}

std::optional<Operand> KnownValues::operand(Phrase phrase) {
  phrase = bare(phrase);
  if (phrase.empty()) return std::nullopt;
  if (const auto known = phrase.size() == 1 ? constant(phrase[0]) : std::nullopt) return known;
  const Phrase plain = unqualified(phrase);
  const bool is_made = is_call(plain) && plain[0].starts_with("make_");
  if (plain.size() == 1 || is_made) {
    if (const auto token = tokens_.find(std::string_view(plain[0]).substr(is_made ? 5 : 0)))
      return Operand{.value = *token};
  }
  if (reads_as(phrase, "YY_START") || reads_as(phrase, "YYSTATE")) return scanning::mode_counter;
  for (const std::string_view first : {"* yytext", "* YYText ( )", "YYText ( ) [ 0 ]"}) {
    if (reads_as(phrase, first)) return Operand{Operand::Kind::character};
  }
  if (reads_as(phrase, "yyleng") || reads_as(phrase, "YYLeng ( )") || reads_as(phrase, "strlen ( yytext )"))
    return Operand{Operand::Kind::length};
  if (const auto number = phrase.size() > 2 ? constant(phrase[2]) : std::nullopt) {
    if (phrase.size() == 4 && reads_as(phrase.first(2), "yytext ["))
      return Operand{Operand::Kind::character, number->value};
    if (phrase.size() == 3 && reads_as(phrase.first(2), "yyleng -"))
      return Operand{Operand::Kind::length, -number->value};
  }
  Variable* found = variable(phrase);
  if (found == nullptr || !found->is_counter) return std::nullopt;
  found->is_read = true;
  return Operand{Operand::Kind::counter, found->index};
}

bool KnownValues::read_change(Phrase phrase, scanning::Action& steps) {
  const std::size_t sign = find_outside(phrase, changing_operators);
  if (sign == phrase.size()) return false;
  const bool is_step = is_among(phrase[sign], "++ --");
  const std::size_t start = sign > 0 && is_declared(phrase, sign - 1) ? sign - 1 : 0;
  Variable* target = variable(is_step && sign == 0 ? phrase.subspan(1) : phrase.subspan(start, sign - start));
  if (target == nullptr || (is_step && sign > 0 && sign + 1 < phrase.size())) return false;
  Phrase source = phrase.subspan(sign + 1);
  // `a = b = c` sets b first. A longer chain is not followed.
  const std::size_t second = find_outside(source, "=");
  if (second < source.size() && find_outside(source, "=", second + 1) == source.size() &&
      read_change(source, steps))
    source = source.subspan(second + 1);
  const auto value = is_step ? Operand{.value = 1} : operand(source);
  if (!value || !is_among(phrase[sign], "= += -= ++ --")) return false;
  target->is_set = true;
  const char first = phrase[sign].front();
  if (target->is_counter) {
    steps.push_back(
        {first == '=' ? Step::Kind::assign : (first == '+' ? Step::Kind::add : Step::Kind::subtract),
         {Operand::Kind::counter, target->index},
         *value});
  }
  return true;
}

/// An operand, or a counter that is changed and then read, as in `--depth`.
std::optional<Operand> KnownValues::read_term(Phrase phrase, scanning::Action& steps) {
  phrase = bare(phrase);
  if (phrase.empty() || !is_among(phrase.front(), "++ --")) return operand(phrase);
  return read_change(phrase, steps) ? operand(phrase.subspan(1)) : std::nullopt;
}

std::optional<scanning::Action> KnownValues::read_condition(Phrase phrase) {
  phrase = bare(phrase);
  const std::size_t sign = find_outside(phrase, "== != < > <= >=");
  const bool compares = sign < phrase.size();
  const bool is_negated = !compares && !phrase.empty() && phrase.front() == "!";
  const std::string relation = compares ? phrase[sign] : (is_negated ? "==" : "!=");
  scanning::Action steps;
  auto left = read_term(is_negated ? phrase.subspan(1) : phrase.first(sign), steps);
  auto right = compares ? operand(phrase.subspan(sign + 1)) : Operand{};
  if (!left || !right) return std::nullopt;
  if (is_among(relation, "> <=")) std::swap(left, right);
  Step::Kind jump = is_among(relation, "< >") ? Step::Kind::jump_if_not_less : Step::Kind::jump_if_less;
  if (is_among(relation, "== !="))
    jump = relation == "==" ? Step::Kind::jump_if_unequal : Step::Kind::jump_if_equal;
  steps.push_back({jump, *left, *right});
  return steps;
}

void KnownValues::distrust(Phrase phrase) {
  for (std::size_t at = 0; at < phrase.size(); ++at) {
    if (at > 0 && is_among(phrase[at], changing_operators)) distrusted_names_.insert(phrase[at - 1]);
    if (!is_among(phrase[at], "++ -- &")) continue;
    for (std::size_t next = at + 1; next < phrase.size(); next += 2) {
      distrusted_names_.insert(phrase[next]);
      if (next + 1 == phrase.size() || !is_among(phrase[next + 1], ". ->")) break;
    }
  }
}

void KnownValues::distrust(const scanning::Action& steps) {
  for (const Step& step : steps) {
    const bool changes =
        step.kind == Step::Kind::assign || step.kind == Step::Kind::add || step.kind == Step::Kind::subtract;
    if (changes && step.left != scanning::mode_counter)
      by_index_[static_cast<std::size_t>(step.left.value)]->is_distrusted = true;
  }
}

bool KnownValues::settle() {
  for (Cursor cursor(std::exchange(grammar_, {})); !cursor.at_end(); cursor.next()) {
    const std::string_view word = cursor.take_while(is_word_character);
    Cursor ahead(cursor);
    ahead.take_while([](char32_t c) { return c == ' '; });
    if (ahead.sees("++") || ahead.sees("--") || ahead.sees("+=") || (ahead.sees("=") && !ahead.sees("==")))
      distrusted_names_.insert(std::string(word));
  }
  bool is_settled = true;
  for (auto& [path, each] : variables_) {
    const bool stays =
        each.is_read && each.is_set && !each.is_distrusted && !distrusted_names_.contains(each.name);
    is_settled = is_settled && (stays || !each.is_counter);
    each.is_counter = each.is_counter && stays;
    each.is_read = each.is_set = false;
  }
  return is_settled;
}

std::vector<std::int64_t> KnownValues::first_values() {
  std::vector<std::int64_t> values(by_index_.size());
  for (const auto& [path, each] : variables_)
    values[static_cast<std::size_t>(each.index)] =
        constant(file_.code.first_value(each.name)).value_or(Operand{}).value;
  return values;
}

}  // namespace sentential::flex
