// IELR(1) against canonical LR(1), cell by cell.
#include <gtest/gtest.h>

#include <set>

#include "random_grammars.hpp"
#include "workspace/splits.hpp"
#include "workspace/workspace.hpp"

namespace sentential::test {
namespace {

/// Walks both automata along every viable prefix. Where LR(1) has an action, IELR(1) has to take the same.
void expect_actions_of_lr1(Workspace& workspace) {
  const LrTable& canonical = workspace.lr_table(Method::lr1);
  const LrTable& ielr = workspace.lr_table(Method::ielr1);
  std::set<std::pair<StateId, StateId>> seen{{start_state, start_state}};
  LrCell wanted;
  LrCell found;
  for (std::vector pending(seen.begin(), seen.end()); !pending.empty();) {
    const auto [state, own] = pending.back();
    pending.pop_back();
    for (const Symbol symbol : canonical.columns(state)) {
      canonical.read(state, symbol, wanted);
      ielr.read(own, symbol, found);
      ASSERT_EQ(found.chosen_action(), wanted.chosen_action());
      if (wanted.target != none<StateId> && seen.emplace(wanted.target, found.target).second)
        pending.emplace_back(wanted.target, found.target);
    }
  }
  EXPECT_EQ(ielr.conflicts().contested == 0, canonical.conflicts().contested == 0);
}

TEST(Ielr, TakesTheActionsOfCanonicalLr1) {
  std::size_t with_splits = 0;
  std::size_t with_losses = 0;
  for (unsigned seed = 0; seed < seeds(600); ++seed) {
    const std::string text =
        seed % 3 == 0 ? random_grammar(seed, seed % 2 == 0) : random_grammar_with_contexts(seed);
    SCOPED_TRACE(text);
    Workspace workspace(text, {.conventions = seed % 5 == 0 ? Conventions::bison : Conventions::dragon});
    if (!workspace.is_lalr_merged_lr1()) continue;
    expect_actions_of_lr1(workspace);
    const std::vector<Split> splits = splits_of(workspace);
    with_splits += splits.empty() ? 0 : 1;
    with_losses += sentence_lost_by_merging(workspace) ? 1 : 0;
    EXPECT_TRUE(splits.empty() || std::any_of(splits.begin(), splits.end(), [&](const Split& split) {
                  return cause_of(workspace, split).has_value();
                }));
  }
  EXPECT_GT(with_splits, 30U);
  EXPECT_GT(with_losses, 3U);
}

// Figure 1 of Denny and Malloy's paper.
TEST(Ielr, FindsTheSentenceThatPrecedenceMakesLalrReject) {
  Workspace workspace("%left a\nS -> a A a | b A b\nA -> a | a a", {});
  const auto lost = sentence_lost_by_merging(workspace);
  ASSERT_TRUE(lost);
  EXPECT_EQ(workspace.input_text(lost->sentence), "b a a b");
  EXPECT_EQ(splits_of(workspace).size(), 1U);
}

}  // namespace
}  // namespace sentential::test
