// The operation that gives the railroad diagrams.
#include "api/operations.hpp"
#include "generate/railroad.hpp"

namespace sentential {
namespace {

Json diagram_json(Call& call, const Diagram& diagram) {
  Json json;
  Json parts = Json::array();
  for (const Diagram& part : diagram.parts) parts.push_back(diagram_json(call, part));
  switch (diagram.kind) {
    case Diagram::Kind::symbol:
      json["kind"] = call.grammar.is_terminal(diagram.symbol) ? "terminal" : "nonterminal";
      json["symbol"] = call.name(diagram.symbol);
      return json;
    case Diagram::Kind::sequence: json["kind"] = "sequence"; break;
    case Diagram::Kind::choice: json["kind"] = "choice"; break;
    case Diagram::Kind::optional: json["kind"] = "optional"; break;
    case Diagram::Kind::loop: json["kind"] = "loop"; break;
  }
  call.spend(1);
  json["parts"] = std::move(parts);
  return json;
}

}  // namespace

Json op::diagrams(Call& call) {
  const std::vector<Symbol> drawn = drawn_nonterminals(call.grammar);
  const DiagramUsers users(call.grammar);
  Json reply = window_json(call, "diagrams", drawn.size(), [&](std::uint32_t at) {
    Json json;
    json["name"] = call.name(drawn[at]);
    json["usedBy"] = call.names(users.of(drawn[at]));
    if (const std::optional<Diagram> diagram = diagram_of(call.grammar, drawn[at]))
      json["track"] = diagram_json(call, *diagram);
    return json;
  });
  reply["names"] = call.names(drawn);
  return reply;
}

}  // namespace sentential
