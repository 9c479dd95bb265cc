// The operations on what Bison adds to the textbook: the states that IELR(1) splits, and `%expect`.
#include "api/table_json.hpp"
#include "workspace/advice/expectations.hpp"
#include "workspace/splits.hpp"

namespace sentential {
namespace {

/// `state`, and the `actions` of its cell.
Json cell_in_state_json(TableWriter& writer, CellPlace place) {
  Json json;
  json["state"] = place.row;
  json["actions"] = writer.actions(place);
  return json;
}

Json split_json(Call& call, const Split& split, TableWriter& lalr, TableWriter& ielr) {
  Json json;
  json["state"] = index_of(split.core);
  for (const StateId copy : split.copies) {
    Json& entry = json["copies"].emplace_back();
    entry["state"] = index_of(copy);
    entry["prefix"] = call.names(call.workspace.paths(Method::ielr1).prefix(copy, prefix_shown));
  }
  const std::optional<SplitCause> found = cause_of(call.workspace, split);
  if (!found) return json;
  Json& cause = json["cause"];
  const std::uint32_t column = index_of(found->terminal);
  cause["after"] = call.names(found->after);
  cause["symbol"] = call.name(found->terminal);
  cause["merged"] = cell_in_state_json(lalr, {index_of(found->merged), column});
  for (std::size_t side = 0; side < found->copies.size(); ++side) {
    Json& entry =
        cause["apart"].emplace_back(cell_in_state_json(ielr, {index_of(found->states.at(side)), column}));
    entry["copy"] = index_of(found->copies.at(side));
  }
  return json;
}

}  // namespace

Json op::splits(Call& call) {
  TableWriter lalr(call, table_of(call.workspace, {Method::lalr1}));
  TableWriter ielr(call, table_of(call.workspace, {Method::ielr1}));
  const std::vector<Split> splits = splits_of(call.workspace);
  Json reply = window_json(call, "splits", splits.size(),
                           [&](std::uint32_t at) { return split_json(call, splits[at], lalr, ielr); });
  reply["lalrStates"] = lalr.table().row_count();
  if (!call.request.flag("lost")) return reply;
  if (const std::optional<LostSentence> lost = sentence_lost_by_merging(call.workspace)) {
    Json& json = reply["lost"];
    json["sentence"] = call.names(lost->sentence);
    json["input"] = call.input(lost->sentence);
    json["symbol"] = lalr.column_name(lost->merged.column);
    json["merged"] = cell_in_state_json(lalr, lost->merged);
    json["split"] = cell_in_state_json(ielr, lost->split);
  }
  return reply;
}

Json op::expectations(Call& call) {
  Json reply;
  Json& list = reply["expectations"] = Json::array();
  for (const Expectation& each :
       expectations_of(call.workspace.text(), call.workspace.reading(), call.grammar)) {
    Json& entry = list.emplace_back(place_json(call.workspace.index(), each.directive));
    entry["kind"] = each.is_shift_reduce ? "shift/reduce" : "reduce/reduce";
    if (each.rule != none<RuleId>) entry["rule"] = index_of(each.rule);
    entry["expected"] = each.expected;
    entry["found"] = each.found;
    const std::string found = std::to_string(each.found);
    if (each.number && each.found != each.expected)
      entry["fix"] = fix_json(call.workspace.index(), replacing("Expect " + found, *each.number, found));
  }
  return reply;
}

}  // namespace sentential
