#include "api/example_json.hpp"

namespace sentential {
namespace {

constexpr std::size_t example_nodes_shown = 2000;

/// The nodes of the sketch as a `Tree`, without S' and `$`. `leaves` gets the ids of the remaining leaves.
Json sketch_json(Call& call, const Sketch& sketch, bool has_tokens, std::vector<std::uint32_t>& leaves) {
  const Grammar& grammar = call.grammar;
  Json nodes = Json::array();
  std::uint32_t total = 0;
  for (std::vector<std::pair<NodeId, Json>> pending{{sketch.root(), Json()}}; !pending.empty();) {
    const auto [id, parent] = pending.back();
    pending.pop_back();
    const Sketch::Node& node = sketch[id];
    if (node.symbol == grammar.end_marker()) continue;
    const bool is_shown = node.rule != start_rule;
    if (node.rule != none<RuleId>) {
      for (std::uint32_t at = size_of(grammar.rhs(node.rule)); at-- > 0;)
        pending.emplace_back(sketch.child(id, at), is_shown ? Json(total) : Json());
    }
    if (!is_shown) continue;
    if (total < example_nodes_shown) {
      Json json;
      json["id"] = total;
      json["parent"] = parent;
      json["symbol"] = call.name(node.symbol);
      json["created"] = -1;
      json["completed"] = 0;
      if (node.rule != none<RuleId>) json["rule"] = index_of(node.rule);
      if (node.rule == none<RuleId> && has_tokens) json["token"] = leaves.size();
      nodes.push_back(std::move(json));
    } else if (parent < example_nodes_shown) {
      nodes[parent.get<std::size_t>()]["more"] = true;
    }
    if (node.rule == none<RuleId>) leaves.push_back(total);
    ++total;
  }
  return {{"total", total}, {"nodes", std::move(nodes)}};
}

}  // namespace

Json example_json(Call& call, const Example& example) {
  Json json;
  json["sentence"] = call.names(example.tree.sentence);
  json["input"] = call.input(example.tree.sentence);
  json["position"] = example.tree.position;
  if (example.is_spurious) json["spurious"] = true;
  return json;
}

void add_example_trees(Call& call, const Example& example, Json& json) {
  json["item"] = call.item(example.tree.item);
  std::vector<std::uint32_t> leaves;
  json["tree"] = sketch_json(call, example.tree.tree, true, leaves);
  Sketch outline = example.tree.sketch;
  outline.set_root(example.tree.focus);
  leaves.clear();
  json["outline"] = sketch_json(call, outline, false, leaves);
  const Sketch::Frontier frontier = outline.frontier();
  std::vector<Symbol> form;
  for (const NodeId leaf : frontier.leaves) {
    if (outline[leaf].symbol != call.grammar.end_marker()) form.push_back(outline[leaf].symbol);
  }
  json["form"] = call.names(form);
  json["split"] = std::min(frontier.split, size_of(form));
  if (frontier.split < form.size() && !example.is_spurious)
    json["outline"]["lookahead"] = leaves[frontier.split];
}

}  // namespace sentential
