// Phase 2 of IELR(1): from each cell that has several actions, walks back through the LALR(1) automaton, and
// notes at each state which lookaheads of its kernel decide the cell.
#pragma once

#include <deque>
#include <optional>

#include "lr/ielr/goto_follows.hpp"
#include "lr/lr_table.hpp"
#include "lr/paths.hpp"
#include "support/budget.hpp"

namespace sentential {

/// A cell of the LALR(1) table with several actions before precedence.
struct Inadequacy {
  Symbol terminal;
  LrCell cell;
};

/// When one reduction is in the cell.
struct Contribution {
  bool is_always = false;
  /// Otherwise it is there if one of these kernel items, by their places, has the terminal as a lookahead.
  std::vector<std::uint32_t> items{};

  bool operator==(const Contribution&) const = default;
};

/// How a state bears on an inadequacy that lies ahead of it.
struct Annotation {
  const Inadequacy* inadequacy;
  /// One for each of the cell's reductions.
  std::vector<Contribution> contributions;
};

/// Keeps references to its arguments.
class Annotations {
 public:
  Annotations(const Grammar& grammar, const SymbolFlags& nullable, const LrTable& lalr);

  [[nodiscard]] bool empty() const { return count_ == 0; }
  [[nodiscard]] const std::vector<Annotation>& of(StateId state) const { return annotations_[state]; }

  /// When the kernel item at `place` in `state` has the terminal, in terms of the kernel of `source`, which
  /// has a move to it.
  [[nodiscard]] Contribution seen_from(StateId source, StateId state, std::uint32_t place, Symbol terminal);

  /// The dominant contribution: the `LrCell::chosen_action` if the cell has just the reductions whose index
  /// passes the test.
  template <class Test>
  [[nodiscard]] std::uint32_t dominant(const Inadequacy& inadequacy, Test has_reduction) {
    scratch_.error = false;
    scratch_.accept = inadequacy.cell.accept;
    scratch_.target = inadequacy.cell.target;
    scratch_.reductions.clear();
    scratch_.settled.clear();
    for (std::size_t at = 0; at < inadequacy.cell.reductions.size(); ++at) {
      if (has_reduction(at)) scratch_.reductions.push_back(inadequacy.cell.reductions[at]);
    }
    settle(grammar_, inadequacy.terminal, scratch_);
    return scratch_.chosen_action();
  }

 private:
  [[nodiscard]] Contribution of_closure(StateId state, Symbol lhs, Symbol terminal);
  [[nodiscard]] Contribution of_kernel_item(StateId state, Item item, Symbol terminal);
  [[nodiscard]] bool can_have(StateId state, std::uint32_t place, Symbol terminal);
  [[nodiscard]] bool is_split_stable(const Annotation& annotation);
  void annotate_backward(StateId state, Annotation annotation);

  const Grammar& grammar_;
  const SymbolFlags& nullable_;
  const Automaton& lr0_;
  GotoFollows follows_;
  std::optional<Paths> paths_;
  std::optional<TerminalSets> lalr_kernels_;
  std::deque<Inadequacy> inadequacies_;
  IdVector<StateId, std::vector<Annotation>> annotations_;
  std::size_t count_ = 0;
  LrCell scratch_;
  Budget budget_{limits::ielr_work, "steps for finding the states that IELR(1) splits"};
};

}  // namespace sentential
