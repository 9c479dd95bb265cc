#include "notation/ebnf/classes.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "notation/character_sets.hpp"
#include "notation/escapes.hpp"
#include "notation/lexical_rules.hpp"
#include "notation/pattern.hpp"
#include "support/limits.hpp"
#include "support/unicode.hpp"

namespace sentential::ebnf {
namespace {

using Shape = Expression::Kind;

constexpr std::size_t longest_class = 400;

/// `ELSE` and `a|b` with rules for both are names in an option, but `abc` and `tbnrf` list characters.
bool is_names(std::string_view inside, const ClassHints& hints) {
  const std::size_t bar = inside.find('|');
  if (bar != std::string_view::npos) return hints.defined.contains(std::string(inside.substr(0, bar)));
  const std::string lower = lower_case(inside);
  const auto is_name_character = [](unsigned char c) { return is_lower(c) || c == '_'; };
  const bool pairs_cases = lower.size() > 1 && lower[0] == lower[1];
  return lower.size() > 3 && !pairs_cases && std::all_of(lower.begin(), lower.end(), is_name_character) &&
         lower.find_first_of("aeiou") != std::string::npos && !std::is_sorted(lower.begin(), lower.end());
}

bool is_class(std::string_view inside, const ClassHints& hints) {
  if (inside.empty() || hints.defined.contains(std::string(inside))) return false;
  if (inside.starts_with('^') || inside.starts_with("#x") || inside.starts_with("\\") ||
      inside.starts_with(" \\"))
    return true;
  const bool has_literal =
      std::count(inside.begin(), inside.end(), '"') > 1 || std::count(inside.begin(), inside.end(), '\'') > 1;
  if (has_literal || inside.find_first_of(" \t") != std::string_view::npos) return false;
  if (hints.has_no_options)
    return !is_names(inside, hints) &&
           !(inside.starts_with('<') && inside.ends_with('>') && inside.size() > 3);
  // A range such as a-z, with no longer word around it as in else-part.
  const auto lower_at = [&](std::size_t at) {
    return at < inside.size() && is_lower(static_cast<unsigned char>(inside[at]));
  };
  for (std::size_t at = 0; at < inside.size(); ++at) {
    if (lower_at(at) && lower_at(at + 1) && lower_at(at + 2)) return false;
  }
  const std::size_t dash = inside.find('-', 1);
  return dash != std::string_view::npos && (dash + 1 == inside.size() || inside[dash - 1] < inside[dash + 1]);
}

char32_t read_character(Cursor& cursor, const ClassHints& hints) {
  const std::size_t from = cursor.at();
  if (cursor.take("#x")) {
    char32_t code = 0;
    for (const char digit : cursor.take_while([](char32_t c) { return hex_value(c) >= 0; })) {
      code = code * 16 + static_cast<char32_t>(hex_value(static_cast<unsigned char>(digit)));
      if (code > last_character) syntax_error("No character has this code.", cursor.since(from));
    }
    if (cursor.at() > from + 2) return code;
    cursor.move_to(from);
  }
  if (std::size_t at = from + 1;
      cursor.sees("\\") && !(hints.has_codes && (cursor.sees("\\\"") || cursor.sees("\\'")))) {
    if (const auto code = read_escape(cursor.text(), at)) {
      cursor.move_to(at);
      return *code;
    }
  }
  return cursor.next();
}

bool has_class(const Expression& expression) {
  bool found = false;
  for_each_part(expression, [&](const Expression& part) { found = found || part.kind == Shape::characters; });
  return found;
}

bool matches_empty(const Pattern& pattern) {
  std::vector<bool> operands;
  for (const Pattern::Operation operation : pattern.operations) {
    const Pattern::Kind kind = operation.kind;
    if (kind == Pattern::Kind::characters || kind == Pattern::Kind::empty) {
      operands.push_back(kind == Pattern::Kind::empty);
    } else if (kind == Pattern::Kind::sequence || kind == Pattern::Kind::choice) {
      const bool right = operands.back();
      operands.pop_back();
      operands.back() = kind == Pattern::Kind::choice ? operands.back() || right : operands.back() && right;
    } else if (kind != Pattern::Kind::plus) {
      operands.back() = true;
    }
  }
  return operands.back();
}

bool is_in_capitals(std::string_view name) {
  return name.size() > 1 && is_upper(static_cast<unsigned char>(name.front())) &&
         std::none_of(name.begin(), name.end(), [](unsigned char c) { return is_lower(c); });
}

/// The names that are reached without passing through a token.
std::unordered_set<std::string> reached_from(std::vector<std::string> pending,
                                             const std::vector<Definition>& definitions,
                                             const std::map<std::string, Pattern>& tokens) {
  std::multimap<std::string_view, const Expression*> bodies;
  for (const Definition& definition : definitions) bodies.emplace(definition.name.text, &definition.body);
  std::unordered_set<std::string> reached(pending.begin(), pending.end());
  while (!pending.empty()) {
    const auto [first, last] = bodies.equal_range(pending.back());
    const bool is_token = tokens.contains(pending.back());
    pending.pop_back();
    for (auto body = first; body != last && !is_token; ++body) {
      for_each_part(*body->second, [&](const Expression& part) {
        const bool is_name = part.kind == Shape::symbol && part.symbol.kind == Mention::Kind::name;
        if (is_name && reached.insert(part.symbol.text).second) pending.push_back(part.symbol.text);
      });
    }
  }
  return reached;
}

void make_tokens(std::vector<Definition>& definitions, Draft& draft) {
  const std::string start = draft.start ? draft.start->text : definitions.front().name.text;
  LexicalRules rules(definitions);
  std::map<std::string, Pattern> tokens;
  std::unordered_set<std::string> inside_tokens;
  std::unordered_set<std::string> with_class;
  for (const Definition& definition : definitions) {
    if (has_class(definition.body)) with_class.insert(definition.name.text);
  }
  for (const Definition& definition : definitions) {
    const std::string& name = definition.name.text;
    const bool is_named_as_token = is_in_capitals(name) && !is_in_capitals(start) && start.size() > 1;
    if (name == start || !(with_class.contains(name) || is_named_as_token) || rules.as_set(definition.body))
      continue;
    auto translation = rules.translate(Expression::of(definition.name));
    if (std::none_of(translation.used.begin(), translation.used.end(),
                     [&](const std::string& used) { return with_class.contains(used); }))
      continue;
    if (!translation.pattern || translation.is_recursive || matches_empty(*translation.pattern)) continue;
    tokens.emplace(definition.name.text, std::move(*translation.pattern));
    inside_tokens.merge(translation.used);
  }
  if (tokens.empty()) return;

  // A rule that the start does not reach stays, and so must the tokens that it uses.
  std::vector<std::string> roots{start};
  for (const Definition& definition : definitions) {
    if (!inside_tokens.contains(definition.name.text)) roots.push_back(definition.name.text);
  }
  const auto reached = reached_from(std::move(roots), definitions, tokens);
  std::erase_if(definitions, [&](const Definition& definition) {
    const Mention& name = definition.name;
    const auto token = tokens.find(name.text);
    if (reached.contains(name.text) ? token == tokens.end() : !inside_tokens.contains(name.text))
      return false;
    draft.mark(definition.body.span, MarkKind::code);
    if (!reached.contains(name.text)) {
      draft.mark(name.span, MarkKind::code);
      return true;
    }
    draft.note(cite(name.text) + " describes characters, so it is read as a token with the pattern " +
                   cite(token->second.text) + ".",
               name.span);
    draft.patterns.push_back({std::move(token->second), name});
    return true;
  });
}

/// Cuts the classes and the one-character literals into sets that do not overlap, each a terminal.
class Partition {
 public:
  Partition(const std::vector<Definition>& definitions, Draft& draft) {
    std::set<char32_t> cuts;
    for (const Definition& definition : definitions) {
      for_each_part(definition.body, [&](const Expression& part) { note_owner(part, cuts); });
    }
    if (cuts.size() * owners_.size() > limits::overlap_work)
      exceed(limits::overlap_work, "overlaps of character classes");
    std::map<std::vector<std::string_view>, CharacterSet> by_owners;
    for (auto cut = cuts.begin(); cut != cuts.end() && std::next(cut) != cuts.end(); ++cut) {
      std::vector<std::string_view> owners;
      for (const auto& [key, set] : owners_) {
        if (std::any_of(set.begin(), set.end(),
                        [&](CharacterRange range) { return range.first <= *cut && *cut <= range.last; })) {
          owners.push_back(key);
        }
      }
      if (!owners.empty()) by_owners[owners].push_back({*cut, *std::next(cut) - 1});
    }
    for (const auto& [owners, ranges] : by_owners) add_terminal(normalised(ranges), owners, draft);
  }

