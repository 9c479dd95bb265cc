#include <gtest/gtest.h>

#include <algorithm>

#include "api/engine.hpp"
#include "api/table_json.hpp"
#include "lr/fast/lr1.hpp"
#include "naive.hpp"
#include "random_grammars.hpp"

namespace sentential::test {
namespace {

NaiveTable engine_table(Workspace& workspace, Method method) {
  const auto cells = table_of(workspace, {method});
  NaiveTable table;
  for (const StateId state : workspace.lr_table(method).automaton().states()) {
    table.emplace_back();
    for (const Symbol symbol : workspace.lr_table(method).columns(state)) {
      for (const TableAction action : cells->actions({index_of(state), index_of(symbol)}))
        table.back()[symbol].push_back(action_json(action).get<std::string>());
    }
  }
  return table;
}

bool is_deterministic(const NaiveTable& table) {
  return std::all_of(table.begin(), table.end(), [](const auto& row) {
    return std::all_of(row.begin(), row.end(), [](const auto& cell) { return cell.second.size() == 1; });
  });
}

TEST(Tables, EveryCellStateNumberAndVerdictIsThatOfTheNaiveConstruction) {
  Engine engine;
  for (unsigned seed = 0; seed < seeds(100); ++seed) {
    const std::string text = random_grammar(seed);
    SCOPED_TRACE(text);
    Workspace workspace(text, {});
    const Grammar& grammar = workspace.grammar();
    std::map<Method, NaiveTable> naive{{Method::lr0, naive_lr0_table(grammar, false)},
                                       {Method::slr1, naive_lr0_table(grammar, true)},
                                       {Method::lr1, naive_lr1_table(grammar)}};
    // Where LR(1) lacks items that LR(0) has, there is nothing to merge into those.
    const auto barren = barren_items(grammar, workspace.sets());
    if (std::count(barren.begin(), barren.end(), true) == 0) naive[Method::lalr1] = naive_lalr_table(grammar);

    const Json classes =
        Json::parse(engine.call(Json{{"op", "classify"}, {"grammar", text}}.dump()))["classes"];
    for (const auto& [method, table] : naive) {
      const std::string name(name_of(method));
      EXPECT_EQ(engine_table(workspace, method), table) << name;
      EXPECT_EQ(classes[name], is_deterministic(table)) << name;
    }
  }
}

}  // namespace
}  // namespace sentential::test
