// The stack and the tape of a running parser. It logs each action as it takes it, and builds the tree.
#pragma once

#include <utility>

#include "grammar/grammar.hpp"
#include "parse/trace.hpp"
#include "support/limits.hpp"

namespace sentential {

/// What a parser does at an error. With `global`, the edits are planned before the parser runs.
enum class Recovery : std::uint8_t { none, panic, phrase, global };

/// Keeps a reference to the grammar.
class Recorder {
 public:
  /// `edits` are carried out as the parser reaches them.
  Recorder(const Grammar& grammar, Strategy strategy, const Tokens& tokens,
           const std::vector<TokenEdit>& edits);

  [[nodiscard]] Trace& trace() { return trace_; }
  [[nodiscard]] NodeId top() const { return top_; }
  [[nodiscard]] Symbol top_symbol() const {
    return top_ == none<NodeId> ? grammar_.end_marker() : trace_.nodes[top_].symbol;
  }
  [[nodiscard]] std::uint32_t depth() const { return trace_.depth(top_); }
  [[nodiscard]] std::uint32_t position() const { return position_; }
  [[nodiscard]] Symbol lookahead() const { return trace_.tape[position_].terminal; }
  [[nodiscard]] std::uint32_t next_step() const { return size_of(trace_.steps); }
  /// Grows whenever the lookahead changes.
  [[nodiscard]] std::uint32_t input_version() const { return input_version_; }
  [[nodiscard]] bool out_of_budget() const {
    return trace_.steps.size() >= limits::parse_steps || trace_.nodes.size() >= limits::parse_steps;
  }

  /// Reserves memory for about `steps` steps and as many nodes.
  void reserve_steps(std::size_t steps);

  /// Top-down. The first child ends up on top.
  void expand(RuleId rule);
  void match();
  /// Returns to the configuration of an earlier step.
  void backtrack(std::uint32_t step, Cause cause);

  /// Bottom-up. An operator-precedence parser has no states.
  void shift(StateId target = none<StateId>);
  /// The new node has no state yet.
  void reduce(RuleId rule);
  /// For recovery: the nonterminal stands for all that was just popped and skipped.
  void assume(Symbol nonterminal, StateId target);

  void pop(Cause cause);
  /// The positions of `edits` are places on the tape.
  void plan(const std::vector<TokenEdit>& edits, Cause cause);
  /// Carries out the change that is planned for the lookahead, if there is one.
  bool apply_change();
  void skip(Cause cause);

  /// Notes an error `ahead` tokens after the lookahead. False if there are too many to go on.
  bool report(std::vector<Symbol> expected, std::uint32_t ahead = 0);

  /// Accepts, unless there has been an error.
  [[nodiscard]] Trace finish();
  /// Like `finish`, after shifting the `$` into that state, if there is one. The `$` is no part of the tree.
  [[nodiscard]] Trace finish_in(StateId final_state);
  [[nodiscard]] Trace reject() { return end(Action::reject); }
  [[nodiscard]] Trace stop(Stop why, std::uint32_t loop_from = no_step);

 private:
  /// A node that recovery discarded. In the tree it goes just before `anchor`, or at the very end.
  struct DiscardedNode {
    NodeId node;
    NodeId anchor;
  };

  void log(Action action, RuleId rule = none<RuleId>, Cause cause = Cause::unstated) {
    if (trace_.steps.size() == next_forecast_) make_room();
    trace_.steps.push_back({top_, position_, action, cause, rule});
  }
  void make_room();

  NodeId push(Symbol symbol) { return top_ = trace_.nodes.add({symbol, top_, depth() + 1, next_step() - 1}); }
  NodeId take_top() { return std::exchange(top_, trace_.nodes[top_].below); }
  void complete(NodeId node) { trace_.nodes[node].completed = next_step() - 1; }
  void adopt_first(NodeId parent, NodeId child);
  void read_token();
  void link_tree();
  Trace end(Action action);

  const Grammar& grammar_;
  Trace trace_;
  NodeId top_ = none<NodeId>;
  bool has_end_marker_on_top_ = false;
  std::uint32_t position_ = 0;
  std::uint32_t input_version_ = 0;
  std::size_t next_forecast_ = 1U << 14U;
  Cause planned_by_ = Cause::repair;
  std::vector<DiscardedNode> discarded_;
  /// Bottom-up: the entries of `discarded_` from this index on get the next token as their anchor.
  std::size_t first_unanchored_ = 0;
};

}  // namespace sentential
