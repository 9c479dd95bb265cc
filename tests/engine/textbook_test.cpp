// The textbook's LR algorithms against the tuned ones, which real languages get.
#include <gtest/gtest.h>

#include "lr/fast/lalr.hpp"
#include "lr/fast/lr0.hpp"
#include "lr/fast/lr1.hpp"
#include "lr/items.hpp"
#include "lr/lookaheads.hpp"
#include "random_grammars.hpp"
#include "workspace/workspace.hpp"

namespace sentential::test {
namespace {

template <class T>
std::vector<std::vector<T>> rows_of(const Rows<StateId, T>& rows) {
  std::vector<std::vector<T>> all;
  for (const StateId state : IdRange<StateId>(0, rows.size()))
    all.emplace_back(rows[state].begin(), rows[state].end());
  return all;
}

void expect_equal(const Automaton& textbook, const Automaton& fast) {
  EXPECT_EQ(rows_of(textbook.kernels), rows_of(fast.kernels));
  EXPECT_EQ(rows_of(textbook.transitions), rows_of(fast.transitions));
  EXPECT_EQ(rows_of(textbook.reductions), rows_of(fast.reductions));
  EXPECT_EQ(textbook.entered_on, fast.entered_on);
}

/// Those of the reductions, and then those of the kernel items.
std::vector<std::vector<Symbol>> sets_of(const Lookaheads& lookaheads) {
  std::vector<std::vector<Symbol>> all;
  for (const auto* numbers : {&lookaheads.set_of, &lookaheads.kernel_set_of}) {
    for (const std::uint32_t set : *numbers) all.push_back(lookaheads.sets[set].members());
  }
  return all;
}

TEST(Textbook, TheTunedBuildersGiveTheSameStatesNumbersAndLookaheads) {
  std::vector<std::string> texts{"S -> E $\nE -> E + T | T\nT -> id | ( E )",
                                 "S' -> S\nS -> C C\nC -> c C | d", "S -> A $ | A b $\nA -> a A | ε",
                                 "S -> A $ B\nA -> a | ε\nB -> ε | b"};
  for (unsigned seed = 0; seed < seeds(400); ++seed) texts.push_back(random_grammar(seed));
  for (const std::string& text : texts) {
    SCOPED_TRACE(text);
    Workspace workspace(text, {});
    const Grammar& grammar = workspace.grammar();
    const FirstFollow& sets = workspace.sets();
    const Automaton lr0 = items(grammar);
    expect_equal(lr0, fast_lr0_automaton(grammar));
    EXPECT_EQ(sets_of(lalr_lookaheads(grammar, sets.nullable(), lr0)),
              sets_of(fast_lalr_lookaheads(grammar, sets.nullable(), lr0)));
    const Lr1Automaton textbook = lr1_items(grammar, sets, limits::lr_states);
    const Lr1Automaton fast = fast_lr1_automaton(grammar, sets);
    expect_equal(textbook.automaton, fast.automaton);
    EXPECT_EQ(sets_of(textbook.lookaheads), sets_of(fast.lookaheads));
  }
}

}  // namespace
}  // namespace sentential::test
