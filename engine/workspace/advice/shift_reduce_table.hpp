// What an LR table and an operator-precedence table have in common for someone who declares precedence.
#pragma once

#include <memory>

#include "lr/lr_table.hpp"
#include "precedence/operator_table.hpp"
#include "support/budget.hpp"

namespace sentential {

class ShiftReduceTable {
 public:
  /// At a conflict, the parser takes the cell's first action, or tries them all.
  enum class Choosing : std::uint8_t { first, any };

  ShiftReduceTable() = default;
  virtual ~ShiftReduceTable() = default;
  ShiftReduceTable(const ShiftReduceTable&) = delete;
  ShiftReduceTable& operator=(const ShiftReduceTable&) = delete;

  /// The table of a grammar with the same rules and other precedence. It keeps a reference to that grammar.
  [[nodiscard]] virtual std::unique_ptr<ShiftReduceTable> with_precedence_of(
      const Grammar& grammar) const = 0;

  [[nodiscard]] virtual const Conflicts& conflicts() const = 0;
  [[nodiscard]] virtual bool is_conflict(CellPlace place) const = 0;
  /// What precedence decided in the cell.
  [[nodiscard]] virtual std::vector<Settlement> settlements(CellPlace place) const = 0;
  /// The rules whose items shift in the cell, before precedence, as far as the table knows them.
  [[nodiscard]] virtual std::vector<RuleId> shifting_rules(CellPlace place) const = 0;
  /// Whether the parser accepts the sentence. Empty if a few thousand moves do not decide it. Adds the moves
  /// to `budget`.
  [[nodiscard]] virtual std::optional<bool> accepts(std::span<const Symbol> sentence, Choosing choosing,
                                                    Budget& budget) const = 0;
};

/// These keep a reference to the grammar.
[[nodiscard]] std::unique_ptr<ShiftReduceTable> shift_reduce_table(const Grammar& grammar, LrTable table);
[[nodiscard]] std::unique_ptr<ShiftReduceTable> shift_reduce_table(const Grammar& grammar,
                                                                   OperatorTable table);

}  // namespace sentential
