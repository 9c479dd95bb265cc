#include "lr/ielr/ielr.hpp"

#include "lr/bison_numbers.hpp"
#include "lr/ielr/annotations.hpp"

namespace sentential {
namespace {

/// A lookahead of a kernel item, by the item's place and the terminal.
using KernelLookahead = std::pair<std::uint32_t, Symbol>;

/// Phase 3: builds the automaton anew, and merges a state into one with the same core only if both have the
/// same dominant contribution to each inadequacy ahead. States with the same core are the paper's isocores.
class StateSplitter {
 public:
  StateSplitter(const Grammar& grammar, const Automaton& lr0, Annotations& annotations)
      : grammar_(grammar), lr0_(lr0), annotations_(annotations), tracked_(lr0.states().size()) {
    for (const StateId core : lr0.states()) {
      std::vector<KernelLookahead>& tracked = tracked_[core];
      for (const Annotation& annotation : annotations.of(core)) {
        for (const Contribution& contribution : annotation.contributions) {
          for (const std::uint32_t place : contribution.items)
            tracked.emplace_back(place, annotation.inadequacy->terminal);
        }
      }
      std::sort(tracked.begin(), tracked.end());
      tracked.erase(std::unique(tracked.begin(), tracked.end()), tracked.end());
      isocores_.push_back({core, core, std::vector<bool>(tracked.size())});
    }
  }

  std::optional<Automaton> run() {
    isocores_[start_state].is_reached = true;
    // The list grows as it is read.
    for (std::uint32_t at = 0; at < isocores_.size(); ++at) {
      const auto state = id_at<StateId>(at);
      for (const StateId core : annotated_targets(isocores_[state].core)) {
        isocores_[state].moves.push_back(core);
        follow_move({state, isocores_[state].moves.size() - 1});
      }
    }
    if (isocores_.size() == lr0_.states().size()) return std::nullopt;
    return automaton();
  }

 private:
  struct Isocore {
    StateId core;
    /// The isocores of one core form a ring.
    StateId next;
    /// Which of the core's tracked lookaheads it has.
    std::vector<bool> lookaheads;
    /// Where its moves into annotated states lead, as far as they have been made.
    std::vector<StateId> moves{};
    bool is_reached = false;
  };

  struct Move {
    StateId source;
    std::size_t index;
  };

  /// A state without annotations is never split.
  [[nodiscard]] std::vector<StateId> annotated_targets(StateId core) const {
    const auto is_plain = [&](StateId target) { return tracked_[target].empty(); };
    if (std::all_of(lr0_.transitions[core].begin(), lr0_.transitions[core].end(), is_plain)) return {};
    std::vector<StateId> targets = in_bison_order(grammar_, lr0_, core);
    std::erase_if(targets, is_plain);
    return targets;
  }

  [[nodiscard]] bool is_made(const Contribution& contribution, Symbol terminal, StateId core,
                             const std::vector<bool>& lookaheads) const {
    const std::vector<KernelLookahead>& tracked = tracked_[core];
    return contribution.is_always ||
           std::any_of(contribution.items.begin(), contribution.items.end(), [&](std::uint32_t place) {
             const auto found =
                 std::lower_bound(tracked.begin(), tracked.end(), KernelLookahead(place, terminal));
             return found != tracked.end() && *found == KernelLookahead(place, terminal) &&
                    lookaheads[static_cast<std::size_t>(found - tracked.begin())];
           });
  }

  [[nodiscard]] std::vector<bool> lookaheads_after(StateId source, StateId core) {
    const Isocore& from = isocores_[source];
    std::vector<bool> lookaheads;
    for (const auto& [place, terminal] : tracked_[core])
      lookaheads.push_back(is_made(annotations_.seen_from(from.core, core, place, terminal), terminal,
                                   from.core, from.lookaheads));
    return lookaheads;
  }

