// The nodes of the relations are the gotos. lr/lalr.cpp defines reads, includes and lookback.
//
// The gotos on one nonterminal are grouped: within a group, each rule has the same first transition, and so
// the same path. A group is an extra node, which includes its gotos. Its rules are walked only once, which
// matters where hundreds of states have a list of hundreds of keywords in their closure.
#include "lr/fast/lalr.hpp"

#include "analysis/digraph.hpp"
#include "support/interner.hpp"

namespace sentential {
namespace {

class LalrBuilder {
 public:
  LalrBuilder(const Grammar& grammar, const SymbolFlags& nullable, const Automaton& automaton)
      : grammar_(grammar), nullable_(nullable), automaton_(automaton), first_move_(grammar.symbol_count()) {
    for (const Symbol nonterminal : grammar.nonterminals()) {
      for (const RuleId rule : grammar.rules_of(nonterminal)) {
        const auto body = grammar.body(rule);
        if (!body.empty()) first_symbols_.add(body.front());
        if (body.empty() || (grammar.is_nonterminal(body.front()) && all_flagged(nullable, body.subspan(1))))
          short_rules_.add(rule);
      }
      first_symbols_.end_row();
      short_rules_.end_row();
    }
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

  /// An item has the lookaheads of each group of gotos from which its rule leads to it.
  TerminalSets build_for_kernels() {
    const TerminalSets follow = follow_sets();
    TerminalSets lookaheads(automaton_.kernels.values().size(), grammar_.terminal_count());
    const auto place_of = [&](StateId state, Item item) {
      const auto kernel = automaton_.kernels[state];
      return automaton_.kernels.start(state) +
             static_cast<std::size_t>(std::find(kernel.begin(), kernel.end(), item) - kernel.begin());
    };
    for (std::uint32_t group = 0; group < groups_.size(); ++group) {
      const auto key = groups_[group];
      auto first_move = key.begin();
      for (const RuleId rule : grammar_.rules_of(id_at<Symbol>(key.back()))) {
        StateId state{};
        for (Item item = grammar_.first_item(rule); !grammar_.is_complete(item); item = advance(item)) {
          state = grammar_.dot(item) == 0 ? id_at<StateId>(*first_move++)
                                          : automaton_.target(state, grammar_.next_symbol(item));
          lookaheads.unite(place_of(state, advance(item)), follow[gotos_.values().size() + group]);
        }
      }
    }
    const Item start = grammar_.first_item(start_rule);
    lookaheads.insert(place_of(start_state, start), grammar_.end_marker());
    lookaheads.insert(place_of(automaton_.target(start_state, grammar_.inner_start()), advance(start)),
                      grammar_.end_marker());
    if (automaton_.final_state != none<StateId>)
      lookaheads.insert(automaton_.kernels.start(automaton_.final_state), grammar_.end_marker());
    return lookaheads;
  }

 private:
  TerminalSets follow_sets() {
    for (const StateId state : automaton_.states()) relate_gotos_of(state);
    const std::size_t nodes = gotos_.values().size() + groups_.size();
    TerminalSets follow = read_sets(nodes);
    close_over({nodes, includes_}, follow);
    return follow;
  }

  /// Read(p, A) depends only on the target state of (p, A), so it is computed for each state, not each goto.
  [[nodiscard]] TerminalSets read_sets(std::size_t nodes) const {
    TerminalSets by_state(automaton_.states().size(), grammar_.terminal_count());
    Edges reads;
    for (const StateId state : automaton_.states()) {
      if (!grammar_.is_nonterminal(automaton_.entered_on[state])) continue;
      for (const StateId target : automaton_.transitions[state].first(shift_counts_[state])) {
        by_state.insert(index_of(state), automaton_.entered_on[target]);
      }
      // The final `$` has no transition, so it is read where a rule that ends the input is complete.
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

    TerminalSets by_goto(nodes, grammar_.terminal_count());
    for (std::size_t at = 0; at < gotos_.values().size(); ++at) {
      by_goto.unite(at, by_state[index_of(gotos_.values()[at])]);
    }
    return by_goto;
  }

  void relate_gotos_of(StateId state) {
    if (gotos_[state].empty()) return;
    for (const StateId target : automaton_.transitions[state])
      first_move_[automaton_.entered_on[target]] = target;
    std::uint32_t source = gotos_.start(state);
    for (const StateId target : gotos_[state]) {
      const Symbol nonterminal = automaton_.entered_on[target];
      includes_.emplace_back(group_of(nonterminal), source);
      for (const RuleId rule : short_rules_[grammar_.row(nonterminal)]) {
        const auto body = grammar_.body(rule);
        if (body.empty()) look_back(state, rule, source);
        if (!body.empty()) includes_.emplace_back(goto_number(state, body.front()), source);
      }
      ++source;
    }
  }

  std::uint32_t group_of(Symbol nonterminal) {
    const auto symbols = first_symbols_[grammar_.row(nonterminal)];
    key_.resize(symbols.size() + 1);
    std::transform(symbols.begin(), symbols.end(), key_.begin(),
                   [&](Symbol symbol) { return index_of(first_move_[symbol]); });
    key_.back() = index_of(nonterminal);
    const auto [group, is_new] = groups_.intern(key_);
    const std::uint32_t node = size_of(gotos_.values()) + group;
    if (!is_new) return node;
    for (const RuleId rule : grammar_.rules_of(nonterminal)) {
      if (!grammar_.body(rule).empty()) walk(rule, node);
    }
    return node;
  }

  /// Follows `rule` on from its first move.
  void walk(RuleId rule, std::uint32_t group) {
    const auto body = grammar_.body(rule);
    path_.clear();
    path_.push_back(first_move_[body.front()]);
    for (const Symbol symbol : body.subspan(1)) path_.push_back(automaton_.target(path_.back(), symbol));
    look_back(path_.back(), rule, group);
    for (std::size_t at = body.size(); --at > 0 && grammar_.is_nonterminal(body[at]);) {
      includes_.emplace_back(goto_number(path_[at - 1], body[at]), group);
      if (!nullable_[body[at]]) break;
    }
  }

  void look_back(StateId state, RuleId rule, std::uint32_t node) {
    const auto complete = automaton_.reductions[state];
    const auto place = std::lower_bound(complete.begin(), complete.end(), rule) - complete.begin();
    lookback_.emplace_back(automaton_.reductions.start(state) + static_cast<std::uint32_t>(place), node);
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
  /// For each nonterminal's row: the first symbols of its rules, and the rules that relate a goto to its own
  /// source state. Those are ε-rules, and rules A → B γ with a nullable γ.
  Rows<std::uint32_t, Symbol> first_symbols_;
  Rows<std::uint32_t, RuleId> short_rules_;
  Interner<std::uint32_t> groups_;
  std::vector<std::uint32_t> key_;
  Edges includes_;
  Edges lookback_;
  /// The moves of the state whose rules are being walked.
  IdVector<Symbol, StateId> first_move_;
  std::vector<StateId> path_;
};

}  // namespace

Lookaheads fast_lalr_lookaheads(const Grammar& grammar, const SymbolFlags& nullable,
                                const Automaton& automaton) {
  return LalrBuilder(grammar, nullable, automaton).build();
}

TerminalSets lalr_kernel_lookaheads(const Grammar& grammar, const SymbolFlags& nullable,
                                    const Automaton& automaton) {
  return LalrBuilder(grammar, nullable, automaton).build_for_kernels();
}

}  // namespace sentential
