// What every parser produces: a log of small steps, and the nodes of the tree.
//
// The nodes double as the entries of a persistent stack. Each points at the entry that lay below it, so
// a step records its whole stack as one id, and any configuration can be rebuilt without a replay.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "parse/tape.hpp"

namespace sentential {

enum class Action : std::uint8_t {
  expand,
  match,
  shift,
  reduce,
  accept,
  reject,
  backtrack,
  // The actions of error recovery.
  skip,
  pop,
  insert,
  replace,
  /// Puts a nonterminal on an LR stack as if its phrase had been read.
  push
};

/// Why a step backtracks, which kind of recovery takes it, or that a handle is no right side.
enum class Cause : std::uint8_t {
  unstated,
  mismatch,
  too_long,
  cycle,
  panic,
  error_rule,
  routine,
  repair,
  no_rule
};
enum class Strategy : std::uint8_t { top_down, bottom_up };
enum class Stop : std::uint8_t { loop, budget };

/// A configuration, and the action taken in it.
struct Step {
  /// `none<NodeId>` when only `$` is on the stack.
  NodeId top;
  /// The place on the tape.
  std::uint32_t position;
  Action action;
  Cause cause;
  RuleId rule;
};

struct Node {
  /// `none<Symbol>` for skipped text that no terminal matches.
  Symbol symbol;
  NodeId below;
  /// Entries from the bottom of the stack up to this one, not counting `$`.
  std::uint32_t depth;
  /// The step that makes the node; `no_step` for the root of a top-down tree.
  std::uint32_t created;
  /// The step that expands, reduces or matches the node, or at which recovery abandons it.
  std::uint32_t completed = no_step;
  /// The row of the parser's table that applies while the node is on top. In an LR table that is a state's
  /// number.
  std::uint32_t row = no_place;
  NodeId parent = none<NodeId>;
  NodeId first_child = none<NodeId>;
  /// The roots of a forest are siblings too.
  NodeId next_sibling = none<NodeId>;
};

struct ParseError {
  /// The index of a token of the input.
  std::uint32_t position;
  std::vector<Symbol> expected;
  /// The first step that deals with it.
  std::uint32_t step;
  /// The message of the user's `%recover` routine, if there is one.
  std::string message{};
};

struct Trace {
  Trace(Strategy strategy, Tokens tokens) : strategy(strategy), tape(std::move(tokens)) {}

  Strategy strategy;
  Tape tape;
  std::vector<Step> steps;
  IdVector<NodeId, Node> nodes;
  NodeId first_root = none<NodeId>;
  std::vector<ParseError> errors;
  std::optional<Stop> stopped;
  /// For a loop: the step from which the parser would repeat itself.
  std::uint32_t loop_from = no_step;
  bool has_too_many_errors = false;
  /// How many steps took the first action of a cell with several.
  std::uint32_t conflict_steps = 0;
  /// The nodes that recovery took off an LR stack, with the steps that did, in the order of the nodes.
  std::vector<std::pair<NodeId, std::uint32_t>> discarded;
  /// Only for backtracking: for each step, the latest expansion before it that has alternatives left.
  std::vector<std::uint32_t> open_choice;

  [[nodiscard]] bool accepted() const { return steps.back().action == Action::accept; }
  [[nodiscard]] std::uint32_t depth(NodeId top) const { return top == none<NodeId> ? 0 : nodes[top].depth; }

  /// The top `count` entries of a stack at most, from the lowest of them up.
  [[nodiscard]] std::vector<NodeId> stack(NodeId top, std::size_t count) const {
    std::vector<NodeId> entries;
    for (; top != none<NodeId> && entries.size() < count; top = nodes[top].below) entries.push_back(top);
    return {entries.rbegin(), entries.rend()};
  }
};

}  // namespace sentential
