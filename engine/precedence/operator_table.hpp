// The operator-precedence relations ⋖, ≐ and ⋗ between terminals (Floyd, 1963), worked out from the rules,
// with clashes settled by declared precedence.
#pragma once

#include <array>

#include "analysis/operator_sets.hpp"
#include "parse/conflicts.hpp"

namespace sentential {

/// ⋖, ≐ and ⋗. Of several in a cell the parser takes the first, and so prefers to shift.
enum class Order : std::uint8_t { yields, equals, takes };
inline constexpr std::array orders{Order::yields, Order::equals, Order::takes};

[[nodiscard]] constexpr std::string_view name_of(Order order) {
  switch (order) {
    case Order::yields: return "<";
    case Order::equals: return "=";
    case Order::takes: return ">";
  }
  return {};
}

struct OperatorCell {
  std::vector<Order> orders;
  std::optional<Settlement> settled;
};

/// Keeps a reference to the grammar.
class OperatorTable {
 public:
  /// Refuses with `not-applicable` what is no operator grammar.
  explicit OperatorTable(const Grammar& grammar);

  [[nodiscard]] TerminalSet leading(Symbol nonterminal) const { return leading_[grammar_.row(nonterminal)]; }
  [[nodiscard]] TerminalSet trailing(Symbol nonterminal) const {
    return trailing_[grammar_.row(nonterminal)];
  }

  /// Before precedence is applied.
  [[nodiscard]] bool holds(Symbol left, Order order, Symbol right) const {
    return grammar_.is_terminal(right) && related_[slot(left, order)].contains(right);
  }
  /// Overwrites `cell`, whose buffer is reused. `none<Symbol>` has an empty cell.
  void read(Symbol left, Symbol right, OperatorCell& cell) const;
  /// The terminals that `left` is related to before precedence is applied.
  [[nodiscard]] std::vector<Symbol> columns(Symbol left) const;
  [[nodiscard]] const Conflicts& conflicts() const { return conflicts_; }
  /// The rule that gives the terminal its precedence level when it is on the stack.
  [[nodiscard]] RuleId reducer(Symbol terminal) const { return reducers_[terminal].first; }

 private:
  [[nodiscard]] static std::size_t slot(Symbol left, Order order) {
    return orders.size() * index_of(left) + static_cast<std::size_t>(order);
  }

  void relate(std::span<const Symbol> symbols);
  void find_levels();
  void claim_row(Symbol left, Overlap& overlap) const;
  void count_conflicts();

  const Grammar& grammar_;
  TerminalSets related_;
  TerminalSets leading_;
  TerminalSets trailing_;
  /// For each terminal, the first rule whose last terminal it is, and the level that it has on the stack.
  IdVector<Symbol, std::pair<RuleId, std::uint32_t>> reducers_;
  Conflicts conflicts_;
};

/// A terminal that is a prefix operator in one rule and a binary one in another. It has but one row and
/// one column, so the table gives both the same precedence.
struct TwofoldOperator {
  Symbol terminal;
  RuleId unary;
  RuleId binary;
};

[[nodiscard]] std::vector<TwofoldOperator> twofold_operators(const Grammar& grammar);

}  // namespace sentential
