// What every parser produces: a log of small steps, and the nodes of the tree.
//
// The nodes double as the entries of a persistent stack. Each points at the entry that lay below it, so
// a step records its whole stack as one id, and any configuration can be rebuilt without a replay.
#pragma once

#include <optional>
#include <vector>

#include "grammar/ids.hpp"
#include "grammar/limits.hpp"

namespace sentential {

enum class Action : std::uint8_t { expand, match, shift, reduce, accept, reject };
enum class Strategy : std::uint8_t { top_down, bottom_up };
enum class Stop : std::uint8_t { loop, budget };

inline constexpr std::uint32_t no_step = UINT32_MAX;

/// A configuration, and the action taken in it.
struct Step {
  /// `none<NodeId>` when only `$` is on the stack.
  NodeId top;
  /// The number of tokens already read.
  std::uint32_t position;
  Action action;
  RuleId rule;
};

struct Node {
  Symbol symbol;
  NodeId below;
  /// Entries from the bottom of the stack up to this one, not counting `$`.
  std::uint32_t depth;
  /// The step that makes the node; `no_step` for the root of a top-down tree.
  std::uint32_t created;
  /// The step that gives it its rule or its token.
  std::uint32_t completed = no_step;
  StateId state = none<StateId>;
  NodeId parent = none<NodeId>;
  NodeId first_child = none<NodeId>;
  NodeId next_sibling = none<NodeId>;
};

struct ParseError {
  std::uint32_t position;
  std::vector<Symbol> expected;
};

struct Trace {
  explicit Trace(Strategy strategy) : strategy(strategy) {}

  Strategy strategy;
  std::vector<Step> steps;
  IdVector<NodeId, Node> nodes;
  std::vector<ParseError> errors;
  std::optional<Stop> stopped;
  /// For a loop: the step from which the parser would repeat itself.
  std::uint32_t loop_from = no_step;
  /// How many steps took the first action of a cell with several.
  std::uint32_t conflict_steps = 0;

  [[nodiscard]] bool accepted() const { return steps.back().action == Action::accept; }
  [[nodiscard]] std::uint32_t depth(NodeId top) const { return top == none<NodeId> ? 0 : nodes[top].depth; }
  [[nodiscard]] bool out_of_budget() const {
    return steps.size() >= limits::parse_steps || nodes.size() >= limits::parse_steps;
  }

  /// The top `count` entries of a stack at most, from the lowest of them up.
  [[nodiscard]] std::vector<NodeId> stack(NodeId top, std::size_t count) const;
};

/// The stack and the input position of a running parser, which logs each action as it takes it.
class Recorder {
 public:
  explicit Recorder(Strategy strategy) : trace_(strategy) {}

  [[nodiscard]] Trace& trace() { return trace_; }
  [[nodiscard]] NodeId top() const { return top_; }
  [[nodiscard]] std::uint32_t depth() const { return trace_.depth(top_); }
  [[nodiscard]] std::uint32_t position() const { return position_; }
  /// The index of the step that was logged last, or `no_step`.
  [[nodiscard]] std::uint32_t last_step() const { return size_of(trace_.steps) - 1; }

  /// Comes before the changes that the action makes.
  void log(Action action, RuleId rule = none<RuleId>) {
    trace_.steps.push_back({top_, position_, action, rule});
  }

  NodeId push(Symbol symbol) { return top_ = trace_.nodes.add({symbol, top_, depth() + 1, last_step()}); }

  NodeId pop() {
    const NodeId popped = top_;
    top_ = trace_.nodes[popped].below;
    return popped;
  }

  void read_token() { ++position_; }

  /// Puts `child` before the children that `parent` has so far.
  void adopt_first(NodeId parent, NodeId child) {
    trace_.nodes[child].parent = parent;
    trace_.nodes[child].next_sibling = trace_.nodes[parent].first_child;
    trace_.nodes[parent].first_child = child;
  }

  [[nodiscard]] Trace accept();
  [[nodiscard]] Trace reject(std::vector<Symbol> expected);
  [[nodiscard]] Trace stop(Stop why, std::uint32_t loop_from = no_step);

 private:
  Trace trace_;
  NodeId top_ = none<NodeId>;
  std::uint32_t position_ = 0;
};

}  // namespace sentential
