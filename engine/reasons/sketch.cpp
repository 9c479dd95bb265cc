#include "reasons/sketch.hpp"

namespace sentential {

Sketch::Sketch(const Grammar& grammar, Item item) : Sketch(grammar, grammar.lhs(grammar.rule_of(item))) {
  expand(root_, grammar.rule_of(item));
  nodes_[root_].dot = grammar.dot(item);
}

void Sketch::expand(NodeId leaf, RuleId rule) {
  nodes_[leaf].rule = rule;
  nodes_[leaf].first_child = id_at<NodeId>(nodes_.size());
  for (const Symbol symbol : grammar_->rhs(rule)) add(symbol);
}

NodeId Sketch::wrap(NodeId inner, Item item) {
  const RuleId rule = grammar_->rule_of(item);
  const NodeId parent = add(grammar_->lhs(rule));
  expand(parent, rule);
  nodes_[child(parent, grammar_->dot(item))] = nodes_[inner];
  return parent;
}

void Sketch::fill(NodeId leaf, const Shortest& shortest) {
  if (grammar_->is_terminal(nodes_[leaf].symbol)) return;
  std::size_t next = nodes_.size();
  expand(leaf, shortest.rules[nodes_[leaf].symbol]);
  for (; next < nodes_.size(); ++next) {
    const Symbol symbol = nodes_[id_at<NodeId>(next)].symbol;
    if (grammar_->is_nonterminal(symbol)) expand(id_at<NodeId>(next), shortest.rules[symbol]);
  }
}

std::vector<NodeId> Sketch::preorder() const {
  std::vector<NodeId> order;
  for (std::vector<NodeId> pending{root_}; !pending.empty();) {
    const NodeId node = order.emplace_back(pending.back());
    pending.pop_back();
    if (nodes_[node].rule == none<RuleId>) continue;
    for (std::uint32_t at = size_of(grammar_->rhs(nodes_[node].rule)); at-- > 0;)
      pending.push_back(child(node, at));
  }
  return order;
}

Sketch::Frontier Sketch::frontier() const {
  Frontier frontier;
  // `none<NodeId>` stands for the dot.
  for (std::vector<NodeId> pending{root_}; !pending.empty();) {
    const NodeId node = pending.back();
    pending.pop_back();
    if (node == none<NodeId>) {
      frontier.split = size_of(frontier.leaves);
    } else if (nodes_[node].rule == none<RuleId>) {
      frontier.leaves.push_back(node);
    } else {
      for (std::uint32_t at = size_of(grammar_->rhs(nodes_[node].rule));;
           pending.push_back(child(node, --at))) {
        if (at == nodes_[node].dot) pending.push_back(none<NodeId>);
        if (at == 0) break;
      }
    }
  }
  return frontier;
}

}  // namespace sentential
