// The operations on conflicts: their examples, their groups, what precedence has settled, and ambiguity.

#include <unordered_set>

#include "api/example_json.hpp"
#include "api/table_view.hpp"
#include "grammar/interner.hpp"

namespace sentential {
namespace {

constexpr std::size_t lookaheads_shown = 30;
/// A list gives this many searches their whole budget in vain, and each after them this part of it.
constexpr std::size_t vain_searches = 16;
/// The verdict on ambiguity follows typing, so it tries only so many conflicts, each with this part of the
/// budget.
constexpr std::size_t verdict_searches = 8;
constexpr std::size_t verdict_share = 32;
/// Searches of that size look for a group's ambiguous cell: so many in a group, and so many in vain in a
/// request.
constexpr std::size_t searches_in_group = 48;
constexpr std::size_t vain_group_searches = 96;

std::size_t requested_budget(const Request& request) {
  const std::uint32_t effort = request.number_or("effort", 1);
  if (effort == 0 || effort > limits::effort)
    bad_request("“effort” has to be from 1 to " + std::to_string(limits::effort) + ".");
  return effort * limits::example_work;
}

/// Cells in the order of the first of each group.
class Grouping {
 public:
  void add(std::span<const std::uint32_t> key, CellPlace place) {
    members_.emplace_back(keys_.intern(key).first, place);
  }
  [[nodiscard]] Rows<std::uint32_t, CellPlace> groups() const { return {keys_.size(), members_}; }
  [[nodiscard]] std::span<const std::uint32_t> key(std::uint32_t group) const { return keys_[group]; }

