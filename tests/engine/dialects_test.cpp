// Menhir, CUP, Happy, jison and Lemon as second opinions on how their files are read, and a C compiler on the
// yacc that is written.
#include <gtest/gtest.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <sstream>

#include "notation/writers/write.hpp"
#include "random_grammars.hpp"
#include "workspace/workspace.hpp"

namespace sentential::test {
namespace {

namespace fs = std::filesystem;

const fs::path repository = fs::path(__FILE__).parent_path() / "../..";

std::string contents_of(const fs::path& file) {
  std::ostringstream text;
  text << std::ifstream(file).rdbuf();
  return text.str();
}

/// The number that stands last before `words`, or 0. Menhir writes 1 as "one".
unsigned number_before(const std::string& output, const std::string& words) {
  const std::size_t end = output.find(words);
  if (end == std::string::npos) return 0;
  const std::size_t from = output.find_last_of(" \n", end - 1) + 1;
  return output[from] == 'o' ? 1 : static_cast<unsigned>(std::stoul(output.substr(from)));
}

/// The first number after `words`, or 0.
unsigned number_after(const std::string& output, const std::string& words) {
  const std::size_t at = output.find(words);
  if (at == std::string::npos) return 0;
  return static_cast<unsigned>(std::stoul(output.substr(output.find_first_of("0123456789", at))));
}

/// Rules and shift/reduce conflicts.
using Figures = std::pair<unsigned, unsigned>;

/// Operators, a dangling suffix and rules with two terminals, of which only some have a precedence. So the
/// conflicts that remain depend on the tool's way of giving a rule its precedence.
std::string random_operators(unsigned seed, Notation notation) {
  Dice dice(seed);
  const bool is_cup = notation == Notation::cup;
  const bool is_lemon = notation == Notation::lemon;
  const std::string terminals = "ABCDEFGH";
  std::string text;
  if (notation == Notation::menhir) text = "%token A B C D E F G H N Z\n%start <unit> s\n";
  if (is_cup) text = "terminal A, B, C, D, E, F, G, H, N, Z;\nnon terminal s, e;\n";
  if (notation == Notation::happy) {
    text = "%name p\n%tokentype { T }\n%token\n";
    for (const char name : terminals + "NZ") text += std::string{name, ' ', '{', ' ', name, ' ', '}', '\n'};
  }
  std::string ranked;
  for (const char name : terminals) {
    if (dice.one_in(3)) continue;
    ranked += name;
    text.append(is_cup ? "precedence " : "%").append(dice.pick(std::vector<std::string>{"left ", "right "}));
    text.append(1, name).append(is_cup ? ";\n" : is_lemon ? ".\n" : "\n");
  }
  const std::string action = notation == Notation::menhir || notation == Notation::happy ? " { () }" : "";
  const std::string arrow = is_cup || is_lemon ? " ::= " : " : ";
  const std::string end = is_lemon ? ".\n" : notation == Notation::happy ? "\n" : ";\n";
  text += (is_cup || is_lemon ? "s" : "%%\ns") + arrow + "e Z" + action + end;
  text += "e" + arrow + "N" + action + (is_lemon ? end : "");
  for (std::size_t at = 0; at < terminals.size(); at += 2) {
    const char one = terminals[at];
    const char two = terminals[at + 1];
    text += is_lemon ? "e ::= " : "\n  | ";
    text += dice.pick(std::vector<std::string>{{'e', ' ', one, ' ', 'e'},
                                               {one, ' ', 'e'},
                                               {'e', ' ', one, ' ', two, ' ', 'e'},
                                               {'e', ' ', one, ' ', 'e', ' ', two, ' ', 'e'}});
    if (is_lemon) text += ".";
    if (!ranked.empty() && dice.one_in(4)) {
      const std::string level(1, dice.pick(ranked));
      text += is_lemon ? " [" + level + "]" : " %prec " + level;
    }
    text += is_lemon ? "\n" : action;
  }
  return is_lemon ? text : text + end;
}

class Dialects : public testing::Test {
 protected:
  void SetUp() override { fs::create_directories(folder_); }
  void TearDown() override { fs::remove_all(folder_); }

  /// Writes the file, runs the command beside it, and gives all that it prints. `succeeded_` gets its status.
  std::string run(const std::string& file, const std::string& text, const std::string& command) {
    std::ofstream(folder_ / file) << text;
    const std::string line = "cd '" + folder_.string() + "' && (" + command + ") >output 2>&1 </dev/null";
    succeeded_ = std::system(line.c_str()) == 0;
    return contents_of(folder_ / "output");
  }

  Figures figures_of_tool(Notation notation, const std::string& text) {
    if (notation == Notation::menhir) {
      const std::string output = run("g.mly", text, "menhir --lalr -lg 1 --interpret g.mly");
      return {number_before(output, " productions"), number_before(output, " shift/reduce conflicts were") +
                                                         number_before(output, " shift/reduce conflict was")};
    }
    if (notation == Notation::cup) {
      const std::string output = run("g.cup", text, "cup -expect 999 g.cup");
      return {number_before(output, " productions declared") - 1,
              number_before(output, " conflicts detected") + number_before(output, " conflict detected")};
    }
    if (notation == Notation::happy) {
      const std::string file = text.find("\n> %%") == std::string::npos ? "g.y" : "g.ly";
      const std::string output = run(file, text, "happy -ig.info " + file + " && cat g.info");
      return {number_after(output, "Number of rules") - 1, number_after(output, "shift/reduce conflicts:")};
    }
    if (notation == Notation::lemon) {
      const std::string output = run("g.y", text, "lemon -s -q g.y");
      return {number_after(output, " rules.."), number_after(output, " conflicts..")};
    }
    const std::string output = run(
        "g.jison", text,
        "node -e 'const g = new (require(process.argv[1]).Generator)(fs.readFileSync(\"g.jison\", \"utf8\"));"
        "console.log(`rules: ${g.productions.length - 1} conflicts: ${g.conflicts}`)' '" +
            fs::absolute(repository / "build/peers/node_modules/jison").string() + "'");
    return {number_after(output, "rules: "), number_after(output, " conflicts: ")};
  }

