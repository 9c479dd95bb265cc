// Any parsing table as rows and columns of JSON, so that the operations on tables are written once.
#pragma once

#include <memory>

#include "api/operations.hpp"
#include "explain/chain.hpp"
#include "explain/conflict_examples.hpp"

namespace sentential {

/// The reductions that meet in a cell, or the rules in an LL table. A precedence table has none.
struct Clash {
  std::vector<RuleId> rules;
  bool shift = false;
};

/// What stronger methods make of a conflict.
struct Outlook {
  std::optional<Method> removed_by{};
  std::uint32_t k = 0;
  bool stays_in_lr1 = false;
};

/// Keeps a reference to the call.
class TableView {
 public:
  static constexpr std::uint32_t no_column = UINT32_MAX;
  /// A cell may hold thousands of actions, and each chain takes a search.
  static constexpr std::size_t chains_shown = 20;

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
  /// Adds a chain for each action that the cell has before precedence, or else why it is empty.
  virtual void justify(CellPlace place, Json& reply) = 0;
  [[nodiscard]] virtual std::vector<Settlement> settlements(CellPlace /*place*/) { return {}; }
  [[nodiscard]] virtual Clash clash(CellPlace /*place*/) { return {}; }
  /// With a choice for each of `actions`. Null for a precedence table.
  [[nodiscard]] virtual std::unique_ptr<ConflictExamples> examples(CellPlace /*place*/) { return nullptr; }
  [[nodiscard]] virtual Outlook outlook(CellPlace /*place*/) { return {}; }
  /// The cell that the step consults, if any.
  [[nodiscard]] virtual std::optional<CellPlace> cell_of(const Trace& trace, const Step& step) = 0;

  /// The one that `row` and `symbol` name.
  [[nodiscard]] CellPlace requested_cell();
  /// Refuses with `not-applicable` a cell without a conflict.
  [[nodiscard]] CellPlace requested_conflict();
  [[nodiscard]] Json conflict(CellPlace place);

 protected:
  [[nodiscard]] static std::vector<std::uint32_t> column_numbers(const std::vector<Symbol>& symbols);
  [[nodiscard]] Json settlements_json(CellPlace place);
  void add_chain(Json& reply, Json action, const std::optional<Chain>& chain);

  Call& call_;
};

/// Recursive descent has the LL(1) table. Backtracking and Earley have none, and are `not-applicable`.
[[nodiscard]] std::unique_ptr<TableView> table_view(Call& call, Method method);
[[nodiscard]] std::unique_ptr<TableView> lr_table_view(Call& call, Method method);
[[nodiscard]] std::unique_ptr<TableView> operator_table_view(Call& call);

/// `winner` and `because`, with `rule`.
[[nodiscard]] Json settlement_json(Settlement settlement);

/// Whether canonical LR(1) has that conflict of the LALR(1) table too. Empty if that is not decided.
[[nodiscard]] std::optional<bool> stays_in_lr1(Call& call, CellPlace place);

}  // namespace sentential
