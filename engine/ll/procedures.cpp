#include "ll/procedures.hpp"

#include <algorithm>

namespace sentential {
namespace {

using LineKind = Procedures::Line::Kind;

constexpr std::uint32_t main_call_line = 1;
constexpr std::uint32_t main_scan_line = 2;

}  // namespace

Procedures::Procedures(const Grammar& grammar)
    : grammar_(grammar),
      lines_{{LineKind::procedure, main_program},
             {LineKind::call, grammar.start()},
             {LineKind::scan, grammar.end_marker()}},
      choice_lines_(grammar.rule_count()),
      error_lines_(grammar.symbol_count()) {
  for (const Symbol nonterminal : grammar.nonterminals()) {
    lines_.push_back({LineKind::procedure, nonterminal});
    for (const RuleId rule : grammar.rules_of(nonterminal)) {
      choice_lines_[rule] = size_of(lines_);
      lines_.push_back({LineKind::choice, nonterminal, rule});
      for (const Symbol symbol : grammar.body(rule))
        lines_.push_back({grammar.is_terminal(symbol) ? LineKind::scan : LineKind::call, symbol, rule});
      if (grammar.body(rule).empty()) lines_.push_back({LineKind::empty, nonterminal, rule});
    }
    error_lines_[nonterminal] = size_of(lines_);
    lines_.push_back({LineKind::error, nonterminal});
  }
}

// The last child takes its parent's place on the stack, and each one before it lies one higher.
std::uint32_t Procedures::line_of_call(const Trace& trace, NodeId node) const {
  const NodeId parent = trace.nodes[node].parent;
  if (parent == none<NodeId>) return main_call_line;
  const RuleId rule = trace.steps[trace.nodes[node].created].rule;
  return choice_lines_[rule] + size_of(grammar_.body(rule)) -
         (trace.nodes[node].depth - trace.nodes[parent].depth);
}

std::vector<Procedures::Frame> Procedures::calls(const Trace& trace, std::uint32_t step,
                                                 std::size_t count) const {
  const Step& taken = trace.steps[step];
  if (taken.top == none<NodeId>) return {{main_program, main_scan_line}};
  std::vector<Frame> frames;
  if (const Symbol top = trace.nodes[taken.top].symbol; grammar_.is_nonterminal(top)) {
    frames.push_back({top, taken.action == Action::expand ? choice_lines_[taken.rule] : error_lines_[top]});
  }
  for (NodeId node = taken.top; node != none<NodeId> && frames.size() < count;
       node = trace.nodes[node].parent) {
    const NodeId parent = trace.nodes[node].parent;
    frames.push_back(
        {parent == none<NodeId> ? main_program : trace.nodes[parent].symbol, line_of_call(trace, node)});
  }
  std::reverse(frames.begin(), frames.end());
  return frames;
}

std::vector<Symbol> Procedures::returns(const Trace& trace, std::uint32_t step, std::size_t count) const {
  std::vector<Symbol> returned;
  const NodeId top = trace.steps[step].top;
  if (step == 0 || trace.steps[step - 1].top == top) return returned;
  const NodeId caller = top == none<NodeId> ? top : trace.nodes[top].parent;
  for (NodeId node = trace.steps[step - 1].top; node != caller && returned.size() < count;
       node = trace.nodes[node].parent) {
    if (grammar_.is_nonterminal(trace.nodes[node].symbol)) returned.push_back(trace.nodes[node].symbol);
  }
  return returned;
}

}  // namespace sentential