  void compare(Notation notation, const std::string& text) {
    Workspace workspace(text, {notation});
    const Conflicts& conflicts = workspace.lr_table(Method::lalr1).conflicts();
    EXPECT_EQ(conflicts.reduce_reduce, 0U) << text;
    EXPECT_EQ(Figures(workspace.grammar().rules().size(), conflicts.shift_reduce),
              figures_of_tool(notation, text))
        << text;
  }

  /// Compares the clean files with these endings, and that many random grammars.
  void compare_all(Notation notation, const std::vector<std::string>& endings, unsigned count) {
    int files = 0;
    for (const fs::path& file : fs::directory_iterator(repository / "tests/cases/clean")) {
      if (std::none_of(endings.begin(), endings.end(),
                       [&](const auto& end) { return file.string().ends_with(end); }))
        continue;
      const std::string text = contents_of(file);
      EXPECT_EQ(read_grammar(text).notation, notation) << file;
      compare(notation, text);
      ++files;
    }
    EXPECT_GE(files, 2);
    for (unsigned seed = 0; seed < seeds(count); ++seed) compare(notation, random_operators(seed, notation));
  }

  bool succeeded_ = false;

 private:
  fs::path folder_ = fs::temp_directory_path() / ("sentential-dialects-" + std::to_string(getpid()));
};

TEST_F(Dialects, MenhirAgreesOnRulesAndConflicts) { compare_all(Notation::menhir, {".mly"}, 30); }
TEST_F(Dialects, CupAgreesOnRulesAndConflicts) { compare_all(Notation::cup, {".cup"}, 8); }
TEST_F(Dialects, HappyAgreesOnRulesAndConflicts) { compare_all(Notation::happy, {".happy.y", ".ly"}, 20); }
TEST_F(Dialects, JisonAgreesOnRulesAndConflicts) { compare_all(Notation::jison, {".jison"}, 8); }

TEST_F(Dialects, LemonAgreesOnRulesAndConflicts) {
  // Lemon counts a rule with `A|B` once, so the clean files would differ in their rules.
  for (unsigned seed = 0; seed < seeds(30); ++seed)
    compare(Notation::lemon, random_operators(seed, Notation::lemon));
}

TEST_F(Dialects, HappysShiftSettlesAConflictWithAnyTerminal) {
  const std::string head = "%name p\n%tokentype { T }\n%token i { I } e { E } x { X } o { O }\n%%\n";
  compare(Notation::happy, head + "s : i s %shift { 1 } | i s e s { 2 } | x { 3 }\n");
  compare(Notation::happy, head + "s : i s %shift { 1 } | s o s { 2 } | x { 3 }\n");
}

TEST_F(Dialects, HappyAndLemonLetPrecedenceChooseBetweenReductions) {
  const std::string lemon = "%left A.\n%left B.\ns ::= x A.\ns ::= y A B.\nx ::= N. [A]\ny ::= N. [B]\n";
  compare(Notation::lemon, lemon);
  compare(Notation::happy,
          "%name p\n%tokentype { T }\n%token a { A } b { B } n { N }\n%left a\n%left b\n%%\n"
          "s : x a { 1 } | y a b { 2 }\nx : n %prec a { 3 }\ny : n %prec b { 4 }\n");
  Workspace workspace(lemon, {Notation::lemon});
  ParseOptions options;
  options.method = Method::lalr1;
  EXPECT_TRUE(workspace.parse(options, "N A B").trace.accepted());
  EXPECT_FALSE(workspace.parse(options, "N A").trace.accepted());
}

TEST_F(Dialects, MenhirsLibraryAndInliningGiveItsRules) {
  for (const std::string symbol :
       {"A?", "A*", "A+", "ioption(A)", "boption(A)", "loption(A+)", "separated_list(B, A)", "rev(A+)",
        "separated_nonempty_list(B, pair(A, A?))", "separated_pair(A, B, A)", "delimited(A, B*, A)",
        "preceded(A, terminated(B, A))", "midrule(A { () } | B { () })", "endrule(A B { () })",
        "append(A+, flatten(B+))", "twice(ioption, A)"}) {
    compare(Notation::menhir, "%token A B Z\n%start <unit> s\n%%\ntwice(F, X): F(X) B F(X) { () }\ns: " +
                                  symbol + " A Z { () }\n");
  }
}

TEST_F(Dialects, WrittenYaccCompilesWhateverItsTokensAreCalled) {
  for (const std::string name : {"EOF", "NULL", "BUFSIZ", "int", "free", "size_t", "INT_MAX", "EXIT_SUCCESS",
                                 "yylex", "YYEMPTY", "YYSTYPE", "YYACCEPT", "id", "PLUS"}) {
    const Grammar grammar = read_grammar("%token " + name + " /x/\ns -> s " + name + " | a\n").grammar;
    const std::string written = write_grammar(grammar, Format::yacc);
    EXPECT_TRUE(have_same_rules(read_grammar(written).grammar, grammar)) << written;
    const std::string prologue = "%{\n#include <stdio.h>\nint yylex(void);\nvoid yyerror(const char*);\n%}\n";
    const std::string output = run("g.y", prologue + written, "bison -o g.c g.y && cc -fsyntax-only g.c");
    EXPECT_TRUE(succeeded_) << written << output;
  }
}

}  // namespace
}  // namespace sentential::test
