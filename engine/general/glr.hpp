// The GLR parser (Tomita, 1985): an LR parser that takes every action of a cell, on a graph-structured stack.
//
// Tomita's own algorithm finds each reduction's paths once, and so misses those through an edge that an
// ε-rule adds later. Here a reduction goes down the stack one edge at a time, as in BRNGLR (Scott, Johnstone
// and Economopoulos, 2007), and takes up any edge that is added to a node which it has passed. That needs no
// right-nulled table, so the cells are the LALR(1) table's own, with precedence applied. The time is cubic at
// worst.
#pragma once

#include "lr/lr_table.hpp"
#include "parse/trees.hpp"

namespace sentential {

enum class StackNodeId : std::uint32_t {};
enum class StackEdgeId : std::uint32_t {};

/// The graph-structured stack, with all the nodes that it ever had.
struct StackGraph {
  struct Node {
    StateId state;
    /// How many tokens had been shifted when it was made. A level has one node for each state at most.
    std::uint32_t level;
    StackEdgeId first_edge = none<StackEdgeId>;
  };

  /// Points down the stack. Its symbol is the one on which the upper node's state is entered.
  struct Edge {
    StackNodeId below;
    /// `none<PhraseId>` for a terminal.
    PhraseId phrase;
    StackEdgeId next;
  };

  struct Step {
    enum class Kind : std::uint8_t {
      /// The node's cell has several actions.
      split,
      shift,
      reduce,
      /// The node's cell is empty.
      die,
      accept
    };
    /// What a shift or a reduction adds.
    enum class Result : std::uint8_t {
      node,
      /// An edge from a node that was there: two stacks merge.
      edge,
      /// Another derivation of an edge that was there: the phrase is ambiguous.
      derivation
    };

    Kind kind;
    Result result;
    /// The top of the stack that acts, and the top afterwards.
    StackNodeId node;
    StackNodeId target;
    RuleId rule;
    /// The edge that it adds or adds to.
    StackEdgeId edge;
    /// The numbers of nodes and of edges afterwards.
    std::uint32_t node_count;
    std::uint32_t edge_count;
  };

  IdVector<StackNodeId, Node> nodes;
  IdVector<StackEdgeId, Edge> edges;
  std::vector<Step> steps;
};

/// Keeps references to the grammar and the table.
class GlrParse {
 public:
  /// `terminals` is without `$`.
  GlrParse(const Grammar& grammar, const LrTable& table, std::span<const Symbol> terminals);
  GlrParse(const GlrParse&) = delete;
  GlrParse& operator=(const GlrParse&) = delete;

  [[nodiscard]] const StackGraph& stacks() const { return result_.stacks; }
  [[nodiscard]] const Trees& trees() const { return trees_; }
  [[nodiscard]] bool is_out_of_budget() const { return result_.is_out_of_budget; }
  /// For an input that is rejected: the index of the token at which the last stack died, and the terminals on
  /// which some stack had an action there.
  [[nodiscard]] std::uint32_t error_position() const { return result_.stacks.nodes.back().level; }
  [[nodiscard]] std::vector<Symbol> expected() const;

  struct Result {
    StackGraph stacks;
    Forest forest;
    bool is_out_of_budget = false;
  };

 private:
  const LrTable& table_;
  Result result_;
  Trees trees_;
};

}  // namespace sentential
