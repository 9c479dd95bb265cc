// A derivation tree whose leaves may be nonterminals. Explanations grow one both down and up.
#pragma once

#include "analysis/shortest.hpp"

namespace sentential {

/// Keeps a reference to the grammar.
class Sketch {
 public:
  struct Node {
    Symbol symbol;
    /// `none<RuleId>` for a leaf. The children, one for each symbol of the right side, lie side by side.
    RuleId rule = none<RuleId>;
    NodeId first_child = none<NodeId>;
    /// A leaf that shows the fact to be explained.
    bool is_marked = false;
    /// The place among the children at which a parser stands.
    std::uint32_t dot = no_place;
  };

  /// The leaves from left to right.
  struct Frontier {
    std::vector<NodeId> leaves;
    /// How many of them lie before the dot.
    std::uint32_t split = no_place;
  };

  Sketch(const Grammar& grammar, Symbol root) : grammar_(&grammar), root_(nodes_.add({root})) {}
  /// The item's rule, with its dot.
  Sketch(const Grammar& grammar, Item item);

  [[nodiscard]] NodeId root() const { return root_; }
  [[nodiscard]] Node& operator[](NodeId node) { return nodes_[node]; }
  [[nodiscard]] const Node& operator[](NodeId node) const { return nodes_[node]; }
  [[nodiscard]] NodeId child(NodeId node, std::uint32_t at) const {
    return id_at<NodeId>(index_of(nodes_[node].first_child) + at);
  }

  /// A leaf that is not in the tree yet.
  NodeId add(Symbol symbol) { return nodes_.add({symbol}); }
  void expand(NodeId leaf, RuleId rule);
  /// A new node for the item's rule, with a copy of `inner` as the child after the dot.
  NodeId wrap(NodeId inner, Item item);
  void wrap_root(Item item) { root_ = wrap(root_, item); }
  void set_root(NodeId node) { root_ = node; }
  /// Expands the leaf as `shortest` says, down to terminals.
  void fill(NodeId leaf, const Shortest& shortest);

  /// Parents before children, from left to right. The inner nodes are a leftmost derivation.
  [[nodiscard]] std::vector<NodeId> preorder() const;
  [[nodiscard]] Frontier frontier() const;

 private:
  const Grammar* grammar_;
  IdVector<NodeId, Node> nodes_;
  NodeId root_;
};

}  // namespace sentential
