// LL(k) tables, and the least k for which a grammar has one without conflicts.
//
// The strong table has a row for each nonterminal, filled from FOLLOW_k. From k = 2 that is weaker than
// the full table, which has a row for each nonterminal and each set of strings that can follow it in
// some left-sentential form (Aho and Ullman, 1972, algorithms 5.2 and 5.3).
#pragma once

#include "analysis/first_follow_k.hpp"
#include "ll/predictor.hpp"

namespace sentential {

/// Keeps a reference to the grammar.
class LlkTable final : public Predictor {
 public:
  enum class Kind : std::uint8_t { strong, full };

  struct Entry {
    Lookahead lookahead;
    RuleId rule;
  };

  struct Row {
    Symbol nonterminal;
    /// The lookahead strings that can follow the nonterminal in this row.
    LookaheadSet context;
    /// By lookahead, then by rule.
    std::vector<Entry> entries;
    /// Full tables only: the row for each symbol of each of the nonterminal's rules, concatenated.
    std::vector<std::uint32_t> child_rows;
  };

  LlkTable(const Grammar& grammar, FirstFollowK& sets, Kind kind);

  [[nodiscard]] Kind kind() const { return kind_; }
  [[nodiscard]] const Row& row(std::uint32_t at) const { return rows_[at]; }
  /// Every lookahead that has an entry, in order.
  [[nodiscard]] const LookaheadSet& columns() const { return columns_; }
  /// `columns().size()` if no row has an entry for it.
  [[nodiscard]] std::uint32_t column_of(Lookahead lookahead) const;
  [[nodiscard]] std::span<const Entry> cell(std::uint32_t row, Lookahead lookahead) const;
  /// The lookaheads on which the row has the rule.
  [[nodiscard]] LookaheadSet predict(std::uint32_t row, RuleId rule) const;
  /// The next k tokens, up to `$` or to text that no terminal matches.
  [[nodiscard]] Lookahead lookahead(const Tape& tape, std::uint32_t position) const;

  [[nodiscard]] std::uint32_t row_count() const override { return size_of(rows_); }
  [[nodiscard]] std::uint32_t start_row() const override {
    return kind_ == Kind::full ? 0 : grammar_.row(grammar_.start());
  }
  [[nodiscard]] std::uint32_t row_of_child(std::uint32_t row, RuleId rule, std::uint32_t at) const override;
  void choose(std::uint32_t row, const Tape& tape, std::uint32_t position,
              std::vector<RuleId>& rules) const override;
  [[nodiscard]] Expectation expectation(std::uint32_t row, const Tape& tape,
                                        std::uint32_t position) const override;
  [[nodiscard]] const Conflicts& conflicts() const override { return conflicts_; }

 private:
  void find_contexts(FirstFollowK& sets);

  const Grammar& grammar_;
  std::uint32_t k_;
  Kind kind_;
  std::vector<Row> rows_;
  /// Where each rule's symbols start in `child_rows`.
  IdVector<RuleId, std::uint32_t> child_offsets_;
  LookaheadSet columns_;
  Conflicts conflicts_;
};

struct LeastK {
  /// 0 if there is none up to `checked`.
  std::uint32_t k = 0;
  /// The least k for which the strong table is enough, or 0.
  std::uint32_t strong_k = 0;
  /// The largest k that was decided before the budget ran out.
  std::uint32_t checked = 1;
  /// A left-recursive nonterminal, which rules out every k.
  Symbol left_recursive = none<Symbol>;
};

/// `is_ll1` is the verdict of the LL(1) table, which is also that for k = 1.
[[nodiscard]] LeastK least_k(const Grammar& grammar, bool is_ll1);

}  // namespace sentential
