// ABNF, nearley and the W3C's EBNF describe characters, not tokens. Whatever terminals their readers choose,
// a random grammar has to accept just the strings that its rules spell.
#include <gtest/gtest.h>

#include <array>
#include <nlohmann/json.hpp>
#include <set>

#include "api/engine.hpp"
#include "random_grammars.hpp"

namespace sentential::test {
namespace {

constexpr std::size_t longest_string = 4;

using Spellings = std::set<std::string>;

Spellings in_sequence(const Spellings& left, const Spellings& right) {
  Spellings both;
  for (const std::string& a : left) {
    for (const std::string& b : right) {
      if (a.size() + b.size() <= longest_string) both.insert(a + b);
    }
  }
  return both;
}

Spellings starred(const Spellings& once) {
  Spellings all{""};
  for (std::size_t round = 0; round < longest_string; ++round) all.merge(in_sequence(all, once));
  return all;
}

/// A right side as ABNF, nearley and the W3C write it, and its strings.
struct Spelled {
  std::array<std::string, 3> texts;
  Spellings strings;
};

/// Each rule uses only later ones, so its strings are known when it is made.
class CharacterGrammar {
 public:
  explicit CharacterGrammar(unsigned seed) : dice_(seed) {
    constexpr std::array arrows{" = ", " -> ", " ::= "};
    for (const std::string name : {"third", "second", "first"}) {
      const Spelled body = expression(3);
      for (std::size_t style = 0; style < 3; ++style)
        whole.texts.at(style).insert(0, name + arrows.at(style) + body.texts.at(style) + "\n");
      whole.strings = body.strings;
      leaves_.push_back({{name, name, name}, body.strings});
      leaves_.push_back(leaves_.back());
    }
    whole.texts[2].insert(0, "%input exact\n");
  }

  Spelled whole;

 private:
  Spelled expression(int depth) {
    if (depth == 0 || dice_.one_in(4)) return dice_.pick(leaves_);
    Spelled one = expression(depth - 1);
    const auto& [abnf, nearley, w3c] = one.texts;
    switch (dice_.below(6)) {
      case 0: return {{"*(" + abnf + ")", "(" + nearley + "):*", "(" + w3c + ")*"}, starred(one.strings)};
      case 1:
        return {{"1*(" + abnf + ")", "(" + nearley + "):+", "(" + w3c + ")+"},
                in_sequence(one.strings, starred(one.strings))};
      case 2: {
        Spellings strings = in_sequence(one.strings, one.strings);
        strings.insert(one.strings.begin(), one.strings.end());
        return {{"1*2(" + abnf + ")", nearley + " (" + nearley + "):?", w3c + " (" + w3c + ")?"}, strings};
      }
      default: return joined(one, expression(depth - 1), dice_.one_in(3));
    }
  }

  static Spelled joined(Spelled one, Spelled other, bool is_choice) {
    for (std::size_t style = 0; style < 3; ++style) {
      std::string& text = one.texts.at(style);
      text.append(!is_choice ? " " : style == 0 ? " / " : " | ").append(other.texts.at(style));
      if (is_choice) text.insert(0, "(").append(")");
    }
    if (is_choice) one.strings.merge(other.strings);
    if (!is_choice) one.strings = in_sequence(one.strings, other.strings);
    return one;
  }

  Dice dice_;
  std::vector<Spelled> leaves_{{{"%x61", "\"a\"", "'a'"}, {"a"}},
                               {{"\"-\"", "\"-\"", "'-'"}, {"-"}},
                               {{"%s\"ab\"", "\"ab\"", "'ab'"}, {"ab"}},
                               {{"%x62.2D", "\"b-\"", "'b-'"}, {"b-"}},
                               {{"\"a-\"", "\"a-\"i", "[Aa] '-'"}, {"a-", "A-"}},
                               {{"%x61-62", "[ab]", "[a-b]"}, {"a", "b"}}};
};

TEST(Lexerless, AGrammarAcceptsJustTheStringsThatItSpells) {
  const Spellings all = starred({"a", "b", "A", "-"});
  const std::vector<std::string> inputs(all.begin(), all.end());
  constexpr std::array notations{"abnf", "nearley", "ebnf"};
  Engine engine;
  for (unsigned seed = 0; seed < seeds(90); ++seed) {
    const Spelled grammar = CharacterGrammar(seed).whole;
    const std::string& text = grammar.texts.at(seed % 3);
    const nlohmann::json request{
        {"op", "recognize"}, {"grammar", text}, {"notation", notations.at(seed % 3)}, {"inputs", inputs}};
    const auto reply = nlohmann::json::parse(engine.call(request.dump()));
    ASSERT_TRUE(reply.contains("results")) << text << reply;
    Spellings accepted;
    for (std::size_t at = 0; at < inputs.size(); ++at) {
      if (reply["results"][at]["accepted"] == true) accepted.insert(inputs[at]);
    }
    EXPECT_EQ(accepted, grammar.strings) << text;
  }
}

}  // namespace
}  // namespace sentential::test
