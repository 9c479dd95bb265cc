// Rules with parameters: Lark's templates and nearley's macros. Each use with new arguments gets a rule.
#pragma once

#include "notation/expression.hpp"

namespace sentential {

struct RuleTemplate {
  Definition definition;
  /// As the body mentions them.
  std::vector<std::string> parameters;
};

/// A use of the template `name`.
[[nodiscard]] Expression application_of(Mention name, std::vector<Expression> arguments, Span span);

/// Replaces each application by the name of a rule, such as `list_item` for `list{item}`, and appends the
/// rules.
void expand_templates(std::vector<Definition>& definitions, const std::vector<RuleTemplate>& templates,
                      Draft& draft);

}  // namespace sentential
