#include "ll/backtracking_parser.hpp"

#include <algorithm>
#include <set>

#include "analysis/first_follow.hpp"
#include "analysis/shortest.hpp"
#include "support/budget.hpp"

namespace sentential {
namespace {

class Backtracker {
 public:
  Backtracker(const Grammar& grammar, const Tokens& tokens, Pruning pruning,
              const std::vector<TokenEdit>& edits)
      : grammar_(grammar),
        pruning_(pruning),
        run_(grammar, Strategy::top_down, tokens, edits),
        trace_(run_.trace()),
        sets_(grammar),
        left_recursive_(left_recursive_symbols(grammar, sets_.nullable())),
        shortest_(shortest_lengths(grammar)) {
    note_new_nodes();
  }

  Trace parse() {
    while (run_.next_step() < limits::backtrack_steps && !budget_.is_used_up() && !run_.out_of_budget()) {
      trace_.open_choice.resize(run_.next_step() + 1, open_);
      if (run_.apply_change()) continue;
      const Symbol top = run_.top_symbol();
      if (top == run_.lookahead() && run_.top() == none<NodeId>) return run_.finish();
      if (top == run_.lookahead()) {
        run_.match();
        continue;
      }
      Cause failure = Cause::mismatch;
      if (grammar_.is_nonterminal(top)) {
        const std::uint32_t repeated = repeated_step();
        if (repeated != no_step && pruning_ == Pruning::none) return run_.stop(Stop::loop, repeated);
        failure = repeated == no_step ? Cause::unstated : Cause::cycle;
        if (pruning_ == Pruning::cut_off && facts_[run_.top()].tokens_needed > tokens_left())
          failure = Cause::too_long;
      }
      if (failure == Cause::unstated) {
        expand(grammar_.rules_of(top).front());
      } else if (!retreat(failure)) {
        return fail();
      }
    }
    trace_.open_choice.resize(run_.next_step() + 1, open_);
    return run_.stop(Stop::budget);
  }

 private:
  struct Facts {
    /// The fewest tokens that the stack with this node on top derives.
    std::uint64_t tokens_needed;
    /// How many of its ancestors are the same nonterminal at the same place in the input.
    std::uint32_t repeats = 0;
  };

  [[nodiscard]] std::uint32_t tokens_left() const { return trace_.tape.size() - 1 - run_.position(); }

  void note_new_nodes() {
    for (const NodeId id : IdRange<NodeId>(size_of(facts_), size_of(trace_.nodes))) {
      const Node& node = trace_.nodes[id];
      const std::uint64_t own = node.symbol == none<Symbol> ? 0 : shortest_[node.symbol];
      facts_.push_back({own + (node.below == none<NodeId> ? 0 : facts_[node.below].tokens_needed)});
    }
  }

  /// Detects endless left recursion. Returns the step that expanded the same nonterminal at this input
  /// position, or `no_step` if the parse may still make progress.
  std::uint32_t repeated_step() {
    const Node& node = trace_.nodes[run_.top()];
    Facts& facts = facts_[run_.top()];
    facts.repeats = 0;
    if (!left_recursive_[node.symbol]) return no_step;
    for (NodeId above = node.parent; above != none<NodeId>;
         above = trace_.nodes[above].parent, budget_.add()) {
      const std::uint32_t step = trace_.nodes[above].completed;
      if (trace_.steps[step].position != run_.position()) break;
      if (trace_.nodes[above].symbol != node.symbol) continue;
      facts.repeats = facts_[above].repeats + 1;
      // With no choice undone since, the same steps follow again. Otherwise an earlier alternative may
      // still end the descent, as in E → id | E + id, but each level then needs a token of its own.
      const bool is_certain =
          pruning_ == Pruning::none && (last_backtrack_ == no_step || last_backtrack_ + 1 < step);
      return is_certain || facts.repeats > tokens_left() ? step : no_step;
    }
    return no_step;
  }

  void expand(RuleId rule) {
    if (rule != grammar_.rules_of(grammar_.lhs(rule)).back()) open_ = run_.next_step();
    run_.expand(rule);
    note_new_nodes();
  }

  /// Takes the next alternative of the latest choice, if there is one.
  bool retreat(Cause cause) {
    if (run_.position() > furthest_) expected_.clear();
    furthest_ = std::max(furthest_, run_.position());
    if (run_.position() == furthest_) expected_.insert(run_.top());
    if (open_ == no_step) return false;

    const std::uint32_t choice = std::exchange(open_, trace_.open_choice[open_]);
    const RuleId failed = trace_.steps[choice].rule;
    last_backtrack_ = run_.next_step();
    run_.backtrack(choice, cause);
    trace_.open_choice.push_back(open_);
    const auto rules = grammar_.rules_of(grammar_.lhs(failed));
    expand(*std::upper_bound(rules.begin(), rules.end(), failed));
    return true;
  }

  Trace fail() {
    TerminalSets expected(1, grammar_.terminal_count());
    std::set<NodeId> seen;
    for (NodeId node : expected_) {
      while (node != none<NodeId> && seen.insert(node).second &&
             sets_.add_first({&trace_.nodes[node].symbol, 1}, expected, 0)) {
        node = trace_.nodes[node].below;
      }
      if (node == none<NodeId>) expected.insert(0, grammar_.end_marker());
    }
    run_.report(expected[0].members(), furthest_ - run_.position());
    return run_.reject();
  }

  const Grammar& grammar_;
  Pruning pruning_;
  Recorder run_;
  Trace& trace_;
  FirstFollow sets_;
  SymbolFlags left_recursive_;
  IdVector<Symbol, std::uint32_t> shortest_;
  IdVector<NodeId, Facts> facts_;
  std::uint32_t open_ = no_step;
  std::uint32_t last_backtrack_ = no_step;
  Budget budget_{limits::parse_steps};
  std::uint32_t furthest_ = 0;
  /// The tops of the stacks that failed at `furthest_`.
  std::set<NodeId> expected_;
};

}  // namespace

Trace parse_by_backtracking(const Grammar& grammar, const Tokens& tokens, Pruning pruning,
                            const std::vector<TokenEdit>& edits) {
  return Backtracker(grammar, tokens, pruning, edits).parse();
}

}  // namespace sentential
