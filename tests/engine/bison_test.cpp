// Bison as a second opinion on states, conflicts and the decisions of precedence.
#include <gtest/gtest.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <sstream>

#include "random_grammars.hpp"
#include "workspace/workspace.hpp"

namespace sentential::test {
namespace {

namespace fs = std::filesystem;

/// States, shift/reduce, reduce/reduce, and conflicts resolved by precedence.
using Counts = std::array<std::uint32_t, 4>;

Counts engine_counts(Workspace& workspace, Method method) {
  const LrTable& table = workspace.lr_table(method);
  const Conflicts& conflicts = table.conflicts();
  return {table.automaton().states().size(), conflicts.shift_reduce, conflicts.reduce_reduce,
          conflicts.resolved};
}

/// Counts from Bison's report. Bison has one state more, after `$end`.
Counts read_report(const fs::path& report) {
  Counts counts{};
  std::ifstream lines(report);
  for (std::string line; std::getline(lines, line);) {
    if (line.find("Conflict between rule") != std::string::npos) ++counts[3];
    if (!line.starts_with("State ")) continue;
    if (line.find("conflicts:") == std::string::npos) ++counts[0];
    std::istringstream words(line);
    for (std::string number, word; words >> word; number = word) {
      if (word.starts_with("shift/reduce")) counts[1] += static_cast<std::uint32_t>(std::stoul(number));
      if (word.starts_with("reduce/reduce")) counts[2] += static_cast<std::uint32_t>(std::stoul(number));
    }
  }
  --counts[0];
  return counts;
}

bool symbols_are_reachable(const Grammar& grammar) {
  const SymbolFlags reachable = reachable_symbols(grammar);
  return std::all_of(reachable.begin() + grammar.terminal_count(), reachable.end(),
                     [](bool is) { return is; });
}

class Bison : public testing::Test {
 protected:
  void SetUp() override { fs::create_directories(folder_); }
  void TearDown() override { fs::remove_all(folder_); }

  Counts bison_counts(const std::string& text, Method method) {
    std::ofstream(folder_ / "g.y") << text;
    // The report is written before the parser, which nobody reads here, so m4 is replaced by a no-op.
    fs::remove(folder_ / "report");
    const std::string command =
        "cd '" + folder_.string() +
        "' && LC_ALL=C M4=/bin/false bison -Wnone -Flr.keep-unreachable-state -Flr.type=" +
        (method == Method::lr1 ? "canonical-lr" : "lalr") +
        " --report=solved --report-file=report g.y 2>errors";
    const int status = std::system(command.c_str());
    EXPECT_TRUE(fs::exists(folder_ / "report")) << "Bison ended with status " << status;
    return read_report(folder_ / "report");
  }

 private:
  fs::path folder_ = fs::temp_directory_path() / ("sentential-bison-" + std::to_string(getpid()));
};

TEST_F(Bison, AgreesOnRandomGrammarsWithAndWithoutPrecedence) {
  int compared = 0;
  for (unsigned seed = 0; compared < 400; ++seed) {
    const std::string text = random_grammar(seed, seed % 3 != 0);
    Workspace workspace(text, {});
    // Bison removes useless rules first, and textbooks do not.
    const SymbolFlags productive = productive_symbols(workspace.grammar());
    if (std::count(productive.begin(), productive.end(), false) > 0) continue;
    ++compared;
    for (const Method method : {Method::lalr1, Method::lr1}) {
      // Bison 3.8's canonical states change when an unreachable rule is added, so it is no judge there.
      if (method == Method::lr1 && !symbols_are_reachable(workspace.grammar())) continue;
      EXPECT_EQ(engine_counts(workspace, method), bison_counts(text, method)) << text;
    }
  }
}

TEST_F(Bison, ItsOwnExamplesLoadAsTheyAreAndGiveItsTables) {
  const fs::path examples = "/usr/share/doc/bison/examples";
  if (!fs::exists(examples)) GTEST_SKIP() << "Bison's examples are not installed in " << examples;
  int loaded = 0;
  for (const fs::path& path : fs::recursive_directory_iterator(examples)) {
    if (path.extension() != ".y" && path.extension() != ".yy") continue;
    std::ostringstream text;
    text << std::ifstream(path).rdbuf();
    Workspace workspace(text.str(), {});
    EXPECT_TRUE(workspace.reading().diagnostics.empty())
        << path << workspace.reading().diagnostics[0].message;
    EXPECT_EQ(engine_counts(workspace, Method::lalr1), bison_counts(text.str(), Method::lalr1)) << path;
    ++loaded;
  }
  EXPECT_GT(loaded, 10);
}

}  // namespace
}  // namespace sentential::test
