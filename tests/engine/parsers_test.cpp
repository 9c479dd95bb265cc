#include <gtest/gtest.h>

#include <algorithm>

#include "general/replay.hpp"
#include "language/nearest_sentence.hpp"
#include "naive.hpp"
#include "parse/forms.hpp"
#include "parse/tree_window.hpp"
#include "random_grammars.hpp"
#include "workspace/workspace.hpp"

namespace sentential::test {
namespace {

constexpr std::size_t longest = 4;
constexpr std::array<ParseOptions, 11> parsers{{{Method::ll1},
                                                {Method::lr0},
                                                {Method::slr1},
                                                {Method::lalr1},
                                                {Method::lr1},
                                                {Method::ielr1},
                                                {Method::glr},
                                                {Method::descent},
                                                {Method::llk, Recovery::none, 2},
                                                {Method::llk, Recovery::none, 3},
                                                {Method::backtrack}}};

/// The leaves of the tree, after checking that each inner node has the children of its rule.
Sentence checked_yield(const Grammar& grammar, const Trace& trace) {
  Sentence leaves;
  for (const WindowNode each : tree_window(Attempt(trace), none<NodeId>, trace.nodes.size())) {
    const Node& node = trace.nodes[each.id];
    if (grammar.is_terminal(node.symbol)) {
      leaves.push_back(node.symbol);
      continue;
    }
    Sentence children;
    for (NodeId child = node.first_child; child != none<NodeId>; child = trace.nodes[child].next_sibling) {
      children.push_back(trace.nodes[child].symbol);
    }
    const RuleId rule = trace.steps[node.completed].rule;
    EXPECT_EQ(node.symbol, grammar.lhs(rule));
    EXPECT_EQ(children, Sentence(grammar.body(rule).begin(), grammar.body(rule).end()));
  }
  return leaves;
}

/// Applies the rules from the start symbol on, each to the leftmost or the rightmost nonterminal, and
/// checks the forms of the trace on the way.
Sentence checked_derivation(const Grammar& grammar, const Trace& trace) {
  const bool is_leftmost = trace.strategy == Strategy::top_down;
  std::vector<std::uint32_t> steps = derivation_steps(Attempt(trace));
  steps.pop_back();
  if (!is_leftmost) std::reverse(steps.begin(), steps.end());
  Sentence form{grammar.start()};
  const auto is_nonterminal = [&](Symbol symbol) { return grammar.is_nonterminal(symbol); };
  for (const std::uint32_t step : steps) {
    const Sentence before = form;
    const RuleId rule = trace.steps[step].rule;
    const auto place = is_leftmost ? std::find_if(form.begin(), form.end(), is_nonterminal)
                                   : std::find_if(form.rbegin(), form.rend(), is_nonterminal).base() - 1;
    const auto from = static_cast<std::uint32_t>(place - form.begin());
    EXPECT_EQ(*place, grammar.lhs(rule));
    form.insert(form.erase(place), grammar.body(rule).begin(), grammar.body(rule).end());

    const Form shown = form_at(grammar, trace, step);
    Sentence symbols;
    for (const Form::Entry& entry : shown.entries) symbols.push_back(entry.symbol);
    EXPECT_EQ(symbols, is_leftmost ? before : form);
    EXPECT_EQ(shown.replaced, std::pair(from, from + (is_leftmost ? 1 : size_of(grammar.body(rule)))));
  }
  return form;
}

void check_parsers(const std::string& text) {
  SCOPED_TRACE(text);
  Workspace workspace(text, {});
  const Grammar& grammar = workspace.grammar();
  const std::set<Sentence> language = naive_language(grammar, longest);
  for (const Sentence& sentence : all_strings(grammar, longest)) {
    const std::string input = spell(grammar, sentence);
    for (const ParseOptions& parser : parsers) {
      const Method method = parser.method;
      const Trace& trace = workspace.parse(parser, input).trace;
      // Backtracking may take exponential time.
      if (method != Method::backtrack) {
        ASSERT_NE(trace.stopped, Stop::budget) << input;
      }
      // A parser that met no conflict had no choice, so its "no" is right too.
      if (trace.accepted() || (trace.conflict_steps == 0 && !trace.stopped)) {
        ASSERT_EQ(trace.accepted(), language.contains(sentence))
            << input << " by " << static_cast<int>(method);
      }
      if (!trace.accepted()) continue;
      ASSERT_EQ(checked_yield(grammar, trace), sentence);
      ASSERT_EQ(checked_derivation(grammar, trace), sentence);
    }
  }
}

TEST(Parsers, AcceptTheLanguageWithARightTreeAndDerivationAndAlwaysEnd) {
  for (unsigned seed = 0; seed < seeds(25); ++seed) check_parsers(random_grammar(seed));
}

TEST(Parsers, BacktrackingWithTheCutOffAndTheGeneralSearchDecideEveryInput) {
  std::size_t decided = 0;
  for (unsigned seed = 0; seed < seeds(100); ++seed) {
    const std::string text = random_grammar(seed);
    Workspace workspace(text, {});
    const Grammar& grammar = workspace.grammar();
    const std::set<Sentence> language = naive_language(grammar, 3);
    const SymbolFlags nullable = nullable_symbols(grammar);
    // With ε-rules the cut-off still ends, but may need more than its budget to.
    const bool is_quick = std::count(nullable.begin(), nullable.end(), true) <= 1;
    for (const Sentence& sentence : all_strings(grammar, 3)) {
      const std::string input = spell(grammar, sentence);
      const Tokens& tokens = workspace.input(input).tokens;
      const NearestSentence found = nearest_sentence(grammar, tokens, 0);
      ASSERT_EQ(found.outcome == NearestSentence::Outcome::found, language.contains(sentence))
          << text << input;
      if (language.contains(sentence)) {
        ASSERT_EQ(checked_yield(grammar, replay(grammar, tokens, found.derivation)), sentence);
      }
      if (!is_quick) continue;
      const Trace& trace =
          workspace.parse({Method::backtrack, Recovery::none, 1, Pruning::cut_off}, input).trace;
      ASSERT_NE(trace.stopped, Stop::loop);
      if (trace.stopped) break;
      ASSERT_EQ(trace.accepted(), language.contains(sentence)) << text << input;
      ++decided;
    }
  }
  EXPECT_GT(decided, 1000U);
}

TEST(Parsers, AnOwnEndMarkerChangesNothingInTheLanguage) {
  check_parsers("S -> A B $\nA -> a A | ε\nB -> b | ε");
  check_parsers("S -> a A S | B $\nA -> c | ε\nB -> b | ε");
  check_parsers("S -> $ | a S");
  check_parsers("S -> a $ | a b");
}

TEST(Parsers, ARuleThatComesRoundAgainWithoutLoopingIsNotStopped) {
  Workspace workspace("S -> B B B c\nB -> A A\nA -> ε", {});
  for (const ParseOptions& parser : parsers) EXPECT_TRUE(workspace.parse(parser, "c").trace.accepted());
}

TEST(Parsers, AWindowOnATreeIsConnectedAndSaysWhereThereIsMore) {
  Workspace workspace("S -> ( S ) S | ε", {});
  const Trace& trace = workspace.parse({Method::lalr1}, "((()())())(())()").trace;
  for (const NodeId around : IdRange<NodeId>(0, size_of(trace.nodes))) {
    const std::vector<WindowNode> window = tree_window(Attempt(trace), around, 9);
    ASSERT_EQ(window.size(), 9U);
    std::set<NodeId> shown;
    for (const WindowNode node : window) {
      EXPECT_TRUE(shown.empty() || shown.contains(trace.nodes[node.id].parent));
      shown.insert(node.id);
    }
    EXPECT_TRUE(shown.contains(around));
    for (const WindowNode node : window) {
      bool hides_a_child = false;
      for (const NodeId other : IdRange<NodeId>(0, size_of(trace.nodes))) {
        if (trace.nodes[other].parent == node.id && !shown.contains(other)) hides_a_child = true;
      }
      EXPECT_EQ(node.has_more, hides_a_child);
    }
  }
}

}  // namespace
}  // namespace sentential::test
