#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>

#include "api/engine.hpp"
#include "api/request.hpp"
#include "naive.hpp"
#include "parse/tree_window.hpp"
#include "random_grammars.hpp"
#include "workspace/workspace.hpp"

namespace sentential::test {
namespace {

constexpr std::array methods{Method::ll1, Method::lr0, Method::slr1, Method::lalr1, Method::lr1};

/// Terminals, with now and then some text that is none.
std::string random_input(Dice& dice, unsigned longest) {
  std::string text;
  for (unsigned left = dice.below(longest + 1); left > 0; --left) text += {"aabbccd?"[dice.below(8)], ' '};
  return text;
}

/// With `error` rules and routines, some of which insert or pop for ever.
std::string with_recovery_rules(std::string text, Dice& dice) {
  if (dice.one_in(3)) text += dice.one_in(2) ? "A : error a ;\n" : "A : A error ;\n";
  const std::vector<std::string> rows{"A", "B", "0", "1", "2", "3"};
  const std::vector<std::string> columns{" a", " b", " $"};
  const std::vector<std::string> remedies{" skip", " pop", " insert a", " insert b", " replace a"};
  for (unsigned left = dice.below(8); left > 0; --left)
    text.append("//%recover ")
        .append(dice.pick(rows))
        .append(dice.pick(columns))
        .append(dice.pick(remedies))
        .append("\n");
  return text;
}

/// Every token that the parser got past is a leaf, in order, whatever became of it.
void check_tree_has_the_input(const Trace& trace) {
  std::vector<std::uint32_t> leaves;
  const auto window = tree_window(Attempt(trace), none<NodeId>, trace.nodes.size());
  EXPECT_EQ(window.size(), trace.nodes.size());
  for (const WindowNode each : window) {
    const Node& node = trace.nodes[each.id];
    if (node.completed == no_step) continue;
    const Step& step = trace.steps[node.completed];
    const bool reads =
        step.action == Action::match || step.action == Action::shift || step.action == Action::skip;
    if (reads && trace.tape.change_at(step.position) == nullptr) leaves.push_back(step.position);
    if (reads && trace.tape.is(step.position, Remedy::skip)) leaves.push_back(step.position);
  }
  std::vector<std::uint32_t> read;
  for (std::uint32_t at = 0; at < trace.steps.back().position; ++at) {
    if (trace.tape.change_at(at) == nullptr || trace.tape.is(at, Remedy::skip)) read.push_back(at);
  }
  EXPECT_EQ(leaves, read);
}

TEST(Recovery, EndsOnRandomInputAndNeverAcceptsAfterAnError) {
  for (unsigned seed = 0; seed < seeds(60) && !HasFailure(); ++seed) {
    Dice dice(seed);
    const std::string text = with_recovery_rules(random_grammar(seed), dice);
    Workspace workspace(text, {});
    // A search for a repair that cannot exist uses its whole budget, which is slow under sanitizers.
    // tests/web/engine/recovery.test.ts has those grammars and tables.
    const SymbolFlags productive = productive_symbols(workspace.grammar());
    const bool is_productive = std::count(productive.begin(), productive.end(), false) == 0 &&
                               workspace.grammar().error_token() == none<Symbol>;
    for (int round = 0; round < 4; ++round) {
      const std::string input = random_input(dice, 9);
      for (const Method method : methods) {
        const Trace plain = workspace.parse({method}, input).trace;
        for (const Recovery recovery : {Recovery::panic, Recovery::phrase, Recovery::global}) {
          SCOPED_TRACE(text + input + " method " + std::to_string(static_cast<int>(method)) + " recovery " +
                       std::to_string(static_cast<int>(recovery)));
          const Conflicts& conflicts =
              is_lr(method) ? workspace.lr_table(method).conflicts() : workspace.ll1_table().conflicts();
          if (plain.stopped || (recovery == Recovery::phrase && (!is_productive || conflicts.contested > 0)))
            continue;
          const Trace& trace = workspace.parse({method, recovery}, input).trace;
          EXPECT_EQ(trace.accepted(), plain.accepted());
          EXPECT_LT(trace.steps.size(), 100'000U);
          ASSERT_EQ(trace.errors.empty(), plain.accepted());
          if (!plain.accepted()) {
            EXPECT_EQ(trace.errors.front().position, plain.errors.front().position);
          }
          check_tree_has_the_input(trace);
        }
      }
    }
  }
}

std::size_t edit_distance(const Sentence& from, const Sentence& to) {
  std::vector<std::size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const Symbol symbol : from) {
    std::size_t diagonal = row[0]++;
    for (std::size_t at = 1; at < row.size(); ++at) {
      diagonal = std::exchange(
          row[at], std::min({row[at] + 1, row[at - 1] + 1, diagonal + (symbol == to[at - 1] ? 0 : 1)}));
    }
  }
  return row.back();
}

TEST(Recovery, GlobalCorrectionFindsASentenceThatNoOtherIsNearerThan) {
  int compared = 0;
  for (unsigned seed = 0; seed < seeds(100); ++seed) {
    Dice dice(seed);
    const std::string text = random_grammar(seed);
    Workspace workspace(text, {});
    const std::set<Sentence> language = naive_language(workspace.grammar(), 5);
    for (int round = 0; round < 10 && !language.empty(); ++round) {
      const std::string input = random_input(dice, 3);
      Sentence typed;
      for (const Token& token : workspace.input(input).tokens) typed.push_back(token.terminal);
      typed.pop_back();
      std::size_t nearest = SIZE_MAX;
      for (const Sentence& sentence : language) nearest = std::min(nearest, edit_distance(typed, sentence));
      // A longer sentence than those listed could be nearer.
      if (typed.size() + nearest > 6) continue;
      const Parse& parse = workspace.parse({Method::lalr1, Recovery::global}, input);
      ASSERT_EQ(parse.correction.value().size(), nearest) << text << input;
      Sentence corrected;
      for (std::uint32_t at = 0; at + 1 < parse.trace.tape.size(); ++at) {
        if (!parse.trace.tape.is(at, Remedy::skip)) corrected.push_back(parse.trace.tape[at].terminal);
      }
      EXPECT_TRUE(corrected.size() > 5 || language.contains(corrected)) << text << input;
      ++compared;
    }
  }
  EXPECT_GT(compared, 400);
}

TEST(Recovery, EveryWindowOnARecoveredParseCanBeWritten) {
  Engine engine;
  for (unsigned seed = 0; seed < seeds(20); ++seed) {
    Dice dice(seed);
    Json request{{"grammar", with_recovery_rules(random_grammar(seed), dice)},
                 {"input", random_input(dice, 6)},
                 {"count", 40}};
    for (const char* method : {"descent", "llk", "backtrack", "lalr1"}) {
      for (const char* recovery : {"none", "panic", "global"}) {
        for (const char* op : {"parse", "steps", "derivation"}) {
          request.update({{"op", op}, {"method", method}, {"recovery", recovery}});
          const Json reply = Json::parse(engine.call(request.dump()));
          EXPECT_TRUE(reply["ok"] == true || reply["error"]["code"] == "not-applicable") << request << reply;
        }
      }
    }
  }
}

}  // namespace
}  // namespace sentential::test
