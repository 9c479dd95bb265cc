// The nodes of the relations are the gotos (p, A): the moves on nonterminals.
//
//   DR(p, A)                  the terminals that the state after (p, A) can read
//   (p, A) reads (r, C)       (p, A) leads to r, and C is nullable
//   (p, A) includes (p', B)   B → β A γ, γ is nullable, and β leads from p' to p
//   (q, A → ω) lookback (p, A)   ω leads from p to q
//
// Read closes DR over reads, Follow closes Read over includes, and a reduction's lookaheads are the
// union of Follow over its lookbacks.
#include "bottomup/lalr.hpp"

#include "analysis/digraph.hpp"

namespace sentential {
namespace {

class LalrBuilder {
 public:
  LalrBuilder(const Grammar& grammar, const SymbolFlags& nullable, const Automaton& automaton)
      : grammar_(grammar), nullable_(nullable), automaton_(automaton), first_move_(grammar.symbol_count()) {
    for (const StateId state : automaton.states()) {
      const std::uint32_t first = automaton.first_transition_from(state, grammar.nonterminal_in(0));
      shift_counts_.push_back(first - automaton.transitions.start(state));
      gotos_.add_row(automaton.transitions[state].subspan(shift_counts_.back()));
    }
  }

  Lookaheads build() {
    const TerminalSets follow = follow_sets();
    const std::vector<RuleId>& reductions = automaton_.reductions.values();
    Lookaheads lookaheads{{reductions.size(), grammar_.terminal_count()}, {}};
    for (const auto& [reduction, source] : lookback_) lookaheads.sets.unite(reduction, follow[source]);
    for (std::uint32_t at = 0; at < reductions.size(); ++at) {
      if (reductions[at] == start_rule) lookaheads.sets.insert(at, grammar_.end_marker());
      lookaheads.set_of.push_back(at);
    }
    return lookaheads;
  }

  /// An item has the lookaheads of each goto from whose state its rule leads to it.
  TerminalSets build_for_kernels() {
    const TerminalSets follow = follow_sets();
    TerminalSets lookaheads(automaton_.kernels.values().size(), grammar_.terminal_count());
    const auto place_of = [&](StateId state, Item item) {
      const auto kernel = automaton_.kernels[state];
      return automaton_.kernels.start(state) +
             static_cast<std::size_t>(std::find(kernel.begin(), kernel.end(), item) - kernel.begin());
    };
    for (const StateId from : automaton_.states()) {
      std::uint32_t source = gotos_.start(from);
      for (const StateId target : gotos_[from]) {
        for (const RuleId rule : grammar_.rules_of(automaton_.entered_on[target])) {
          StateId state = from;
          for (Item item = grammar_.first_item(rule); !grammar_.is_complete(item); item = advance(item)) {
            state = automaton_.target(state, grammar_.next_symbol(item));
            lookaheads.unite(place_of(state, advance(item)), follow[source]);
          }
        }
        ++source;
      }
    }
    const Item start = grammar_.first_item(start_rule);
    lookaheads.insert(place_of(start_state, start), grammar_.end_marker());
    lookaheads.insert(place_of(automaton_.target(start_state, grammar_.start()), advance(start)),
                      grammar_.end_marker());
    return lookaheads;
  }

 private:
  TerminalSets follow_sets() {
    TerminalSets follow = read_sets();
    for (const StateId state : automaton_.states()) walk_rules_from(state);
    close_over({gotos_.values().size(), includes_}, follow);
    return follow;
  }

  /// Read(p, A) depends only on the state that (p, A) leads to, so it is closed over the states.
  [[nodiscard]] TerminalSets read_sets() const {
    TerminalSets by_state(automaton_.states().size(), grammar_.terminal_count());
    Edges reads;
    for (const StateId state : automaton_.states()) {
      if (!grammar_.is_nonterminal(automaton_.entered_on[state])) continue;
      for (const StateId target : automaton_.transitions[state].first(shift_counts_[state])) {
        by_state.insert(index_of(state), automaton_.entered_on[target]);
      }
      // No state follows `$`, so the items that would shift it stand in for the shift.
      for (const RuleId rule : automaton_.reductions[state]) {
        if (rule == start_rule || grammar_.closes_input(rule)) {
          by_state.insert(index_of(state), grammar_.end_marker());
        }
      }
      for (const StateId target : gotos_[state]) {
        if (nullable_[automaton_.entered_on[target]]) reads.emplace_back(index_of(state), index_of(target));
      }
    }
    close_over({automaton_.states().size(), reads}, by_state);

    TerminalSets by_goto(gotos_.values().size(), grammar_.terminal_count());
    for (std::size_t at = 0; at < gotos_.values().size(); ++at) {
      by_goto.unite(at, by_state[index_of(gotos_.values()[at])]);
    }
    return by_goto;
  }

  void walk_rules_from(StateId state) {
    if (gotos_[state].empty()) return;
    for (const StateId target : automaton_.transitions[state]) {
      first_move_[automaton_.entered_on[target]] = target;
    }
    std::uint32_t source = gotos_.start(state);
    for (const StateId target : gotos_[state]) {
      for (const RuleId rule : grammar_.rules_of(automaton_.entered_on[target])) walk(state, rule, source);
      ++source;
    }
  }

  /// Follows `rule` from `state`, whose goto on the rule's left side is `source`.
  void walk(StateId state, RuleId rule, std::uint32_t source) {
    const auto body = grammar_.body(rule);
    path_.clear();
    for (const Symbol symbol : body) {
      path_.push_back(state);
      state = path_.size() == 1 ? first_move_[symbol] : automaton_.target(state, symbol);
    }
    const auto complete = automaton_.reductions[state];
    const auto place = std::lower_bound(complete.begin(), complete.end(), rule) - complete.begin();
    lookback_.emplace_back(automaton_.reductions.start(state) + static_cast<std::uint32_t>(place), source);

    for (std::size_t at = body.size(); at-- > 0 && grammar_.is_nonterminal(body[at]);) {
      includes_.emplace_back(goto_number(path_[at], body[at]), source);
      if (!nullable_[body[at]]) break;
    }
  }

  [[nodiscard]] std::uint32_t goto_number(StateId state, Symbol nonterminal) const {
    const std::uint32_t place =
        automaton_.transition(state, nonterminal) - automaton_.transitions.start(state);
    return gotos_.start(state) + place - shift_counts_[state];
  }

  const Grammar& grammar_;
  const SymbolFlags& nullable_;
  const Automaton& automaton_;
  IdVector<StateId, std::uint32_t> shift_counts_;
  Rows<StateId, StateId> gotos_;
  Edges includes_;
  Edges lookback_;
  /// The moves of the state whose rules are being walked. Most rules take no other.
  IdVector<Symbol, StateId> first_move_;
  std::vector<StateId> path_;
};

}  // namespace

Lookaheads lalr_lookaheads(const Grammar& grammar, const SymbolFlags& nullable, const Automaton& automaton) {
  return LalrBuilder(grammar, nullable, automaton).build();
}

TerminalSets lalr_kernel_lookaheads(const Grammar& grammar, const SymbolFlags& nullable,
                                    const Automaton& automaton) {
  return LalrBuilder(grammar, nullable, automaton).build_for_kernels();
}

}  // namespace sentential