  /// A state that has no action in a cell agrees with any: merging only puts its error off, as in LALR(1).
  [[nodiscard]] bool is_compatible(const Isocore& isocore, const std::vector<bool>& lookaheads) {
    if (!isocore.is_reached || isocore.lookaheads == lookaheads) return true;
    const std::vector<Annotation>& annotations = annotations_.of(isocore.core);
    budget_.spend(annotations.size());
    return std::all_of(annotations.begin(), annotations.end(), [&](const Annotation& annotation) {
      const auto dominant = [&](const std::vector<bool>& own) {
        return annotations_.dominant(*annotation.inadequacy, [&](std::size_t at) {
          return is_made(annotation.contributions[at], annotation.inadequacy->terminal, isocore.core, own);
        });
      };
      const std::uint32_t one = dominant(lookaheads);
      const std::uint32_t other = dominant(isocore.lookaheads);
      return one == other || one == LrCell::no_action || other == LrCell::no_action;
    });
  }

  StateId find_or_add_isocore(StateId first, const std::vector<bool>& lookaheads) {
    for (StateId state = first;; state = isocores_[state].next) {
      if (is_compatible(isocores_[state], lookaheads)) return state;
      if (isocores_[state].next != first) continue;
      if (isocores_.size() >= limits::lr_states) exceed(limits::lr_states, "LR states");
      const StateId added = isocores_.add({isocores_[first].core, first, lookaheads});
      return isocores_[state].next = added;
    }
  }

  /// A state that gains lookaheads passes them on, along the moves that it has made already.
  void follow_move(Move first) {
    for (std::vector<Move> pending{first}; !pending.empty();) {
      const auto [source, index] = pending.back();
      pending.pop_back();
      const StateId present = isocores_[source].moves[index];
      const std::vector<bool> lookaheads = lookaheads_after(source, isocores_[present].core);
      const StateId target = find_or_add_isocore(present, lookaheads);
      isocores_[source].moves[index] = target;
      Isocore& isocore = isocores_[target];
      isocore.is_reached = true;
      bool has_gained = false;
      for (std::size_t at = 0; at < lookaheads.size(); ++at) {
        has_gained = has_gained || (lookaheads[at] && !isocore.lookaheads[at]);
        if (lookaheads[at]) isocore.lookaheads[at] = true;
      }
      for (std::size_t move = isocore.moves.size(); has_gained && move-- > 0;)
        pending.push_back({target, move});
    }
  }

  /// Without the isocores that were left behind when a move was led elsewhere.
  [[nodiscard]] Automaton automaton() const {
    Automaton all;
    all.final_state = lr0_.final_state;
    std::vector<StateId> targets;
    for (const Isocore& isocore : isocores_) {
      all.add_state(lr0_.kernels[isocore.core], lr0_.entered_on[isocore.core]);
      targets.assign(lr0_.transitions[isocore.core].begin(), lr0_.transitions[isocore.core].end());
      for (const StateId target : isocore.moves)
        targets[lr0_.transition(isocore.core, lr0_.entered_on[isocores_[target].core]) -
                lr0_.transitions.start(isocore.core)] = target;
      all.transitions.add_row(targets);
      all.reductions.add_row(lr0_.reductions[isocore.core]);
    }
    const Paths paths(all);
    std::vector<StateId> order;
    for (const StateId state : all.states()) {
      if (state == start_state || paths.depth(state) > 0) order.push_back(state);
    }
    return order.size() == isocores_.size() ? all : renumbered(all, {{0, 0}, {}}, order).automaton;
  }

  const Grammar& grammar_;
  const Automaton& lr0_;
  Annotations& annotations_;
  /// For each core, the lookaheads that some annotation asks about. Sorted.
  IdVector<StateId, std::vector<KernelLookahead>> tracked_;
  IdVector<StateId, Isocore> isocores_;
  Budget budget_{limits::ielr_work, "steps for splitting the states of IELR(1)"};
};

}  // namespace

std::optional<Automaton> ielr_automaton(const Grammar& grammar, const SymbolFlags& nullable,
                                        const LrTable& lalr) {
  if (lalr.conflicts().contested == 0) return std::nullopt;
  Annotations annotations(grammar, nullable, lalr);
  if (annotations.empty()) return std::nullopt;
  return StateSplitter(grammar, lalr.automaton(), annotations).run();
}

}  // namespace sentential
