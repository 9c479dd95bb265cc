// The operations on conflicts: their examples, their groups, what precedence has settled and can settle.

#include <algorithm>

#include "api/example_json.hpp"
#include "api/table_json.hpp"
#include "workspace/advice/preference.hpp"
#include "workspace/conflicts.hpp"

namespace sentential {
namespace {

constexpr std::size_t lookaheads_shown = 30;

std::size_t requested_effort(const Request& request) {
  const std::uint32_t effort = request.number_or("effort", 1);
  if (effort == 0 || effort > limits::effort)
    bad_request("“effort” has to be from 1 to " + std::to_string(limits::effort) + ".");
  return effort;
}

Json group_json(TableWriter& writer, std::span<const CellPlace> cells, CellPlace first) {
  std::vector<std::uint32_t> columns;
  for (const CellPlace place : cells) columns.push_back(place.column);
  std::sort(columns.begin(), columns.end());
  columns.erase(std::unique(columns.begin(), columns.end()), columns.end());
  Json json;
  json["count"] = cells.size();
  json["symbolCount"] = columns.size();
  columns.resize(std::min(columns.size(), lookaheads_shown));
  for (const std::uint32_t column : columns) json["symbols"].push_back(writer.column_name(column));
  json["first"] = writer.conflict(first);
  return json;
}

Json explained_json(Call& call, TableWriter& writer, CellPlace place, const Explanation& found) {
  Json json = writer.conflict(place);
  const std::vector<TableAction> actions = writer.table().actions(place);
  json["ambiguous"] = found.is_ambiguous ? Json(true) : Json();
  Json& examples = json["examples"] = Json::array();
  for (const Example& example : found.examples)
    examples.emplace_back(example_json(call, example))["action"] = action_json(actions[example.choice]);
  return json;
}

TableAction requested_action(Call& call, const Table& table, CellPlace place) {
  // The actions of an LL table are numbers, and none of them can be preferred.
  const std::vector<TableAction> actions = table.actions(place);
  if (actions.front().kind == TableAction::Kind::expand) return actions.front();
  const std::string& name = call.request.text("action");
  const auto found = std::find_if(actions.begin(), actions.end(),
                                  [&](TableAction each) { return action_json(each) == name; });
  if (found == actions.end()) bad_request("The cell has no action " + cite(name) + ".");
  return *found;
}

Json proposal_json(Call& call, TableWriter& writer, const Proposal& proposal) {
  Json json;
  json["fix"] = fix_json(call.workspace.index(), proposal.fix);
  json["settles"] = proposal.settles;
  Json& decides = json["decides"] = Json::array();
  for (const auto& [place, settlement] : proposal.decisions) {
    call.spend(4);
    Json& cell = decides.emplace_back(settlement_json(settlement));
    cell["row"] = place.row;
    cell["symbol"] = writer.column_name(place.column);
  }
  if (proposal.lost)
    json["lost"] = {{"sentence", call.names(*proposal.lost)}, {"input", call.input(*proposal.lost)}};
  return json;
}

}  // namespace

Json op::conflicts(Call& call) {
  const Request& request = call.request;
  TableWriter writer(call);
  std::span<const CellPlace> places = writer.table().conflicts().remaining;
  Rows<std::uint32_t, CellPlace> groups;
  if (request.has("group")) {
    groups = conflicts_by_cause(writer.table());
    places = groups[request.number_below("group", groups.size())];
  }
  const bool searches = !request.has("examples") || request.flag("examples");
  ConflictExplainer explainer(writer.table(), requested_effort(request));
  return window_json(call, "conflicts", places.size(), [&](std::uint32_t at) {
    return explained_json(call, writer, places[at], searches ? explainer.explain(places[at]) : Explanation{});
  });
}

Json op::conflict(Call& call) {
  TableWriter writer(call);
  Table& table = writer.table();
  const CellPlace place = writer.requested_conflict();
  const Explanation found = ConflictExplainer(table, requested_effort(call.request)).explain(place);
  Json reply = explained_json(call, writer, place, found);
  for (std::size_t at = 0; at < found.examples.size(); ++at) {
    const Example& example = found.examples[at];
    Json& json = reply["examples"][at];
    add_example_trees(call, example, json);
    if (const auto step = step_at_conflict(call.workspace, table, place, example.tree)) json["step"] = *step;
  }
  reply["samePrefix"] = share_prefix(found.examples, table.method_and_k().k);
  reply["exhausted"] = found.is_out_of_budget;
  const StrongerMethods stronger_methods = stronger_methods_after(table, place, found);
  reply["staysInLr1"] = stronger_methods.stays_in_lr1;
  Json& remedy = reply["removedBy"];
  if (const std::optional<MethodAndK> stronger = stronger_methods.removed_by) {
    remedy["method"] = name_of(stronger->method);
    if (facts_of(stronger->method).takes_k()) remedy["k"] = stronger->k;
  }
  return reply;
}

Json op::conflict_groups(Call& call) {
  TableWriter writer(call);
  const Rows<std::uint32_t, CellPlace> groups = conflicts_by_cause(writer.table());
  ConflictExplainer explainer(writer.table());
  return window_json(call, "groups", groups.size(), [&](std::uint32_t at) {
    Json json = group_json(writer, groups[at], explainer.representative(groups[at]));
    const CompetingActions competing_actions = writer.table().competing_actions(groups[at].front());
    json["shift"] = competing_actions.shift;
    json["rules"] = Json::array();
    for (const RuleId rule : competing_actions.rules) json["rules"].push_back(index_of(rule));
    return json;
  });
}

Json op::settled(Call& call) {
  TableWriter writer(call);
  const Table& table = writer.table();
  const std::vector<SettledGroup> groups = settled_groups(table);
  return window_json(call, "groups", groups.size(), [&](std::uint32_t at) {
    const auto& [settlement, cells] = groups[at];
    Json json = group_json(writer, cells, cells.front());
    json.update(settlement_json(settlement));
    if (table.kind() == TableKind::precedence) {
      json.erase("rule");
      json["terminal"] = call.name(table.row_symbol(cells.front().row));
    }
    return json;
  });
}

Json op::prefer(Call& call) {
  TableWriter writer(call);
  const CellPlace place = writer.requested_conflict();
  const std::vector<Proposal> found = sentential::prefer(call.workspace, writer.table(), place,
                                                         requested_action(call, writer.table(), place));
  Json reply = proposal_json(call, writer, found.front());
  Json& alternatives = reply["alternatives"] = Json::array();
  for (const Proposal& other : std::span(found).subspan(1))
    alternatives.push_back(proposal_json(call, writer, other));
  return reply;
}

}  // namespace sentential
