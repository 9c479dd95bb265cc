#include "api/table_json.hpp"

namespace sentential {

std::uint32_t TableWriter::find_column(const std::string& name) {
  if (table_->kind() != TableKind::llk) {
    const Symbol symbol = call_.grammar.find(name);
    return symbol == none<Symbol> ? Table::no_column : index_of(symbol);
  }
  for (std::uint32_t column = 0;
       column < call_.workspace.llk_table(table_->method_and_k().k).columns().size(); ++column) {
    if (column_name(column) == name) return column;
  }
  return Table::no_column;
}

CellPlace TableWriter::requested_cell() {
  const std::uint32_t row = call_.request.number_below("row", table_->row_count());
  const std::uint32_t column = find_column(call_.request.text("symbol"));
  if (column == Table::no_column)
    bad_request("The table has no column " + cite(call_.request.text("symbol")) + ".");
  return {row, column};
}

CellPlace TableWriter::requested_conflict() {
  const CellPlace place = requested_cell();
  if (table_->actions(place).size() < 2) not_applicable("This cell has no conflict.");
  return place;
}

Json TableWriter::actions(CellPlace place) {
  Json list = Json::array();
  for (const TableAction action : table_->actions(place)) list.push_back(action_json(action));
  call_.spend(list.size());
  return list;
}

Json TableWriter::conflict(CellPlace place) {
  Json json;
  json["row"] = place.row;
  json["symbol"] = column_name(place.column);
  json["actions"] = actions(place);
  return json;
}

Json action_json(TableAction action) {
  switch (action.kind) {
    case TableAction::Kind::expand: return index_of(action.rule);
    case TableAction::Kind::shift: return "s" + std::to_string(index_of(action.target));
    case TableAction::Kind::go_to: return "g" + std::to_string(index_of(action.target));
    case TableAction::Kind::reduce: return "r" + std::to_string(index_of(action.rule));
    case TableAction::Kind::accept: return "acc";
    case TableAction::Kind::error: return "err";
    case TableAction::Kind::relate: return name_of(action.order);
  }
  unreachable();
}

Json settlement_json(Settlement settlement) {
  Json json;
  json["rule"] = index_of(settlement.rule);
  if (settlement.beaten != none<RuleId>) json["against"] = index_of(settlement.beaten);
  json["winner"] = name_of(settlement.winner);
  // The directive without its percent sign.
  json["because"] = settlement.associativity == Associativity::unset
                        ? "level"
                        : name_of(settlement.associativity).substr(1);
  return json;
}

Json lookaheads_json(Call& call, const LookaheadSet& set) {
  Json list = Json::array();
  for (const Lookahead lookahead : set) list.push_back(call.text(lookahead.terminals()));
  return list;
}

}  // namespace sentential
