#include "general/glr.hpp"

#include <algorithm>
#include <unordered_map>

#include "support/limits.hpp"

namespace sentential {
namespace {

class GlrParser {
 public:
  GlrParser(const Grammar& grammar, const LrTable& table)
      : grammar_(grammar), table_(table), node_in_(table.automaton().states().size(), none<StackNodeId>) {
    forest_.is_read_backward = true;
  }

  GlrParse::Result run(std::span<const Symbol> terminals) {
    node_for(start_state);
    for (bool is_alive = true; is_alive && !is_out_of_budget(); is_alive = shift_all()) {
      lookahead_ = level_ < terminals.size() ? terminals[level_] : grammar_.end_marker();
      while ((!to_continue_.empty() || next_to_act_ < graph_.nodes.size()) && !is_out_of_budget()) {
        if (to_continue_.empty()) {
          act(id_at<StackNodeId>(next_to_act_++));
        } else {
          const auto [descent, edge] = to_continue_.back();
          to_continue_.pop_back();
          descend(descent, edge);
        }
      }
    }
    const bool has_stopped = is_out_of_budget();
    if (has_stopped) forest_.root = none<PhraseId>;
    return {std::move(graph_), std::move(forest_), has_stopped};
  }

 private:
  using Step = StackGraph::Step;

  /// A reduction on its way down from `top`. `entry` has the symbols that it has passed.
  struct Descent {
    EntryId entry;
    StackNodeId top;
  };

  [[nodiscard]] bool is_out_of_budget() const {
    return graph_.steps.size() + forest_.links.size() + to_continue_.size() > limits::glr_work;
  }

  [[nodiscard]] bool is_on_top_level(StackNodeId node) const {
    return node != none<StackNodeId> && index_of(node) >= first_of_level_;
  }

  StackNodeId node_for(StateId state) {
    if (!is_on_top_level(node_in_[state])) {
      node_in_[state] = graph_.nodes.add({state, level_});
      passed_.emplace_back();
    }
    return node_in_[state];
  }

  void log(Step::Kind kind, StackNodeId node, Step::Result result = {},
           StackNodeId target = none<StackNodeId>, RuleId rule = none<RuleId>,
           StackEdgeId edge = none<StackEdgeId>) {
    graph_.steps.push_back(
        {kind, result, node, target, rule, edge, size_of(graph_.nodes), size_of(graph_.edges)});
  }

  void act(StackNodeId node) {
    table_.read(graph_.nodes[node].state, lookahead_, cell_);
    if (cell_.rejects()) return log(Step::Kind::die, node);
    if (cell_.is_conflict()) log(Step::Kind::split, node);
    if (cell_.target != none<StateId>) shifts_.emplace_back(node, cell_.target);
    if (cell_.accept) cell_.reductions.push_back(start_rule);
    for (const RuleId rule : cell_.reductions)
      arrive({forest_.entries.add({grammar_.last_item(rule)}), node}, node);
    // A rule's own `$` is shifted without reading on, so its node joins this level.
    if (lookahead_ == grammar_.end_marker() && !shifts_.empty()) {
      push(Step::Kind::shift, node, shifts_.back().second, node);
      shifts_.clear();
    }
  }

  void arrive(Descent descent, StackNodeId node) {
    if (grammar_.dot(forest_.entries[descent.entry].item) == 0) return reduce(descent, node);
    if (is_on_top_level(node)) passed_[index_of(node) - first_of_level_].push_back(descent);
    for (StackEdgeId edge = graph_.nodes[node].first_edge; edge != none<StackEdgeId>;
         edge = graph_.edges[edge].next)
      to_continue_.emplace_back(descent, edge);
  }

  /// Descents that meet at one node with the same item go on as one.
  void descend(Descent descent, StackEdgeId edge) {
    const auto [below, phrase, next] = graph_.edges[edge];
    const Item item = retreat(forest_.entries[descent.entry].item);
    const auto [known, is_new] = entries_.try_emplace(key_of(below, index_of(item)));
    if (is_new) known->second = forest_.entries.add({item});
    const EntryId entry = known->second;
    forest_.add_link(entry, {descent.entry, phrase});
    if (is_new) {
      arrive({entry, descent.top}, below);
    } else if (const RuleId rule = grammar_.rule_of(item); grammar_.dot(item) == 0 && rule != start_rule) {
      const StackNodeId target =
          node_in_[table_.automaton().target(graph_.nodes[below].state, grammar_.lhs(rule))];
      log(Step::Kind::reduce, descent.top, Step::Result::derivation, target, rule,
          gotos_.at(key_of(below, index_of(grammar_.lhs(rule)))));
    }
  }

