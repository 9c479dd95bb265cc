// The predictive parsing table: rule A → α stands in M[A, a] for each a in its predictive set, which is
// FIRST(α), with FOLLOW(A) if α is nullable. The sets are the table; cells are read off them.
#pragma once

#include "analysis/first_follow.hpp"
#include "ll/predictor.hpp"

namespace sentential {

/// Keeps references to the grammar and the sets.
class Ll1Table final : public Predictor {
 public:
  Ll1Table(const Grammar& grammar, const FirstFollow& sets);

  [[nodiscard]] TerminalSet predict(RuleId rule) const { return predict_[index_of(rule)]; }
  /// Fills `rules` with M[nonterminal, terminal], in rule order.
  void cell(Symbol nonterminal, Symbol terminal, std::vector<RuleId>& rules) const;
  /// The terminals whose cells in the row are not empty.
  [[nodiscard]] std::vector<Symbol> expected(Symbol nonterminal) const;
  /// Whether the cell, if empty, is a synch entry: panic mode pops the nonterminal at this terminal.
  [[nodiscard]] bool synchronises(Symbol nonterminal, Symbol terminal) const {
    return terminal == grammar_.end_marker() ||
           (grammar_.is_terminal(terminal) && sets_.follow(nonterminal).contains(terminal));
  }

  [[nodiscard]] std::uint32_t row_count() const override { return grammar_.nonterminals().size(); }
  [[nodiscard]] std::uint32_t start_row() const override { return grammar_.row(grammar_.start()); }
  [[nodiscard]] std::uint32_t row_of_child(std::uint32_t /*row*/, RuleId rule,
                                           std::uint32_t at) const override {
    return grammar_.row(grammar_.rhs(rule)[at]);
  }
  void choose(std::uint32_t row, const Tape& tape, std::uint32_t position,
              std::vector<RuleId>& rules) const override {
    cell(grammar_.nonterminal_in(row), tape[position].terminal, rules);
  }
  [[nodiscard]] Expectation expectation(std::uint32_t row, const Tape& /*tape*/,
                                        std::uint32_t /*position*/) const override {
    return {0, expected(grammar_.nonterminal_in(row))};
  }
  [[nodiscard]] const Conflicts& conflicts() const override { return conflicts_; }

 private:
  void claim_row(Symbol nonterminal, Overlap& overlap) const;

  const Grammar& grammar_;
  const FirstFollow& sets_;
  TerminalSets predict_;
  Conflicts conflicts_;
};

/// The empty cells of the row that lie under FOLLOW, where panic mode pops the nonterminal.
[[nodiscard]] std::vector<Symbol> synch_terminals(const Ll1Table& table, const FirstFollow& sets,
                                                  Symbol nonterminal);

}  // namespace sentential
