#include "lexer/lexer.hpp"

#include <gtest/gtest.h>

#include <regex>

#include "notation/pattern.hpp"
#include "notation/reading.hpp"
#include "random_grammars.hpp"
#include "regular/matcher.hpp"

namespace sentential::test {
namespace {

/// A repeated part never matches the empty string, where backtracking engines have rules of their own.
std::string random_pattern(Dice& dice, int depth, bool lazy) {
  const std::vector<std::string> atoms{"a", "b", "c", "[ab]", "[^a]", ".", "\\w", "[a-c]"};
  const std::vector<std::string> repeats{"*", "+", "?", "{2}", "{1,3}", "{2,}", "{0,2}"};
  if (depth == 0) return dice.pick(atoms);
  const std::string left = random_pattern(dice, depth - 1, lazy);
  const std::string right = random_pattern(dice, depth - 1, lazy);
  switch (dice.below(3)) {
    case 0: return left + right;
    case 1: return "(" + left + "|" + right + ")";
    default:
      return "(?:" + dice.pick(atoms) + (dice.one_in(2) ? left : "") + ")" + dice.pick(repeats) +
             (lazy ? "?" : "");
  }
}

std::size_t match_length(const std::string& pattern, const std::string& text) {
  std::size_t at = 0;
  Nfa nfa;
  nfa.add_pattern(read_pattern("/" + pattern + "/", at));
  return Matcher(nfa, text).longest_at(0).end;
}

std::string random_text(Dice& dice, unsigned length) {
  std::string text;
  while (text.size() < length) text += static_cast<char>('a' + dice.below(3));
  return text;
}

TEST(Lexer, APatternMatchesTheLongestPrefixThatTheStandardLibraryMatches) {
  Dice dice(1);
  for (int round = 0; round < 400; ++round) {
    const std::string pattern = random_pattern(dice, 3, false);
    const std::regex peer(pattern);
    const std::string text = random_text(dice, 7);
    std::size_t longest = text.size();
    while (longest > 0 && !std::regex_match(text.substr(0, longest), peer)) --longest;
    EXPECT_EQ(match_length(pattern, text), longest) << pattern << " on " << text;
  }
}

TEST(Lexer, ALazyPatternStopsWhereTheStandardLibraryStops) {
  Dice dice(2);
  for (int round = 0; round < 400; ++round) {
    const std::string pattern = "." + random_pattern(dice, 2, true) + ".*?c";
    const std::string text = random_text(dice, 9);
    std::smatch found;
    std::regex_search(text, found, std::regex(pattern), std::regex_constants::match_continuous);
    EXPECT_EQ(match_length(pattern, text), found.empty() ? 0 : found.length()) << pattern << " on " << text;
  }
}

TEST(Lexer, RememberedFailuresChangeNoMatch) {
  Dice dice(3);
  std::size_t at = 0;
  Nfa nfa;
  nfa.add_pattern(read_pattern("/a|b|(ab|ba|aa)*c|a[ab]*ccc/", at));
  for (int round = 0; round < 5; ++round) {
    std::string text;
    while (text.size() < 400) text += dice.one_in(60) ? 'c' : "aab"[dice.below(3)];
    Matcher remembering(nfa, text);
    for (std::size_t from = 0; from < text.size(); ++from) {
      ASSERT_EQ(remembering.longest_at(from).end, Matcher(nfa, text).longest_at(from).end);
    }
  }
}

// Scanning to the end from each place would take 20,000 million steps, far past the lexer's limit.
TEST(Lexer, AScanThatFailsLateIsNotRepeated) {
  const Reading reading = read_grammar("%token long /a*b/\nS -> a S | long");
  EXPECT_EQ(Lexer(reading.grammar).split(std::string(200'000, 'a')).size(), 200'001U);
}

TEST(Lexer, APatternWithAnExponentialAutomatonCostsOnlyWhatTheTextUses) {
  EXPECT_EQ(match_length("(a|b)*a(a|b){40}", "ba" + std::string(45, 'b')), 42U);
}

}  // namespace
}  // namespace sentential::test