  void replace(Expression& expression, Draft& draft) const {
    if (expression.kind != Shape::characters) return;
    draft.mark(expression.span, MarkKind::terminal);
    const auto terminals = terminals_.find(pattern_for(expression.set));
    if (terminals == terminals_.end()) syntax_error("This class holds no character.", expression.span);
    std::vector<Expression> parts;
    for (const auto& [first, terminal] : terminals->second) {
      parts.push_back(Expression::of({terminal.kind, terminal.text, expression.span, '\'', true}));
    }
    expression = Expression::of(Shape::choice, std::move(parts), expression.span);
  }

 private:
  void note_owner(const Expression& part, std::set<char32_t>& cuts) {
    CharacterSet set = part.set;
    if (part.kind == Shape::symbol && part.symbol.kind == Mention::Kind::literal) {
      if (const auto text = to_utf32(part.symbol.text); text.size() == 1) set = {{text[0], text[0]}};
    }
    for (const CharacterRange range : set) cuts.insert({range.first, range.last + 1});
    if (!set.empty()) owners_.emplace(pattern_for(set), set);
  }

  void add_terminal(const CharacterSet& set, const std::vector<std::string_view>& owners, Draft& draft) {
    Mention terminal{Mention::Kind::literal, to_utf8({&set[0].first, 1}), {}, '\'', true};
    if (set.size() > 1 || set[0].first != set[0].last) {
      terminal.kind = Mention::Kind::name;
      terminal.text = pattern_for(set);
      std::size_t at = 0;
      draft.patterns.push_back({read_pattern("/" + terminal.text + "/", at), terminal});
    }
    for (const std::string_view owner : owners)
      terminals_[std::string(owner)].emplace(set[0].first, terminal);
  }

