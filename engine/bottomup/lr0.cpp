#include "bottomup/lr0.hpp"

#include "bottomup/item_sets.hpp"
#include "grammar/interner.hpp"

namespace sentential {
namespace {

/// Finds a state by its kernel, as a set, and adds it to the automaton if it is new.
class StateFinder {
 public:
  StateFinder(const Grammar& grammar, Automaton& automaton)
      : automaton_(automaton), by_only_item_(grammar.item_count(), none<StateId>) {}

  StateId find(std::span<const Item> kernel, Symbol entered_on) {
    // Most kernels are one item, as after each keyword of a list, and need no hashing.
    if (kernel.size() > 1) return find_by_hash(kernel, entered_on);
    StateId& state = by_only_item_[kernel.front()];
    if (state == none<StateId>) state = find_by_hash(kernel, entered_on);
    return state;
  }

 private:
  StateId find_by_hash(std::span<const Item> kernel, Symbol entered_on) {
    sorted_.assign(kernel.begin(), kernel.end());
    std::sort(sorted_.begin(), sorted_.end());
    const auto [number, is_new] = kernels_.intern(sorted_);
    if (is_new) {
      if (number >= limits::lr_states) exceed(limits::lr_states, "LR states");
      automaton_.kernels.add_row(kernel);
      automaton_.entered_on.push_back(entered_on);
    }
    return id_at<StateId>(number);
  }

  Automaton& automaton_;
  IdVector<Item, StateId> by_only_item_;
  Interner<Item> kernels_;
  std::vector<Item> sorted_;
};

}  // namespace

Automaton lr0_automaton(const Grammar& grammar) {
  Automaton automaton;
  StateFinder finder(grammar, automaton);
  const Item start = grammar.first_item(start_rule);
  finder.find({&start, 1}, none<Symbol>);

  ItemSet set(grammar);
  IdVector<Symbol, StateId> targets(grammar.symbol_count());
  for (std::uint32_t state = 0; state < automaton.kernels.size(); ++state) {
    set.close(automaton.kernels[id_at<StateId>(state)]);
    for (const Symbol symbol : set.moves()) targets[symbol] = finder.find(set.kernel_after(symbol), symbol);
    set.for_each_move_by_symbol([&](Symbol symbol) { automaton.transitions.add(targets[symbol]); });
    automaton.transitions.end_row();
    for (const Item item : set.complete()) automaton.reductions.add(grammar.rule_of(item));
    automaton.reductions.end_row();
  }
  return automaton;
}

Lookaheads lr0_lookaheads(const Grammar& grammar, const Automaton& automaton) {
  constexpr std::uint32_t at_end = 0;
  constexpr std::uint32_t anywhere = 1;
  Lookaheads lookaheads{{2, grammar.terminal_count()}, {}};
  lookaheads.sets.insert(at_end, grammar.end_marker());
  lookaheads.sets.insert(anywhere, grammar.end_marker());
  for (const Symbol terminal : grammar.terminals()) lookaheads.sets.insert(anywhere, terminal);
  for (const RuleId rule : automaton.reductions.values()) {
    lookaheads.set_of.push_back(rule == start_rule || grammar.closes_input(rule) ? at_end : anywhere);
  }
  return lookaheads;
}

Lookaheads slr_lookaheads(const Grammar& grammar, const FirstFollow& sets, const Automaton& automaton) {
  Lookaheads lookaheads{{grammar.nonterminal_count(), grammar.terminal_count()}, {}};
  for (std::uint32_t row = 0; row < grammar.nonterminal_count(); ++row) {
    lookaheads.sets.unite(row, sets.follow(grammar.nonterminal_in(row)));
  }
  for (const RuleId rule : automaton.reductions.values()) {
    lookaheads.set_of.push_back(grammar.row(grammar.lhs(rule)));
  }
  return lookaheads;
}

}  // namespace sentential
