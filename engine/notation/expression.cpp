#include "notation/expression.hpp"

#include <algorithm>

namespace sentential {

Expression Expression::of(Kind kind, std::vector<Expression> parts, Span span) {
  if ((kind == Kind::sequence || kind == Kind::choice) && parts.size() == 1) return std::move(parts.front());
  Expression expression;
  expression.kind = kind;
  expression.span = span;
  expression.parts = std::move(parts);
  for (const Expression& part : expression.parts)
    expression.height = std::max(expression.height, part.height + 1);
  // One level of brackets can make three: a repetition of a choice of sequences.
  if (expression.height > 3 * (limits::nesting + 1)) exceed(limits::nesting, "levels of nesting", span);
  return expression;
}

Expression Expression::of(Kind kind, Expression part, Span span) {
  std::vector<Expression> parts;
  parts.push_back(std::move(part));
  return of(kind, std::move(parts), span);
}

std::size_t size_in_symbols(const Expression& expression) {
  constexpr std::size_t bytes_in_symbol = 100;
  std::size_t size = 0;
  for_each_part(expression, [&](const Expression& part) {
    size += 1 + (part.symbol.text.size() + part.set.size() * sizeof(CharacterRange)) / bytes_in_symbol;
  });
  return size;
}

std::optional<Expression::Kind> repetition_of(std::string_view postfix) {
  if (postfix == "?") return Expression::Kind::optional;
  if (postfix == "*") return Expression::Kind::star;
  if (postfix == "+") return Expression::Kind::plus;
  return std::nullopt;
}

}  // namespace sentential