  /// Both maps are keyed by the pattern text of a class.
  std::map<std::string, CharacterSet> owners_;
  std::map<std::string, std::map<char32_t, Mention>> terminals_;
};

}  // namespace

std::optional<CharacterSet> read_class(Cursor& cursor, const ClassHints& hints) {
  const std::size_t from = cursor.at();
  if (cursor.sees("#x") && hex_value(Cursor(cursor.text(), from + 2).peek()) >= 0) {
    const char32_t code = read_character(cursor, hints);
    return {{{code, code}}};
  }
  if (!cursor.sees("[")) return std::nullopt;
  const std::string_view ahead = cursor.text().substr(from + 1, longest_class);
  const std::size_t length = ahead.find(']');
  if (length == std::string_view::npos || ahead.find('\n') < length ||
      !is_class(ahead.substr(0, length), hints))
    return std::nullopt;

  Cursor inside(cursor.text().substr(0, from + 1 + length), from + 1);
  cursor.move_to(from + length + 2);
  const bool negated = inside.take("^");
  CharacterSet ranges;
  while (!inside.at_end()) {
    const char32_t first = read_character(inside, hints);
    const bool is_range = inside.at() + 1 < inside.text().size() && inside.take("-");
    ranges.push_back({first, is_range ? read_character(inside, hints) : first});
    if (ranges.back().last < first)
      syntax_error("A range goes from one character to a later one.", cursor.since(from));
  }
  return negated ? complement(normalised(std::move(ranges))) : normalised(std::move(ranges));
}

void replace_classes(std::vector<Definition>& definitions, Draft& draft) {
  const auto any_class = [&] {
    return std::any_of(definitions.begin(), definitions.end(),
                       [](const Definition& each) { return has_class(each.body); });
  };
  if (any_class()) make_tokens(definitions, draft);
  if (!any_class()) return;
  const Partition partition(definitions, draft);
  for (Definition& definition : definitions)
    for_each_part(definition.body, [&](Expression& part) { partition.replace(part, draft); });
}

}  // namespace sentential::ebnf
