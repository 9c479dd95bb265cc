// The operations that show the work behind a set or a cell: chains of reasons, and rounds.
#include <algorithm>

#include "api/table_json.hpp"
#include "api/why_json.hpp"
#include "reasons/rounds.hpp"
#include "reasons/set_reasons.hpp"
#include "workspace/states.hpp"

namespace sentential {
namespace {

std::optional<Chain> why_item_has_lookahead(Call& call) {
  const Method method = call.lr_method();
  const Automaton& automaton = call.workspace.lr_table(method).automaton();
  const auto state = id_at<StateId>(call.request.number_below("state", automaton.states().size()));
  const auto rule = id_at<RuleId>(call.request.number_below("rule", call.grammar.rule_count()));
  // In the state after `$`, the dot is past the right side.
  const std::uint32_t dot = call.request.number_below(
      "dot", call.grammar.rhs(rule).size() + (state == automaton.final_state ? 2 : 1));
  const Item item = std::min(advance(call.grammar.first_item(rule), dot),
                             state == automaton.final_state ? call.grammar.last_item(rule) : none<Item>);
  const Symbol terminal = call.terminal("terminal");
  const std::vector<Item> items = items_of(call.workspace, method, state).items;
  if (std::find(items.begin(), items.end(), item) == items.end()) return std::nullopt;
  return why_lookahead(call.workspace, method, {state, item}, terminal);
}

std::optional<Chain> why_member(Call& call, Fact fact) {
  if (fact == Fact::lookahead) return why_item_has_lookahead(call);
  if (is_about_operators(fact)) std::ignore = call.workspace.operator_table();
  SetReasons sets(call.grammar,
                  fact == Fact::nullable ? call.grammar.end_marker() : call.terminal("terminal"));
  if (fact != Fact::predict) return sets.member(fact, call.nonterminal("nonterminal"));
  const auto rule = id_at<RuleId>(call.request.number_below("rule", call.grammar.rule_count()));
  if (call.grammar.is_added(rule)) bad_request("The added rule 0 has no predictive set.");
  return sets.predicted(rule);
}

/// A state's shifts and reductions if `wants_terminals`, and otherwise its gotos.
Json state_entries_json(Call& call, Method method, StateId state, bool wants_terminals) {
  const LrTable& table = call.workspace.lr_table(method);
  const Automaton& automaton = table.automaton();
  Json json;
  json["prefix"] = call.names(call.workspace.paths(method).prefix(state, prefix_shown));
  json["next"] = json["reductions"] = Json::array();
  for (const StateId target : automaton.transitions[state]) {
    const Symbol next = automaton.entered_on[target];
    if (call.grammar.is_terminal(next) == wants_terminals) json["next"].push_back(call.name(next));
  }
  for (std::size_t at = 0; wants_terminals && at < automaton.reductions[state].size(); ++at) {
    Json& entry = json["reductions"].emplace_back();
    entry["rule"] = index_of(automaton.reductions[state][at]);
    entry["lookaheads"] = call.names(table.lookaheads(state, at));
  }
  return json;
}

/// For an empty cell: what its row has instead.
void add_row_entries(Call& call, const Table& table, CellPlace place, Json& reply) {
  Workspace& workspace = call.workspace;
  const Symbol label = table.row_symbol(place.row);
  switch (table.kind()) {
    case TableKind::ll1:
      for (const RuleId rule : call.grammar.rules_of(label)) {
        Json& json = reply["rules"].emplace_back(first_json(call, call.grammar.rhs(rule)));
        json["rule"] = index_of(rule);
        json["predict"] = call.names(workspace.ll1_table().predict(rule));
      }
      break;
    case TableKind::llk:
      for (const RuleId rule : call.grammar.rules_of(label)) {
        Json& json = reply["rules"].emplace_back();
        json["rule"] = index_of(rule);
        json["predict"] =
            lookaheads_json(call, workspace.llk_table(table.method_and_k().k).predict(place.row, rule));
      }
      break;
    case TableKind::precedence:
      reply["neighbours"] = call.names(workspace.operator_table().columns(label));
      break;
    case TableKind::lr:
      reply["state"] = state_entries_json(call, table.method_and_k().method, id_at<StateId>(place.row),
                                          call.grammar.is_terminal(id_at<Symbol>(place.column)));
      break;
    case TableKind::none: unreachable();
  }
}

void add_cell_reasons(Call& call, Json& reply) {
  TableWriter writer(call);
  Table& table = writer.table();
  const CellPlace place = writer.requested_cell();
  const std::vector<Justification> found = table.justify(place);
  for (const auto& [action, chain, sentence] : found) {
    Json& json = reply["chains"].emplace_back(chain_json(call, chain));
    json["action"] = action_json(action);
    if (sentence) json["sentence"] = call.names(*sentence);
  }
  if (found.empty() && table.actions(place).empty()) add_row_entries(call, table, place, reply);
}

}  // namespace

Json op::why(Call& call) {
  const auto fact = call.request.choice<Fact>("fact");
  Json reply;
  reply["chains"] = Json::array();
  if (fact == Fact::relation) {
    add_cell_reasons(call, reply);
  } else if (const std::optional<Chain> chain = why_member(call, fact)) {
    reply["chains"].push_back(chain_json(call, *chain));
  }
  reply["holds"] = !reply["chains"].empty();
  return reply;
}

Json op::rounds(Call& call) {
  const Grammar& grammar = call.grammar;
  const auto set = call.request.choice<RoundSet>("set");
  const Rounds rounds(grammar, call.workspace.sets(), set, call.request.number_or("round", UINT32_MAX));
  const auto members = [&](const std::vector<Symbol>& terminals) {
    return set == RoundSet::nullable && !terminals.empty() ? Json::array({"ε"}) : call.names(terminals);
  };
  Json reply = window_json(call, "rows", grammar.nonterminals().size(), [&](std::uint32_t at) {
    const Symbol nonterminal = grammar.nonterminal_in(at);
    Json row;
    row["nonterminal"] = call.name(nonterminal);
    row["members"] = members(rounds.members(nonterminal).members());
    row["added"] = members(rounds.added(nonterminal));
    Json& list = row["constraints"] = Json::array();
    for (const Constraint constraint : rounds.constraints(nonterminal)) {
      call.spend(4);
      Json json;
      json["source"] = name_of(constraint.source);
      json["rule"] = index_of(grammar.rule_of(constraint.item));
      json["adds"] = members(rounds.added(nonterminal, constraint));
      if (constraint.symbol != none<Symbol>) {
        json["symbol"] = call.name(constraint.symbol);
        json["at"] = grammar.dot(constraint.item);
      }
      list.push_back(std::move(json));
    }
    return row;
  });
  reply["rounds"] = rounds.count();
  return reply;
}

}  // namespace sentential
