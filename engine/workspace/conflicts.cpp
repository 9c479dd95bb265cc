#include "workspace/conflicts.hpp"

#include <algorithm>
#include <map>
#include <unordered_set>

#include "support/interner.hpp"

namespace sentential {

Rows<std::uint32_t, CellPlace> conflicts_by_cause(const Table& table) {
  Interner<std::uint32_t> causes;
  std::vector<std::pair<std::uint32_t, CellPlace>> members;
  std::vector<std::uint32_t> cause;
  for (const CellPlace place : table.conflicts().remaining) {
    const CompetingActions competing_actions = table.competing_actions(place);
    cause.assign(1, competing_actions.rules.empty() ? place.row : competing_actions.shift ? 1 : 0);
    for (const RuleId rule : competing_actions.rules) cause.push_back(index_of(rule));
    members.emplace_back(causes.intern(cause).first, place);
  }
  return {causes.size(), members};
}

std::vector<SettledGroup> settled_groups(const Table& table) {
  const Conflicts& conflicts = table.conflicts();
  // Precedence can have decided part of a cell that still has a conflict.
  std::vector<CellPlace> cells;
  std::merge(conflicts.settled.begin(), conflicts.settled.end(), conflicts.remaining.begin(),
             conflicts.remaining.end(), std::back_inserter(cells), [](CellPlace a, CellPlace b) {
               return std::pair(a.row, a.column) < std::pair(b.row, b.column);
             });
  std::vector<SettledGroup> groups;
  std::map<std::tuple<RuleId, Settlement::Winner, Associativity, RuleId>, std::size_t> numbers;
  for (const CellPlace place : cells) {
    for (const Settlement each : table.settlements(place)) {
      const auto [number, is_new] =
          numbers.try_emplace({each.rule, each.winner, each.associativity, each.beaten}, groups.size());
      if (is_new) groups.push_back({each, {}});
      groups[number->second].cells.push_back(place);
    }
  }
  return groups;
}

// An LALR(1) grammar is unambiguous. Knowing that saves a futile search, as for left recursion in an LL
// table.
bool ConflictExplainer::is_known_unambiguous() {
  try {
    return table_.analysis().lr_table(Method::lalr1).conflicts().contested == 0;
  } catch (const Error&) {
    return false;
  }
}

Explanation ConflictExplainer::explain(CellPlace place) {
  const std::unique_ptr<ConflictExamples> search = table_.examples(place);
  if (!search) return {};
  const std::size_t budget = effort_ * limits::example_work /
                             (vain_searches_ < limits::fruitless_searches ? 1 : limits::fruitless_searches);
  FoundExamples trees = is_known_unambiguous() ? FoundExamples{} : search->unifying(budget);
  if (!trees.examples.empty()) return {true, false, std::move(trees.examples)};
  FoundExamples pair = search->nonunifying(limits::example_work / 4);
  // A unifying counterexample implies a nonunifying one. So if none of those exists, more budget cannot help.
  const bool is_out_of_budget = !trees.is_complete && !(pair.examples.empty() && pair.is_complete);
  vain_searches_ += is_out_of_budget ? 1 : 0;
  return {false, is_out_of_budget, search->one_each(std::move(pair.examples), limits::example_work)};
}

CellPlace ConflictExplainer::representative(std::span<const CellPlace> group) {
  if (group.size() == 1 || is_known_unambiguous()) return group.front();
  // Cells with different lookaheads differ most, so one cell for each lookahead is tried first.
  std::vector<CellPlace> order;
  std::vector<CellPlace> repeats;
  std::unordered_set<std::uint32_t> columns;
  for (const CellPlace place : group)
    (columns.insert(place.column).second ? order : repeats).push_back(place);
  order.insert(order.end(), repeats.begin(), repeats.end());
  order.resize(std::min(order.size(), limits::searches_in_group));
  for (const CellPlace place : order) {
    const std::unique_ptr<ConflictExamples> search =
        vain_group_searches_ < limits::fruitless_group_searches ? table_.examples(place) : nullptr;
    if (!search) break;
    const FoundExamples found = search->unifying(limits::short_example_work);
    if (!found.examples.empty()) return place;
    if (!found.is_complete) ++vain_group_searches_;
  }
  return group.front();
}

bool share_prefix(const std::vector<Example>& examples, std::size_t k) {
  const auto prefix = [&](const Example& example) {
    const std::vector<Symbol>& sentence = example.tree.sentence;
    return std::span(sentence).first(std::min(sentence.size(), example.tree.position + k));
  };
  return examples.size() > 1 && std::all_of(examples.begin(), examples.end(), [&](const Example& example) {
           const auto own = prefix(example);
           const auto first = prefix(examples.front());
           return example.tree.position == examples.front().tree.position &&
                  std::equal(own.begin(), own.end(), first.begin(), first.end());
         });
}

std::optional<std::uint32_t> step_at_conflict(Workspace& workspace, const Table& table, CellPlace place,
                                              const ExampleTree& example) {
  const Input input(workspace.input_text(example.sentence), workspace.lexer());
  const Trace trace =
      workspace.run({table.method_and_k().method, Recovery::none, table.method_and_k().k}, input.tokens, {});
  for (std::uint32_t at = 0; at < trace.steps.size(); ++at) {
    if (trace.steps[at].position == example.position && table.consulted_cell(trace, at) == place) return at;
  }
  return std::nullopt;
}

}  // namespace sentential
