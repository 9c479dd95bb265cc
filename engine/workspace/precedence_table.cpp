// The operator-precedence table as a `Table`.

#include "precedence/operator_parser.hpp"
#include "reasons/set_reasons.hpp"
#include "workspace/table_kinds.hpp"

namespace sentential {
namespace {

class RelationCells final : public Table {
 public:
  RelationCells(Analysis& analysis, MethodAndK method_and_k)
      : Table(analysis, method_and_k), table_(analysis.operator_table()) {}

  [[nodiscard]] std::uint32_t row_count() const override { return grammar_.terminal_count(); }
  [[nodiscard]] Symbol row_symbol(std::uint32_t row) const override { return id_at<Symbol>(row); }
  [[nodiscard]] std::vector<std::uint32_t> columns(std::uint32_t row) const override {
    return column_numbers(table_.columns(row_symbol(row)));
  }
  [[nodiscard]] const Conflicts& conflicts() const override { return table_.conflicts(); }

  [[nodiscard]] std::vector<TableAction> actions(CellPlace place) const override {
    std::vector<TableAction> list;
    for (const Order order : cell_at(place).orders)
      list.push_back({.kind = TableAction::Kind::relate, .order = order});
    return list;
  }

  [[nodiscard]] std::vector<Settlement> settlements(CellPlace place) const override {
    const std::optional<Settlement> settled = cell_at(place).settled;
    return settled ? std::vector{*settled} : std::vector<Settlement>{};
  }

  std::vector<Justification> justify(CellPlace place) override {
    const Symbol left = row_symbol(place.row);
    const auto right = id_at<Symbol>(place.column);
    std::vector<Justification> found;
    for (const Order order : orders) {
      if (!table_.holds(left, order, right)) continue;
      const bool takes = order == Order::takes;
      if (std::optional<Chain> chain =
              SetReasons(grammar_, takes ? left : right).related(takes ? right : left, order))
        found.push_back({{.kind = TableAction::Kind::relate, .order = order}, std::move(*chain)});
    }
    return found;
  }

 private:
  [[nodiscard]] OperatorCell cell_at(CellPlace place) const {
    OperatorCell cell;
    table_.read(row_symbol(place.row), id_at<Symbol>(place.column), cell);
    return cell;
  }

  [[nodiscard]] std::optional<CellPlace> cell_of(const Trace& trace, const Step& step) const override {
    return CellPlace{index_of(top_terminal(grammar_, trace, step.top)),
                     index_of(trace.tape[step.position].terminal)};
  }

  const OperatorTable& table_;
};

}  // namespace

std::unique_ptr<Table> make_precedence_table(Analysis& analysis, MethodAndK method_and_k) {
  return std::make_unique<RelationCells>(analysis, method_and_k);
}

}  // namespace sentential
