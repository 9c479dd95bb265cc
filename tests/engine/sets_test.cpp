#include <gtest/gtest.h>

#include "analysis/first_follow.hpp"
#include "ll/ll1_table.hpp"
#include "naive.hpp"
#include "notation/reading.hpp"
#include "random_grammars.hpp"

namespace sentential::test {
namespace {

SymbolSet as_set(const std::vector<Symbol>& symbols) { return {symbols.begin(), symbols.end()}; }

template <class Check>
void for_random_grammars(Check check) {
  for (unsigned seed = 0; seed < seeds(400); ++seed) {
    const std::string text = random_grammar(seed);
    SCOPED_TRACE(text);
    check(read_grammar(text).grammar);
  }
}

/// The symbols that `from` reaches in one step or more, where `steps_to` says whether a rule steps from
/// its left side to the symbol between `before` and `after`.
template <class StepsTo>
SymbolSet reached(const Grammar& grammar, Symbol from, StepsTo steps_to) {
  SymbolSet found;
  for (std::uint32_t round = 0; round < grammar.symbol_count(); ++round) {
    for (const RuleId rule : grammar.augmented_rules()) {
      if (grammar.lhs(rule) != from && !found.contains(grammar.lhs(rule))) continue;
      const auto rhs = grammar.rhs(rule);
      for (std::size_t at = 0; at < rhs.size(); ++at) {
        if (steps_to(rhs.first(at), rhs.subspan(at + 1))) found.insert(rhs[at]);
      }
    }
  }
  return found;
}

TEST(Sets, FirstFollowLastAndPrecedeAreTheNaiveFixedPoints) {
  for_random_grammars([](const Grammar& grammar) {
    for (const Direction direction : {Direction::forward, Direction::backward}) {
      const FirstFollow sets(grammar, direction);
      NaiveSets naive(grammar, direction == Direction::backward);
      for (const Symbol symbol : grammar.nonterminals()) {
        EXPECT_EQ(sets.nullable()[symbol], naive.nullable.contains(symbol));
        EXPECT_EQ(as_set(sets.first(symbol).members()), naive.first[symbol]);
        EXPECT_EQ(as_set(sets.follow(symbol).members()), naive.follow[symbol]);
      }
    }
  });
}

TEST(Sets, SuffixAndPredictiveSetsFollowTheirDefinitions) {
  for_random_grammars([](const Grammar& grammar) {
    const FirstFollow sets(grammar);
    const Ll1Table table(grammar, sets);
    NaiveSets naive(grammar);
    for (const RuleId rule : grammar.rules()) {
      const auto rhs = grammar.rhs(rule);
      EXPECT_EQ(as_set(table.predict(rule).members()), naive.first_of(rhs, naive.follow[grammar.lhs(rule)]));
      for (std::size_t at = 0; at <= rhs.size(); ++at) {
        EXPECT_EQ(as_set(sets.first_of(rhs.subspan(at))), naive.first_of(rhs.subspan(at)));
      }
    }
  });
}

TEST(Sets, ReachableLeftRecursiveAndCyclicSymbolsFollowTheirDefinitions) {
  for_random_grammars([](const Grammar& grammar) {
    const NaiveSets naive(grammar);
    const SymbolFlags nullable = nullable_symbols(grammar);
    const auto anywhere = [](auto, auto) { return true; };
    const auto first = [&](auto before, auto) { return naive.all_nullable(before); };
    const auto alone = [&](auto before, auto after) {
      return naive.all_nullable(before) && naive.all_nullable(after);
    };
    for (const Symbol symbol : grammar.nonterminals()) {
      EXPECT_EQ(reachable_symbols(grammar)[symbol],
                reached(grammar, grammar.augmented_start(), anywhere).contains(symbol));
      EXPECT_EQ(left_recursive_symbols(grammar, nullable)[symbol],
                reached(grammar, symbol, first).contains(symbol));
      EXPECT_EQ(cyclic_symbols(grammar, nullable)[symbol], reached(grammar, symbol, alone).contains(symbol));
    }
  });
}

}  // namespace
}  // namespace sentential::test
