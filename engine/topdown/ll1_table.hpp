// The predictive parsing table: rule A → α stands in M[A, a] for each a in its predictive set, which is
// FIRST(α), with FOLLOW(A) if α is nullable. The sets are the table; cells are read off them.
#pragma once

#include "analysis/first_follow.hpp"
#include "trace/conflicts.hpp"

namespace sentential {

/// Keeps a reference to the grammar.
class Ll1Table {
 public:
  Ll1Table(const Grammar& grammar, const FirstFollow& sets);

  [[nodiscard]] TerminalSet predict(RuleId rule) const { return predict_[index_of(rule)]; }
  /// Fills `rules` with M[nonterminal, terminal], in rule order.
  void cell(Symbol nonterminal, Symbol terminal, std::vector<RuleId>& rules) const;
  /// The terminals whose cells in the row are not empty.
  [[nodiscard]] std::vector<Symbol> expected(Symbol nonterminal) const;
  [[nodiscard]] const Conflicts& conflicts() const { return conflicts_; }

 private:
  void claim_row(Symbol nonterminal, Overlap& overlap) const;

  const Grammar& grammar_;
  TerminalSets predict_;
  Conflicts conflicts_;
};

}  // namespace sentential
