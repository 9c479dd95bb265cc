// LALR(1) lookaheads as DeRemer and Pennello define them. They belong to the gotos (p, A) of the LR(0)
// automaton: its moves from a state p on a nonterminal A. fast/lalr.cpp finds the same sets for a real
// language.
//
//   Read(p, A)   = DR(p, A)   ∪ ⋃ { Read(r, C)    | (p, A) reads (r, C) }
//   Follow(p, A) = Read(p, A) ∪ ⋃ { Follow(p', B) | (p, A) includes (p', B) }
//   LA(q, A → ω) =              ⋃ { Follow(p, A)  | (q, A → ω) lookback (p, A) }

#include "analysis/digraph.hpp"
#include "lr/lookaheads.hpp"

namespace sentential {
namespace {

struct Goto {
  StateId from;
  Symbol nonterminal;
  StateId to;
  /// Its index in `Automaton::transitions`, which stands for it in the sets and the relations.
  std::uint32_t number;
};

class LalrRelations {
 public:
  LalrRelations(const Grammar& grammar, const SymbolFlags& nullable, const Automaton& automaton)
      : grammar_(grammar), nullable_(nullable), automaton_(automaton) {
    for (const StateId from : automaton.states()) {
      for (const StateId to : automaton.transitions[from]) {
        const Symbol symbol = automaton.entered_on[to];
        if (grammar.is_nonterminal(symbol))
          gotos_.push_back({from, symbol, to, automaton.transition(from, symbol)});
      }
    }
  }

  /// DR(p, A): the terminals that the parser can read directly after the goto.
  [[nodiscard]] TerminalSets direct_reads() const {
    TerminalSets sets(transition_count(), grammar_.terminal_count());
    for (const Goto& move : gotos_) {
      for (const StateId next : automaton_.transitions[move.to]) {
        if (grammar_.is_terminal(automaton_.entered_on[next]))
          sets.insert(move.number, automaton_.entered_on[next]);
      }
      // The `$` that ends the input is never shifted. The parser reads it where it accepts.
      for (const RuleId rule : automaton_.reductions[move.to]) {
        if (rule == start_rule || grammar_.closes_input(rule))
          sets.insert(move.number, grammar_.end_marker());
      }
    }
    return sets;
  }

  /// (p, A) reads (r, C) if the goto (p, A) leads to r, and C is nullable.
  [[nodiscard]] Relation reads() const {
    Edges edges;
    for (const Goto& move : gotos_) {
      for (const StateId next : automaton_.transitions[move.to]) {
        const Symbol symbol = automaton_.entered_on[next];
        if (nullable_[symbol]) edges.emplace_back(move.number, automaton_.transition(move.to, symbol));
      }
    }
    return {transition_count(), edges};
  }

  /// (p, A) includes (p', B) if there is a rule B → β A γ with a nullable γ, and β leads from p' to p.
  [[nodiscard]] Relation includes() const {
    Edges edges;
    for (const Goto& outer : gotos_) {
      for (const RuleId rule : grammar_.rules_of(outer.nonterminal)) {
        const auto body = grammar_.body(rule);
        for (std::size_t at = 0; at < body.size(); ++at) {
          if (!grammar_.is_nonterminal(body[at]) || !all_flagged(nullable_, body.subspan(at + 1))) continue;
          edges.emplace_back(automaton_.transition(state_after(outer.from, body.first(at)), body[at]),
                             outer.number);
        }
      }
    }
    return {transition_count(), edges};
  }

  /// (q, A → ω) lookback (p, A) if ω leads from p to q. A reduction is its index in `Automaton::reductions`.
  [[nodiscard]] Edges lookback() const {
    Edges edges;
    for (const Goto& move : gotos_) {
      for (const RuleId rule : grammar_.rules_of(move.nonterminal)) {
        const StateId state = state_after(move.from, grammar_.body(rule));
        const auto rules = automaton_.reductions[state];
        const auto place =
            static_cast<std::uint32_t>(std::find(rules.begin(), rules.end(), rule) - rules.begin());
        edges.emplace_back(automaton_.reductions.start(state) + place, move.number);
      }
    }
    return edges;
  }

 private:
  [[nodiscard]] std::size_t transition_count() const { return automaton_.transitions.values().size(); }

  [[nodiscard]] StateId state_after(StateId state, std::span<const Symbol> symbols) const {
    for (const Symbol symbol : symbols) state = automaton_.target(state, symbol);
    return state;
  }

  const Grammar& grammar_;
  const SymbolFlags& nullable_;
  const Automaton& automaton_;
  std::vector<Goto> gotos_;
};

}  // namespace

Lookaheads lalr_lookaheads(const Grammar& grammar, const SymbolFlags& nullable, const Automaton& automaton) {
  const LalrRelations relations(grammar, nullable, automaton);
  // The sets grow in place: from DR to Read, and from Read to Follow.
  TerminalSets sets = relations.direct_reads();
  close_over(relations.reads(), sets);
  close_over(relations.includes(), sets);

  const std::vector<RuleId>& reductions = automaton.reductions.values();
  Lookaheads lookaheads{{reductions.size(), grammar.terminal_count()}, {}};
  for (const auto& [reduction, move] : relations.lookback()) lookaheads.sets.unite(reduction, sets[move]);
  for (std::uint32_t at = 0; at < reductions.size(); ++at) {
    // There is no goto on S' to look back to.
    if (reductions[at] == start_rule) lookaheads.sets.insert(at, grammar.end_marker());
    lookaheads.set_of.push_back(at);
  }
  return lookaheads;
}

}  // namespace sentential
