// The operation that transforms a grammar.
#include <algorithm>

#include "api/operations.hpp"

#include "notation/writers/write.hpp"
#include "workspace/transformations.hpp"

namespace sentential {
namespace {

Symbol nonterminal_in(Call& call, const char* field) {
  return call.request.has(field) ? call.nonterminal(field) : none<Symbol>;
}

Json rule_json(Call& call, const NamedRule& rule) {
  call.spend(1 + rule.rhs.size());
  Json json;
  json["lhs"] = rule.lhs;
  json["rhs"] = rule.rhs;
  return json;
}

Json step_json(Call& call, const TransformStep& step) {
  Json json;
  std::string plain;
  bool is_name = false;
  for (std::size_t from = 0, to = 0; from < step.text.size(); from = to + 1, is_name = !is_name) {
    to = std::min(step.text.find(name_mark, from), step.text.size());
    const std::string part = step.text.substr(from, to - from);
    if (!part.empty()) json["parts"].push_back(is_name ? Json{{"symbol", part}} : Json(part));
    plain += part;
  }
  json["text"] = plain;
  for (const auto& [side, rules] : {std::pair("before", &step.before), std::pair("after", &step.after)}) {
    Json& list = json[side] = Json::array();
    for (const NamedRule& rule : *rules) list.push_back(rule_json(call, rule));
  }
  if (step.is_cut) json["cut"] = true;
  return json;
}

Json lost_json(Call& call, const Transformed& done) {
  Json lost = omitted_json(call.workspace.reading());
  if (done.loses_precedence) lost.push_back("precedence");
  if (!call.grammar.routines().empty()) lost.push_back("routines");
  return lost;
}

Json remaining_json(const Grammar& result, const RemainingConflict& conflict) {
  Json json;
  json["cells"] = conflict.cells;
  json["nonterminal"] = result.name(conflict.nonterminal);
  json["symbol"] = result.name(conflict.terminal);
  // Rule numbers count from 1 in the reply's `rules`, which includes rule 0 if the author wrote it.
  for (const RuleId rule : conflict.rules)
    json["rules"].push_back(index_of(rule) + (result.is_written_augmented() ? 1 : 0));
  return json;
}

}  // namespace

Json op::transform(Call& call) {
  const Request& request = call.request;
  const auto transform = request.choice<Transform>("name");
  const Format format = request.has("format") ? request.choice<Format>("format")
                                              : facts_of(call.workspace.reading().notation).written_as;
  Substitution substitution;
  if (transform == Transform::substitute)
    substitution = {nonterminal_in(call, "nonterminal"), nonterminal_in(call, "into")};
  const Transformed done = apply_transform(call.grammar, transform, substitution);
  const Grammar& result = done.grammar;

  Json reply;
  reply["grammar"] = write_grammar(result, format);
  reply["rules"] = rules_json(call, result);
  reply["start"] = result.name(result.start());
  Json& added = reply["added"] = Json::array();
  for (const Symbol symbol : done.bench.added_symbols()) added.push_back(done.bench.name(symbol));
  reply["stepCount"] = done.bench.step_count();
  Json& steps = reply["steps"] = Json::array();
  for (const std::uint32_t at : request.window(done.bench.steps().size()))
    steps.push_back(step_json(call, done.bench.steps()[at]));
  reply["lost"] = lost_json(call, done);
  if (done.narrows) reply["narrows"] = true;
  if (done.reached) reply["reached"] = *done.reached;
  if (done.conflict) reply["conflict"] = remaining_json(result, *done.conflict);
  if (done.conflict && done.conflict->layering) reply["layering"] = name_of(*done.conflict->layering);
  return reply;
}

}  // namespace sentential
