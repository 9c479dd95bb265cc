#include "notation/yacc/dialects/templates.hpp"

#include <algorithm>

#include "notation/declarations.hpp"
#include "notation/yacc/dialects/dialect_reader.hpp"

namespace sentential {

void count_expansion(std::size_t& work, const Mention& copied) {
  work += sizeof(Mention) + copied.text.size() + copied.label.size();
  if (work > limits::expansion_bytes) exceed(limits::expansion_bytes, "bytes of expanded rules", copied.span);
}

void Templates::declare(const Mention& name, Template definition) {
  const auto known = templates_.find(name.text);
  if (known == templates_.end()) {
    templates_.emplace(name.text, std::move(definition));
  } else if (known->second.parameters != definition.parameters ||
             known->second.is_inline != definition.is_inline) {
    syntax_error(
        "All the rules of " + cite(name.text) + " need the same parameters, and all or none are inline.",
        name.span);
  }
}

Mention Templates::apply(Mention head, std::vector<Mention> arguments) {
  Mention use = head;
  for (const Mention& argument : arguments) {
    use.text += (&argument == arguments.data() ? "(" : ",") + key_of(argument);
    limit_name(use);
  }
  use.text += ')';
  count_expansion(work_, use);
  if (applications_.contains(use.text)) {
    for (Mention& argument : arguments) {
      count_expansion(work_, argument);
      if (!argument.implied) repeated_arguments_.push_back(std::move(argument));
    }
  } else {
    applications_.emplace(use.text, Application{std::move(head), std::move(arguments)});
  }
  return use;
}

const Templates::Application* Templates::application_of(const Mention& symbol) const {
  const auto found = applications_.find(symbol.text);
  return symbol.kind != Mention::Kind::name || found == applications_.end() ? nullptr : &found->second;
}

// Applications nest no deeper than their names are long, which `limits::name_bytes` bounds.
void Templates::collect_names(const Mention& symbol, std::unordered_set<std::string>& names) const {
  const Application* const application = application_of(symbol);
  names.insert(application == nullptr ? symbol.text : application->head.text);
  if (application == nullptr) return;
  for (const Mention& argument : application->arguments) collect_names(argument, names);
}

void Templates::take_rules(Draft& draft) {
  std::erase_if(draft.rules, [&](const DraftRule& rule) {
    const auto found = templates_.find(rule.lhs.text);
    if (found == templates_.end()) return false;
    if (found->second.rules.empty() && !rule.lhs.implied) draft.mark(rule.lhs.span, MarkKind::nonterminal);
    found->second.rules.push_back(rule);
    return true;
  });
}

void Templates::add_library(Templates library, const Draft& draft) {
  for (const DraftRule& rule : draft.rules) library.templates_.erase(rule.lhs.text);
  const auto forget_place = [](Mention& symbol) {
    symbol.span = {};
    symbol.implied = true;
  };
  for (auto& [name, definition] : library.templates_) {
    definition.is_from_library = true;
    for (DraftRule& rule : definition.rules) std::for_each(rule.rhs.begin(), rule.rhs.end(), forget_place);
  }
  for (auto& [text, application] : library.applications_) {
    forget_place(application.head);
    std::for_each(application.arguments.begin(), application.arguments.end(), forget_place);
  }
  templates_.merge(library.templates_);
  applications_.merge(library.applications_);
}

Mention Templates::substitute(const Mention& symbol, const Bindings& bindings, Span use) {
  count_expansion(work_, symbol);
  if (symbol.kind != Mention::Kind::name) return symbol;
  if (const auto bound = bindings.find(symbol.text); bound != bindings.end()) return *bound->second;
  const Application* const application = application_of(symbol);
  if (application == nullptr) return symbol;
  std::vector<Mention> arguments;
  arguments.reserve(application->arguments.size());
  for (const Mention& argument : application->arguments)
    arguments.push_back(substitute(argument, bindings, use));
  Mention head = substitute(application->head, bindings, use);
  head.span = symbol.span.to == 0 ? use : symbol.span;
  head.implied = symbol.implied;
  return apply(std::move(head), std::move(arguments));
}

void Templates::instantiate(const Mention& use, const Template& definition,
                            const std::vector<Mention>& arguments, Draft& draft) {
  Bindings bindings;
  for (std::size_t at = 0; at < arguments.size(); ++at) bindings[definition.parameters[at]] = &arguments[at];
  for (const DraftRule& rule : definition.rules) {
    DraftRule copy{implied(use), {}, {}, definition.is_from_library ? use.span : rule.span};
    if (!definition.is_from_library) copy.lhs.span = rule.lhs.span;
    count_expansion(work_, copy.lhs);
    for (const Mention& symbol : rule.rhs) {
      copy.rhs.push_back(substitute(symbol, bindings, use.span));
      count_expansion(work_, copy.rhs.back());
    }
    if (rule.precedence) copy.precedence = substitute(*rule.precedence, bindings, use.span);
    draft.add_rule(std::move(copy));
  }
}

std::unordered_set<std::string> Templates::expand(Draft& draft) {
  std::unordered_set<std::string> expanded;
  std::unordered_set<std::string> inlined;
  // The rules grow while they are walked.
  for (std::size_t rule = 0; rule < draft.rules.size(); ++rule) {
    for (std::size_t at = 0; at < draft.rules[rule].rhs.size(); ++at) {
      const Mention use = draft.rules[rule].rhs[at];
      const Application* const application = application_of(use);
      const std::string& head = application == nullptr ? use.text : application->head.text;
      const auto found = use.kind == Mention::Kind::name ? templates_.find(head) : templates_.end();
      if (found == templates_.end()) {
        if (application != nullptr)
          syntax_error(cite(head) + " is given arguments, but has no rule with parameters.", use.span);
        continue;
      }
      if (!expanded.insert(use.text).second) continue;
      const std::vector<Mention> arguments =
          application == nullptr ? std::vector<Mention>() : application->arguments;
      if (const std::size_t count = found->second.parameters.size(); count != arguments.size()) {
        syntax_error(cite(head) + " takes " + std::to_string(count) +
                         (count == 1 ? " argument" : " arguments") + ", not " +
                         std::to_string(arguments.size()) + ".",
                     use.span);
      }
      if (found->second.is_inline) inlined.insert(use.text);
      instantiate(use, found->second, arguments, draft);
    }
  }
  mark_arguments(draft);
  return inlined;
}

void Templates::mark_arguments(Draft& draft) const {
  std::unordered_set<std::string_view> used;
  for (const DraftRule& rule : draft.rules) {
    for (const Mention& symbol : rule.rhs) used.insert(symbol.text);
  }
  for (const Mention& argument : repeated_arguments_) {
    if (application_of(argument) != nullptr || templates_.contains(argument.text)) continue;
    if (used.contains(argument.text)) draft.other_mentions.push_back(argument);
  }
}

}  // namespace sentential