 private:
  Interner<std::uint32_t> keys_;
  std::vector<std::pair<std::uint32_t, CellPlace>> members_;
};

Rows<std::uint32_t, CellPlace> conflicts_by_cause(TableView& table) {
  Grouping grouping;
  std::vector<std::uint32_t> key;
  for (const CellPlace place : table.conflicts().remaining) {
    const Clash clash = table.clash(place);
    key.assign(1, clash.rules.empty() ? place.row : clash.shift ? 1 : 0);
    for (const RuleId rule : clash.rules) key.push_back(index_of(rule));
    grouping.add(key, place);
  }
  return grouping.groups();
}

Json group_json(TableView& table, std::span<const CellPlace> cells) {
  std::vector<std::uint32_t> columns;
  for (const CellPlace place : cells) columns.push_back(place.column);
  std::sort(columns.begin(), columns.end());
  columns.erase(std::unique(columns.begin(), columns.end()), columns.end());
  Json json;
  json["count"] = cells.size();
  json["symbolCount"] = columns.size();
  columns.resize(std::min(columns.size(), lookaheads_shown));
  for (const std::uint32_t column : columns) json["symbols"].push_back(table.column_name(column));
  json["first"] = table.conflict(cells.front());
  return json;
}

struct Explanation {
  bool is_ambiguous = false;
  bool is_out_of_budget = false;
  std::vector<Example> examples;
};

/// What spares a search that would be in vain, as for every left-recursive rule in an LL table.
bool is_lalr(Workspace& workspace) {
  try {
    return workspace.lr_table(Method::lalr1).conflicts().contested == 0;
  } catch (const Error&) {
    return false;
  }
}

Explanation explain_conflict(Call& call, TableView& table, CellPlace place, std::size_t budget) {
  const std::unique_ptr<ConflictExamples> search = table.examples(place);
  if (!search) return {};
  Findings trees = is_lalr(call.workspace) ? Findings{} : search->ambiguity(budget);
  if (!trees.examples.empty()) return {true, false, std::move(trees.examples)};
  Findings rivals = search->rivals(limits::example_work / 4);
  const bool has_no_rivals = rivals.examples.empty() && rivals.is_complete;
  return {false, !trees.is_complete && !has_no_rivals,
          search->one_each(std::move(rivals.examples), limits::example_work)};
}

/// The first cell of a group that a short search proves ambiguous. Cells on different lookaheads are the
/// least alike, so one of each goes first. `searches` counts down those that the request may still make in
/// vain.
std::optional<CellPlace> ambiguous_cell(TableView& table, std::span<const CellPlace> cells,
                                        std::size_t& searches) {
  std::vector<CellPlace> order;
  std::vector<CellPlace> repeats;
  std::unordered_set<std::uint32_t> columns;
  for (const CellPlace place : cells)
    (columns.insert(place.column).second ? order : repeats).push_back(place);
  order.insert(order.end(), repeats.begin(), repeats.end());
  order.resize(std::min(order.size(), searches_in_group));
  for (const CellPlace place : order) {
    const std::unique_ptr<ConflictExamples> search = searches == 0 ? nullptr : table.examples(place);
    if (!search) break;
    const Findings found = search->ambiguity(limits::example_work / verdict_share);
    if (!found.examples.empty()) return place;
    if (!found.is_complete) --searches;
  }
  return std::nullopt;
}

Json explained_json(Call& call, TableView& table, CellPlace place, const Explanation& found) {
  Json json = table.conflict(place);
  json["ambiguous"] = found.is_ambiguous ? Json(true) : Json();
  json["examples"] = Json::array();
  for (const Example& example : found.examples) {
    Json entry = example_json(call, example);
    entry["action"] = json["actions"][example.choice];
    json["examples"].push_back(std::move(entry));
  }
  return json;
}

/// Whether the first `count` terminals after the conflict are the same in all, and so is what comes before.
bool share_prefix(const std::vector<Example>& examples, std::size_t count) {
  const auto prefix = [&](const Example& example) {
    const std::vector<Symbol>& sentence = example.tree.sentence;
    return std::span(sentence).first(std::min(sentence.size(), example.tree.position + count));
  };
  return examples.size() > 1 && std::all_of(examples.begin(), examples.end(), [&](const Example& example) {
           const auto own = prefix(example);
           const auto first = prefix(examples.front());
           return example.tree.position == examples.front().tree.position &&
                  std::equal(own.begin(), own.end(), first.begin(), first.end());
         });
}

std::optional<std::uint32_t> step_at(Call& call, TableView& table, CellPlace place,
                                     const ExampleTree& example) {
  const Method method = call.method();
  const Input input(call.input(example.sentence), call.workspace.lexer());
  const Trace trace =
      call.workspace.run({method, Recovery::none, method == Method::llk ? call.k() : 1}, input.tokens, {});
  for (std::uint32_t at = 0; at < trace.steps.size(); ++at) {
    if (trace.steps[at].position != example.position) continue;
    const std::optional<CellPlace> cell = table.cell_of(trace, trace.steps[at]);
    if (cell && cell->row == place.row && cell->column == place.column) return at;
  }
  return std::nullopt;
}

}  // namespace

Json op::conflicts(Call& call) {
  const Request& request = call.request;
  const auto table = table_view(call, call.method());
  std::span<const CellPlace> places = table->conflicts().remaining;
  Rows<std::uint32_t, CellPlace> groups;
  if (request.has("group")) {
    groups = conflicts_by_cause(*table);
    places = groups[request.number_below("group", groups.size())];
  }
  const bool searches = !request.has("examples") || request.flag("examples");
  const std::size_t budget = requested_budget(request);
  std::size_t in_vain = 0;
  return window_json(call, "conflicts", places.size(), [&](std::uint32_t at) {
    Explanation found;
    if (searches)
      found = explain_conflict(call, *table, places[at],
                               in_vain < vain_searches ? budget : budget / vain_searches);
    in_vain += found.is_out_of_budget ? 1 : 0;
    return explained_json(call, *table, places[at], found);
  });
}

Json op::conflict(Call& call) {
  const Method method = call.method();
  const auto table = table_view(call, method);
  const CellPlace place = table->requested_conflict();
  const Explanation found = explain_conflict(call, *table, place, requested_budget(call.request));
  Json reply = explained_json(call, *table, place, found);
  for (std::size_t at = 0; at < found.examples.size(); ++at) {
    const Example& example = found.examples[at];
    Json& json = reply["examples"][at];
    add_example_trees(call, example, json);
    if (const auto step = step_at(call, *table, place, example.tree)) json["step"] = *step;
  }
  reply["samePrefix"] = share_prefix(found.examples, method == Method::llk ? call.k() : 1);
  reply["exhausted"] = found.is_out_of_budget;
  const Outlook outlook = found.is_ambiguous ? Outlook{.stays_in_lr1 = true} : table->outlook(place);
  reply["staysInLr1"] = outlook.stays_in_lr1;
  Json& remedy = reply["removedBy"];
  if (outlook.removed_by) remedy["method"] = method_names[static_cast<std::size_t>(*outlook.removed_by)];
  if (outlook.removed_by == Method::llk) remedy["k"] = outlook.k;
  return reply;
}

Json op::conflict_groups(Call& call) {
  const auto table = table_view(call, call.method());
  const Rows<std::uint32_t, CellPlace> groups = conflicts_by_cause(*table);
  std::size_t searches = groups.size() == 0 || is_lalr(call.workspace) ? 0 : vain_group_searches;
  return window_json(call, "groups", groups.size(), [&](std::uint32_t at) {
    Json json = group_json(*table, groups[at]);
    if (const auto place =
            groups[at].size() > 1 ? ambiguous_cell(*table, groups[at], searches) : std::nullopt)
      json["first"] = table->conflict(*place);
    const Clash clash = table->clash(groups[at].front());
    json["shift"] = clash.shift;
    json["rules"] = Json::array();
    for (const RuleId rule : clash.rules) json["rules"].push_back(index_of(rule));
    return json;
  });
}

Json op::settled(Call& call) {
  const bool is_by_terminal = call.method() == Method::precedence;
  const auto table = table_view(call, call.method());
  const Conflicts& conflicts = table->conflicts();
  // Precedence can have decided part of a cell that still has a conflict.
  std::vector<CellPlace> cells;
  std::merge(conflicts.settled.begin(), conflicts.settled.end(), conflicts.remaining.begin(),
             conflicts.remaining.end(), std::back_inserter(cells), [](CellPlace a, CellPlace b) {
               return std::pair(a.row, a.column) < std::pair(b.row, b.column);
             });
  Grouping grouping;
  for (const CellPlace place : cells) {
    for (const Settlement each : table->settlements(place)) {
      grouping.add(std::array{index_of(each.rule), static_cast<std::uint32_t>(each.winner),
                              static_cast<std::uint32_t>(each.associativity)},
                   place);
    }
  }
  const Rows<std::uint32_t, CellPlace> groups = grouping.groups();
  return window_json(call, "groups", groups.size(), [&](std::uint32_t at) {
    const auto key = grouping.key(at);
    Json json = group_json(*table, groups[at]);
    json.update(settlement_json({id_at<RuleId>(key[0]), static_cast<Settlement::Winner>(key[1]),
                                 static_cast<Associativity>(key[2])}));
    if (is_by_terminal) {
      json.erase("rule");
      json["terminal"] = table->column_name(groups[at].front().row);
    }
    return json;
  });
}

Json op::ambiguity(Call& call) {
  Workspace& workspace = call.workspace;
  const auto table = table_view(call, Method::lalr1);
  const Conflicts& conflicts = table->conflicts();
  Json reply;
  reply["ambiguous"] = false;
  if (conflicts.contested == 0) return reply;
  const Rows<std::uint32_t, CellPlace> groups = conflicts_by_cause(*table);
  // One conflict of each cause, and then more of each.
  std::size_t tried = 0;
  for (std::size_t turn = 0; turn < verdict_searches; ++turn) {
    for (std::uint32_t group = 0; group < groups.size(); ++group) {
      if (turn >= groups[group].size() || ++tried > verdict_searches) continue;
      const CellPlace place = groups[group][turn];
      if (table->examples(place)->ambiguity(limits::example_work / verdict_share).examples.empty()) continue;
      reply["ambiguous"] = true;
      reply["conflict"] = table->conflict(place);
      return reply;
    }
  }
  const LrTable* canonical = conflicts.shift_reduce + conflicts.resolved == 0
                                 ? workspace.small_lr1_table(limits::consulted_states)
                                 : nullptr;
  const bool is_lr1 = canonical != nullptr && canonical->conflicts().contested == 0;
  if (!is_lr1 && workspace.least_lookahead().k == 0) reply["ambiguous"] = nullptr;
  return reply;
}

}  // namespace sentential
