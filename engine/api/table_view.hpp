// Any parsing table as rows and columns of JSON, so that the operations on tables are written once.
#pragma once

#include <memory>

#include "api/operations.hpp"

namespace sentential {

/// Keeps a reference to the call.
class TableView {
 public:
  static constexpr std::uint32_t no_column = UINT32_MAX;

  explicit TableView(Call& call) : call_(call) {}
  virtual ~TableView() = default;
  TableView(const TableView&) = delete;
  TableView& operator=(const TableView&) = delete;

  [[nodiscard]] virtual std::uint32_t row_count() const = 0;
  [[nodiscard]] virtual const Conflicts& conflicts() const = 0;
  /// `label`, and what else there is to say of the row.
  [[nodiscard]] virtual Json row_head(std::uint32_t row) = 0;
  /// Adds what there is to say of the whole table.
  virtual void describe(Json& /*reply*/) {}

  /// At least those whose cells are not empty.
  [[nodiscard]] virtual std::vector<std::uint32_t> columns(std::uint32_t row) = 0;
  /// Unless overridden, a column is a symbol.
  [[nodiscard]] virtual Json column_name(std::uint32_t column) { return call_.name(id_at<Symbol>(column)); }
  [[nodiscard]] virtual std::uint32_t find_column(const std::string& name) {
    return index_of(call_.grammar.find(name));
  }

  /// The one that the parser takes comes first.
  [[nodiscard]] virtual Json actions(std::uint32_t row, std::uint32_t column) = 0;
  /// Adds why the cell holds what it does.
  virtual void explain(std::uint32_t row, std::uint32_t column, Json& reply) = 0;
  /// The cell that the step consults, if any.
  [[nodiscard]] virtual std::optional<CellPlace> cell_of(const Trace& trace, const Step& step) = 0;

  [[nodiscard]] Json conflict(CellPlace place) {
    return {{"row", place.row},
            {"symbol", column_name(place.column)},
            {"actions", actions(place.row, place.column)}};
  }

 protected:
  Call& call_;
};

/// Recursive descent has the LL(1) table. Backtracking has none, and is `not-applicable`.
[[nodiscard]] std::unique_ptr<TableView> table_view(Call& call, Method method);
[[nodiscard]] std::unique_ptr<TableView> lr_table_view(Call& call, Method method);

}  // namespace sentential
