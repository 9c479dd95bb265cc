// The operations that show a parser as code: as numbered lines to step through, and as a program.
#include "api/operations.hpp"
#include "generate/generate.hpp"

namespace sentential {

Json op::procedures(Call& call) {
  using Kind = Procedures::Line::Kind;
  const auto& lines = call.workspace.procedures().lines();
  return window_json(call, "lines", lines.size(), [&](std::uint32_t at) {
    const Procedures::Line line = lines[at];
    Json json;
    json["kind"] = name_of(line.kind);
    json["symbol"] = line.symbol == Procedures::main_program ? Json() : call.name(line.symbol);
    if (line.rule != none<RuleId>) json["rule"] = index_of(line.rule);
    if (line.kind == Kind::choice)
      json["terminals"] = call.names(call.workspace.ll1_table().predict(line.rule));
    return json;
  });
}

Json op::generate(Call& call) {
  const Grammar& grammar = call.grammar;
  const auto language = call.request.choice<Language>("language");
  const Method method = call.request.has("method") ? call.method() : Method::descent;
  if (facts_of(method).driver == Driver::glr) {
    throw Error(
        ErrorCode::not_applicable,
        "No GLR parser is generated. LALR(1) has the same table, and takes one action of each conflict.");
  }
  Json reply;
  if (is_lr(method)) {
    const LrTable& table = call.workspace.lr_table(method);
    reply["code"] = generate_parser(grammar, table, facts_of(method).label, language);
    reply["conflicts"] = table.conflicts().remaining.size();
  } else {
    reply["code"] = generate_parser(grammar, call.workspace.ll1_table(), language,
                                    call.request.flag("loops") ? Tails::loops : Tails::procedures);
  }
  reply["hasTails"] = has_tails(grammar);
  return reply;
}

}  // namespace sentential
