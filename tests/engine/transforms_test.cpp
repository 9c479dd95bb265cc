#include <gtest/gtest.h>

#include <algorithm>

#include "api/engine.hpp"
#include "api/request.hpp"
#include "ll/ll1_table.hpp"
#include "naive.hpp"
#include "notation/reading.hpp"
#include "random_grammars.hpp"

namespace sentential::test {
namespace {

std::set<std::string> language_of(const Grammar& grammar, std::size_t length) {
  std::set<std::string> texts;
  for (const Sentence& sentence : naive_language(grammar, length)) texts.insert(spell(grammar, sentence));
  return texts;
}

template <class Test>
bool every_rule(const Grammar& grammar, Test test) {
  for (const RuleId rule : grammar.rules()) {
    if (!test(grammar.lhs(rule), grammar.rhs(rule))) return false;
  }
  return true;
}

bool every_nonterminal(const Grammar& grammar, const SymbolFlags& flags, bool wanted) {
  return every_rule(grammar, [&](Symbol lhs, auto) { return flags[lhs] == wanted; });
}

bool has_no_useless(const Grammar& grammar) {
  return every_nonterminal(grammar, productive_symbols(grammar), true) &&
         every_nonterminal(grammar, reachable_symbols(grammar), true);
}

bool has_no_left_recursion(const Grammar& grammar) {
  return every_nonterminal(grammar, left_recursive_symbols(grammar, nullable_symbols(grammar)), false);
}

bool has_no_epsilon(const Grammar& grammar) {
  const bool start_is_unused = every_rule(
      grammar, [&](Symbol, auto rhs) { return std::count(rhs.begin(), rhs.end(), grammar.start()) == 0; });
  return every_rule(grammar, [&](Symbol lhs, auto rhs) {
    return !rhs.empty() || (lhs == grammar.start() && start_is_unused);
  });
}

bool has_no_units(const Grammar& grammar) {
  return every_rule(grammar,
                    [&](Symbol, auto rhs) { return rhs.size() != 1 || grammar.is_terminal(rhs[0]); });
}

bool is_factored(const Grammar& grammar, bool left) {
  std::set<std::pair<Symbol, Symbol>> ends;
  return every_rule(grammar, [&](Symbol lhs, auto rhs) {
    return ends.emplace(lhs, rhs.empty() ? none<Symbol> : left ? rhs.front() : rhs.back()).second;
  });
}

bool keeps_promise(const std::string& name, const Grammar& grammar, const Json& reply) {
  if (name == "remove-left-recursion") return has_no_left_recursion(grammar);
  if (name == "left-factor" || name == "right-factor") return is_factored(grammar, name == "left-factor");
  if (name == "remove-useless") return has_no_useless(grammar);
  if (name == "remove-epsilon") return has_no_epsilon(grammar);
  if (name == "remove-units") return has_no_units(grammar);
  if (name == "substitute")
    return every_rule(grammar, [&](Symbol lhs, auto rhs) {
      // A recursive B is still there after one unfolding.
      const Symbol b = grammar.find("B");
      const bool b_is_recursive = !every_rule(grammar, [&](Symbol own, auto its) {
        return own != b || std::count(its.begin(), its.end(), b) == 0;
      });
      return lhs == b || b_is_recursive || std::count(rhs.begin(), rhs.end(), b) == 0;
    });
  if (name == "make-ll1")
    return reply["reached"] == (Ll1Table(grammar, FirstFollow(grammar)).conflicts().contested == 0) &&
           has_no_left_recursion(grammar);
  const bool is_proper = has_no_useless(grammar) && has_no_epsilon(grammar) && has_no_units(grammar);
  return is_proper && (name == "proper" || every_rule(grammar, [&](Symbol, auto rhs) {
                         return rhs.size() < 2 || (rhs.size() == 2 && grammar.is_nonterminal(rhs[0]) &&
                                                   grammar.is_nonterminal(rhs[1]));
                       }));
}

Json rules_json(const Grammar& grammar) {
  Json rules = Json::array();
  for (const RuleId rule : grammar.rules()) {
    rules.push_back({{"lhs", grammar.name(grammar.lhs(rule))}, {"rhs", Json::array()}});
    for (const Symbol symbol : grammar.rhs(rule)) rules.back()["rhs"].push_back(grammar.name(symbol));
  }
  return rules;
}

/// Each step's `before` has to be what the steps so far have left, and the last has to leave the result.
void check_steps(const Grammar& source, const Json& reply) {
  const Json first = rules_json(source);
  std::set<Json> rules(first.begin(), first.end());
  for (const Json& step : reply["steps"]) {
    if (step.contains("cut") || reply["stepCount"] != reply["steps"].size()) return;
    for (const Json& rule : step["before"]) ASSERT_TRUE(rules.contains(rule)) << step;
    for (const Json& rule : step["before"]) rules.erase(rule);
    rules.insert(step["after"].begin(), step["after"].end());
  }
  EXPECT_EQ(rules, std::set<Json>(reply["rules"].begin(), reply["rules"].end()));
}

Json checked_transform(const std::string& text, const std::string& name, std::size_t length) {
  SCOPED_TRACE(name + "\n" + text);
  Json reply = Json::parse(Engine().call(
      Json{{"op", "transform"}, {"grammar", text}, {"name", name}, {"format", "textbook"}}.dump()));
  const Grammar source = read_grammar(text).grammar;
  if (reply["ok"] == false) {
    EXPECT_EQ(reply["error"]["code"], "not-applicable") << reply;
    EXPECT_FALSE(productive_symbols(source)[source.start()]);
    return reply;
  }
  const Grammar result = read_grammar(reply["grammar"].get<std::string>()).grammar;
  EXPECT_EQ(rules_json(result), reply["rules"]);
  EXPECT_EQ(language_of(result, length), language_of(source, length)) << reply["grammar"];
  EXPECT_TRUE(keeps_promise(name, result, reply)) << reply["grammar"];
  check_steps(source, reply);
  return reply;
}

class Transforms : public testing::TestWithParam<const char*> {};

TEST_P(Transforms, KeepTheLanguageAndTheirPromiseAndReadBack) {
  const unsigned grammars = seeds(std::string(GetParam()) == "make-ll1" ? 25 : 60);
  for (unsigned seed = 0; seed < grammars && !HasFailure(); ++seed)
    checked_transform(random_grammar(seed), GetParam(), 4);
}

INSTANTIATE_TEST_SUITE_P(All, Transforms,
                         testing::Values("remove-left-recursion", "left-factor", "right-factor", "substitute",
                                         "remove-useless", "remove-epsilon", "remove-units", "proper",
                                         "chomsky", "make-ll1"));

TEST(LeftRecursion, WhereSubstitutionIsExponentialLeftCornersKeepItSmall) {
  std::string text = "n0 -> n19 a | b\n";
  for (int at = 1; at < 20; ++at) {
    const std::string below = "n" + std::to_string(at - 1);
    text.append("n" + std::to_string(at))
        .append(" -> ")
        .append(below)
        .append(" a | ")
        .append(below)
        .append(" b | c\n");
  }
  EXPECT_LT(checked_transform(text, "remove-left-recursion", 4)["rules"].size(), 100U);
}

TEST(MakeLl1, ReachesItThroughHiddenPrefixesFollowConflictsAndKnownNonterminals) {
  for (const char* text :
       {"S -> A | B\nA -> C x\nB -> C y\nC -> c C | d", "S -> A a\nA -> a A | ε",
        "S -> A | B\nA -> a A | b\nB -> a B | c", "S -> L , end\nL -> L , x | x",
        "S -> A S b | c\nA -> ε | B\nB -> ε", "P -> D S\nD -> D id : t | ε\nS -> id = e"}) {
    const Json reply = checked_transform(text, "make-ll1", 6);
    EXPECT_EQ(reply["reached"], true) << text << reply["grammar"];
  }
}

TEST(MakeLl1, KeepsNoRoundsThatDidNotHelp) {
  const Json reply = checked_transform("S -> i E t S | i E t S e S | a\nE -> b", "make-ll1", 6);
  EXPECT_EQ(reply["stepCount"], 1);
  EXPECT_EQ(reply["conflict"],
            Json::parse(R"({"cells": 1, "nonterminal": "S'", "symbol": "e", "rules": [3, 4]})"));
}

}  // namespace
}  // namespace sentential::test
