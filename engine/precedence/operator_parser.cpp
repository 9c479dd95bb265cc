#include "precedence/operator_parser.hpp"

#include <algorithm>

#include "support/budget.hpp"
#include "support/interner.hpp"

namespace sentential {
namespace {

/// Several rules may fit a handle, and only the rest of the parse shows which is right. So a nonterminal on
/// the stack stands for all that fit, and gets its rule at the end.
class OperatorParser {
 public:
  OperatorParser(const Grammar& grammar, const OperatorTable& table, const Tokens& tokens,
                 const std::vector<TokenEdit>& edits)
      : grammar_(grammar), table_(table), run_(grammar, Strategy::bottom_up, tokens, edits) {
    std::vector<std::pair<std::uint32_t, RuleId>> shaped;
    std::vector<std::pair<Symbol, Symbol>> units;
    for (const RuleId rule : grammar.rules()) {
      const auto body = grammar.body(rule);
      if (body.size() == 1 && grammar.is_nonterminal(body[0])) {
        units.emplace_back(body[0], grammar.lhs(rule));
        continue;
      }
      shape_.clear();
      for (const Symbol symbol : body) shape_.push_back(grammar.is_terminal(symbol) ? symbol : none<Symbol>);
      shaped.emplace_back(shapes_.intern(shape_).first, rule);
    }
    rules_by_shape_ = {shapes_.size(), shaped};
    unit_parents_ = {grammar.symbol_count(), units};
  }

  Trace parse() {
    Trace trace = run();
    choose_rules(trace);
    return trace;
  }

 private:
  /// The nonterminals that can derive a phrase, sorted. Each has the rule that matches the handle, which it
  /// may reach through unit rules.
  using Readings = std::vector<std::pair<Symbol, RuleId>>;

  Trace run() {
    OperatorCell cell;
    while (!run_.out_of_budget()) {
      if (run_.apply_change()) continue;
      const Symbol left = top_terminal(grammar_, run_.trace(), run_.top());
      if (left == grammar_.end_marker() && run_.lookahead() == left && run_.top() != none<NodeId>)
        return rule_for(run_.top(), grammar_.start()) == none<RuleId> ? fail(left, Cause::no_rule)
                                                                      : run_.finish();
      table_.read(left, run_.lookahead(), cell);
      if (cell.orders.empty()) return fail(left, Cause::unstated);
      if (cell.orders.size() > 1) ++run_.trace().conflict_steps;
      if (cell.orders.front() != Order::takes) {
        run_.shift();
      } else if (!reduce()) {
        return fail(left, Cause::no_rule);
      }
    }
    return run_.stop(Stop::budget);
  }

  Trace fail(Symbol left, Cause cause) {
    std::vector<Symbol> expected = table_.columns(left);
    OperatorCell cell;
    std::erase_if(expected, [&](Symbol right) {
      table_.read(left, right, cell);
      return cell.orders.empty() || (cause == Cause::no_rule && cell.orders.front() == Order::takes);
    });
    run_.report(std::move(expected));
    Trace trace = run_.reject();
    trace.steps.back().cause = cause;
    return trace;
  }

  /// The handle reaches down to the first ⋖, and takes in a nonterminal just below that.
  void find_handle() {
    const auto& nodes = run_.trace().nodes;
    handle_.clear();
    bool has_begun = false;
    for (NodeId node = run_.top(); node != none<NodeId>; node = nodes[node].below) {
      const bool is_terminal = grammar_.is_terminal(nodes[node].symbol);
      if (has_begun && is_terminal) break;
      handle_.push_back(node);
      has_begun =
          has_begun || (is_terminal && order_below(grammar_, table_, run_.trace(), node) == Order::yields);
    }
    std::reverse(handle_.begin(), handle_.end());
    shape_.clear();
    for (const NodeId node : handle_)
      shape_.push_back(grammar_.is_terminal(nodes[node].symbol) ? nodes[node].symbol : none<Symbol>);
  }

  bool reduce() {
    find_handle();
    const std::uint32_t shape = shapes_.intern(shape_).first;
    if (shape >= rules_by_shape_.size()) return false;
    fitting_.clear();
    for (const RuleId rule : rules_by_shape_[shape]) {
      if (fits(rule)) fitting_.push_back(rule);
    }
    budget_.spend(rules_by_shape_[shape].size() * shape_.size());
    if (fitting_.empty()) return false;
    const auto [number, is_new] = rule_lists_.intern(fitting_);
    if (is_new) readings_.push_back(readings_of(fitting_));
    run_.reduce(fitting_.front());
    readings_by_node_.resize(run_.trace().nodes.size());
    readings_by_node_[run_.top()] = number;
    return true;
  }

