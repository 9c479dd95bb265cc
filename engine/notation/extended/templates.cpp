#include "notation/extended/templates.hpp"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

#include "notation/character_sets.hpp"
#include "support/unicode.hpp"

namespace sentential {
namespace {

/// A text that two expressions share only if they are the same.
std::string fingerprint(const Expression& expression) {
  std::string key;
  for_each_part(expression, [&](const Expression& part) {
    const std::string text =
        part.kind == Expression::Kind::characters ? pattern_for(part.set) : part.symbol.text;
    key +=
        {static_cast<char>(part.kind), static_cast<char>(part.symbol.kind), static_cast<char>(part.any_case)};
    key += std::to_string(part.parts.size()) + "," + std::to_string(text.size()) + ":" + text;
  });
  return key;
}

class TemplateExpansion {
 public:
  TemplateExpansion(const std::vector<RuleTemplate>& templates, Draft& draft) : draft_(draft) {
    for (const RuleTemplate& each : templates) {
      templates_[each.definition.name.text] = &each;
      draft.mark(each.definition.name.span, MarkKind::nonterminal);
      take_names(each.definition);
    }
  }

  void run(std::vector<Definition>& definitions) {
    for (const Definition& definition : definitions) take_names(definition);
    for (std::size_t at = 0; at < definitions.size(); ++at) {
      expand(definitions[at].body);
      for (Definition& instance : new_rules_) definitions.push_back(std::move(instance));
      new_rules_.clear();
    }
  }

 private:
  void take_names(const Definition& definition) {
    taken_.insert(definition.name.text);
    for_each_part(definition.body, [&](const Expression& part) { taken_.insert(part.symbol.text); });
  }

  void expand(Expression& expression) {
    for (Expression& part : expression.parts) expand(part);
    if (expression.kind != Expression::Kind::application) return;
    const Mention& name = expression.symbol;
    const auto found = templates_.find(name.text);
    if (found == templates_.end())
      syntax_error("No rule " + cite(name.text) + " takes arguments.", name.span);
    const RuleTemplate& used = *found->second;
    if (used.parameters.size() != expression.parts.size()) {
      syntax_error(cite(name.text) + " takes " + std::to_string(used.parameters.size()) + ", and not " +
                       std::to_string(expression.parts.size()) + ", arguments.",
                   expression.span);
    }
    const auto [instance, is_new] = instances_.emplace(fingerprint(expression), "");
    if (is_new) {
      instance->second = fresh_name(expression);
      new_rules_.push_back({{Mention::Kind::name, instance->second, used.definition.name.span, '\'', true},
                            substituted(used.definition.body, used, expression)});
    }
    if (!name.implied) draft_.mark(name.span, MarkKind::nonterminal);
    expression = Expression::of({Mention::Kind::name, instance->second, expression.span, '\'', true});
  }

  Expression substituted(const Expression& body, const RuleTemplate& used, const Expression& application) {
    const auto parameter = std::find(used.parameters.begin(), used.parameters.end(), body.symbol.text);
    const Expression* argument =
        parameter == used.parameters.end()
            ? nullptr
            : &application.parts[static_cast<std::size_t>(parameter - used.parameters.begin())];
    const Expression& leaf = body.is_name() && argument != nullptr ? *argument : body;
    // A template that calls itself with ever longer arguments ends here.
    size_ += used.parameters.size() / 8 + (body.parts.empty() ? size_in_symbols(leaf) : 1);
    if (size_ > limits::rules) exceed(limits::rules, "symbols in rules with arguments", application.span);
    if (body.parts.empty()) return leaf;
    std::vector<Expression> parts;
    for (const Expression& part : body.parts) parts.push_back(substituted(part, used, application));
    if (body.kind != Expression::Kind::application)
      return Expression::of(body.kind, std::move(parts), body.span);
    return application_of(argument != nullptr && argument->is_name() ? argument->symbol : body.symbol,
                          std::move(parts), body.span);
  }

  std::string fresh_name(const Expression& application) {
    constexpr std::size_t longest = 60;
    std::string stem = application.symbol.text;
    for (const Expression& argument : application.parts) {
      const std::string& text = argument.symbol.text;
      const bool is_word =
          std::all_of(text.begin(), text.end(), [](unsigned char c) { return is_word_character(c); });
      if (is_word && !text.empty() && stem.size() + text.size() < longest) stem += "_" + text;
    }
    for (int& number = numbers_[stem];;) {
      std::string name = stem + (++number > 1 ? std::to_string(number) : "");
      if (taken_.insert(name).second) return name;
    }
  }

  Draft& draft_;
  std::unordered_map<std::string, const RuleTemplate*> templates_;
  /// The names of the rules that were made, by the fingerprints of their applications.
  std::unordered_map<std::string, std::string> instances_;
  std::unordered_set<std::string> taken_;
  std::unordered_map<std::string, int> numbers_;
  std::vector<Definition> new_rules_;
  std::size_t size_ = 0;
};

}  // namespace

Expression application_of(Mention name, std::vector<Expression> arguments, Span span) {
  Expression application = Expression::of(Expression::Kind::application, std::move(arguments), span);
  application.symbol = std::move(name);
  return application;
}

void expand_templates(std::vector<Definition>& definitions, const std::vector<RuleTemplate>& templates,
                      Draft& draft) {
  TemplateExpansion(templates, draft).run(definitions);
}

}  // namespace sentential
