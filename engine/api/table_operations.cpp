// The operations on a parsing table: its rows, what lies behind one cell, and a cell's recovery routine.

#include "api/table_json.hpp"
#include "notation/routines.hpp"
#include "workspace/advice/routine_edits.hpp"

namespace sentential {
namespace {

Json row_head(Call& call, const Table& table, std::uint32_t row) {
  const Symbol symbol = table.row_symbol(row);
  Json head;
  head["label"] = symbol == none<Symbol> ? Json(std::to_string(row)) : call.name(symbol);
  if (table.kind() == TableKind::ll1 && call.request.flag("synch"))
    head["synch"] = call.names(synch_terminals(call.workspace.ll1_table(), call.workspace.sets(), symbol));
  if (table.kind() == TableKind::llk) {
    const LlkTable& llk = call.workspace.llk_table(table.method_and_k().k);
    if (llk.kind() == LlkTable::Kind::full) head["context"] = lookaheads_json(call, llk.row(row).context);
  }
  return head;
}

void add_totals(Call& call, const Table& table, Json& reply) {
  const Conflicts& conflicts = table.conflicts();
  Json& counts = reply["conflicts"];
  counts["cells"] = conflicts.remaining.size();
  switch (table.kind()) {
    case TableKind::llk: {
      const LlkTable& llk = call.workspace.llk_table(table.method_and_k().k);
      reply["k"] = table.method_and_k().k;
      reply["strong"] = llk.kind() == LlkTable::Kind::strong;
      reply["columns"] = lookaheads_json(call, llk.columns());
      break;
    }
    case TableKind::lr:
      reply["states"] = table.row_count();
      counts["shiftReduce"] = conflicts.shift_reduce;
      counts["reduceReduce"] = conflicts.reduce_reduce;
      [[fallthrough]];
    case TableKind::precedence: counts["resolved"] = conflicts.resolved; break;
    case TableKind::ll1:
    case TableKind::none: break;
  }
}

void read_remedy(Call& call, RecoveryRoutine& routine) {
  const Request& request = call.request;
  routine.remedy = request.choice<Remedy>("remedy");
  if (request.has("message")) routine.message = request.text("message");
  if (routine.remedy != Remedy::insert && routine.remedy != Remedy::replace) return;
  routine.terminal = call.grammar.find(request.text("terminal"));
  if (!(routine.terminal < call.grammar.end_marker()))
    bad_request(cite(request.text("terminal")) + " is no terminal of the grammar.");
}

}  // namespace

Json op::table(Call& call) {
  TableWriter writer(call);
  const Table& table = writer.table();
  Json reply = window_json(call, "rows", table.row_count(), [&](std::uint32_t row) {
    Json json = row_head(call, table, row);
    Json& cells = json["cells"] = Json::object();
    for (const std::uint32_t column : table.columns(row)) {
      Json actions = writer.actions({row, column});
      if (!actions.empty()) cells[writer.column_name(column)] = std::move(actions);
    }
    return json;
  });
  add_totals(call, table, reply);
  return reply;
}

Json op::cell(Call& call) {
  TableWriter writer(call);
  Table& table = writer.table();
  const CellPlace place = writer.requested_cell();
  const CellSources sources = table.sources_of_cell(place);
  Json reply;
  reply["actions"] = writer.actions(place);
  if (facts_of(table.method_and_k().method).family == Family::top_down) {
    Json& reasons = reply["reasons"] = Json::array();
    for (const auto& [rule, is_in_first] : sources.rules)
      reasons.push_back({{"rule", index_of(rule)}, {"set", is_in_first ? "first" : "follow"}});
    return reply;
  }
  if (table.kind() == TableKind::lr) reply["items"] = Json::array();
  for (const auto& [item, action] : sources.items)
    reply["items"].emplace_back(call.item(item))["action"] = action_json(action);
  Json& settled = reply["settled"] = Json::array();
  for (const Settlement settlement : table.settlements(place)) settled.push_back(settlement_json(settlement));
  return reply;
}

Json op::set_routine(Call& call) {
  TableWriter writer(call);
  const CellPlace place = writer.requested_cell();
  RecoveryRoutine routine = routine_in(call.workspace, writer.table(), place);
  const bool sets = call.request.has("remedy");
  if (sets) read_remedy(call, routine);
  const Fix fix = sets ? setting_routine(call.workspace, writer.table(), place, routine)
                       : removing_routine(call.workspace, routine);
  return {{"fix", fix_json(call.workspace.index(), fix)}};
}

}  // namespace sentential