  [[nodiscard]] bool fits(RuleId rule) const {
    for (std::size_t at = 0; at < shape_.size(); ++at) {
      if (shape_[at] == none<Symbol> && rule_for(handle_[at], grammar_.body(rule)[at]) == none<RuleId>)
        return false;
    }
    return true;
  }

  Readings readings_of(const std::vector<RuleId>& rules) {
    Readings readings;
    SymbolFlags known(grammar_.symbol_count());
    const auto add = [&](Symbol nonterminal, RuleId rule) {
      if (!known[nonterminal]) readings.emplace_back(nonterminal, rule);
      known[nonterminal] = true;
    };
    for (const RuleId rule : rules) add(grammar_.lhs(rule), rule);
    // The list grows as it is read.
    for (std::size_t at = 0; at < readings.size(); ++at) {  // NOLINT(modernize-loop-convert)
      for (const Symbol parent : unit_parents_[readings[at].first]) add(parent, readings[at].second);
    }
    budget_.spend(readings.size() * 8);
    std::sort(readings.begin(), readings.end());
    return readings;
  }

  [[nodiscard]] RuleId rule_for(NodeId node, Symbol nonterminal) const {
    const Readings& readings = readings_[readings_by_node_[node]];
    const auto found = std::lower_bound(readings.begin(), readings.end(), std::pair(nonterminal, RuleId{0}));
    return found != readings.end() && found->first == nonterminal ? found->second : none<RuleId>;
  }

  /// Chooses each node's rule, from the root down. Parents are made after their children, so this goes
  /// backward.
  void choose_rules(Trace& trace) const {
    const auto choose = [&](NodeId node, Symbol nonterminal) {
      const RuleId rule = grammar_.is_terminal(nonterminal) ? none<RuleId> : rule_for(node, nonterminal);
      if (rule == none<RuleId>) return;
      trace.steps[trace.nodes[node].completed].rule = rule;
      trace.nodes[node].symbol = grammar_.lhs(rule);
    };
    if (trace.first_root != none<NodeId> && grammar_.is_nonterminal(trace.nodes[trace.first_root].symbol))
      choose(trace.first_root, grammar_.start());
    for (std::size_t at = trace.nodes.size(); at-- > 0;) {
      const Node& node = trace.nodes[id_at<NodeId>(at)];
      if (!grammar_.is_nonterminal(node.symbol)) continue;
      const Symbol* wanted = grammar_.body(trace.steps[node.completed].rule).data();
      for (NodeId child = node.first_child; child != none<NodeId>; child = trace.nodes[child].next_sibling) {
        // A token that correction skipped hangs in the tree, and was never on the stack.
        if (trace.nodes[child].depth > 0) choose(child, *wanted++);
      }
    }
  }

  const Grammar& grammar_;
  const OperatorTable& table_;
  Recorder run_;
  /// A shape is a right side with its nonterminals blanked out.
  Interner<Symbol> shapes_;
  Rows<std::uint32_t, RuleId> rules_by_shape_;
  Rows<Symbol, Symbol> unit_parents_;
  Interner<RuleId> rule_lists_;
  std::vector<Readings> readings_;
  IdVector<NodeId, std::uint32_t> readings_by_node_;
  std::vector<NodeId> handle_;
  std::vector<Symbol> shape_;
  std::vector<RuleId> fitting_;
  Budget budget_{limits::handle_work, "symbols compared with handles"};
};

}  // namespace

Trace parse_by_precedence(const Grammar& grammar, const OperatorTable& table, const Tokens& tokens,
                          const std::vector<TokenEdit>& edits) {
  return OperatorParser(grammar, table, tokens, edits).parse();
}

Order order_below(const Grammar& grammar, const OperatorTable& table, const Trace& trace, NodeId terminal) {
  const Node& node = trace.nodes[terminal];
  // Where both hold, the parser has taken ⋖.
  return table.holds(top_terminal(grammar, trace, node.below), Order::yields, node.symbol) ? Order::yields
                                                                                           : Order::equals;
}

Symbol top_terminal(const Grammar& grammar, const Trace& trace, NodeId top) {
  if (top != none<NodeId> && grammar.is_nonterminal(trace.nodes[top].symbol)) top = trace.nodes[top].below;
  return top == none<NodeId> ? grammar.end_marker() : trace.nodes[top].symbol;
}

}  // namespace sentential
