// The operations that show a recursive-descent parser: as numbered lines to step through, and as a program.
#include "api/operations.hpp"
#include "generate/generate.hpp"

namespace sentential {

Json op::procedures(Call& call) {
  using Kind = Procedures::Line::Kind;
  constexpr std::array kinds{"procedure", "choice", "call", "scan", "empty", "error"};
  const auto& lines = call.workspace.procedures().lines();
  return window_json(call, "lines", lines.size(), [&](std::uint32_t at) {
    const Procedures::Line line = lines[at];
    Json json;
    json["kind"] = kinds[static_cast<std::size_t>(line.kind)];
    json["symbol"] = line.symbol == Procedures::main_program ? Json() : call.name(line.symbol);
    if (line.rule != none<RuleId>) json["rule"] = index_of(line.rule);
    if (line.kind == Kind::choice)
      json["terminals"] = call.names(call.workspace.ll1_table().predict(line.rule));
    return json;
  });
}

Json op::generate(Call& call) {
  const Grammar& grammar = call.grammar;
  const auto language = call.request.choice<Language>("language", language_names);
  const Ll1Table& table = call.workspace.ll1_table();
  if (!table.conflicts().remaining.empty()) {
    const CellPlace place = table.conflicts().remaining.front();
    const Symbol nonterminal = grammar.nonterminal_in(place.row);
    std::vector<RuleId> rules;
    table.cell(nonterminal, id_at<Symbol>(place.column), rules);
    const bool is_recursive = left_recursive_symbols(grammar, call.workspace.sets().nullable())[nonterminal];
    throw Error(ErrorCode::not_applicable,
                "The grammar is not LL(1), so a procedure could not choose by the next token: for " +
                    cite(grammar.name(nonterminal)) +
                    (is_recursive ? ", which is left-recursive, on " : " on ") +
                    cite(grammar.name(id_at<Symbol>(place.column))) + " both rule " +
                    std::to_string(index_of(rules[0])) + " and rule " + std::to_string(index_of(rules[1])) +
                    " apply. “Make it LL(1)” may mend that.",
                grammar.source(rules[1]));
  }
  Json reply;
  reply["code"] = generate_parser(grammar, table, language,
                                  call.request.flag("loops") ? Tails::loops : Tails::procedures);
  reply["hasTails"] = has_tails(grammar);
  return reply;
}

}  // namespace sentential
