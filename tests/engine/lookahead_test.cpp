// LL(k) against its definition, on sets of plain vectors.
#include <gtest/gtest.h>

#include <algorithm>

#include "naive.hpp"
#include "random_grammars.hpp"
#include "workspace/workspace.hpp"

namespace sentential::test {
namespace {

using Strings = std::set<Sentence>;

class NaiveLlk {
 public:
  NaiveLlk(const Grammar& grammar, std::size_t k) : grammar_(grammar), k_(k) {
    for (const Symbol terminal : grammar.terminals()) first[terminal] = {{terminal}};
    for (std::optional<decltype(first)> before; before != first;) {
      before = first;
      for (const RuleId rule : grammar.rules())
        first[grammar.lhs(rule)].merge(first_of(grammar.rhs(rule), {Sentence()}));
    }
    contexts_ = {{grammar.start(), {{grammar.end_marker()}}}};
    for (auto before = decltype(contexts_){}; before != contexts_;) {
      before = contexts_;
      for (const auto& [lhs, context] : before) {
        follow[lhs].insert(context.begin(), context.end());
        for (const RuleId rule : grammar.rules_of(lhs)) {
          const auto rhs = grammar.rhs(rule);
          for (std::size_t at = 0; at < rhs.size(); ++at) {
            if (grammar.is_nonterminal(rhs[at]))
              contexts_.emplace(rhs[at], first_of(rhs.subspan(at + 1), context));
          }
        }
      }
    }
  }

  bool is_ll(bool strong) {
    for (const auto& [lhs, context] : contexts_) {
      Strings taken;
      for (const RuleId rule : grammar_.rules_of(lhs)) {
        for (const Sentence& lookahead : first_of(grammar_.rhs(rule), strong ? follow[lhs] : context)) {
          if (!taken.insert(lookahead).second) return false;
        }
      }
    }
    return true;
  }

  std::map<Symbol, Strings> first;
  std::map<Symbol, Strings> follow;

 private:
  Strings first_of(std::span<const Symbol> symbols, Strings after) {
    for (auto symbol = symbols.rbegin(); symbol != symbols.rend(); ++symbol) {
      Strings longer;
      for (const Sentence& head : first[*symbol]) {
        for (const Sentence& tail : after) {
          Sentence both = head;
          both.insert(both.end(), tail.begin(), tail.end());
          both.resize(std::min(both.size(), k_));
          longer.insert(both);
        }
      }
      after = std::move(longer);
    }
    return after;
  }

  const Grammar& grammar_;
  std::size_t k_;
  std::set<std::pair<Symbol, Strings>> contexts_;
};

Strings as_strings(const LookaheadSet& set) {
  Strings strings;
  for (const Lookahead lookahead : set) {
    Sentence string;
    for (std::uint32_t at = 0; at < lookahead.size(); ++at) string.push_back(lookahead[at]);
    strings.insert(string);
  }
  return strings;
}

TEST(Lookahead, TheSetsAndTheLeastKAreThoseOfTheDefinition) {
  std::map<std::uint32_t, int> found;
  for (unsigned seed = 0; seed < seeds(450); ++seed) {
    const std::string text = random_grammar(seed);
    SCOPED_TRACE(text);
    Workspace workspace(text, {});
    const Grammar& grammar = workspace.grammar();
    // The definition speaks of sentences, and so says nothing of useless symbols.
    if (!symbol_warnings(grammar).empty() || workspace.least_lookahead().left_recursive != none<Symbol>)
      continue;
    std::uint32_t least = 0;
    std::uint32_t least_strong = 0;
    for (std::uint32_t k = 3; k > 0; --k) {
      NaiveLlk naive(grammar, k);
      if (naive.is_ll(false)) least = k;
      if (naive.is_ll(true)) least_strong = k;
      EXPECT_EQ(workspace.llk_table(k).conflicts().contested == 0, least == k);
      for (const Symbol symbol : grammar.nonterminals()) {
        EXPECT_EQ(as_strings(workspace.sets(k).first(symbol)), naive.first[symbol]);
        EXPECT_EQ(as_strings(workspace.sets(k).follow(symbol)), naive.follow[symbol]);
      }
    }
    EXPECT_EQ(workspace.least_lookahead().k % 4, least);
    EXPECT_EQ(workspace.least_lookahead().strong_k % 4, least_strong);
    ++found[least];
  }
  EXPECT_EQ(found.size(), 4U);
}

TEST(Lookahead, AGrammarCanNeedMoreOfItToBeStrong) {
  const LeastK least = Workspace("S -> a A a a | b A b a\nA -> b | ε", {}).least_lookahead();
  EXPECT_EQ(least.k, 2U);
  EXPECT_EQ(least.strong_k, 3U);
}

}  // namespace
}  // namespace sentential::test
