// Random grammars, written here in EBNF, ANTLR, Lark and JFLAP, have to be read as the language that they
// denote.
#include <gtest/gtest.h>

#include <array>

#include "naive.hpp"
#include "notation/reading.hpp"
#include "random_grammars.hpp"

namespace sentential::test {
namespace {

constexpr std::size_t longest_sentence = 4;

struct Style {
  Notation notation;
  std::string prefix, arrow, between, end;
  bool is_postfix;
};

/// Makes a grammar in a style, and beside it plain yacc rules with a helper for each bracket.
class Pair {
 public:
  Pair(unsigned seed, Style style) : dice_(seed), style_(std::move(style)) {
    styled = style_.prefix;
    for (const std::string& name : names_) {
      const Text body = choice(2);
      styled += name + style_.arrow + body.styled + style_.end + "\n";
      plain += name + " : " + body.plain + " ;\n";
    }
  }

  std::string styled;
  std::string plain = "%start first\n%%\n";

 private:
  struct Text {
    std::string styled, plain;
  };

  Text choice(int depth) {
    Text text = item(depth);
    for (unsigned more = dice_.below(3); more > 0; --more) {
      const bool is_choice = dice_.one_in(2);
      const Text next = item(depth);
      text.styled += (is_choice ? " | " : style_.between) + next.styled;
      text.plain += (is_choice ? " | " : " ") + next.plain;
    }
    return text;
  }

  Text item(int depth) {
    if (dice_.one_in(5)) {
      const std::string name = dice_.pick(names_);
      return {name, name};
    }
    if (depth == 0 || !dice_.one_in(3)) {
      const std::string literal = dice_.pick(literals_);
      return {literal, literal};
    }
    const Text body = choice(depth - 1);
    const std::string group = "g" + std::to_string(++helpers_);
    const std::string helper = "h" + std::to_string(helpers_);
    const unsigned kind = dice_.below(style_.is_postfix ? 4 : 3);
    const std::array<std::string, 4> rules{group, "| " + group, "| " + helper + " " + group,
                                           group + " | " + helper + " " + group};
    plain += group + " : " + body.plain + " ;\n" + helper + " : " + rules.at(kind) + " ;\n";
    const std::array<std::string, 4> postfixes{" )", " )?", " )*", " )+"};
    if (style_.is_postfix) return {"( " + body.styled + postfixes.at(kind), helper};
    return {std::string{"([{"[kind], ' '} + body.styled + std::string{' ', ")]}"[kind]}, helper};
  }

  Dice dice_;
  Style style_;
  int helpers_ = 0;
  // The second name is one that a helper rule would like.
  std::array<std::string, 2> names_{"first", "first_tail"};
  std::array<std::string, 3> literals_ = dice_.pick(std::array<std::array<std::string, 3>, 4>{
      {{"'a'", "'|'", "';'"}, {"'('", "']'", "'*'"}, {"'\"'", "'//'", "'::='"}, {"'(*'", "'{'", "'é'"}}});
};

std::set<std::string> language_of(const Grammar& grammar) {
  std::set<std::string> language;
  for (const Sentence& sentence : naive_language(grammar, longest_sentence)) {
    std::string text;
    for (const Symbol terminal : sentence) text += grammar.text(terminal) + " ";
    language.insert(text);
  }
  return language;
}

TEST(Notations, EbnfAndAntlrAreReadAsTheLanguageOfTheirBrackets) {
  const std::vector<Style> styles{{Notation::ebnf, "(* ISO *)\n", " = ", ", ", " ;", false},
                                  {Notation::ebnf, "", " = ", " ", " .", false},
                                  {Notation::ebnf, "", " ::= ", " ", "", true},
                                  {Notation::antlr, "grammar G;\n", " : ", " ", " ;", true}};
  for (unsigned seed = 0; seed < seeds(100); ++seed) {
    const Style& style = styles[seed % styles.size()];
    const Pair pair(seed, style);
    const auto expected = language_of(read_grammar(pair.plain).grammar);
    EXPECT_EQ(language_of(read_grammar(pair.styled, {style.notation}).grammar), expected) << pair.styled;
    // Where a text does not show itself to be EBNF, the other reading must not be a silent one.
    const Reading detected = read_grammar(pair.styled);
    EXPECT_TRUE(language_of(detected.grammar) == expected ||
                (detected.notation == Notation::textbook && !detected.diagnostics.empty()))
        << pair.styled;
  }
}

TEST(Notations, LarkIsReadAsTheLanguageOfItsBrackets) {
  for (unsigned seed = 0; seed < seeds(50); ++seed) {
    const Pair pair(seed, {Notation::lark, "", ": ", " ", "", true});
    // Lark's strings have double quotes.
    std::string text;
    for (const char c : pair.styled) text += c == '"' ? "\\\"" : c == '\'' ? "\"" : std::string{c};
    EXPECT_EQ(language_of(read_grammar(text, {Notation::lark}).grammar),
              language_of(read_grammar(pair.plain).grammar))
        << text;
  }
}

TEST(Notations, JflapIsReadAsTheLanguageOfItsCharacters) {
  const std::vector<std::pair<std::string, std::string>> symbols{
      {"S", "S"},   {"A", "A"},        {"a", "'a'"},   {"&lt;", "'<'"}, {"&amp;", "'&'"},
      {"|", "'|'"}, {"&#233;", "'é'"}, {"'", "'\\''"}, {"$", "'$'"}};
  for (unsigned seed = 0; seed < seeds(100); ++seed) {
    Dice dice(seed);
    std::string xml = "<structure><type>grammar</type>";
    std::string plain = "%%\n";
    for (const char* const left : {"S", "A", "S", "A"}) {
      std::string right;
      plain.append(left).append(" :");
      for (unsigned length = dice.below(4); length > 0; --length) {
        const auto [character, symbol] = dice.pick(symbols);
        right += character;
        plain += " " + symbol;
      }
      plain += " ;\n";
      xml.append("<production><left>").append(left).append("</left>&#13;\n");
      xml.append(right.empty() ? "<right/>" : "<right>" + right + "</right>").append("</production>");
    }
    EXPECT_EQ(language_of(read_grammar(xml + "</structure>").grammar),
              language_of(read_grammar(plain).grammar))
        << xml;
  }
}

}  // namespace
}  // namespace sentential::test
