// A right side with groups, options and repetitions, as EBNF and ANTLR have them.
#pragma once

#include "notation/draft.hpp"

namespace sentential {

/// No expression is nested deeper than `limits::nesting`, so code may recurse on one.
struct Expression {
  enum class Kind : std::uint8_t {
    symbol,
    /// One character of `set`.
    characters,
    sequence,
    choice,
    optional,
    star,
    plus,
    /// Anything but its parts: ANTLR's `~x`, and with no parts its `.`.
    other_than,
    /// The first part without the second: EBNF's `a - b`.
    exception,
    /// The rule `symbol` with the parts as its arguments.
    application
  };

  Kind kind = Kind::sequence;
  Span span;
  std::vector<Expression> parts;
  Mention symbol;
  CharacterSet set;
  /// A repetition that stops as early as it can.
  bool lazy = false;
  /// A literal that matches its ASCII letters in either case.
  bool any_case = false;
  std::uint32_t height = 0;

  [[nodiscard]] bool is_name() const { return kind == Kind::symbol && symbol.kind == Mention::Kind::name; }
  [[nodiscard]] bool is_literal() const {
    return kind == Kind::symbol && symbol.kind == Mention::Kind::literal;
  }

  static Expression empty(Span span) {
    Expression expression;
    expression.span = span;
    return expression;
  }

  static Expression of(Mention symbol) {
    Expression expression;
    expression.kind = Kind::symbol;
    expression.span = symbol.span;
    expression.symbol = std::move(symbol);
    return expression;
  }

  static Expression of(CharacterSet set, Span span) {
    Expression expression;
    expression.kind = Kind::characters;
    expression.span = span;
    expression.set = std::move(set);
    return expression;
  }

  /// A sequence or a choice of one part is that part.
  static Expression of(Kind kind, std::vector<Expression> parts, Span span);
  static Expression of(Kind kind, Expression part, Span span);
};

struct Definition {
  Mention name;
  Expression body;
};

/// Visits the expression and all its parts, each before its own parts.
template <class MaybeConstExpression, class Visit>
void for_each_part(MaybeConstExpression& expression, Visit&& visit) {
  visit(expression);
  for (auto& part : expression.parts) for_each_part(part, visit);
}

/// What a copy counts for in the limits: one for each part, and more for long names and large classes.
[[nodiscard]] std::size_t size_in_symbols(const Expression& expression);

/// For `?`, `*` and `+`.
[[nodiscard]] std::optional<Expression::Kind> repetition_of(std::string_view postfix);

/// Counts the brackets that a reader is inside, and refuses past the limit.
class NestingGuard {
 public:
  NestingGuard(std::size_t& depth, Span where) : depth_(depth) {
    if (depth_ >= limits::nesting) exceed(limits::nesting, "levels of nesting", where);
    ++depth_;
  }
  ~NestingGuard() { --depth_; }
  NestingGuard(const NestingGuard&) = delete;
  NestingGuard& operator=(const NestingGuard&) = delete;

 private:
  std::size_t& depth_;
};

}  // namespace sentential
