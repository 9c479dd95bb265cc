// The flex reader, with flex itself as a second opinion.
#include <gtest/gtest.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <random>
#include <sstream>

#include "workspace/workspace.hpp"

namespace sentential::test {
namespace {

constexpr std::array flex_tokens{"KEY", "ID", "NUM", "STR", "NOTE", "OPEN", "CLOSE", "ONE", "TWO"};

/// Uses each of `flex_tokens`, and each character that the inputs have.
std::string grammar_for_flex() {
  std::string names;
  for (const char* token : flex_tokens) names.append(" ").append(token);
  return "%token" + names + "\n%%\ns:" + names + R"( '(' ')' '.' ';' '!' '#' '"' '\\' '-' ']' '@';)";
}

std::string file_text(const std::filesystem::path& path) {
  std::ostringstream text;
  text << std::ifstream(path).rdbuf();
  return text.str();
}

/// Each token as its name and the length of its text.
std::string tokens_by(Workspace& workspace, const std::string& input, bool with_lengths = false) {
  std::string listed;
  for (const Token token : workspace.lexer().split(input)) {
    if (token.terminal == workspace.grammar().end_marker()) break;
    listed += token.terminal == none<Symbol> ? "?" : workspace.grammar().name(token.terminal);
    listed += with_lengths ? ":" + std::to_string(token.span.to - token.span.from) + " " : " ";
  }
  return listed;
}

/// A program that prints the tokens of each of its arguments as `tokens_by` does, one argument to a line.
std::string flex_driver() {
  std::string names;
  std::string quoted_names;
  for (const char* token : flex_tokens) {
    names.append(", ").append(token);
    quoted_names.append("\"").append(token).append("\", ");
  }
  return "enum { BEFORE = 257" + names + " };\nconst char* names[] = {" + quoted_names + R"(};
#include "lex.yy.c"
int main(int count, char** inputs) {
  yyout = fopen("/dev/null", "w");
  for (int at = 1; at < count; ++at) {
    if (fork() != 0) { wait(0); continue; }
    yy_scan_string(inputs[at]);
    YY_CURRENT_BUFFER->yy_at_bol = 1;
    for (int token; (token = yylex()) > 0;) {
      const int length = *yytext == 0 ? 0 : (int) yyleng;
      if (token > 257) printf("%s:%d ", names[token - 258], length); else printf("%c:%d ", token, length);
    }
    puts("");
    return 0;
  }
})";
}

class FlexItself : public testing::TestWithParam<const char*> {};

TEST_P(FlexItself, SplitsRandomTextAsTheEngineDoes) {
  namespace fs = std::filesystem;
  const fs::path lexer = fs::path(__FILE__).parent_path() / "../cases/flex" / GetParam();
  Workspace workspace(grammar_for_flex(), {.lexer = file_text(lexer)});
  for (const Diagnostic& diagnostic : workspace.reading().lexer_diagnostics)
    ADD_FAILURE() << diagnostic.message;

  constexpr std::array pieces{"if", "begin", "BeGiN", "a", "aa", "bb", "c",  "x",  "z",  "1",
                              "23", ".",     "..",    "(", ")",  "/*", "*/", "\"", "\\", "#",
                              ";",  "!",     "@A",    "-", "]",  " é", " ",  " ",  "\n", "\n"};
  std::mt19937 random(1);
  std::vector<std::string> inputs{"aabbcc abbcc! yz 1..2"};
  while (inputs.size() < 400) {
    std::string& input = inputs.emplace_back();
    for (auto left = random() % 24; left > 0; --left) input += pieces.at(random() % pieces.size());
    input += "\n";
  }
  const fs::path folder = fs::temp_directory_path() / ("sentential-flex-" + std::to_string(getpid()));
  fs::create_directories(folder);
  std::ofstream(folder / "main.c") << "#include <sys/wait.h>\n" << flex_driver();
  std::string script =
      "cd '" + folder.string() + "' && flex -w '" + lexer.string() + "' && cc -w main.c && ./a.out";
  for (const std::string& input : inputs) script.append(" '").append(input).append("'");
  // NOLINTNEXTLINE(cert-env33-c, concurrency-mt-unsafe)
  ASSERT_EQ(std::system((script + " > tokens").c_str()), 0);
  std::istringstream lines(file_text(folder / "tokens"));
  fs::remove_all(folder);
  for (const std::string& input : inputs) {
    std::string expected;
    ASSERT_TRUE(std::getline(lines, expected));
    ASSERT_EQ(tokens_by(workspace, input, true), expected) << input;
  }
}

