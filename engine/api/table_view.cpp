#include "api/table_view.hpp"

#include "api/why_json.hpp"

namespace sentential {

CellPlace TableView::requested_cell() {
  const std::uint32_t row = call_.request.number_below("row", row_count());
  const std::uint32_t column = find_column(call_.request.text("symbol"));
  if (column == no_column) bad_request("The table has no column " + cite(call_.request.text("symbol")) + ".");
  return {row, column};
}

CellPlace TableView::requested_conflict() {
  const CellPlace place = requested_cell();
  if (actions(place.row, place.column).size() < 2)
    throw Error(ErrorCode::not_applicable, "This cell has no conflict.");
  return place;
}

Json TableView::conflict(CellPlace place) {
  Json json;
  json["row"] = place.row;
  json["symbol"] = column_name(place.column);
  json["actions"] = actions(place.row, place.column);
  return json;
}

std::vector<std::uint32_t> TableView::column_numbers(const std::vector<Symbol>& symbols) {
  std::vector<std::uint32_t> columns;
  columns.reserve(symbols.size());
  for (const Symbol symbol : symbols) columns.push_back(index_of(symbol));
  return columns;
}

Json TableView::settlements_json(CellPlace place) {
  Json list = Json::array();
  for (const Settlement settlement : settlements(place)) list.push_back(settlement_json(settlement));
  return list;
}

void TableView::add_chain(Json& reply, Json action, const std::optional<Chain>& chain) {
  if (!chain) return;
  reply["chains"].push_back(chain_json(call_, *chain));
  reply["chains"].back()["action"] = std::move(action);
}

Json settlement_json(Settlement settlement) {
  constexpr std::array winners{"shift", "reduce", "error"};
  constexpr std::array reasons{"level", "left", "right", "nonassoc"};
  Json json;
  json["rule"] = index_of(settlement.rule);
  json["winner"] = winners[static_cast<std::size_t>(settlement.winner)];
  json["because"] = reasons[static_cast<std::size_t>(settlement.associativity)];
  return json;
}

}  // namespace sentential
