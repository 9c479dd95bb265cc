#include "notation/lexical_rules.hpp"

#include <algorithm>

#include "notation/character_sets.hpp"
#include "notation/pattern.hpp"
#include "support/limits.hpp"
#include "support/unicode.hpp"

namespace sentential {
namespace {

using Shape = Expression::Kind;

}  // namespace

LexicalRules::LexicalRules(const std::vector<Definition>& definitions) {
  for (const Definition& definition : definitions) {
    // A name with two definitions has no one body.
    const auto [body, is_new] = bodies_.emplace(definition.name.text, &definition.body);
    if (!is_new) body->second = nullptr;
  }
}

bool LexicalRules::can_go_on(std::size_t depth) {
  budget_.add();
  return !budget_.is_used_up() && depth < limits::nesting && text_.size() < limits::lexical_text;
}

LexicalRules::Translation LexicalRules::translate(const Expression& expression, bool any_case) {
  translation_ = {};
  open_.clear();
  text_ = "/";
  if (write(expression, 0) && text_.size() > 1) {
    text_ += any_case ? "/i" : "/";
    try {
      std::size_t at = 0;
      translation_.pattern = read_pattern(text_, at);
    } catch (const Error&) {
      translation_.pattern.reset();
    }
  }
  budget_.add(text_.size());
  text_.clear();
  return std::move(translation_);
}

bool LexicalRules::write(const Expression& expression, std::size_t depth) {
  if (!can_go_on(depth)) return false;
  const auto write_part = [&](const Expression& part) { return write(part, depth + 1); };
  switch (expression.kind) {
    case Shape::symbol:
      if (expression.symbol.kind == Mention::Kind::name)
        return write_reference(expression.symbol.text, depth);
      // No character stands for the end of the input.
      text_ += expression.symbol.kind == Mention::Kind::end_marker ? pattern_for(CharacterSet{})
                                                                   : pattern_for(expression.symbol.text);
      return true;
    case Shape::characters:
    case Shape::exception:
    case Shape::other_than: {
      const auto set = as_set(expression, depth);
      if (set) text_ += pattern_for(*set);
      return set.has_value();
    }
    case Shape::sequence: return std::all_of(expression.parts.begin(), expression.parts.end(), write_part);
    case Shape::choice:
      for (const Expression& part : expression.parts) {
        text_ += &part == expression.parts.data() ? '(' : '|';
        if (!write_part(part)) return false;
      }
      text_ += ')';
      return true;
    default: break;
  }
  const Expression& part = expression.parts.front();
  const bool is_one_term =
      part.kind == Shape::characters || part.kind == Shape::other_than || part.kind == Shape::choice;
  if (!is_one_term) text_ += '(';
  if (!write_part(part)) return false;
  if (!is_one_term) text_ += ')';
  if (expression.kind == Shape::optional) text_ += '?';
  if (expression.kind == Shape::star) text_ += '*';
  if (expression.kind == Shape::plus) text_ += '+';
  if (expression.lazy) text_ += '?';
  return true;
}

bool LexicalRules::write_reference(const std::string& name, std::size_t depth) {
  const auto body = bodies_.find(name);
  if (body == bodies_.end() || body->second == nullptr) return false;
  translation_.used.insert(name);
  int& open = open_[body->first];
  translation_.is_recursive = translation_.is_recursive || open > 0;
  if (open == unrolled_levels - 1) {
    text_ += pattern_for(CharacterSet{});
    return true;
  }
  ++open;
  const bool is_written = write(*body->second, depth + 1);
  --open;
  return is_written;
}

std::optional<CharacterSet> LexicalRules::as_set(const Expression& expression, std::size_t depth) {
  if (!can_go_on(depth)) return std::nullopt;
  if (expression.kind == Shape::characters) {
    budget_.add(expression.set.size());
    return expression.set;
  }
  if (expression.kind == Shape::symbol && expression.symbol.kind == Mention::Kind::name) {
    const auto body = bodies_.find(expression.symbol.text);
    return body == bodies_.end() || body->second == nullptr ? std::nullopt : as_set(*body->second, depth + 1);
  }
  if (expression.kind == Shape::symbol) {
    const std::u32string characters = to_utf32(expression.symbol.text);
    if (expression.symbol.kind == Mention::Kind::end_marker || characters.size() != 1) return std::nullopt;
    return {{{characters[0], characters[0]}}};
  }
  if (expression.kind == Shape::exception) {
    const auto kept = as_set(expression.parts[0], depth + 1);
    const auto removed = as_set(expression.parts[1], depth + 1);
    if (!kept || !removed) return std::nullopt;
    return complement(united(complement(*kept), *removed));
  }
  if (expression.kind != Shape::choice && expression.kind != Shape::other_than) return std::nullopt;
  CharacterSet ranges;
  for (const Expression& part : expression.parts) {
    const auto more = as_set(part, depth + 1);
    if (!more) return std::nullopt;
    ranges.insert(ranges.end(), more->begin(), more->end());
  }
  const CharacterSet set = normalised(std::move(ranges));
  return expression.kind == Shape::choice ? set : complement(set);
}

}  // namespace sentential