INSTANTIATE_TEST_SUITE_P(Flex, FlexItself, testing::Values("patterns.l", "conditions.l", "actions.l"));

/// The tokens of the input, and after them each diagnostic with the text that it is about.
std::string flex_reading(const std::string& lexer, const std::string& input,
                         const std::string& declarations = "") {
  Workspace workspace(declarations + grammar_for_flex(), {.lexer = lexer});
  std::string result = tokens_by(workspace, input);
  for (const Diagnostic& diagnostic : workspace.reading().lexer_diagnostics)
    result.append("| ").append(text_of(lexer, diagnostic.span)).append(": ").append(diagnostic.message);
  return result;
}

TEST(Flex, TokensAreFoundUnderTheNamesOfBisonsCppParsers) {
  EXPECT_EQ(flex_reading("%%\na return token::T_KEY;\nb return yy::parser::make_ID(yytext, loc);\n"
                         "; return static_cast<token_type>(*yytext);\nc return yy::parser::make_YYEOF(loc);",
                         "ab;ca", "%define api.token.prefix {T_}\n"),
            "KEY ID ; ");
}

TEST(Flex, TextThatTheLexerReportsIsAnError) {
  EXPECT_EQ(flex_reading("%%\na return ID;\n. yyerror(\"bad\");", "a%a"), "ID ? ID ");
  EXPECT_EQ(flex_reading("%option nodefault\n%%\na return ID;", "a%a"), "ID ? ID ");
  EXPECT_EQ(flex_reading("%%\n1 { if (errno) yyerror(\"range\"); return NUM; }", "1"), "NUM ");
}

TEST(Flex, ARuleThatIsNotUnderstoodHasADiagnosticAtItsPattern) {
  EXPECT_EQ(flex_reading("%%\n[a-z]+ { if (is_type(yytext)) return KEY; return ID; }", "a"),
            "ID | [a-z]+: What this action does depends on the condition “is_type(yytext)”, which is taken "
            "to be false.");
  EXPECT_EQ(flex_reading("%%\na return lookup(yytext);", "a"),
            "? | a: The token that “lookup(yytext)” gives is not known, so this rule's text is an error.");
  EXPECT_EQ(flex_reading("%%\na return NAME;", "a"),
            "? | a: “NAME” is no token of the grammar, so this rule's text is an error.");
  EXPECT_EQ(flex_reading("%%\na REJECT;", "a"), "| a: “REJECT” is not followed.");
  EXPECT_EQ(flex_reading("%%\n{nope} {\n return KEY;\n}\na return ID;", "a"),
            "ID | {nope}: There is no definition “{nope}”. The rule is left out.");
  EXPECT_EQ(
      flex_reading("a return ID;", "a"),
      "? | : A flex file needs a line “%%” before its rules. The lexer cannot be read, so it takes no text.");
}

TEST(Flex, AVariableThatTheParserChangesIsNotTakenForACounter) {
  const std::string lexer = "%%\nb in_type = 1;\na { if (in_type) return KEY; return ID; }";
  EXPECT_EQ(flex_reading(lexer, "aba"), "ID KEY ");
  EXPECT_TRUE(
      flex_reading(lexer, "aba", "%code { void end() { in_type = 0; } }\n").starts_with("ID ID | a: What"));
}

TEST(Flex, AFunctionThatReadsACommentIsTakenToSkipIt) {
  EXPECT_EQ(
      flex_reading("%%\n\"/*\" comment();\na return ID;\n%%\nvoid comment() { while (input() != 0) {} }",
                   "a/* a */a"),
      "ID ID | \"/*\": This action reads input by itself. It is taken to skip to the end of the comment.");
}

TEST(Flex, ARuleThatTakesNoTextDoesNotLoop) {
  EXPECT_EQ(flex_reading("%%\na yyless(0); return ID;", "a"), "? ");
}

TEST(Flex, ASentenceIsWrittenAsTextThatGoesThroughTheStartConditions) {
  Workspace workspace(
      "%token KEY ID STR NOTE\n%%\ns: KEY ID '=' STR NOTE ID;",
      {.lexer = "%x S\n%%\na return KEY;\n[a-z]+ return ID;\n\\\" BEGIN(S);\n<S>\\\" BEGIN(0); return STR;\n"
                "^#.* return NOTE;\n[ \\n] ;\n. return *yytext;"});
  EXPECT_EQ(workspace.input_text(workspace.grammar().rhs(RuleId{1})), "a b = \"\"\n#\nb");
}

}  // namespace
}  // namespace sentential::test
