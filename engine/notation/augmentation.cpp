#include "notation/augmentation.hpp"

#include <algorithm>

#include "support/unicode.hpp"

namespace sentential {
namespace {

bool mentions_name(const Mention& mention, std::string_view name) {
  return mention.kind == Mention::Kind::name && mention.text == name;
}

bool is_end_marker(const Mention& mention, const Draft& draft) {
  return mention.kind == Mention::Kind::end_marker ||
         std::any_of(draft.aliases.begin(), draft.aliases.end(), [&](const Alias& each) {
           return each.token.kind == Mention::Kind::end_marker && each.alias.kind == mention.kind &&
                  each.alias.text == mention.text;
         });
}

/// The start symbol's only rule, if it has the form of a rule 0. Otherwise the end of the rules.
std::vector<DraftRule>::iterator find_augmenting_rule(Draft& draft) {
  std::vector<DraftRule>& rules = draft.rules;
  const std::string& start = (draft.start ? *draft.start : rules.front().lhs).text;
  const auto rule_of = [&](auto from, std::string_view name) {
    return std::find_if(from, rules.end(), [&](const DraftRule& rule) { return rule.lhs.text == name; });
  };
  const auto rule = rule_of(rules.begin(), start);
  if (rule == rules.end() || rule->rhs.empty() || rule->rhs.size() > 2) return rules.end();
  const auto uses_start = [&](const DraftRule& each) {
    return std::any_of(each.rhs.begin(), each.rhs.end(),
                       [&](const Mention& mention) { return mentions_name(mention, start); });
  };
  const bool fits = rule->rhs.front().kind == Mention::Kind::name &&
                    (rule->rhs.size() == 1 || is_end_marker(rule->rhs.back(), draft)) &&
                    rule_of(rules.begin(), rule->rhs.front().text) != rules.end() &&
                    rule_of(rule + 1, start) == rules.end() &&
                    std::none_of(rules.begin(), rules.end(), uses_start);
  return fits ? rule : rules.end();
}

}  // namespace

bool is_primed_name(std::string_view outer, std::string_view inner) {
  if (outer == std::string(inner) + "'") return true;
  return inner.ends_with('>') && outer == std::string(inner.substr(0, inner.size() - 1)) + "'>";
}

bool could_be_augmented(const GrammarDefinition& definition) {
  if (definition.rules.empty()) return false;
  const RuleDefinition& first = definition.rules.front();
  const auto end_marker = id_at<Symbol>(definition.terminal_count - 1);
  const bool has_form = first.lhs == definition.start && !first.rhs.empty() &&
                        first.rhs.front() > end_marker &&
                        (first.rhs.size() == 1 || (first.rhs.size() == 2 && first.rhs.back() == end_marker));
  return has_form &&
         std::none_of(definition.rules.begin(), definition.rules.end(), [&](const RuleDefinition& rule) {
           return (rule.lhs == definition.start && &rule != &first) ||
                  std::find(rule.rhs.begin(), rule.rhs.end(), definition.start) != rule.rhs.end();
         });
}

void read_augmentation(Cursor& cursor, Span directive, Draft& draft) {
  const std::size_t from = cursor.at();
  const std::string_view answer = cursor.take_while(is_word_character);
  if (!is_among(answer, "yes no")) syntax_error("Write “%augmented yes” or “%augmented no”.", directive);
  draft.mark(cursor.since(from), MarkKind::directive);
  draft.augmentation = {answer == "yes", cursor.since(directive.from)};
}

bool adopt_start_rule(Draft& draft) {
  if (draft.augmentation && !draft.augmentation->is_written) return false;
  const auto rule = find_augmenting_rule(draft);
  if (rule == draft.rules.end()) {
    if (draft.augmentation) {
      draft.warn(
          "The grammar is not augmented, so a rule 0 is added. The start symbol would need one rule, such "
          "as S' → S, and to stand on no right side.",
          draft.augmentation->span, replacing("Remove the directive", draft.augmentation->span, ""));
    }
    return false;
  }
  if (!draft.augmentation) {
    if (!is_primed_name(rule->lhs.text, rule->rhs.front().text) && rule->lhs.text != draft.numbered_zero)
      return false;
    // In a yacc file, which is the one kind that reserves `error`, the directive stands in a comment.
    draft.note(
        "The grammar is augmented already, so the rule of " + cite(rule->lhs.text) +
            " is rule 0 and no other is added.",
        rule->lhs.span,
        replacing("Augment it again", {}, draft.reserves_error ? "//%augmented no\n" : "%augmented no\n"));
  }
  std::rotate(draft.rules.begin(), rule, rule + 1);
  return true;
}

}  // namespace sentential
