// The operations that give sets: all at once, or a window of nonterminals, rules or suffixes.
#include "api/operations.hpp"

namespace sentential {
namespace {

Json nonterminals_where(Call& call, const SymbolFlags& flags, bool wanted) {
  Json list = Json::array();
  for (const Symbol symbol : call.grammar.nonterminals()) {
    if (flags[symbol] == wanted) list.push_back(call.name(symbol));
  }
  return list;
}

Json sets_of(Call& call, Symbol nonterminal) {
  Json sets;
  sets["first"] = call.names(call.workspace.sets().first(nonterminal));
  sets["follow"] = call.names(call.workspace.sets().follow(nonterminal));
  sets["last"] = call.names(call.workspace.mirrored_sets().first(nonterminal));
  sets["precede"] = call.names(call.workspace.mirrored_sets().follow(nonterminal));
  return sets;
}

}  // namespace

Json first_json(Call& call, std::span<const Symbol> symbols) {
  const FirstFollow& sets = call.workspace.sets();
  return {{"nullable", all_flagged(sets.nullable(), symbols)}, {"first", call.names(sets.first_of(symbols))}};
}

Json symbol_facts_json(Call& call) {
  const Grammar& grammar = call.grammar;
  const SymbolFlags nullable = nullable_symbols(grammar);
  Json facts;
  facts["nullable"] = nonterminals_where(call, nullable, true);
  facts["unreachable"] = nonterminals_where(call, reachable_symbols(grammar), false);
  facts["unproductive"] = nonterminals_where(call, productive_symbols(grammar), false);
  facts["leftRecursive"] = nonterminals_where(call, left_recursive_symbols(grammar, nullable), true);
  facts["cyclic"] = nonterminals_where(call, cyclic_symbols(grammar, nullable), true);
  return facts;
}

Json op::analyze(Call& call) {
  Json reply = symbol_facts_json(call);
  for (const Symbol nonterminal : call.grammar.nonterminals()) {
    Json sets = sets_of(call, nonterminal);
    for (const auto& set : sets.items())
      reply[set.key()][call.grammar.name(nonterminal)] = std::move(set.value());
  }
  Json& predict = reply["predict"];
  for (const RuleId rule : IdRange<RuleId>(1, call.grammar.rule_count()))
    predict.push_back(call.names(call.workspace.ll1_table().predict(rule)));
  return reply;
}

Json op::sets(Call& call) {
  return window_json(call, "rows", call.grammar.nonterminals().size(), [&](std::uint32_t at) {
    const Symbol nonterminal = call.grammar.nonterminal_in(at);
    Json row = sets_of(call, nonterminal);
    row["nonterminal"] = call.name(nonterminal);
    row["nullable"] = static_cast<bool>(call.workspace.sets().nullable()[nonterminal]);
    return row;
  });
}

Json op::sets_k(Call& call) {
  const FirstFollowK& sets = call.workspace.sets(call.k());
  const auto strings = [&](const LookaheadSet& set) {
    Json list = Json::array();
    for (const Lookahead lookahead : set) {
      Json& terminals = list.emplace_back(Json::array());
      for (std::uint32_t at = 0; at < lookahead.size(); ++at) terminals.push_back(call.name(lookahead[at]));
    }
    return list;
  };
  Json reply = window_json(call, "rows", call.grammar.nonterminals().size(), [&](std::uint32_t at) {
    const Symbol nonterminal = call.grammar.nonterminal_in(at);
    Json row;
    row["nonterminal"] = call.name(nonterminal);
    row["first"] = strings(sets.first(nonterminal));
    row["follow"] = strings(sets.follow(nonterminal));
    return row;
  });
  reply["k"] = sets.k();
  return reply;
}

Json op::rule_sets(Call& call) {
  return window_json(call, "rows", call.grammar.rules().size(), [&](std::uint32_t at) {
    const auto rule = id_at<RuleId>(index_of(*call.grammar.rules().begin()) + at);
    Json row = first_json(call, call.grammar.rhs(rule));
    row["rule"] = index_of(rule);
    row["predict"] = call.names(call.workspace.ll1_table().predict(rule));
    return row;
  });
}

Json op::suffixes(Call& call) {
  const auto rhs =
      call.grammar.rhs(id_at<RuleId>(call.request.number_below("rule", call.grammar.rule_count())));
  return window_json(call, "rows", std::max<std::size_t>(rhs.size(), 1), [&](std::uint32_t at) {
    Json row = first_json(call, rhs.subspan(at));
    row["start"] = at;
    return row;
  });
}

}  // namespace sentential
