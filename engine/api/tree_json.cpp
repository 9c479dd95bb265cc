#include <algorithm>

#include "api/trace_json.hpp"
#include "parse/tree_window.hpp"

namespace sentential {
namespace {

constexpr std::uint32_t default_nodes = 1000;
constexpr std::size_t longest_value = limits::megabyte;
constexpr std::size_t longest_node_value = 60;

/// The leaf of the last token that begins at or before `offset`, which counts UTF-16 units.
NodeId leaf_at(const Trace& trace, const Attempt& attempt, const Input& input, std::uint32_t offset) {
  const auto after = std::partition_point(input.tokens.begin(), input.tokens.end() - 1, [&](Token token) {
    return input.index.at(token.span.from).units <= offset;
  });
  const auto token =
      static_cast<std::uint32_t>(std::max<std::ptrdiff_t>(after - input.tokens.begin() - 1, 0));
  for (const NodeId id : IdRange<NodeId>(0, size_of(trace.nodes))) {
    if (!attempt.contains(id) || attempt.completed(id) == no_step) continue;
    const Step& step = trace.steps[attempt.completed(id)];
    const bool has_text = step.rule == none<RuleId> && step.action != Action::pop &&
                          step.action != Action::push && !trace.tape.is(step.position, Remedy::insert);
    if (has_text && trace.tape.input_position(step.position) == token) return id;
  }
  return none<NodeId>;
}

}  // namespace

Json TraceWriter::tree(const Attempt& attempt) {
  const Request& request = call_.request;
  NodeId around = request.has("around") ? id_at<NodeId>(request.number_below("around", trace_.nodes.size()))
                                        : none<NodeId>;
  if (request.has("offset"))
    around = leaf_at(trace_, attempt, call_.workspace.input(request.text("input")),
                     request.number_or("offset", 0));
  if (!attempt.contains(around)) around = none<NodeId>;
  const std::size_t count =
      std::min<std::size_t>(request.number_or("nodes", default_nodes), attempt.node_count());
  call_.spend(count * 4);
  Json json;
  json["total"] = attempt.node_count();
  if (request.has("offset") && around != none<NodeId>) json["leaf"] = index_of(around);
  Json& nodes = json["nodes"] = Json::array();
  for (const WindowNode each : tree_window(attempt, around, count)) {
    nodes.push_back(node(attempt, each.id));
    if (each.has_more) nodes.back()["more"] = true;
  }
  if (!trace_.open_choice.empty()) {
    json["attempt"] = {{"first", attempt.first_step()}, {"last", attempt.last_step()}};
    if (trace_.steps[attempt.last_step()].action == Action::backtrack)
      json["attempt"]["undoneFrom"] = trace_.open_choice[attempt.last_step()];
  }
  return json;
}

Json TraceWriter::node(const Attempt& attempt, NodeId id) {
  const Node& node = trace_.nodes[id];
  const std::uint32_t completed = attempt.completed(id);
  Json json;
  json["id"] = index_of(id);
  json["parent"] = node.parent == none<NodeId> ? Json() : Json(index_of(node.parent));
  json["symbol"] = name(
      Token{node.symbol, completed == no_step ? Span{} : trace_.tape[trace_.steps[completed].position].span});
  json["created"] = node.created == no_step ? -1 : std::int64_t{node.created};
  const auto popped =
      std::lower_bound(trace_.discarded.begin(), trace_.discarded.end(), std::pair(id, std::uint32_t{0}));
  if (popped != trace_.discarded.end() && popped->first == id) json["discarded"] = popped->second;
  if (completed == no_step) return json;
  json["completed"] = completed;
  add_fate(node, trace_.steps[completed], json);
  if (const auto& values = parse_.values;
      values && call_.grammar.is_nonterminal(node.symbol) && attempt.last_step() + 1 == trace_.steps.size()) {
    if ((*values)[values->of(id)].kind == Values::Kind::missing) return json;
    json["value"] = values->text(values->of(id), longest_node_value);
    json["valueAt"] = values->known_after(id);
  }
  return json;
}

void TraceWriter::add_fate(const Node& node, const Step& step, Json& json) {
  if (step.rule != none<RuleId>) {
    json["rule"] = index_of(step.rule);
  } else if (step.action == Action::pop || step.action == Action::push) {
    json["fate"] = step.action == Action::pop ? "missing" : "assumed";
  } else if (trace_.tape.is(step.position, Remedy::insert)) {
    json["fate"] = "inserted";
  } else {
    json["token"] = trace_.tape.input_position(step.position);
    json["text"] = text(trace_.tape[step.position].span);
    if (trace_.tape.is(step.position, Remedy::replace)) json["fate"] = "replaced";
    if (step.action == Action::skip && node.depth == 0) json["fate"] = "skipped";
  }
}

void TraceWriter::add_value(Json& reply) {
  if (!parse_.values) return;
  const ValueId root = parse_.values->result();
  const Values::Value& value = (*parse_.values)[root];
  if (value.kind == Values::Kind::missing) {
    reply["valueProblem"] = {
        {"rule", index_of(value.rule)},
        {"message", "Rule " + std::to_string(index_of(value.rule)) + " " + std::string(value.text) + "."}};
    return;
  }
  reply["value"] = parse_.values->text(root, longest_value);
  if (value.kind == Values::Kind::node) reply["abstractTree"] = abstract_tree(root);
}

// Breadth first, so that a tree that is too large loses its deepest nodes.
Json TraceWriter::abstract_tree(ValueId root) {
  const Values& values = *parse_.values;
  const std::size_t most =
      std::min<std::size_t>(call_.request.number_or("nodes", default_nodes), limits::reply_entries / 8);
  std::vector<std::pair<ValueId, Json>> queue{{root, Json()}};
  Json nodes = Json::array();
  for (std::size_t at = 0; at < queue.size() && at < most; ++at) {
    const ValueId id = queue[at].first;
    const bool is_inner = values[id].kind == Values::Kind::node;
    Json node;
    node["id"] = at;
    node["parent"] = queue[at].second;
    node["label"] = is_inner ? std::string(values[id].text) : values.text(id, longest_node_value);
    if (is_inner && queue.size() + values.parts(id).size() > most) {
      node["more"] = true;
    } else if (is_inner) {
      for (const ValueId part : values.parts(id)) queue.emplace_back(part, at);
    }
    nodes.push_back(std::move(node));
  }
  return nodes;
}

}  // namespace sentential
