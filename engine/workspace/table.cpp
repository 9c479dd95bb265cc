#include "workspace/table.hpp"

#include "parse/forms.hpp"
#include "workspace/table_kinds.hpp"

namespace sentential {

std::vector<std::uint32_t> Table::column_numbers(const std::vector<Symbol>& symbols) {
  std::vector<std::uint32_t> columns;
  columns.reserve(symbols.size());
  for (const Symbol symbol : symbols) columns.push_back(index_of(symbol));
  return columns;
}

std::optional<CellPlace> Table::consulted_cell(const Trace& trace, std::uint32_t step) const {
  const Step& taken = trace.steps[step];
  std::optional<CellPlace> cell = cell_of(trace, taken);
  // The tape already holds the inserted or replacing token, but the parser consulted the original token's
  // cell.
  if (cell && (taken.action == Action::insert || taken.action == Action::replace))
    cell->column = kind() == TableKind::llk ? no_column : index_of(input_at(trace, step, 1).front().symbol);
  return cell && cell->column != no_column ? cell : std::nullopt;
}

std::unique_ptr<Table> table_of(Analysis& analysis, MethodAndK method_and_k) {
  const MethodFacts method = facts_of(method_and_k.method);
  switch (method.table) {
    case TableKind::none: throw Error(ErrorCode::not_applicable, std::string(method.instead_of_table));
    case TableKind::ll1: return make_ll1_table(analysis, method_and_k);
    case TableKind::llk: return make_llk_table(analysis, method_and_k);
    case TableKind::precedence: return make_precedence_table(analysis, method_and_k);
    case TableKind::lr: return make_lr_table(analysis, method_and_k);
  }
  unreachable();
}

}  // namespace sentential
