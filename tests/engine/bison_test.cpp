// Bison as a second opinion on states, conflicts and the decisions of precedence.
#include <gtest/gtest.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <set>
#include <sstream>

#include "notation/useless_rules.hpp"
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

/// The kernel as rule numbers and dots, the targets of the moves, and whether there is a conflict.
using State = std::tuple<std::set<std::pair<unsigned, unsigned>>, std::set<unsigned>, bool>;

std::vector<State> engine_states(Workspace& workspace, Method method) {
  const Grammar& grammar = workspace.grammar();
  const LrTable& table = workspace.lr_table(method);
  const Automaton& automaton = table.automaton();
  std::vector<State> states;
  LrCell cell;
  for (const StateId state : table.states()) {
    auto& [kernel, targets, has_conflict] = states.emplace_back();
    for (const Item item : automaton.kernels[state])
      kernel.emplace(index_of(grammar.rule_of(item)),
                     grammar.dot(item) + (state == automaton.final_state ? 1 : 0));
    for (const StateId target : automaton.transitions[state]) {
      table.read(state, automaton.entered_on[target], cell);
      if (cell.shifts()) targets.insert(index_of(target));
    }
  }
  for (const CellPlace place : table.conflicts().remaining) std::get<bool>(states[place.row]) = true;
  return states;
}

/// The dot's place in `name: a . b` or `| a . b`. A quoted symbol may hold spaces.
unsigned dot_in(const std::string& item) {
  unsigned symbols = 0;
  for (std::size_t at = item.find_first_of(":|") + 2;
       item.compare(at, 2, ". ") != 0 && item.substr(at) != "."; ++symbols) {
    if (const char quote = item[at]; quote == '"' || quote == '\'') {
      for (++at; item.at(at) != quote; ++at) at += item[at] == '\\' ? 1 : 0;
    }
    at = item.find(' ', at) + 1;
  }
  return symbols;
}

std::vector<State> states_in_report(const fs::path& report) {
  std::vector<State> states;
  std::set<std::size_t> with_conflicts;
  std::ifstream lines(report);
  for (std::string line; std::getline(lines, line);) {
    const std::size_t first = line.find_first_not_of(' ');
    const std::size_t move = line.rfind("go to state ");
    if (line.starts_with("State ") && line.find("conflicts:") != std::string::npos) {
      with_conflicts.insert(std::stoul(line.substr(6)));
    } else if (line.starts_with("State ")) {
      states.push_back({{}, {}, with_conflicts.contains(states.size())});
    } else if (!states.empty() && first != std::string::npos && std::isdigit(line[first]) != 0) {
      std::get<0>(states.back()).emplace(std::stoul(line), dot_in(line));
    } else if (move != std::string::npos) {
      std::get<1>(states.back()).insert(std::stoul(line.substr(move + 12)));
    }
  }
  return states;
}

std::string text_in_file(const fs::path& path) {
  std::ostringstream text;
  text << std::ifstream(path).rdbuf();
  return text.str();
}

bool has_sentence(const std::string& text) {
  const Grammar grammar = read_grammar(text).grammar;
  return productive_symbols(grammar)[grammar.start()];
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
    return read_report(report_on(text, method, "-Flr.keep-unreachable-state --report=solved"));
  }

  void expect_same_numbers(const std::string& text, Method method) {
    Workspace workspace(text, {.conventions = Conventions::bison});
    const std::vector<State> own = engine_states(workspace, method);
    const std::vector<State> bisons = states_in_report(report_on(text, method, "--report=states"));
    ASSERT_EQ(own.size(), bisons.size());
    for (std::size_t state = 0; state < own.size(); ++state)
      ASSERT_EQ(own[state], bisons[state]) << "state " << state;
  }

  fs::path report_on(const std::string& text, Method method, const std::string& options) {
    std::ofstream(folder_ / "g.y") << text;
    // The report is written before the parser, which nobody reads here, so m4 is replaced by a no-op.
    fs::remove(folder_ / "report");
    const std::string command = "cd '" + folder_.string() +
                                "' && LC_ALL=C M4=/bin/false bison -Wnone -Flr.type=" +
                                (method == Method::lr1     ? "canonical-lr"
                                 : method == Method::ielr1 ? "ielr"
                                                           : "lalr") +
                                " " + options + " --report-file=report g.y 2>errors";
    const int status = std::system(command.c_str());
    // Bison 3.8's IELR(1) fails one of its own assertions on a few grammars.
    EXPECT_TRUE(fs::exists(folder_ / "report") || method == Method::ielr1)
        << "Bison ended with status " << status;
    return folder_ / "report";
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

TEST_F(Bison, ItsConventionsGiveItsNumbersOnRandomGrammars) {
  for (unsigned seed = 0; seed < seeds(200); ++seed) {
    const std::string text =
        seed % 4 == 0 ? random_grammar_with_contexts(seed) : random_grammar(seed, seed % 3 != 0);
    SCOPED_TRACE(text);
    if (!has_sentence(text)) continue;
    expect_same_numbers(text, Method::lalr1);
    if (useless_nonterminals(read_grammar(text).grammar).empty()) expect_same_numbers(text, Method::lr1);
  }
}

TEST_F(Bison, ItsConventionsFollowTheOrderOfDeclaration) {
  for (const std::string text : {"%nterm y\n%type <t> 'z' x B\n%token A B\n%%\ns : x | y | B | A | 'q' | 'z' "
                                 "| error ;\nx : {} A B ;\ny : B B ;",
                                 "%token END 0\n%%\ns : t END ;\nt : 'a' | t 'a' ;",
                                 "%left '+'\n%token N\n%%\ns : u 'k' | N | 'j' | 'k' | '+' ;\nu : u ;"}) {
    SCOPED_TRACE(text);
    expect_same_numbers(text, Method::lalr1);
  }
}

TEST_F(Bison, ItsConventionsGiveItsNumbersOnRealGrammars) {
  const char* corpus = std::getenv("SENTENTIAL_CORPUS");
  if (corpus == nullptr) GTEST_SKIP() << "SENTENTIAL_CORPUS is not set";
  int compared = 0;
  for (const fs::path& path : fs::directory_iterator(corpus)) {
    if (path.extension() != ".y") continue;
    SCOPED_TRACE(path.filename().string());
    expect_same_numbers(text_in_file(path), Method::lalr1);
    ++compared;
  }
  EXPECT_GT(compared, 20);
}

TEST_F(Bison, IelrHasNoMoreStatesThanItsOwn) {
  std::size_t own = 0;
  std::size_t bisons = 0;
  for (unsigned seed = 0; seed < seeds(150); ++seed) {
    const std::string text = random_grammar_with_contexts(seed);
    if (!has_sentence(text)) continue;
    const std::size_t states = states_in_report(report_on(text, Method::ielr1, "--report=states")).size();
    if (states == 0) continue;
    own += Workspace(text, {.conventions = Conventions::bison}).lr_table(Method::ielr1).states().size();
    bisons += states;
  }
  EXPECT_GT(bisons, 1000U);
  EXPECT_LE(100 * own, 102 * bisons);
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
