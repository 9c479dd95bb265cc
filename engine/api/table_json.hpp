// The table that a request names, and its cells as JSON.
#pragma once

#include "api/operations.hpp"
#include "workspace/table.hpp"

namespace sentential {

/// Keeps a reference to the call.
class TableWriter {
 public:
  /// For the request's `method` and `k`.
  explicit TableWriter(Call& call) : TableWriter(call, table_of(call.workspace, call.method_and_k())) {}
  TableWriter(Call& call, std::unique_ptr<Table> table) : call_(call), table_(std::move(table)) {}

  [[nodiscard]] Table& table() const { return *table_; }

  /// The cell that `row` and `symbol` name.
  [[nodiscard]] CellPlace requested_cell();
  /// Like `requested_cell`, but refuses with `not-applicable` a cell without a conflict.
  [[nodiscard]] CellPlace requested_conflict();

  [[nodiscard]] std::string column_name(std::uint32_t column) { return call_.text(table_->heading(column)); }
  [[nodiscard]] Json actions(CellPlace place);
  /// `row`, `symbol` and `actions`.
  [[nodiscard]] Json conflict(CellPlace place);

 private:
  [[nodiscard]] std::uint32_t find_column(const std::string& name);

  Call& call_;
  std::unique_ptr<Table> table_;
};

/// A rule's number, `s4`, `g7`, `r2`, `acc`, `err`, `<`, `=` or `>`.
[[nodiscard]] Json action_json(TableAction action);

/// `rule`, `winner` and `because`.
[[nodiscard]] Json settlement_json(Settlement settlement);

/// Each lookahead as its terminals with spaces between them.
[[nodiscard]] Json lookaheads_json(Call& call, const LookaheadSet& set);

}  // namespace sentential
