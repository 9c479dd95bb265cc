#include "notation/ebnf/terminals.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "notation/character_sets.hpp"
#include "notation/declarations.hpp"
#include "notation/ebnf/overlaps.hpp"
#include "notation/pattern.hpp"
#include "support/limits.hpp"
#include "support/unicode.hpp"

namespace sentential {
namespace {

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
    if (expression.kind != Expression::Kind::characters) return;
    if (!expression.symbol.implied) draft.mark(expression.span, MarkKind::terminal);
    const auto terminals = terminals_.find(pattern_for(expression.set));
    if (terminals == terminals_.end()) syntax_error("This class holds no character.", expression.span);
    std::vector<Expression> parts;
    for (const auto& [first, terminal] : terminals->second) {
      parts.push_back(Expression::of({terminal.kind, terminal.text, expression.span, '\'', true}));
    }
    expression = Expression::of(Expression::Kind::choice, std::move(parts), expression.span);
  }

 private:
  void note_owner(const Expression& part, std::set<char32_t>& cuts) {
    CharacterSet set = part.set;
    if (part.kind == Expression::Kind::symbol && part.symbol.kind == Mention::Kind::literal) {
      if (const auto text = to_utf32(part.symbol.text); text.size() == 1) set = {{text[0], text[0]}};
    }
    for (const CharacterRange range : set) cuts.insert({range.first, range.last + 1});
    if (!set.empty()) owners_.emplace(pattern_for(set), set);
    if (part.kind == Expression::Kind::characters && !part.symbol.text.empty())
      letters_.emplace(pattern_for(set), part.symbol.text);
  }

  void add_terminal(const CharacterSet& set, const std::vector<std::string_view>& owners, Draft& draft) {
    Mention terminal{Mention::Kind::literal, to_utf8({&set[0].first, 1}), {}, '\'', true};
    if (set.size() > 1 || set[0].first != set[0].last) {
      terminal.kind = Mention::Kind::name;
      terminal.text = pattern_for(set);
      std::size_t at = 0;
      Pattern pattern = read_pattern("/" + terminal.text + "/", at);
      if (const auto letter = letters_.find(terminal.text); letter != letters_.end())
        terminal = {Mention::Kind::literal, letter->second, {}, '"', true};
      draft.patterns.push_back({std::move(pattern), terminal});
    }
    for (const std::string_view owner : owners)
      terminals_[std::string(owner)].emplace(set[0].first, terminal);
  }

  /// The maps are keyed by the pattern text of a class. A letter in either case is named as it was written.
  std::map<std::string, std::string> letters_;
  std::map<std::string, CharacterSet> owners_;
  std::map<std::string, std::map<char32_t, Mention>> terminals_;
};

/// Leaves `any_case` only on words with letters, all of which get the spelling of the first like them. A lone
/// letter becomes a class.
void unify_cases(std::vector<Definition>& definitions) {
  std::map<std::string, std::string> spellings;
  for (Definition& definition : definitions) {
    for_each_part(definition.body, [&](Expression& part) {
      if (!part.any_case) return;
      std::string& text = part.symbol.text;
      part.any_case =
          std::any_of(text.begin(), text.end(), [](unsigned char c) { return is_ascii_letter(c); });
      text = spellings.emplace(lower_case(text), text).first->second;
      if (!part.any_case || text.size() > 1) return;
      const bool is_implied = part.symbol.implied;
      part = characters_of(part);
      part.symbol.implied = is_implied;
    });
  }
}

}  // namespace

Expression characters_of(const Expression& literal) {
  std::vector<Expression> parts;
  for (const char32_t c : to_utf32(literal.symbol.text)) {
    Expression& part = parts.emplace_back(
        Expression::of({Mention::Kind::literal, to_utf8({&c, 1}), literal.span, literal.symbol.quote, true}));
    if (!literal.any_case || !is_ascii_letter(c)) continue;
    part.kind = Expression::Kind::characters;
    part.set = in_both_cases({{c, c}});
  }
  return Expression::of(Expression::Kind::sequence, std::move(parts), literal.span);
}

void split_words(const std::vector<Definition*>& rules, const std::unordered_set<std::string>& words,
                 Draft& draft) {
  std::size_t characters = 0;
  const auto split = [&](Expression& part) {
    if (!part.is_literal() || !words.contains(part.symbol.text)) return;
    if ((characters += part.symbol.text.size()) > limits::rules)
      exceed(limits::rules, "characters in strings that are read letter by letter", part.span);
    if (!part.symbol.implied) draft.mark(part.span, MarkKind::terminal);
    part = characters_of(part);
  };
  for (Definition* rule : rules) for_each_part(rule->body, split);
}

void split_unsafe_words(std::vector<Definition>& definitions, Draft& draft) {
  unify_cases(definitions);
  std::vector<Definition*> rules;
  rules.reserve(definitions.size());
  for (Definition& definition : definitions) rules.push_back(&definition);
  // The characters of a word that was split may make another word unsafe.
  for (Budget budget(limits::overlap_search_work);;) {
    const Overlaps overlaps = find_overlaps(rules, {}, budget);
    if (overlaps.words.empty()) return;
    split_words(rules, overlaps.words, draft);
  }
}

void make_terminals(std::vector<Definition>& definitions, Draft& draft) {
  unify_cases(definitions);
  std::unordered_set<std::string> patterned;
  for (const Definition& definition : definitions) {
    for_each_part(definition.body, [&](const Expression& part) {
      if (!part.any_case || !patterned.insert(part.symbol.text).second) return;
      limit_name(part.symbol);
      std::size_t at = 0;
      Mention word = part.symbol;
      word.implied = true;
      draft.patterns.push_back({read_pattern("/" + pattern_for(word.text) + "/i", at), word});
    });
  }
  const Partition partition(definitions, draft);
  for (Definition& definition : definitions)
    for_each_part(definition.body, [&](Expression& part) { partition.replace(part, draft); });
}

}  // namespace sentential
