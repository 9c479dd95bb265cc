// The operations on an LR automaton: its item sets, the states around one, and what LALR(1) merged.
#include <algorithm>
#include <numeric>

#include "api/table_view.hpp"
#include "bottomup/closure_lookaheads.hpp"

namespace sentential {
namespace {

constexpr std::uint32_t default_items = 200;
constexpr std::size_t prefix_shown = 200;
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
        paths_(call.workspace.paths(method)),
        set_(call.grammar, call.workspace.barren(method)) {}

  [[nodiscard]] const Automaton& automaton() const { return automaton_; }
  [[nodiscard]] const Paths& paths() const { return paths_; }

  /// What a node of the graph shows.
  Json items(StateId state, std::size_t most_closure) {
    const auto kernel = automaton_.kernels[state];
    set_.close(kernel);
    const std::optional<TerminalSets> lookaheads = lookaheads_in(state);
    Json json;
    json["state"] = index_of(state);
    json["prefix"] = call_.names(paths_.prefix(state, prefix_shown));
    json["prefixLength"] = paths_.depth(state);
    json["kernel"] = json["closure"] = Json::array();
    for (std::size_t at = 0; at < std::min(set_.items().size(), kernel.size() + most_closure); ++at) {
      const Item item = set_.items()[at];
      Json entry = call_.item(item);
      if (lookaheads) entry["lookaheads"] = call_.names((*lookaheads)[at]);
      if (method_ == Method::slr1 && call_.grammar.is_complete(item))
        entry["lookaheads"] =
            call_.names(call_.workspace.sets().follow(call_.grammar.lhs(call_.grammar.rule_of(item))));
      json[at < kernel.size() ? "kernel" : "closure"].push_back(std::move(entry));
    }
    json["closureSize"] = set_.items().size() - kernel.size();
    const auto reductions = automaton_.reductions[state];
    json["accepts"] = !reductions.empty() && reductions.front() == start_rule;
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
    for (const Symbol symbol : set_.moves()) {
      moves.push_back(Json::object());
      moves.back()["symbol"] = call_.name(symbol);
      moves.back()["target"] = index_of(automaton_.target(state, symbol));
    }
    const auto sources = paths_.sources(state);
    json["sourceCount"] = sources.size();
    Json& list = json["sources"] = Json::array();
    for (const StateId source : sources.first(std::min(sources.size(), sources_shown)))
      list.push_back(index_of(source));
    call_.spend(list.size());
    return json;
  }

 private:
  std::optional<TerminalSets> lookaheads_in(StateId state) {
    if (method_ < Method::lalr1) return std::nullopt;
    std::vector<TerminalSet> kernel;
    for (std::uint32_t at = 0; at < automaton_.kernels[state].size(); ++at)
      kernel.push_back(call_.workspace.kernel_lookaheads(method_, automaton_.kernels.start(state) + at));
    return closure_lookaheads(call_.grammar, call_.workspace.sets(), set_, kernel);
  }

  Call& call_;
  Method method_;
  const LrTable& table_;
  const Automaton& automaton_;
  const Paths& paths_;
  ItemSet set_;
};

std::vector<StateId> requested_states(Call& call, const LrTable& table) {
  const Request& request = call.request;
  const Automaton& automaton = table.automaton();
  std::vector<StateId> states;
  if (request.flag("conflicting")) {
    for (const CellPlace place : table.conflicts().remaining) states.push_back(id_at<StateId>(place.row));
    states.erase(std::unique(states.begin(), states.end()), states.end());
  } else {
    for (const StateId state : automaton.states()) states.push_back(state);
  }
  if (request.has("symbol")) {
    const Symbol symbol = call.symbol("symbol");
    std::erase_if(states, [&](StateId state) { return automaton.entered_on[state] != symbol; });
  }
  if (request.has("rule")) {
    const auto rule = id_at<RuleId>(request.number_below("rule", call.grammar.rule_count()));
    std::erase_if(states, [&](StateId state) {
      const auto kernel = automaton.kernels[state];
      const auto reductions = automaton.reductions[state];
      return !std::binary_search(reductions.begin(), reductions.end(), rule) &&
             std::none_of(kernel.begin(), kernel.end(),
                          [&](Item item) { return call.grammar.rule_of(item) == rule; });
    });
  }
  return states;
}

}  // namespace

Json op::states(Call& call) {
  const Method method = call.lr_method();
  StateWriter writer(call, method);
  const std::vector<StateId> states = requested_states(call, call.workspace.lr_table(method));
  const std::uint32_t items = call.request.number_or("items", default_items);
  return window_json(call, "states", states.size(),
                     [&](std::uint32_t at) { return writer.whole(states[at], items); });
}

Json op::neighbourhood(Call& call) {
  StateWriter writer(call, call.lr_method());
  const Automaton& automaton = writer.automaton();
  const Request& request = call.request;
  const std::uint32_t total = automaton.states().size();
  const std::vector<StateId> near = writer.paths().neighbourhood(
      id_at<StateId>(request.has("around") ? request.number_below("around", total) : 0),
      std::min(request.number_or("size", default_neighbours), most_neighbours));
  const auto is_near = [&](StateId state) { return std::binary_search(near.begin(), near.end(), state); };
  Json reply;
  reply["total"] = total;
  Json& moves = reply["moves"] = Json::array();
  for (const StateId state : near) {
    const auto sources = writer.paths().sources(state);
    std::size_t hidden = sources.size() + automaton.transitions[state].size() -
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
  const auto table = table_view(call, Method::lalr1);
  const auto core = id_at<StateId>(call.request.number_below("state", table->row_count()));
  Json reply;
  reply["total"] = nullptr;
  reply["states"] = Json::array();
  if (call.workspace.small_lr1_table(limits::merged_states) != nullptr) {
    StateWriter writer(call, Method::lr1);
    const std::vector<StateId> states =
        states_with_core(writer.paths(), call.workspace.lr_table(Method::lalr1).automaton(), core);
    reply = window_json(call, "states", states.size(), [&](std::uint32_t at) {
      Json json;
      json["state"] = index_of(states[at]);
      json["kernel"] = writer.items(states[at], 0)["kernel"];
      json["prefix"] = call.names(writer.paths().prefix(states[at], prefix_shown));
      return json;
    });
  }
  Json& made = reply["made"] = Json::array();
  for (const CellPlace place : table->conflicts().remaining) {
    if (place.row == index_of(core) && stays_in_lr1(call, place) == false)
      made.push_back(table->conflict(place));
  }
  return reply;
}

}  // namespace sentential
