// A deterministic automaton for the prefixes of a language, infinite in general and built as it is walked.
//
// A state is an Earley set whose items name states as their origins, not positions. So prefixes that leave
// the parser in the same situation share a state, and what follows them is explored once.
#pragma once

#include <deque>

#include "analysis/shortest.hpp"
#include "analysis/symbol_facts.hpp"
#include "support/budget.hpp"
#include "support/interner.hpp"

namespace sentential {

/// Keeps a reference to the grammar.
class PrefixAutomaton {
 public:
  /// A terminal that can come next, and the fewest terminals that can end a sentence after it.
  struct Move {
    Symbol terminal;
    std::uint32_t remaining;
    StateId target = none<StateId>;
  };

  static constexpr StateId start{0};

  /// Sentences with the terminal `avoided` are left out.
  explicit PrefixAutomaton(const Grammar& grammar, Symbol avoided = none<Symbol>);

  /// The length of a shortest sentence, or `infinite_length` if there is none shorter than that.
  [[nodiscard]] std::uint32_t shortest() const { return rests_[grammar_.first_item(start_rule)]; }
  [[nodiscard]] bool is_empty() const { return !is_productive_[grammar_.first_item(start_rule)]; }
  [[nodiscard]] bool accepts(StateId state);
  /// The state's moves, sorted by terminal, without `$`. If a rule has an inner `$`, `remaining` is only a
  /// lower bound.
  [[nodiscard]] std::span<const Move> moves(StateId state);
  /// Where the state's move at that index leads.
  [[nodiscard]] StateId follow(StateId state, std::size_t move);
  /// The items visited so far.
  [[nodiscard]] std::size_t work() const { return budget_.spent(); }

 private:
  /// An item, with the state in which its rule was predicted.
  struct Dotted {
    Item item;
    StateId origin;

    [[nodiscard]] Dotted advanced() const { return {advance(item), origin}; }
  };

  struct State {
    bool is_closed = false;
    bool accepts = false;
    /// By the symbol after the dot.
    std::vector<Dotted> waiting;
    /// For each predicted nonterminal, in order, the fewest terminals that can end a sentence after it.
    std::vector<std::pair<Symbol, std::uint32_t>> afterwards;
    std::vector<Move> moves;
  };

  State& closed(StateId id);
  void predict(StateId id, State& state);
  [[nodiscard]] std::span<const Dotted> waiting_for(StateId state, Symbol symbol) const;
  /// The fewest terminals that can end a sentence from the dot on.
  [[nodiscard]] std::uint32_t remaining(Dotted dotted) const;
  StateId after(StateId state, Symbol terminal);
  StateId state_of(std::vector<Dotted> moved);

  const Grammar& grammar_;
  SymbolFlags nullable_;
  IdVector<Item, std::uint32_t> rests_;
  /// Whether what follows the dot derives a string of the terminals in use.
  IdVector<Item, bool> is_productive_;
  /// A state's key is its sorted items that were not predicted in it, each with its origin.
  Interner<std::uint64_t> kernels_;
  std::deque<State> states_;
  IdVector<Symbol, StateId> predicted_in_;
  Budget budget_{limits::prefix_work};
};

}  // namespace sentential
