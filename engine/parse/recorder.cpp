#include "parse/recorder.hpp"

#include <algorithm>

namespace sentential {

Recorder::Recorder(const Grammar& grammar, Strategy strategy, const Tokens& tokens,
                   const std::vector<TokenEdit>& edits)
    : grammar_(grammar), trace_(strategy, tokens) {
  trace_.tape.plan(edits);
  if (strategy == Strategy::top_down) push(grammar.start());
}

void Recorder::reserve_steps(std::size_t steps) {
  next_forecast_ = std::max(next_forecast_, steps);
  trace_.steps.reserve(steps);
  trace_.nodes.reserve(steps);
}

// Reserves the trace's final length, estimated from the input read so far. Doubling would copy a long trace
// many times.
void Recorder::make_room() {
  const double growth = std::clamp(1.05 * trace_.tape.size() / (position_ + 1), 1.5, 512.0);
  const auto foretold = [&](std::size_t size) {
    return static_cast<std::size_t>(
        std::min<double>(growth * static_cast<double>(size), limits::parse_steps + 2));
  };
  next_forecast_ = foretold(trace_.steps.size());
  trace_.steps.reserve(next_forecast_);
  trace_.nodes.reserve(foretold(trace_.nodes.size()));
}

void Recorder::adopt_first(NodeId parent, NodeId child) {
  trace_.nodes[child].parent = parent;
  trace_.nodes[child].next_sibling = std::exchange(trace_.nodes[parent].first_child, child);
}

// A `$` inside a rule matches the end of the input, which stays where it is.
void Recorder::read_token() {
  if (position_ + 1 == trace_.tape.size()) return;
  ++position_;
  ++input_version_;
}

void Recorder::expand(RuleId rule) {
  log(Action::expand, rule);
  const NodeId parent = take_top();
  complete(parent);
  trace_.nodes[parent].first_child = none<NodeId>;
  const auto body = grammar_.body(rule);
  for (auto symbol = body.rbegin(); symbol != body.rend(); ++symbol) adopt_first(parent, push(*symbol));
}

void Recorder::match() {
  log(Action::match);
  complete(take_top());
  read_token();
}

void Recorder::backtrack(std::uint32_t step, Cause cause) {
  log(Action::backtrack, none<RuleId>, cause);
  top_ = trace_.steps[step].top;
  position_ = trace_.steps[step].position;
}

void Recorder::shift(StateId target) {
  log(Action::shift);
  complete(push(lookahead()));
  trace_.nodes[top_].row = index_of(target);
  for (; first_unanchored_ < discarded_.size(); ++first_unanchored_)
    discarded_[first_unanchored_].anchor = top_;
  read_token();
}

void Recorder::reduce(RuleId rule) {
  log(Action::reduce, rule);
  const NodeId parent = trace_.nodes.add({grammar_.lhs(rule), none<NodeId>, 0, next_step() - 1});
  for (std::size_t left = grammar_.body(rule).size(); left > 0; --left) adopt_first(parent, take_top());
  trace_.nodes[parent].below = top_;
  trace_.nodes[parent].depth = depth() + 1;
  top_ = parent;
  complete(parent);
}

void Recorder::assume(Symbol nonterminal, StateId target) {
  log(Action::push, none<RuleId>, Cause::panic);
  complete(push(nonterminal));
  trace_.nodes[top_].row = index_of(target);
  const auto unanchored = discarded_.begin() + static_cast<std::ptrdiff_t>(first_unanchored_);
  std::sort(unanchored, discarded_.end(), [](DiscardedNode a, DiscardedNode b) { return a.node < b.node; });
  for (; discarded_.size() > first_unanchored_; discarded_.pop_back())
    adopt_first(top_, discarded_.back().node);
}

void Recorder::pop(Cause cause) {
  log(Action::pop, none<RuleId>, cause);
  const NodeId node = take_top();
  if (trace_.strategy == Strategy::top_down) {
    complete(node);
  } else {
    trace_.discarded.emplace_back(node, next_step() - 1);
    discarded_.push_back({node, none<NodeId>});
  }
}

void Recorder::plan(const std::vector<TokenEdit>& edits, Cause cause) {
  trace_.tape.plan(edits);
  planned_by_ = cause;
}

bool Recorder::apply_change() {
  const Tape::Change* change = trace_.tape.change_at(position_);
  // After backtracking, the parser may reach a skipped token again, and has to skip it again.
  if (change == nullptr || (change->announced != no_step && change->remedy != Remedy::skip)) return false;
  if (change->announced == no_step) trace_.tape.announce(*change, next_step());
  ++input_version_;
  if (change->remedy != Remedy::skip) {
    log(change->remedy == Remedy::insert ? Action::insert : Action::replace, none<RuleId>, planned_by_);
    return true;
  }
  log(Action::skip, none<RuleId>, planned_by_);
  const NodeId node = trace_.nodes.add({lookahead(), none<NodeId>, 0, next_step() - 1});
  complete(node);
  discarded_.push_back({node, trace_.strategy == Strategy::top_down ? top_ : none<NodeId>});
  read_token();
  return true;
}

void Recorder::skip(Cause cause) {
  if (trace_.tape.change_at(position_) == nullptr) {
    plan({{position_, Remedy::skip}}, cause);
    apply_change();
    return;
  }
  // The token is one that recovery itself put there.
  log(Action::skip, none<RuleId>, cause);
  read_token();
}

bool Recorder::report(std::vector<Symbol> expected, std::uint32_t ahead) {
  trace_.errors.push_back({trace_.tape.input_position(position_ + ahead), std::move(expected), next_step()});
  trace_.has_too_many_errors = trace_.errors.size() >= limits::errors;
  return !trace_.has_too_many_errors;
}

Trace Recorder::finish() {
  return end(trace_.errors.empty() && trace_.tape.changes().empty() ? Action::accept : Action::reject);
}

Trace Recorder::finish_in(StateId final_state) {
  if (final_state == none<StateId>) return finish();
  shift(final_state);
  has_end_marker_on_top_ = true;
  return finish();
}

Trace Recorder::stop(Stop why, std::uint32_t loop_from) {
  trace_.stopped = why;
  trace_.loop_from = loop_from;
  return reject();
}

Trace Recorder::end(Action action) {
  log(action);
  if (has_end_marker_on_top_) top_ = trace_.nodes[top_].below;
  link_tree();
  std::sort(trace_.discarded.begin(), trace_.discarded.end());
  return std::move(trace_);
}

void Recorder::link_tree() {
  auto& nodes = trace_.nodes;
  const bool is_top_down = trace_.strategy == Strategy::top_down;
  for (NodeId root = is_top_down ? NodeId{0} : top_; root != none<NodeId>; root = nodes[root].below) {
    nodes[root].next_sibling = std::exchange(trace_.first_root, root);
  }
  // Which attempt a skipped token belongs to is not kept, so a backtracking parser's tree has none.
  if (!trace_.open_choice.empty()) return;

  const NodeId root = trace_.first_root;
  const bool is_one_tree = root != none<NodeId> && nodes[root].next_sibling == none<NodeId> &&
                           grammar_.is_nonterminal(nodes[root].symbol);
  // A node discarded later may contain the anchors of earlier ones, so the later nodes are placed first.
  for (auto run = discarded_.rbegin(); run != discarded_.rend();) {
    NodeId next = run->anchor;
    const auto end =
        std::find_if(run, discarded_.rend(), [&](DiscardedNode each) { return each.anchor != next; });
    // Nodes are numbered from left to right, and pops come off from the right.
    std::sort(run, end, [](DiscardedNode a, DiscardedNode b) { return a.node > b.node; });
    NodeId parent = is_one_tree && (next == none<NodeId> || next == root) ? root : none<NodeId>;
    if (next == root && parent == root && root != none<NodeId>) next = nodes[root].first_child;
    if (next != none<NodeId>) parent = nodes[next].parent;
    NodeId* link = parent == none<NodeId> ? &trace_.first_root : &nodes[parent].first_child;
    while (*link != next) link = &nodes[*link].next_sibling;
    for (; run != end; ++run) {
      nodes[run->node].parent = parent;
      nodes[run->node].next_sibling = std::exchange(*link, run->node);
    }
  }
}

}  // namespace sentential
