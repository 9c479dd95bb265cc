#include "notation/ebnf/special_rules.hpp"

#include "notation/ebnf/positions.hpp"
#include "notation/lexical_rules.hpp"

namespace sentential::ebnf {

void resolve_patterns(std::vector<Definition>& definitions, const SlashedPatterns& patterns, Draft& draft) {
  if (patterns.empty()) return;
  std::map<std::string, std::size_t> rule_counts;
  for (const Definition& definition : definitions) ++rule_counts[definition.name.text];
  // Each pattern has one token, so that none hides another like it.
  std::map<std::string, Mention> tokens;
  const std::string start = draft.start ? draft.start->text : "";
  std::erase_if(definitions, [&](const Definition& definition) {
    const auto& [name, body] = definition;
    const auto pattern = body.is_name() ? patterns.find(body.symbol.text) : patterns.end();
    if (pattern == patterns.end() || name.text == start || rule_counts[name.text] > 1 ||
        matches_empty(*pattern->second) || !tokens.emplace(pattern->first, name).second)
      return false;
    draft.mark(body.span, MarkKind::code);
    draft.patterns.push_back({*pattern->second, name});
    return true;
  });
  std::vector<Expression*> optional_uses;
  for (Definition& definition : definitions) {
    for_each_part(definition.body, [&](Expression& part) {
      const auto pattern = part.is_name() ? patterns.find(part.symbol.text) : patterns.end();
      if (pattern == patterns.end()) return;
      const auto [token, is_new] = tokens.emplace(pattern->first, part.symbol);
      if (is_new) draft.patterns.push_back({*pattern->second, part.symbol});
      part.symbol.text = token->second.text;
      if (matches_empty(*pattern->second)) optional_uses.push_back(&part);
    });
  }
  // No token is empty.
  for (Expression* use : optional_uses)
    *use = Expression::of(Expression::Kind::optional, Expression(*use), use->span);
}

void resolve_exceptions(std::vector<Definition>& definitions) {
  LexicalRules rules(definitions);
  for (Definition& definition : definitions) {
    for_each_part(definition.body, [&](Expression& part) {
      if (part.kind != Expression::Kind::exception) return;
      auto set = rules.as_set(part);
      if (!set) {
        syntax_error("An exception, A - B, is not context-free unless both sides are single characters.",
                     part.span, replacing("Drop the exception", {part.parts[0].span.to, part.span.to}, ""));
      }
      part = Expression::of(std::move(*set), part.span);
    });
  }
}

}  // namespace sentential::ebnf
