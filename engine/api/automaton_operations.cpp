// The operations on an LR automaton: its item sets, the states around one, and what LALR(1) merged.
#include <algorithm>

#include "api/table_json.hpp"
#include "lr/items.hpp"
#include "workspace/states.hpp"

namespace sentential {
namespace {

constexpr std::uint32_t default_items = 200;

constexpr std::size_t sources_shown = 200;
constexpr std::uint32_t default_neighbours = 30;
constexpr std::uint32_t most_neighbours = 200;

class StateWriter {
 public:
  StateWriter(Call& call, Method method)
      : call_(call),
        method_(method),
        table_(call.workspace.lr_table(method)),
        automaton_(table_.automaton()),
        paths_(call.workspace.paths(method)) {}

  [[nodiscard]] const Automaton& automaton() const { return automaton_; }
  [[nodiscard]] const Paths& paths() const { return paths_; }

  /// The state's prefix and items, as a node of the graph shows them.
  Json items(StateId state, std::size_t most_closure) {
    const auto kernel = automaton_.kernels[state];
    state_ = items_of(call_.workspace, method_, state);
    Json json;
    json["state"] = index_of(state);
    json["prefix"] = call_.names(paths_.prefix(state, prefix_shown));
    json["prefixLength"] = paths_.depth(state);
    json["kernel"] = json["closure"] = Json::array();
    for (std::size_t at = 0; at < std::min(state_.items.size(), kernel.size() + most_closure); ++at) {
      const Item item = state_.items[at];
      Json entry = call_.item(item);
      if (state == automaton_.final_state) entry["dot"] = call_.grammar.dot(item) + 1;
      if (const auto lookaheads = shown_lookaheads(call_.workspace, method_, state_, at))
        entry["lookaheads"] = call_.names(*lookaheads);
      json[at < kernel.size() ? "kernel" : "closure"].push_back(std::move(entry));
    }
    json["closureSize"] = state_.items.size() - kernel.size();

    json["accepts"] = has_rule_zero(state) && !shifts_end_marker(state);
    json["conflicts"] = json["settled"] = Json::array();
    LrCell cell;
    for (const Symbol terminal : table_.contested(state)) {
      table_.read(state, terminal, cell);
      json[cell.is_conflict() ? "conflicts" : "settled"].push_back(call_.name(terminal));
    }
    return json;
  }

  Json whole(StateId state, std::size_t most_closure) {
    Json json = items(state, most_closure);
    Json& moves = json["moves"] = Json::array();
    std::vector<Symbol> symbols = symbols_after_dots(call_.grammar, state_.items);
    if (shifts_end_marker(state)) symbols.insert(symbols.begin(), call_.grammar.end_marker());
    for (const Symbol symbol : symbols) {
      if (is_cut_off(automaton_.target(state, symbol))) continue;
      moves.push_back(Json::object());
      moves.back()["symbol"] = call_.name(symbol);
      moves.back()["target"] = index_of(automaton_.target(state, symbol));
    }
    const std::vector<StateId> sources = in_table(paths_.sources(state));
    json["sourceCount"] = sources.size();
    Json& list = json["sources"] = Json::array();
    for (const StateId source : std::span(sources).first(std::min(sources.size(), sources_shown)))
      list.push_back(index_of(source));
    call_.spend(list.size());
    return json;
  }

  [[nodiscard]] std::uint32_t state_count() const { return table_.states().size(); }
  [[nodiscard]] std::vector<StateId> in_table(std::span<const StateId> states) const {
    std::vector<StateId> kept;
    std::copy_if(states.begin(), states.end(), std::back_inserter(kept),
                 [&](StateId state) { return !is_cut_off(state); });
    std::sort(kept.begin(), kept.end());
    return kept;
  }

 private:
  [[nodiscard]] bool is_cut_off(StateId state) const { return index_of(state) >= state_count(); }
  [[nodiscard]] bool has_rule_zero(StateId state) const {
    return !automaton_.reductions[state].empty() && automaton_.reductions[state].front() == start_rule;
  }
  [[nodiscard]] bool shifts_end_marker(StateId state) const {
    return has_rule_zero(state) && automaton_.final_state != none<StateId> && state != automaton_.final_state;
  }

  Call& call_;
  Method method_;
  const LrTable& table_;
  const Automaton& automaton_;
  const Paths& paths_;
  /// The items of the state that was written last.
  StateItems state_;
};

}  // namespace

Json op::states(Call& call) {
  const Method method = call.lr_method();
  StateWriter writer(call, method);
  StateFilter filter{call.request.flag("conflicting")};
  if (call.request.has("symbol")) filter.entered_on = call.symbol("symbol");
  if (call.request.has("rule"))
    filter.rule = id_at<RuleId>(call.request.number_below("rule", call.grammar.rule_count()));
  const std::vector<StateId> states = find_states(call.workspace, method, filter);
  const std::uint32_t items = call.request.number_or("items", default_items);
  Json reply = window_json(call, "states", states.size(),
                           [&](std::uint32_t at) { return writer.whole(states[at], items); });
  reply["withConflicts"] = find_states(call.workspace, method, {.has_conflict = true}).size();
  return reply;
}

Json op::neighbourhood(Call& call) {
  StateWriter writer(call, call.lr_method());
  const Automaton& automaton = writer.automaton();
  const Request& request = call.request;
  const std::uint32_t total = writer.state_count();
  const std::vector<StateId> near = writer.in_table(writer.paths().neighbourhood(
      id_at<StateId>(request.has("around") ? request.number_below("around", total) : 0),
      std::min(request.number_or("size", default_neighbours), most_neighbours)));
  const auto is_near = [&](StateId state) { return std::binary_search(near.begin(), near.end(), state); };
  Json reply;
  reply["total"] = total;
  Json& moves = reply["moves"] = Json::array();
  for (const StateId state : near) {
    const std::vector<StateId> sources = writer.in_table(writer.paths().sources(state));
    std::size_t hidden = sources.size() + writer.in_table(automaton.transitions[state]).size() -
                         static_cast<std::size_t>(std::count_if(sources.begin(), sources.end(), is_near));
    for (const StateId target : automaton.transitions[state]) {
      if (!is_near(target)) continue;
      --hidden;
      moves.push_back(Json::object());
      moves.back()["source"] = index_of(state);
      moves.back()["symbol"] = call.name(automaton.entered_on[target]);
      moves.back()["target"] = index_of(target);
    }
    reply["states"].push_back(writer.items(state, request.number_or("items", default_items)));
    reply["states"].back()["hidden"] = hidden;
  }
  return reply;
}

Json op::merged(Call& call) {
  TableWriter lalr(call, table_of(call.workspace, {Method::lalr1}));
  const auto core = id_at<StateId>(call.request.number_below("state", lalr.table().row_count()));
  Json reply;
  reply["total"] = nullptr;
  reply["states"] = Json::array();
  if (const auto found = merged_states(call.workspace, core)) {
    StateWriter writer(call, Method::lr1);
    const std::vector<StateId>& states = *found;
    reply = window_json(call, "states", states.size(), [&](std::uint32_t at) {
      Json json;
      json["state"] = index_of(states[at]);
      json["kernel"] = writer.items(states[at], 0)["kernel"];
      json["prefix"] = call.names(writer.paths().prefix(states[at], prefix_shown));
      return json;
    });
  }
  Json& made = reply["made"] = Json::array();
  for (const CellPlace place : lalr.table().conflicts().remaining) {
    if (place.row == index_of(core) && stays_in_lr1(call.workspace, place) == false)
      made.push_back(lalr.conflict(place));
  }
  return reply;
}

}  // namespace sentential
