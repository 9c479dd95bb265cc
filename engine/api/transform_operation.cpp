// The operation that transforms a grammar.
#include <algorithm>

#include "api/operations.hpp"
#include "bottomup/lr_methods.hpp"
#include "notation/writers/write.hpp"
#include "transform/passes.hpp"

namespace sentential {
namespace {

enum class Transform : std::uint8_t {
  remove_left_recursion,
  left_factor,
  right_factor,
  substitute,
  remove_useless,
  remove_epsilon,
  remove_units,
  proper,
  chomsky,
  operator_form,
  layer_precedence,
  make_ll1
};
constexpr std::array<std::string_view, 12> transform_names{
    "remove-left-recursion", "left-factor",  "right-factor", "substitute", "remove-useless",
    "remove-epsilon",        "remove-units", "proper",       "chomsky",    "operator-form",
    "layer-precedence",      "make-ll1"};

Symbol nonterminal_in(Call& call, const char* field) {
  return call.request.has(field) ? call.nonterminal(field) : none<Symbol>;
}

void run_substitution(Call& call, Workbench& bench) {
  Symbol nonterminal = nonterminal_in(call, "nonterminal");
  // By default, the first after the start.
  if (nonterminal == none<Symbol>)
    nonterminal = bench.nonterminals()[bench.nonterminals().size() > 1 ? 1 : 0];
  substitute(bench, nonterminal, nonterminal_in(call, "into"));
}

void run(Call& call, Transform transform, Workbench& bench, Json& reply) {
  switch (transform) {
    case Transform::remove_left_recursion: return remove_left_recursion(bench);
    case Transform::left_factor: return factor(bench, Side::left);
    case Transform::right_factor: return factor(bench, Side::right);
    case Transform::substitute: return run_substitution(call, bench);
    case Transform::remove_useless: return remove_useless(bench);
    case Transform::remove_epsilon: return remove_epsilon(bench);
    case Transform::remove_units: return remove_units(bench);
    case Transform::proper: return make_proper(bench);
    case Transform::chomsky: return make_chomsky(bench);
    case Transform::operator_form: return make_operator_form(bench);
    case Transform::layer_precedence:
      if (layer_precedence(bench, call.grammar)) reply["narrows"] = true;
      return;
    case Transform::make_ll1: return make_ll1(bench);
  }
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

Json lost_json(Call& call, bool keeps_precedence) {
  const Reading& reading = call.workspace.reading();
  Json lost = omitted_json(reading);
  if (call.grammar.level_count() > 0 && !keeps_precedence) lost.push_back("precedence");
  if (!call.grammar.routines().empty()) lost.push_back("routines");
  return lost;
}

void add_ll1_verdict(const Grammar& result, Json& reply) {
  const FirstFollow sets(result);
  const Ll1Table table(result, sets);
  const std::vector<CellPlace>& conflicts = table.conflicts().remaining;
  reply["reached"] = conflicts.empty();
  if (conflicts.empty()) return;
  const Symbol nonterminal = result.nonterminal_in(conflicts.front().row);
  const auto terminal = id_at<Symbol>(conflicts.front().column);
  std::vector<RuleId> rules;
  table.cell(nonterminal, terminal, rules);
  Json& conflict = reply["conflict"];
  conflict["cells"] = conflicts.size();
  conflict["nonterminal"] = result.name(nonterminal);
  conflict["symbol"] = result.name(terminal);
  // These count from 1 in the reply's `rules`, which begin with a rule 0 that was written.
  for (const RuleId rule : rules)
    conflict["rules"].push_back(index_of(rule) + (result.is_written_augmented() ? 1 : 0));
}

}  // namespace

Json op::transform(Call& call) {
  const auto transform = call.request.choice<Transform>("name", transform_names);
  Format format = call.workspace.reading().notation == Notation::yacc ? Format::yacc : Format::textbook;
  if (call.request.has("format")) format = call.request.choice<Format>("format", format_names);
  // In Chomsky normal form no rule has room for the end marker.
  Workbench bench(call.grammar, transform != Transform::chomsky);
  Json reply;
  run(call, transform, bench, reply);
  const bool is_intact = transform == Transform::remove_useless || bench.step_count() == 0;
  // The precedence table needs the declarations, and so do the conflicts that layers leave.
  bool keeps_precedence = is_intact || transform == Transform::operator_form;
  if (transform == Transform::layer_precedence) {
    const bool is_reached = lr_table_of(bench.result(false), LrMethod::lalr1).conflicts().contested == 0;
    reply["reached"] = is_reached;
    keeps_precedence = keeps_precedence || !is_reached;
  }
  const Grammar result = bench.result(keeps_precedence);

  reply["grammar"] = write_grammar(result, format);
  Json& rules = reply["rules"] = Json::array();
  for (const RuleId rule : result.rules()) {
    NamedRule named{result.name(result.lhs(rule)), {}};
    for (const Symbol symbol : result.rhs(rule)) named.rhs.push_back(result.name(symbol));
    rules.push_back(rule_json(call, named));
  }
  reply["start"] = result.name(result.start());
  Json& added = reply["added"] = Json::array();
  for (const Symbol symbol :
       IdRange<Symbol>(call.grammar.terminal_count() + call.grammar.nonterminals().size(),
                       static_cast<std::uint32_t>(bench.symbol_count())))
    added.push_back(bench.name(symbol));
  reply["stepCount"] = bench.step_count();
  Json& steps = reply["steps"] = Json::array();
  for (const std::uint32_t at : call.request.window(bench.steps().size()))
    steps.push_back(step_json(call, bench.steps()[at]));
  reply["lost"] = lost_json(call, is_intact || (keeps_precedence && !bench.has_lost_rule_level()));
  if (transform == Transform::make_ll1) add_ll1_verdict(result, reply);
  if (reply.contains("conflict")) {
    if (const std::optional<Layering> layering = layering_for_ll1(call.grammar))
      reply["layering"] = *layering == Layering::as_declared ? "as-declared" : "once-declared";
  }
  if (transform == Transform::operator_form) reply["reached"] = !operator_violation(result);
  return reply;
}

}  // namespace sentential
