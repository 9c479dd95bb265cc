#include "lr/closure_lookaheads.hpp"

#include <unordered_map>

#include "analysis/digraph.hpp"

namespace sentential {

// An item A → α · B β gives the rules of B the lookaheads FIRST(β), and its own if β is nullable.
TerminalSets closure_lookaheads(const Grammar& grammar, const FirstFollow& sets, const ItemSet& closure,
                                std::span<const TerminalSet> kernel) {
  const std::vector<Item>& items = closure.items();
  std::unordered_map<Symbol, std::uint32_t> nodes;
  for (const Symbol opened : closure.opened()) nodes.emplace(opened, size_of(items) + size_of(nodes));
  TerminalSets lookaheads(items.size() + nodes.size(), grammar.terminal_count());
  Edges includes;
  for (std::uint32_t at = 0; at < items.size(); ++at) {
    if (at < kernel.size()) {
      lookaheads.unite(at, kernel[at]);
    } else {
      includes.emplace_back(at, nodes[grammar.lhs(grammar.rule_of(items[at]))]);
    }
    if (!closure.opens(items[at])) continue;
    const std::uint32_t node = nodes[grammar.next_symbol(items[at])];
    if (sets.add_first(grammar.rest(advance(items[at])), lookaheads, node)) includes.emplace_back(node, at);
  }
  close_over({items.size() + nodes.size(), includes}, lookaheads);
  return lookaheads;
}

}  // namespace sentential
