// The operations that show the work behind a set or a cell: chains of reasons, and rounds.
#include <algorithm>

#include "api/table_view.hpp"
#include "api/why_json.hpp"
#include "bottomup/item_sets.hpp"
#include "explain/item_reasons.hpp"
#include "explain/rounds.hpp"

namespace sentential {
namespace {

/// In the order of `Fact`, with `cell` for a relation and any other entry of a table.
constexpr std::array<std::string_view, 10> question_names{
    "nullable", "first", "last", "leading", "trailing", "follow", "precede", "predict", "lookahead", "cell"};

std::optional<Chain> why_lookahead(Call& call) {
  const Method method = call.lr_method();
  const Automaton& automaton = call.workspace.lr_table(method).automaton();
  const auto state = id_at<StateId>(call.request.number_below("state", automaton.states().size()));
  const auto rule = id_at<RuleId>(call.request.number_below("rule", call.grammar.rule_count()));
  const Item item = advance(call.grammar.first_item(rule),
                            call.request.number_below("dot", call.grammar.rhs(rule).size() + 1));
  const Symbol terminal = call.terminal("terminal");
  ItemSet set(call.grammar, call.workspace.barren(method));
  set.close(automaton.kernels[state]);
  if (std::find(set.items().begin(), set.items().end(), item) == set.items().end()) return std::nullopt;
  return lookahead_chain(call, method, {state, item}, terminal);
}

std::optional<Chain> why_member(Call& call, Fact fact) {
  if (fact == Fact::lookahead) return why_lookahead(call);
  if (fact == Fact::leading || fact == Fact::trailing) std::ignore = call.workspace.operator_table();
  SetReasons sets(call.grammar,
                  fact == Fact::nullable ? call.grammar.end_marker() : call.terminal("terminal"));
  if (fact != Fact::predict) return sets.member(fact, call.nonterminal("nonterminal"));
  const auto rule = id_at<RuleId>(call.request.number_below("rule", call.grammar.rule_count()));
  if (call.grammar.is_added(rule)) bad_request("The added rule 0 has no predictive set.");
  return sets.predicted(rule);
}

}  // namespace

std::optional<Chain> lookahead_chain(Call& call, Method method, StateItem item, Symbol terminal) {
  const Grammar& grammar = call.grammar;
  const RuleId rule = grammar.rule_of(item.item);
  const ItemReasons items(grammar, call.workspace.paths(method), call.workspace.barren(method));
  SetReasons sets(grammar, terminal);
  if (method >= Method::lalr1 || rule == start_rule) return items.lookahead(item, sets);
  if (!grammar.is_complete(item.item) || (grammar.closes_input(rule) && terminal != grammar.end_marker()))
    return std::nullopt;
  if (method == Method::lr0) return items.presence(item);
  std::optional<Chain> chain = sets.member(Fact::follow, grammar.lhs(rule));
  if (!chain) return std::nullopt;
  Reason given{Fact::lookahead, none<Symbol>, none<Symbol>, rule, grammar.dot(item.item)};
  given.state = item.state;
  given.way = Reason::Way::given;
  chain->reasons.insert(chain->reasons.begin(), given);
  return chain;
}

Json op::why(Call& call) {
  const auto fact = call.request.choice<Fact>("fact", question_names);
  Json reply;
  reply["chains"] = Json::array();
  if (fact == Fact::relation) {
    const auto table = table_view(call, call.method());
    table->justify(table->requested_cell(), reply);
  } else if (const std::optional<Chain> chain = why_member(call, fact)) {
    reply["chains"].push_back(chain_json(call, *chain));
  }
  reply["holds"] = !reply["chains"].empty();
  return reply;
}

Json op::rounds(Call& call) {
  constexpr std::array<std::string_view, 3> set_names{"nullable", "first", "follow"};
  constexpr std::array sources{"terminal", "first", "follow", "rule"};
  const Grammar& grammar = call.grammar;
  const auto set = call.request.choice<RoundSet>("set", set_names);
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
      json["source"] = sources[static_cast<std::size_t>(constraint.source)];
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
