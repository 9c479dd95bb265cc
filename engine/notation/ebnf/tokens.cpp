#include "notation/ebnf/tokens.hpp"

#include <algorithm>
#include <utility>

#include "notation/character_sets.hpp"
#include "notation/ebnf/overlaps.hpp"
#include "notation/ebnf/positions.hpp"
#include "notation/ebnf/terminals.hpp"
#include "notation/lexical_rules.hpp"
#include "support/unicode.hpp"

namespace sentential::ebnf {
namespace {

using Shape = Expression::Kind;

bool has_class(const Expression& expression) {
  bool found = false;
  for_each_part(expression, [&](const Expression& part) { found = found || part.kind == Shape::characters; });
  return found;
}

bool is_in_capitals(std::string_view name) {
  return name.size() > 1 && is_upper(static_cast<unsigned char>(name.front())) &&
         std::none_of(name.begin(), name.end(), [](unsigned char c) { return is_lower(c); });
}

/// The names that are reached without passing through a token.
std::unordered_set<std::string> reached_from(std::vector<std::string> pending,
                                             const std::vector<Definition>& definitions,
                                             const TokenRules& tokens) {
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

/// Whether the pattern is a repetition of letters, digits and `_`, as that of an identifier or a number is.
bool spells_a_word(const Pattern& pattern) {
  const RoughSet others = ~rough_set({{'0', '9'}, {'A', 'Z'}, {'_', '_'}, {'a', 'z'}});
  const auto repeats = [](Pattern::Operation each) {
    return each.kind == Pattern::Kind::star || each.kind == Pattern::Kind::plus;
  };
  return std::any_of(pattern.operations.begin(), pattern.operations.end(), repeats) &&
         std::all_of(pattern.sets.begin(), pattern.sets.end(),
                     [&](const CharacterSet& set) { return (rough_set(set) & others).none(); });
}

class TokenChoice {
 public:
  TokenChoice(std::vector<Definition>& definitions, Draft& draft)
      : definitions_(definitions),
        draft_(draft),
        start_(draft.start ? draft.start->text : definitions.front().name.text) {
    for (const Definition& definition : definitions) {
      if (has_class(definition.body)) with_class_.insert(definition.name.text);
    }
  }

  void run(bool states_lexer) {
    find_candidates(false);
    Budget budget(limits::overlap_search_work);
    Overlaps overlaps = states_lexer ? Overlaps{} : find_overlaps(outer_rules(), tokens_, budget);
    if (!draft_.has_exact_input && (overlaps.expects_lexer || (budget.is_exceeded() && !tokens_.empty()))) {
      find_candidates(true);
      if (!overlaps.tokens.empty() || !overlaps.words.empty()) note_lexer();
      overlaps = {};
    }
    while (!overlaps.tokens.empty() || !overlaps.words.empty()) {
      if (!overlaps.tokens.empty()) note_kept_rule(overlaps.tokens);
      for (const std::string& name : overlaps.tokens) tokens_.erase(name);
      split_words(outer_rules(), overlaps.words, draft_);
      overlaps = find_overlaps(outer_rules(), tokens_, budget);
    }
    replace_rules_by_tokens();
  }

 private:
  /// With a lexer, `ident = letter { letter | digit }` is a token too, or a keyword would capture its start.
  void find_candidates(bool has_lexer) {
    LexicalRules rules(definitions_);
    for (const Definition& definition : definitions_) {
      const std::string& name = definition.name.text;
      const bool is_named_as_token = is_in_capitals(name) && !is_in_capitals(start_) && start_.size() > 1;
      const bool is_token = with_class_.contains(name) || is_named_as_token;
      if (name == start_ || tokens_.contains(name) ||
          !(is_token || (has_lexer && uses_only_characters(definition, rules))) ||
          rules.as_set(definition.body))
        continue;
      auto translation = rules.translate(Expression::of(definition.name));
      if (std::none_of(translation.used.begin(), translation.used.end(),
                       [&](const std::string& used) { return with_class_.contains(used); }))
        continue;
      if (!translation.pattern || translation.is_recursive || matches_empty(*translation.pattern)) continue;
      if (!is_token && !spells_a_word(*translation.pattern)) continue;
      tokens_.emplace(name, std::move(*translation.pattern));
      inlined_.emplace(name, std::move(translation.used));
    }
  }

  static bool uses_only_characters(const Definition& definition, LexicalRules& rules) {
    bool is_so = true;
    for_each_part(definition.body, [&](const Expression& part) {
      is_so = is_so && (part.kind != Shape::symbol || rules.as_set(part));
    });
    return is_so;
  }

  /// Finds the names that are still needed. A rule that the start does not reach stays, and so must the
  /// tokens that it uses.
  void find_needed() {
    std::unordered_set<std::string_view> inside_tokens;
    for (const auto& [name, pattern] : tokens_)
      inside_tokens.insert(inlined_[name].begin(), inlined_[name].end());
    std::vector<std::string> roots{start_};
    for (const Definition& definition : definitions_) {
      if (!inside_tokens.contains(definition.name.text)) roots.push_back(definition.name.text);
    }
    needed_ = reached_from(std::move(roots), definitions_, tokens_);
  }

  /// The rules that stay rules.
  std::vector<Definition*> outer_rules() {
    find_needed();
    std::vector<Definition*> rules;
    for (Definition& definition : definitions_) {
      if (needed_.contains(definition.name.text) && !tokens_.contains(definition.name.text))
        rules.push_back(&definition);
    }
    return rules;
  }

  void note_lexer() {
    draft_.note(
        "Words stand side by side with no white space between them, so the grammar is read with a lexer: the "
        "longest match wins, and keywords are reserved.",
        definitions_.front().name.span, replacing("Read input character by character", {}, "%input exact\n"));
  }

  void note_kept_rule(const std::unordered_set<std::string>& names) {
    if (std::exchange(has_noted_rule_, true)) return;
    const auto rule = std::find_if(definitions_.begin(), definitions_.end(),
                                   [&](const Definition& each) { return names.contains(each.name.text); });
    draft_.note(
        cite(rule->name.text) +
            " stays a rule over single characters. As a token, it could take text that belongs to another.",
        rule->name.span);
  }

  void replace_rules_by_tokens() {
    find_needed();
    std::erase_if(definitions_, [&](const Definition& definition) {
      const Mention& name = definition.name;
      const auto token = tokens_.find(name.text);
      if (needed_.contains(name.text) && token == tokens_.end()) return false;
      draft_.mark(definition.body.span, MarkKind::code);
      if (!needed_.contains(name.text)) {
        draft_.mark(name.span, MarkKind::code);
        return true;
      }
      draft_.note(cite(name.text) + " describes characters, so it is read as a token with the pattern " +
                      cite(token->second.text) + ".",
                  name.span);
      draft_.patterns.push_back({std::move(token->second), name});
      return true;
    });
  }

  std::vector<Definition>& definitions_;
  Draft& draft_;
  std::string start_;
  std::unordered_set<std::string> with_class_;
  TokenRules tokens_;
  /// For each token, the rules that its pattern includes, its own among them.
  std::map<std::string, std::unordered_set<std::string>> inlined_;
  std::unordered_set<std::string> needed_;
  bool has_noted_rule_ = false;
};

}  // namespace

void replace_classes(std::vector<Definition>& definitions, Draft& draft, bool states_lexer) {
  const auto any_class = [&] {
    return std::any_of(definitions.begin(), definitions.end(),
                       [](const Definition& each) { return has_class(each.body); });
  };
  if (any_class() || draft.has_exact_input) TokenChoice(definitions, draft).run(states_lexer);
  if (any_class()) make_terminals(definitions, draft);
}

}  // namespace sentential::ebnf
