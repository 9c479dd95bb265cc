// Where the lookaheads of a closure's rules come from. What follows the goto (p, A) is either there however p
// was reached, or is inherited from some of p's kernel items (Denny and Malloy, 2010, section 3.3).
#pragma once

#include <unordered_map>

#include "analysis/symbol_facts.hpp"
#include "lr/automaton.hpp"

namespace sentential {

/// Keeps references to the grammar and the automaton. Each goto is worked out when it is first asked for.
class GotoFollows {
 public:
  GotoFollows(const Grammar& grammar, const SymbolFlags& nullable, const Automaton& lr0);

  /// `always_follows` in the paper: whether the terminal follows (state, A) in every LR(1) copy of the state.
  [[nodiscard]] bool always_follows(StateId state, Symbol nonterminal, Symbol terminal);
  /// Whether that holds for every goto on the nonterminal.
  [[nodiscard]] bool follows_everywhere(Symbol nonterminal, Symbol terminal);
  /// `follow_kernel_items` in the paper: the places in the kernel of the items whose lookaheads follow it
  /// too.
  [[nodiscard]] const std::vector<std::uint32_t>& kernel_items(StateId state, Symbol nonterminal) {
    return of(state, nonterminal).kernel_items;
  }

 private:
  struct Follows {
    TerminalSets always;
    std::vector<std::uint32_t> kernel_items;
  };

  const Follows& of(StateId state, Symbol nonterminal);

  const Grammar& grammar_;
  const SymbolFlags& nullable_;
  const Automaton& lr0_;
  /// For each state that a goto enters, the terminals that can be read next.
  TerminalSets reads_;
  /// For each nonterminal A, those with a rule B → A γ in which γ is nullable.
  Rows<Symbol, Symbol> parents_;
  /// For each nonterminal, the states with a goto on it.
  Rows<Symbol, StateId> sources_;
  /// By the index of the transition.
  std::unordered_map<std::uint32_t, Follows> follows_;
  std::unordered_map<std::uint64_t, bool> everywhere_;
};

}  // namespace sentential
