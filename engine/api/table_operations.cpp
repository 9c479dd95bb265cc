// The operations on a parsing table: its rows, its conflicts, and what lies behind one cell.
#include "api/operations.hpp"
#include "bottomup/item_sets.hpp"
#include "bottomup/lr1.hpp"

namespace sentential {
namespace {

std::uint32_t row_count(Call& call, Method method) {
  return method == Method::ll1 ? call.grammar.nonterminals().size()
                               : call.workspace.lr_table(method).automaton().states().size();
}

std::vector<Symbol> filled_columns(Call& call, Method method, std::uint32_t row) {
  if (method == Method::ll1) return call.workspace.ll1_table().expected(call.grammar.nonterminal_in(row));
  return call.workspace.lr_table(method).columns(id_at<StateId>(row));
}

Json row_json(Call& call, Method method, std::uint32_t row) {
  Json cells = Json::object();
  for (const Symbol symbol : filled_columns(call, method, row)) {
    Json actions = call.actions(method, row, symbol);
    if (!actions.empty()) cells[call.name(symbol).get<std::string>()] = std::move(actions);
  }
  Json json;
  json["label"] =
      method == Method::ll1 ? call.grammar.name(call.grammar.nonterminal_in(row)) : std::to_string(row);
  json["cells"] = std::move(cells);
  return json;
}

Json ll1_reasons(Call& call, Symbol nonterminal, Symbol terminal) {
  std::vector<RuleId> rules;
  call.workspace.ll1_table().cell(nonterminal, terminal, rules);
  Json reasons = Json::array();
  for (const RuleId rule : rules) {
    const std::vector<Symbol> first = call.workspace.sets().first_of(call.grammar.rhs(rule));
    const bool in_first = std::binary_search(first.begin(), first.end(), terminal);
    reasons.push_back({{"rule", index_of(rule)}, {"set", in_first ? "first" : "follow"}});
  }
  return reasons;
}

Json lr_items(Call& call, Method method, StateId state, Symbol symbol) {
  const Grammar& grammar = call.grammar;
  const LrTable& table = call.workspace.lr_table(method);
  LrCell cell;
  table.read_unsettled(state, symbol, cell);
  ItemSet set(grammar,
              method == Method::lr1 ? barren_items(grammar, call.workspace.sets()) : IdVector<Item, bool>{});
  set.close(table.automaton().kernels[state]);

  Json items = Json::array();
  const auto add = [&](Item item, const std::string& action) {
    items.push_back(
        {{"rule", index_of(grammar.rule_of(item))}, {"dot", grammar.dot(item)}, {"action", action}});
  };
  for (const Item item : set.items()) {
    if (cell.target == none<StateId> || grammar.is_complete(item) || grammar.next_symbol(item) != symbol)
      continue;
    add(item, (grammar.is_terminal(symbol) ? "s" : "g") + std::to_string(index_of(cell.target)));
  }
  for (const Item item : set.complete()) {
    const RuleId rule = grammar.rule_of(item);
    if (rule == start_rule && cell.accept) add(item, "acc");
    if (std::binary_search(cell.reductions.begin(), cell.reductions.end(), rule)) {
      add(item, "r" + std::to_string(index_of(rule)));
    }
  }
  return items;
}

Json settlements(const LrTable& table, StateId state, Symbol symbol) {
  constexpr std::array winners{"shift", "reduce", "error"};
  constexpr std::array reasons{"level", "left", "right", "nonassoc"};
  LrCell cell;
  table.read(state, symbol, cell);
  Json list = Json::array();
  for (const Settlement& settled : cell.settled) {
    list.push_back({{"rule", index_of(settled.rule)},
                    {"winner", winners[static_cast<std::size_t>(settled.winner)]},
                    {"because", reasons[static_cast<std::size_t>(settled.associativity)]}});
  }
  return list;
}

}  // namespace

Json op::table(Call& call) {
  const Method method = call.method();
  const std::uint32_t total = row_count(call, method);
  Json reply;
  reply["total"] = total;
  Json& rows = reply["rows"] = Json::array();
  for (const std::uint32_t row : call.request.window(total)) rows.push_back(row_json(call, method, row));
  const Conflicts& conflicts = call.workspace.conflicts(method);
  Json& counts = reply["conflicts"];
  counts["cells"] = conflicts.remaining.size();
  if (method != Method::ll1) {
    counts["shiftReduce"] = conflicts.shift_reduce;
    counts["reduceReduce"] = conflicts.reduce_reduce;
    counts["resolved"] = conflicts.resolved;
    reply["states"] = total;
  }
  return reply;
}

Json op::conflicts(Call& call) {
  const Method method = call.method();
  const std::vector<CellPlace>& places = call.workspace.conflicts(method).remaining;
  Json list = Json::array();
  for (const std::uint32_t at : call.request.window(places.size()))
    list.push_back(call.conflict(method, places[at]));
  return {{"total", places.size()}, {"conflicts", std::move(list)}};
}

Json op::cell(Call& call) {
  const Method method = call.method();
  const std::uint32_t row = call.request.number_below("row", row_count(call, method));
  const Symbol symbol = call.grammar.find(call.request.text("symbol"));
  if (symbol == none<Symbol>)
    bad_request("The grammar has no symbol " + cite(call.request.text("symbol")) + ".");
  Json reply;
  reply["actions"] = call.actions(method, row, symbol);
  if (method == Method::ll1) {
    reply["reasons"] = ll1_reasons(call, call.grammar.nonterminal_in(row), symbol);
  } else {
    reply["items"] = lr_items(call, method, id_at<StateId>(row), symbol);
    reply["settled"] = settlements(call.workspace.lr_table(method), id_at<StateId>(row), symbol);
  }
  return reply;
}

}  // namespace sentential
