// The GLR parser against Earley's, and against the LR parser where precedence leaves no conflict.
#include <gtest/gtest.h>

#include <set>

#include "naive.hpp"
#include "random_grammars.hpp"
#include "workspace/workspace.hpp"

namespace sentential::test {
namespace {

std::set<std::vector<RuleId>> derivations_in(const Trees& trees, std::size_t count) {
  std::set<std::vector<RuleId>> derivations;
  for (std::size_t tree = 0; tree < count; ++tree) derivations.insert(trees.derivation(tree));
  return derivations;
}

TEST(Glr, FindsTheTreesThatEarleyFinds) {
  std::size_t ambiguous = 0;
  for (unsigned seed = 0; seed < seeds(120); ++seed) {
    const std::string text = random_grammar(seed);
    Workspace workspace(text, {});
    for (const Sentence& sentence : all_strings(workspace.grammar(), 3)) {
      const std::string input = workspace.input_text(sentence);
      const Trees& wanted = workspace.earley(input).trees();
      const Trees& found = workspace.glr(input).trees();
      const std::string count = wanted.count().value();
      ASSERT_EQ(found.count(), count) << text << input;
      ASSERT_EQ(workspace.parse({Method::glr}, input).trace.accepted(), wanted.accepts()) << text << input;
      ASSERT_EQ(workspace.tree_count(), count) << text << input;
      if (count.size() > 2) continue;
      ASSERT_EQ(derivations_in(found, std::stoul(count)), derivations_in(wanted, std::stoul(count)))
          << text << input;
      ambiguous += wanted.is_ambiguous() ? 1 : 0;
    }
  }
  EXPECT_GT(ambiguous, 30U);
}

/// The accepting runs of the LR table from that stack, found by trying every action.
std::size_t count_runs(const Grammar& grammar, const LrTable& table, const std::vector<StateId>& stack,
                       std::span<const Symbol> rest) {
  LrCell cell;
  table.read(stack.back(), rest.empty() ? grammar.end_marker() : rest.front(), cell);
  if (cell.rejects()) return 0;
  std::size_t runs = cell.accept ? 1 : 0;
  if (cell.target != none<StateId>) {
    std::vector<StateId> next = stack;
    next.push_back(cell.target);
    runs += count_runs(grammar, table, next, rest.subspan(1));
  }
  for (const RuleId rule : cell.reductions) {
    std::vector<StateId> next(stack.begin(),
                              stack.end() - static_cast<std::ptrdiff_t>(grammar.body(rule).size()));
    next.push_back(table.automaton().target(next.back(), grammar.lhs(rule)));
    runs += count_runs(grammar, table, next, rest);
  }
  return runs;
}

TEST(Glr, HasOneTreeForEachRunThatPrecedenceAllows) {
  std::size_t accepted = 0;
  for (unsigned seed = 0; seed < seeds(600); ++seed) {
    const std::string text = random_grammar(seed, true);
    Workspace workspace(text, {});
    const Grammar& grammar = workspace.grammar();
    // Trying every action ends only without ε-rules and cycles.
    const SymbolFlags nullable = nullable_symbols(grammar);
    const SymbolFlags cyclic = cyclic_symbols(grammar, nullable);
    if (std::count(nullable.begin(), nullable.end(), true) + std::count(cyclic.begin(), cyclic.end(), true) >
        0)
      continue;
    for (const Sentence& sentence : naive_language(grammar, 6)) {
      const std::size_t runs = count_runs(grammar, workspace.lr_table(Method::glr), {start_state}, sentence);
      ASSERT_EQ(workspace.glr(workspace.input_text(sentence)).trees().count(), std::to_string(runs)) << text;
      accepted += runs;
    }
  }
  EXPECT_GT(accepted, 200U);
}

}  // namespace
}  // namespace sentential::test
