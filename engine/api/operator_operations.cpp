// The operation that gives the sets and the functions of operator precedence.
#include "api/operations.hpp"
#include "precedence/precedence_functions.hpp"

namespace sentential {
namespace {

void add_functions(Call& call, const OperatorTable& table, Json& reply) {
  const PrecedenceFunctions functions = precedence_functions(call.grammar, table);
  for (const PrecedenceFunctions::Link link : functions.cycle) {
    Json json;
    json["left"] = call.name(link.left);
    json["relation"] = name_of(link.order);
    json["right"] = call.name(link.right);
    reply["cycle"].push_back(std::move(json));
  }
  for (const Symbol terminal : IdRange<Symbol>(0, size_of(functions.f))) {
    Json json;
    json["terminal"] = call.name(terminal);
    json["f"] = functions.f[terminal];
    json["g"] = functions.g[terminal];
    reply["functions"].push_back(std::move(json));
  }
}

}  // namespace

Json violation_json(Violation violation) {
  Json json;
  json["kind"] = name_of(violation.kind);
  json["rule"] = index_of(violation.rule);
  json["at"] = violation.at;
  return json;
}

Json op::operators(Call& call) {
  const Grammar& grammar = call.grammar;
  const std::optional<Violation> violation = operator_violation(grammar);
  Json reply =
      window_json(call, "rows", violation ? 0 : grammar.nonterminals().size(), [&](std::uint32_t at) {
        const Symbol nonterminal = grammar.nonterminal_in(at);
        Json row;
        row["nonterminal"] = call.name(nonterminal);
        row["leading"] = call.names(call.workspace.operator_table().leading(nonterminal));
        row["trailing"] = call.names(call.workspace.operator_table().trailing(nonterminal));
        return row;
      });
  reply["twofold"] = Json::array();
  if (violation) {
    reply["violation"] = violation_json(*violation);
    return reply;
  }
  add_functions(call, call.workspace.operator_table(), reply);
  for (const TwofoldOperator use : twofold_operators(grammar)) {
    Json json;
    json["terminal"] = call.name(use.terminal);
    json["unary"] = index_of(use.unary);
    json["binary"] = index_of(use.binary);
    reply["twofold"].push_back(std::move(json));
  }
  return reply;
}

}  // namespace sentential