  void reduce(Descent descent, StackNodeId below) {
    const RuleId rule = grammar_.rule_of(forest_.entries[descent.entry].item);
    if (rule == start_rule) {
      forest_.root = forest_.phrases.add({descent.entry});
      return log(Step::Kind::accept, descent.top);
    }
    const StateId state = table_.automaton().target(graph_.nodes[below].state, grammar_.lhs(rule));
    const auto [known, is_new] = gotos_.try_emplace(key_of(below, index_of(grammar_.lhs(rule))),
                                                    id_at<StackEdgeId>(graph_.edges.size()));
    if (is_new)
      return push(Step::Kind::reduce, descent.top, state, below, rule, forest_.phrases.add({descent.entry}));
    // A phrase belongs to its edge and not to its stretch of input, since precedence may allow a derivation
    // after one state and forbid it after another.
    forest_.add_alternative(graph_.edges[known->second].phrase, descent.entry);
    log(Step::Kind::reduce, descent.top, Step::Result::derivation, node_in_[state], rule, known->second);
  }

  void push(Step::Kind kind, StackNodeId actor, StateId state, StackNodeId below, RuleId rule = none<RuleId>,
            PhraseId phrase = none<PhraseId>) {
    const bool merges = is_on_top_level(node_in_[state]);
    const StackNodeId node = node_for(state);
    const StackEdgeId edge = graph_.edges.add({below, phrase, graph_.nodes[node].first_edge});
    graph_.nodes[node].first_edge = edge;
    for (const Descent descent : passed_[index_of(node) - first_of_level_])
      to_continue_.emplace_back(descent, edge);
    log(kind, actor, merges ? Step::Result::edge : Step::Result::node, node, rule, edge);
  }

  /// False if no stack can shift.
  bool shift_all() {
    if (shifts_.empty()) return false;
    ++level_;
    first_of_level_ = size_of(graph_.nodes);
    passed_.clear();
    // Clearing takes as long as the table once was, so a table that has grown is replaced.
    constexpr std::size_t most_buckets = 256;
    if (entries_.bucket_count() > most_buckets) entries_ = decltype(entries_)();
    if (gotos_.bucket_count() > most_buckets) gotos_ = decltype(gotos_)();
    entries_.clear();
    gotos_.clear();
    for (const auto& [node, state] : shifts_) push(Step::Kind::shift, node, state, node);
    shifts_.clear();
    return true;
  }

  static std::uint64_t key_of(StackNodeId node, std::uint32_t other) {
    return (std::uint64_t{other} << 32U) + index_of(node);
  }

  const Grammar& grammar_;
  const LrTable& table_;
  StackGraph graph_;
  Forest forest_;
  LrCell cell_;

  std::uint32_t level_ = 0;
  Symbol lookahead_{};
  std::uint32_t first_of_level_ = 0;
  std::uint32_t next_to_act_ = 0;
  /// The latest node with each state.
  IdVector<StateId, StackNodeId> node_in_;
  /// The rest is about the top level: the descents that have passed each of its nodes, the entries by node
  /// and item, the edges by lower node and nonterminal, and what is still to do.
  std::vector<std::vector<Descent>> passed_;
  std::unordered_map<std::uint64_t, EntryId> entries_;
  std::unordered_map<std::uint64_t, StackEdgeId> gotos_;
  std::vector<std::pair<Descent, StackEdgeId>> to_continue_;
  std::vector<std::pair<StackNodeId, StateId>> shifts_;
};

}  // namespace

GlrParse::GlrParse(const Grammar& grammar, const LrTable& table, std::span<const Symbol> terminals)
    : table_(table),
      result_(GlrParser(grammar, table).run(terminals)),
      trees_(grammar, result_.forest, [](EntryId /*entry*/) {}) {}

std::vector<Symbol> GlrParse::expected() const {
  std::vector<Symbol> terminals;
  const std::vector<StackGraph::Step>& steps = result_.stacks.steps;
  for (auto step = steps.rbegin();
       step != steps.rend() && result_.stacks.nodes[step->node].level == error_position(); ++step) {
    if (step->kind != StackGraph::Step::Kind::die) continue;
    const std::vector<Symbol> own = table_.expected(result_.stacks.nodes[step->node].state);
    terminals.insert(terminals.end(), own.begin(), own.end());
  }
  std::sort(terminals.begin(), terminals.end());
  terminals.erase(std::unique(terminals.begin(), terminals.end()), terminals.end());
  return terminals;
}

}  // namespace sentential
