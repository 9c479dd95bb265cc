// The operations on a parse: its outcome, and windows on its tokens, its steps, its tree and its derivation.
#include <algorithm>

#include "api/trace_json.hpp"

namespace sentential {
namespace {

/// An accepted input is its own correction, which is not worth writing out if it is long.
constexpr std::size_t longest_echo = 10'000;

ParseOptions options_of(Call& call) {
  const auto [method, k] = call.method_and_k();
  ParseOptions options{method, Recovery::none, k};
  if (call.request.has("recovery")) options.recovery = call.request.choice<Recovery>("recovery");
  if (call.request.flag("recoveryIfSuited") && !recovery_obstacle(options).empty())
    options.recovery = Recovery::none;
  if (facts_of(method).takes_cutoff() && call.request.flag("cutoff")) options.pruning = Pruning::cut_off;
  if (facts_of(method).counts_trees() && call.request.has("treeIndex"))
    options.tree = call.request.large_number_below("treeIndex", Trees::many);
  return options;
}

/// The parse that a request asks for.
struct Requested {
  explicit Requested(Call& call)
      : input(call.workspace.input(call.request.text("input"))),
        parse(call.workspace.parse(options_of(call), input.text)),
        trace(parse.trace),
        writer(call, input, parse),
        step(call.request.has("step") ? call.request.number_below("step", trace.steps.size()) : no_step) {}

  const Input& input;
  const Parse& parse;
  const Trace& trace;
  TraceWriter writer;
  std::uint32_t step;
};

}  // namespace

Json op::tokens(Call& call) {
  const Input& input = call.workspace.input(call.request.text("input"));
  return window_json(call, "tokens", input.tokens.size() - 1, [&](std::uint32_t at) {
    const Token token = input.tokens[at];
    call.spend(4);
    Json json = place_json(input.index, token.span);
    json["terminal"] = token.terminal == none<Symbol> ? Json() : call.name(token.terminal);
    json["text"] = text_of(input.text, token.span);
    return json;
  });
}

Json op::recoveries(Call& call) {
  const auto [method, k] = call.method_and_k();
  Json reply;
  Json& obstacles = reply["obstacles"] = Json::object();
  for (const Recovery recovery : all_values<Recovery>()) {
    if (const std::string_view obstacle = recovery_obstacle({method, recovery, k}); !obstacle.empty())
      obstacles[std::string(name_of(recovery))] = obstacle;
  }
  return reply;
}

Json op::parse(Call& call) {
  Requested run(call);
  const Trace& trace = run.trace;
  Json reply;
  reply["accepted"] = trace.accepted();
  reply["stepCount"] = trace.steps.size();
  reply["tokenCount"] = run.input.tokens.size() - 1;
  reply["conflictSteps"] = trace.conflict_steps;
  Json& steps = reply["steps"] = Json::array();
  for (const std::uint32_t at : call.request.window(trace.steps.size())) steps.push_back(run.writer.step(at));
  Json& errors = reply["errors"] = Json::array();
  for (const ParseError& each : trace.errors) errors.push_back(run.writer.error(each));
  if (trace.stopped) reply["stopped"] = name_of(*trace.stopped);
  if (trace.loop_from != no_step) reply["loopFrom"] = trace.loop_from;
  if (trace.has_too_many_errors)
    reply["gaveUp"] = "too many errors: recovery stops after " + std::to_string(limits::errors);
  if (const auto& edits = run.parse.correction;
      edits && (!edits->empty() || run.input.tokens.size() <= longest_echo)) {
    reply["repair"] = run.writer.correction(*edits);
  }
  if (facts_of(run.parse.options.method).counts_trees()) {
    if (const auto trees = call.workspace.tree_count()) reply["trees"] = *trees;
  }
  reply["tree"] = run.writer.tree(Attempt(trace));
  run.writer.add_value(reply);
  return reply;
}

Json op::steps(Call& call) {
  Requested run(call);
  return window_json(call, "steps", run.trace.steps.size(),
                     [&](std::uint32_t at) { return run.writer.detailed_step(at); });
}

Json op::tree(Call& call) {
  Requested run(call);
  return {{"tree", run.writer.tree(Attempt(run.trace, run.step))}};
}

Json op::derivation(Call& call) {
  Requested run(call);
  const std::vector<std::uint32_t> steps = derivation_steps(Attempt(run.trace, run.step));
  Json reply = window_json(call, "forms", steps.size(), [&](std::uint32_t at) {
    Json entry = run.writer.form(steps[at]);
    entry["step"] = steps[at];
    if (const RuleId rule = run.trace.steps[steps[at]].rule; rule != none<RuleId>)
      entry["rule"] = index_of(rule);
    return entry;
  });
  if (run.step != no_step)
    reply["current"] = std::lower_bound(steps.begin(), steps.end(), run.step) - steps.begin();
  return reply;
}

Json op::some_tree(Call& call) {
  const Input& input = call.workspace.input(call.request.text("input"));
  const Parse& parse = call.workspace.parse({Method::earley}, input.text);
  Json reply;
  reply["accepted"] = parse.trace.stopped ? Json() : Json(parse.trace.accepted());
  if (!parse.trace.accepted()) return reply;
  reply["tree"] = TraceWriter(call, input, parse).tree(Attempt(parse.trace));
  return reply;
}

}  // namespace sentential
