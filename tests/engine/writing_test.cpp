// Random grammars with awkward names, written in each format and read back.
#include <gtest/gtest.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <map>

#include "lexer/lexer.hpp"
#include "notation/escapes.hpp"
#include "notation/reading.hpp"
#include "notation/writers/write.hpp"
#include "random_grammars.hpp"

namespace sentential::test {
namespace {

// clang-format off
const std::vector<std::string> fragments{
    "a", "b", "S", "E", "aSb", "E'", "E''", "id", "num", "if", "error", "EOF", "YYEOF", "eps", "e", "one", "of", "x1",
    "'", "\"", "`", "|", "||", "->", "→", "::=", "=", ":", ";", ".", ",", "...", " ", "$", "⊣", "ε", "λ", "%", "%%",
    "%empty", "%prec", "//", "/*", "*/", "/", "#", "\\", "\\to", "\\n", "{", "}", "{:", "$$", "(", ")", "[", "]", "(*",
    "<", ">", "<a b>", "⟨", "*", "**", "+", "?", "-", "–", "’", "′", "”", "&", "&gt;", "_", "^", "~", "@", "1", "é", "语",
    "😀", "\n", "\t", "\x01", "\u00A0", "\u200B", "ﬁ"};
// clang-format on

std::string awkward_name(Dice& dice) {
  std::string name = dice.pick(fragments);
  while (dice.one_in(3)) name += dice.pick(fragments);
  return name;
}

/// In yacc, whose `//%name` comments can give a nonterminal any name.
std::string awkward_grammar(unsigned seed) {
  Dice dice(seed);
  const unsigned nonterminals = 1 + dice.below(3);
  std::string text;
  for (unsigned at = 0; at < nonterminals; ++at)
    text += "//%name n" + std::to_string(at) + " " + sentential::quoted(awkward_name(dice), '"') + "\n";
  std::vector<std::string> terminals{"NUM", "PLUS"};
  text += "%token NUM PLUS \"plus\"\n";
  for (unsigned count = 1 + dice.below(5); count > 0; --count) {
    const std::string name = awkward_name(dice);
    terminals.push_back(sentential::quoted(name, name.size() == 1 && dice.one_in(2) ? '\'' : '"'));
  }
  const std::vector<std::string> patterns{"/[0-9]+/", R"(/"[^"\/]*"/)", "/#.*/", "/[–’%{]x/i", "/ +|`/"};
  if (dice.one_in(2)) text += "//%token " + dice.pick(terminals) + " " + dice.pick(patterns) + "\n";
  if (dice.one_in(4)) text += "//%skip " + dice.pick(patterns) + "\n";
  const std::vector<std::string> levels{"%left ", "%right ", "%nonassoc ", "%precedence "};
  for (unsigned count = dice.below(3); count > 0; --count)
    text += dice.pick(levels) + dice.pick(terminals) + "\n";
  const auto nonterminal = [&] { return "n" + std::to_string(dice.below(nonterminals)); };
  if (dice.one_in(4)) text += "%start " + nonterminal() + "\n";
  text += "%%\n";
  for (unsigned rule = 0, rules = nonterminals + dice.below(4); rule < rules; ++rule) {
    // The first rule of each nonterminal has only terminals, as Bison refuses an empty language.
    const bool is_first = rule < nonterminals;
    text += (is_first ? "n" + std::to_string(rule) : nonterminal()) + " :";
    for (unsigned length = dice.below(4); length > 0; --length)
      text += " " + (is_first || dice.one_in(2) ? dice.pick(terminals) : nonterminal());
    if (dice.one_in(6)) text += " %prec " + dice.pick(terminals);
    text += " ;\n";
  }
  return text;
}

/// All that writing has to keep. Levels of precedence count by their order, since unused ones are left out.
std::string essentials(const Grammar& grammar) {
  std::map<std::uint32_t, std::size_t> ranks{{0, 0}};
  for (const Symbol terminal : grammar.terminals()) ranks[grammar.precedence(terminal).level];
  for (const RuleId rule : grammar.rules()) ranks[grammar.precedence_level(rule)];
  std::size_t count = 0;
  for (auto& [level, rank] : ranks) rank = count++;

  std::string text = "start " + grammar.name(grammar.start()) + "\n";
  for (const RuleId rule : grammar.rules()) {
    text += grammar.name(grammar.lhs(rule)) + " →";
    for (const Symbol symbol : grammar.rhs(rule)) text += " ‹" + grammar.name(symbol) + "›";
    text += " at " + std::to_string(ranks[grammar.precedence_level(rule)]) + "\n";
  }
  for (const Symbol terminal : grammar.terminals()) {
    const Precedence precedence = grammar.precedence(terminal);
    text += std::to_string(ranks[precedence.level]) + "/" +
            std::to_string(static_cast<int>(precedence.associativity)) + " ";
  }
  return text;
}

/// How a sample of the patterns, and the text of each terminal of `source`, are split.
std::string tokens_of(const Grammar& grammar, const Grammar& source) {
  std::string input = "12 \"s\" plus –X ’x ` ";
  for (const Symbol terminal : source.terminals()) input += source.text(terminal) + " ";
  std::string names;
  for (const Token& token : Lexer(grammar).split(input + "# rest"))
    names += (token.terminal == none<Symbol> ? "?" : grammar.name(token.terminal)) + " ";
  return names;
}

TEST(Writing, AwkwardNamesPrecedenceAndTokensSurviveEveryFormat) {
  for (unsigned seed = 0; seed < seeds(100) && !HasFailure(); ++seed) {
    const std::string source = awkward_grammar(seed);
    const Grammar grammar = read_grammar(source).grammar;
    for (const Format format : {Format::textbook, Format::bnf, Format::yacc, Format::latex}) {
      SCOPED_TRACE(std::string(name_of(format)) + " from\n" + source);
      const std::string text = write_grammar(grammar, format);
      const Grammar read = read_grammar(text).grammar;
      EXPECT_EQ(essentials(read), essentials(grammar)) << text;
      EXPECT_EQ(tokens_of(read, grammar), tokens_of(grammar, grammar)) << text;
    }
  }
}

TEST(Writing, BisonAcceptsWrittenYacc) {
  namespace fs = std::filesystem;
  const fs::path folder = fs::temp_directory_path() / ("sentential-writing-" + std::to_string(getpid()));
  fs::create_directories(folder);
  // Bison writes its report only for a grammar without errors, and before it needs m4, which is slow.
  const std::string command = "cd '" + folder.string() + "' && M4=/bin/false bison -Wnone -v g.y 2>errors";
  for (unsigned seed = 0; seed < seeds(100); ++seed) {
    const std::string text = write_grammar(read_grammar(awkward_grammar(seed)).grammar, Format::yacc);
    std::ofstream(folder / "g.y") << text;
    const int status = std::system(command.c_str());
    EXPECT_TRUE(fs::remove(folder / "g.output")) << "Bison ended with status " << status << " on\n" << text;
  }
  fs::remove_all(folder);
}

TEST(Writing, AnOrdinaryGrammarIsWrittenPlainly) {
  const Grammar grammar = read_grammar("E->TE'\nE'->+TE'|eps\nT->(E)|id").grammar;
  EXPECT_EQ(write_grammar(grammar, Format::textbook), "E  → T E'\nE' → + T E' | ε\nT  → ( E ) | id\n");
  EXPECT_EQ(write_grammar(grammar, Format::bnf),
            "E  ::= T E'\nE' ::= \"+\" T E' | ε\nT  ::= \"(\" E \")\" | id\n");
}

TEST(Writing, AKeywordCalledNumberStaysAKeyword) {
  EXPECT_EQ(write_grammar(read_grammar("%%\ns : \"number\" ;").grammar, Format::textbook),
            "%token number /number/\n\ns → number\n");
}

TEST(Writing, ATerminalThatWouldBeDoubtedIsQuoted) {
  EXPECT_EQ(write_grammar(read_grammar("S -> a S | 'e'").grammar, Format::textbook), "S → a S | 'e'\n");
}

}  // namespace
}  // namespace sentential::test
