#include "bottomup/lr_methods.hpp"

#include "bottomup/lalr.hpp"
#include "bottomup/lr0.hpp"
#include "bottomup/lr1.hpp"

namespace sentential {

LrTable lr_table_of(const Grammar& grammar, LrMethod method) {
  const FirstFollow sets(grammar);
  if (method == LrMethod::lr1) {
    Lr1Automaton built = lr1_automaton(grammar, sets);
    return {grammar, std::make_shared<Automaton>(std::move(built.automaton)), std::move(built.lookaheads)};
  }
  const auto automaton = std::make_shared<Automaton>(lr0_automaton(grammar));
  if (method == LrMethod::lr0) return {grammar, automaton, lr0_lookaheads(grammar, *automaton)};
  if (method == LrMethod::slr1) return {grammar, automaton, slr_lookaheads(grammar, sets, *automaton)};
  return {grammar, automaton, lalr_lookaheads(grammar, sets.nullable(), *automaton)};
}

}  // namespace sentential
