// The ACTION and GOTO table of any LR method, with precedence applied as Bison applies it.
// It is never laid out as an array: a cell is read off the automaton and the lookaheads.
#pragma once

#include <memory>

#include "lr/automaton.hpp"
#include "parse/conflicts.hpp"

namespace sentential {

/// The actions of one cell. The parser prefers them in this order: error, accept, shift, earliest reduction.
struct LrCell {
  /// Made by `%nonassoc`.
  bool error = false;
  bool accept = false;
  /// The shift, or under a nonterminal the goto.
  StateId target = none<StateId>;
  std::vector<RuleId> reductions;
  std::vector<Settlement> settled;

  [[nodiscard]] bool shifts() const { return accept || target != none<StateId>; }
  [[nodiscard]] bool rejects() const { return error || (!shifts() && reductions.empty()); }
  [[nodiscard]] bool is_conflict() const { return reductions.size() + (shifts() ? 1 : 0) > 1; }

  /// What the parser does, as a number that is the same in every automaton: a rule's, or one of these.
  static constexpr std::uint32_t no_action = UINT32_MAX;
  static constexpr std::uint32_t error_action = UINT32_MAX - 1;
  static constexpr std::uint32_t shift_action = UINT32_MAX - 2;
  [[nodiscard]] std::uint32_t chosen_action() const {
    if (error) return error_action;
    return shifts() ? shift_action : (reductions.empty() ? no_action : index_of(reductions.front()));
  }
};

/// Applies precedence to the actions of a cell under that terminal.
void settle(const Grammar& grammar, Symbol terminal, LrCell& cell);

/// Keeps a reference to the grammar.
class LrTable {
 public:
  /// The last `cut_off` states are no part of the table, since precedence has removed every way into them.
  LrTable(const Grammar& grammar, std::shared_ptr<const Automaton> automaton, Lookaheads lookaheads,
          std::uint32_t cut_off = 0);

  /// The table of a grammar with the same rules and other precedence.
  [[nodiscard]] LrTable with_precedence_of(const Grammar& grammar) const {
    return {grammar, automaton_, lookaheads_, cut_off_};
  }

  [[nodiscard]] const Automaton& automaton() const { return *automaton_; }
  [[nodiscard]] const std::shared_ptr<const Automaton>& shared_automaton() const { return automaton_; }
  [[nodiscard]] const Lookaheads& all_lookaheads() const { return lookaheads_; }
  /// The rows of the table.
  [[nodiscard]] IdRange<StateId> states() const { return {0, automaton_->states().size() - cut_off_}; }
  [[nodiscard]] const Conflicts& conflicts() const { return conflicts_; }

  /// Overwrites `cell`, whose buffers are reused. `none<Symbol>` has an empty cell.
  void read(StateId state, Symbol symbol, LrCell& cell) const;
  /// Like `read`, but before precedence is applied.
  void read_unsettled(StateId state, Symbol symbol, LrCell& cell) const;
  /// The symbols that have an action or a goto before precedence is applied, in order.
  [[nodiscard]] std::vector<Symbol> columns(StateId state) const;
  /// The terminals on which the parser does not reject.
  [[nodiscard]] std::vector<Symbol> expected(StateId state) const;

  /// The terminals that have several actions before precedence is applied.
  [[nodiscard]] std::vector<Symbol> contested(StateId state) const;

  /// The lookaheads of the state's reduction at that index.
  [[nodiscard]] TerminalSet lookaheads(StateId state, std::size_t reduction) const {
    return lookaheads_.sets[lookaheads_.set_of[automaton_->reductions.start(state) + reduction]];
  }
  /// Canonical LR(1) only: the lookaheads of the item at that index in `kernels.values()`.
  [[nodiscard]] TerminalSet kernel_lookaheads(std::size_t item) const {
    return lookaheads_.sets[lookaheads_.kernel_set_of[item]];
  }

 private:
  void add_action_terminals(StateId state, Overlap& overlap) const;
  void count_conflicts();

  const Grammar& grammar_;
  std::shared_ptr<const Automaton> automaton_;
  Lookaheads lookaheads_;
  std::uint32_t cut_off_;
  Conflicts conflicts_;
};

}  // namespace sentential
