// ANTLR's ranking of operators, against the precedence climbing that ANTLR generates.
#include <gtest/gtest.h>

#include <random>

#include "workspace/workspace.hpp"

namespace sentential::test {
namespace {

enum class Fixity : std::uint8_t { left, right, prefix, suffix };

/// Operator k is the letter 'A' + k, and binds tighter than those after it. The operand is `n`.
struct Climber {
  const std::vector<Fixity>& fixities;
  std::string_view rest;

  /// Takes the operators before number `bound`, and gives the phrase with brackets.
  std::string phrase(std::size_t bound) {
    const char first = take();
    std::string tree = first == 'n' ? "n" : "(" + (first + phrase(number_of(first) + 1)) + ")";
    while (!rest.empty() && number_of(rest.front()) < bound) {
      const char sign = take();
      const Fixity fixity = fixities[number_of(sign)];
      tree.insert(0, "(").push_back(sign);
      if (fixity != Fixity::suffix) tree += phrase(number_of(sign) + (fixity == Fixity::right ? 1 : 0));
      tree += ")";
    }
    return tree;
  }

  char take() { return std::exchange(rest, rest.substr(1)).front(); }
  static std::size_t number_of(char sign) { return static_cast<std::size_t>(sign - 'A'); }
};

/// Takes one subtree off a leftmost derivation, and brackets each rule of several symbols.
std::string bracketed(const Grammar& grammar, std::span<const RuleId>& derivation) {
  const auto rhs = grammar.rhs(std::exchange(derivation, derivation.subspan(1)).front());
  std::string tree;
  for (const Symbol symbol : rhs)
    tree += grammar.is_terminal(symbol) ? grammar.name(symbol) : bracketed(grammar, derivation);
  return rhs.size() > 1 ? "(" + tree + ")" : tree;
}

TEST(Antlr, AnExpressionHasOnlyTheTreeOfPrecedenceClimbing) {
  std::mt19937 random(1);
  for (int round = 0; round < 60; ++round) {
    std::vector<Fixity> fixities;
    std::string text = "grammar G;\ne :";
    const auto last_sign = static_cast<char>('B' + round % 6);
    for (char sign = 'A'; sign <= last_sign; ++sign) {
      const Fixity fixity = fixities.emplace_back(static_cast<Fixity>(random() % 4));
      text += fixity == Fixity::right ? " <assoc=right> e" : (fixity == Fixity::prefix ? "" : " e");
      text.append(" '").append(1, sign).append(fixity == Fixity::suffix ? "' |" : "' e |");
    }
    Workspace workspace(text + " 'n' ;", {});
    for (int each = 0; each < 20; ++each) {
      std::string input;
      bool needs_operand = true;
      for (int left = 12; left > 0; --left) {
        const std::size_t number = random() % fixities.size();
        if (needs_operand && fixities[number] != Fixity::prefix) input += 'n';
        if (!needs_operand && fixities[number] == Fixity::prefix) continue;
        input += static_cast<char>('A' + number);
        needs_operand = fixities[number] != Fixity::suffix;
      }
      if (needs_operand) input += 'n';
      const Trees& trees = workspace.earley(input).trees();
      ASSERT_EQ(trees.count(), "1") << text << "\n" << input;
      ASSERT_EQ(workspace.glr(input).trees().count(), "1") << text << "\n" << input;
      const std::vector<RuleId> rules = trees.derivation(0);
      std::span<const RuleId> derivation(rules);
      ASSERT_EQ(bracketed(workspace.grammar(), derivation),
                (Climber{fixities, input}.phrase(fixities.size())))
          << text;
    }
  }
}

TEST(Antlr, TheFirstTreeTakesTheEarliestAlternativeAtEachChoice) {
  const auto first_tree = [](const std::string& rules, const std::string& input) {
    Workspace workspace("grammar G;\n" + rules, {});
    const std::vector<RuleId> derivation = workspace.earley(input).trees().derivation(0);
    EXPECT_EQ(workspace.glr(input).trees().derivation(0), derivation);
    std::span<const RuleId> rest(derivation);
    return bracketed(workspace.grammar(), rest);
  };
  EXPECT_EQ(first_tree("s : 'i' s ('e' s)? | 'x' ;", "iixex"), "(i(ix(ex)))");
  EXPECT_EQ(first_tree("s : 'i' s 'e' s | 'i' s | 'x' ;", "iixex"), "(i(ix)ex)");
  EXPECT_EQ(first_tree("s : 'a'* '.'? t ; t : 'a' | 'a' 'a' ;", "aaa"), "((a(a))a)");
  EXPECT_EQ(first_tree("e : e '+' e | '!' ('.' e) | 'n' ;", "!.n+n"), "(!.(n+n))");
  EXPECT_EQ(first_tree("e : '-' 'n' | '-' e | e '+' e | 'n' ;", "-n+n"), "((-n)+n)");
  EXPECT_EQ(first_tree("s : 'a'*? '.'? t ; t : 'a' | 'a' 'a' ;", "aaa"), "((a)(aa))");
}

TEST(Antlr, ASentenceIsWrittenAsTextThatGoesThroughTheModes) {
  Workspace workspace(
      "grammar G;\ns : ID 'a' STR OPEN NAME ;\nID : [a-z]+ ;\nQUOTE : '\"' -> more, mode(S) ;\n"
      "OPEN : '<' -> pushMode(T) ;\nWS : ' ' -> skip ;\n"
      "mode S;\nSTR : '\"' -> mode(DEFAULT_MODE) ;\nmode T;\nNAME : [0-9]+ ;",
      {});
  EXPECT_EQ(workspace.input_text(workspace.grammar().rhs(RuleId{1})), "b a \"\" <1");
}

TEST(Antlr, ALexerRuleThatBeginsWithItselfMeetsALimit) {
  Workspace workspace("grammar G;\ns : A ;\nA : A 'a' | 'b' ;", {});
  EXPECT_THROW(static_cast<void>(workspace.input("ba")), Error);
}

TEST(Sentences, ATokenWithAPatternIsWrittenAsTextThatIsNoKeyword) {
  Workspace workspace("%token NAME /[a-z]+/\n%token INT /[0-9]+/\nS -> a NAME = INT", {});
  EXPECT_EQ(workspace.input_text(workspace.grammar().rhs(RuleId{1})), "a b = 0");
}

}  // namespace
}  // namespace sentential::test
