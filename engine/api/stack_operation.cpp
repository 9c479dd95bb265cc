// The operation on a GLR parser's graph-structured stack: its steps, and the graph after one of them.
#include <algorithm>

#include "api/table_json.hpp"

namespace sentential {
namespace {

using StackStep = StackGraph::Step;

/// A reply has the nodes nearest to the tops, up to this many, and as many edges again.
constexpr std::size_t nodes_shown = 36;
constexpr std::size_t edges_shown = 72;

constexpr std::string_view stack_step_name(StackStep::Kind kind) {
  switch (kind) {
    case StackStep::Kind::split: return "split";
    case StackStep::Kind::shift: return "shift";
    case StackStep::Kind::reduce: return "reduce";
    case StackStep::Kind::die: return "die";
    case StackStep::Kind::accept: return "accept";
  }
  return {};
}

constexpr std::string_view stack_result_name(StackStep::Result result) {
  switch (result) {
    case StackStep::Result::node: return "node";
    case StackStep::Result::edge: return "edge";
    case StackStep::Result::derivation: return "derivation";
  }
  return {};
}

Json stack_step_json(Call& call, const StackGraph& graph, const StackStep& step, const Tokens& tokens) {
  const StackGraph::Node& node = graph.nodes[step.node];
  const Symbol lookahead = tokens[node.level].terminal;
  Json json;
  json["kind"] = stack_step_name(step.kind);
  json["node"] = index_of(step.node);
  json["state"] = index_of(node.state);
  json["position"] = node.level;
  json["lookahead"] = lookahead == none<Symbol> ? Json() : call.name(lookahead);
  if (step.kind == StackStep::Kind::split)
    json["actions"] = TableWriter(call, table_of(call.workspace, {Method::glr}))
                          .actions({index_of(node.state), index_of(lookahead)});
  if (step.target == none<StackNodeId>) return json;
  json["adds"] = stack_result_name(step.result);
  json["target"] = index_of(step.target);
  json["targetState"] = index_of(graph.nodes[step.target].state);
  json["edge"] = index_of(step.edge);
  if (step.rule != none<RuleId>) json["rule"] = index_of(step.rule);
  return json;
}

/// The stacks after that step: the nodes of the level that acts, those that it has shifted to, and what lies
/// below them.
void add_stack_graph(Call& call, const StackGraph& graph, std::size_t at, Json& reply) {
  const StackStep& step = graph.steps[at];
  const std::uint32_t level = graph.nodes[step.node].level;
  std::vector<StackNodeId> nodes{step.node};
  const auto add = [&](StackNodeId node) {
    if (std::find(nodes.begin(), nodes.end(), node) != nodes.end()) return true;
    if (nodes.size() == nodes_shown) return false;
    nodes.push_back(node);
    return true;
  };
  for (std::uint32_t node = step.node_count;
       node-- > 0 && graph.nodes[id_at<StackNodeId>(node)].level >= level;) {
    if (!add(id_at<StackNodeId>(node))) break;
  }
  std::vector<StackNodeId> dead;
  for (std::size_t each = at + 1; each-- > 0 && graph.nodes[graph.steps[each].node].level == level;) {
    if (graph.steps[each].kind == StackStep::Kind::die) dead.push_back(graph.steps[each].node);
  }
  const Automaton& automaton = call.workspace.lr_table(Method::glr).automaton();
  Json& edges = reply["edges"] = Json::array();
  // The list grows while it is gone through.
  for (std::size_t done = 0; done < nodes.size();) {
    const StackNodeId id = nodes[done++];
    const StackGraph::Node& node = graph.nodes[id];
    Json json;
    json["id"] = index_of(id);
    json["state"] = index_of(node.state);
    json["level"] = node.level;
    if (id != StackNodeId{0}) json["symbol"] = call.name(automaton.entered_on[node.state]);
    if (std::find(dead.begin(), dead.end(), id) != dead.end()) json["dead"] = true;
    for (StackEdgeId edge = node.first_edge; edge != none<StackEdgeId>; edge = graph.edges[edge].next) {
      if (index_of(edge) >= step.edge_count) continue;
      if (edges.size() == edges_shown || !add(graph.edges[edge].below)) {
        json["more"] = true;
        continue;
      }
      Json& entry = edges.emplace_back();
      entry["id"] = index_of(edge);
      entry["above"] = index_of(id);
      entry["below"] = index_of(graph.edges[edge].below);
    }
    reply["nodes"].push_back(std::move(json));
  }
}

}  // namespace

Json op::stacks(Call& call) {
  const Input& input = call.workspace.input(call.request.text("input"));
  const StackGraph& graph = call.workspace.glr(input.text).stacks();
  Json reply = window_json(call, "steps", graph.steps.size(), [&](std::uint32_t at) {
    return stack_step_json(call, graph, graph.steps[at], input.tokens);
  });
  const auto count = [&](auto test) { return std::count_if(graph.steps.begin(), graph.steps.end(), test); };
  const auto is_split = [](const StackStep& step) { return step.kind == StackStep::Kind::split; };
  reply["splits"] = count(is_split);
  if (const auto first = std::find_if(graph.steps.begin(), graph.steps.end(), is_split);
      first != graph.steps.end())
    reply["firstSplit"] = first - graph.steps.begin();
  reply["deaths"] = count([](const StackStep& step) { return step.kind == StackStep::Kind::die; });
  reply["merges"] = count([](const StackStep& step) { return step.result != StackStep::Result::node; });
  if (!call.request.has("step")) return reply;
  const std::size_t at = std::min<std::size_t>(call.request.number("step"), graph.steps.size() - 1);
  Json& shown = reply["shown"];
  shown["at"] = at;
  shown["step"] = stack_step_json(call, graph, graph.steps[at], input.tokens);
  add_stack_graph(call, graph, at, shown);
  const auto next =
      std::find_if(graph.steps.begin() + static_cast<std::ptrdiff_t>(at) + 1, graph.steps.end(), is_split);
  if (next != graph.steps.end()) shown["nextSplit"] = next - graph.steps.begin();
  return reply;
}

}  // namespace sentential
