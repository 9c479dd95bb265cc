// An LR table as JSON.
#include "api/table_view.hpp"
#include "api/why_json.hpp"
#include "bottomup/lr_parser.hpp"
#include "explain/item_reasons.hpp"

namespace sentential {
namespace {

constexpr std::size_t symbols_shown = 200;

std::string reduction(RuleId rule) {
  return rule == start_rule ? "acc" : "r" + std::to_string(index_of(rule));
}

class LrView final : public TableView {
 public:
  LrView(Call& call, Method method)
      : TableView(call), grammar_(call.grammar), method_(method), table_(call.workspace.lr_table(method)) {}

  [[nodiscard]] std::uint32_t row_count() const override { return table_.automaton().states().size(); }
  [[nodiscard]] const Conflicts& conflicts() const override { return table_.conflicts(); }

  Json row_head(std::uint32_t row) override {
    Json head;
    head["label"] = std::to_string(row);
    return head;
  }

  void describe(Json& reply) override {
    reply["states"] = row_count();
    Json& counts = reply["conflicts"];
    counts["shiftReduce"] = conflicts().shift_reduce;
    counts["reduceReduce"] = conflicts().reduce_reduce;
    counts["resolved"] = conflicts().resolved;
  }

  std::vector<std::uint32_t> columns(std::uint32_t row) override {
    return column_numbers(table_.columns(id_at<StateId>(row)));
  }

  Json actions(std::uint32_t row, std::uint32_t column) override {
    Json list = Json::array();
    table_.read(id_at<StateId>(row), id_at<Symbol>(column), cell_);
    // An error entry is an empty cell, unless reductions still clash behind it.
    if (cell_.error && !cell_.is_conflict()) return list;
    if (cell_.error) list.push_back("err");
    if (cell_.accept) list.push_back(reduction(start_rule));
    if (cell_.target != none<StateId>) list.push_back(move(id_at<Symbol>(column)));
    for (const RuleId rule : cell_.reductions) list.push_back(reduction(rule));
    call_.spend(list.size());
    return list;
  }

  void explain(std::uint32_t row, std::uint32_t column, Json& reply) override {
    Json& list = reply["items"] = Json::array();
    for (const auto& [item, action] : items(id_at<StateId>(row), id_at<Symbol>(column))) {
      list.push_back(call_.item(item));
      list.back()["action"] = action;
    }
    reply["settled"] = settlements_json({row, column});
  }

  std::vector<Settlement> settlements(CellPlace place) override {
    table_.read(id_at<StateId>(place.row), id_at<Symbol>(place.column), cell_);
    return cell_.settled;
  }

  void justify(CellPlace place, Json& reply) override {
    const auto state = id_at<StateId>(place.row);
    const auto symbol = id_at<Symbol>(place.column);
    const Paths& paths = call_.workspace.paths(method_);
    const auto behind = items(state, symbol);
    for (const auto& [item, action] : behind) {
      if (reply["chains"].size() == chains_shown) break;
      if (grammar_.is_complete(item)) {
        add_chain(reply, action, lookahead_chain(call_, method_, {state, item}, symbol));
      } else if (item == behind.front().first) {
        add_chain(reply, action,
                  ItemReasons(grammar_, paths, call_.workspace.barren(method_)).presence({state, item}));
      }
    }
    if (behind.empty()) reply["state"] = what_may_come(paths, state, grammar_.is_terminal(symbol));
  }

  Clash clash(CellPlace place) override {
    table_.read(id_at<StateId>(place.row), id_at<Symbol>(place.column), cell_);
    return {cell_.reductions, cell_.shifts()};
  }

  std::unique_ptr<ConflictExamples> examples(CellPlace place) override {
    const auto state = id_at<StateId>(place.row);
    const auto terminal = id_at<Symbol>(place.column);
    const Paths& paths = call_.workspace.paths(method_);
    LrCell exact;
    call_.workspace.lr_table(std::max(method_, Method::lalr1)).read_unsettled(state, terminal, exact);
    table_.read(state, terminal, cell_);
    std::vector<Choice> choices(cell_.error ? 1 : 0);
    if (cell_.accept) choices.push_back({{grammar_.last_item(start_rule)}});
    if (cell_.target != none<StateId>) {
      std::vector<Item>& items = choices.emplace_back().items;
      paths.for_each_item_before(state, terminal, [&](Item item) { items.push_back(item); });
    }
    for (const RuleId rule : cell_.reductions)
      choices.push_back({{grammar_.last_item(rule)},
                         !std::binary_search(exact.reductions.begin(), exact.reductions.end(), rule)});
    return std::make_unique<ConflictExamples>(call_.workspace.measures(),
                                              std::make_shared<StateContexts>(grammar_, paths), place.row,
                                              std::vector{terminal}, std::move(choices));
  }

  Outlook outlook(CellPlace place) override {
    if (method_ == Method::lr1) return {.stays_in_lr1 = true};
    for (const Method stronger : {Method::slr1, Method::lalr1}) {
      if (stronger <= method_) continue;
      call_.workspace.lr_table(stronger).read(id_at<StateId>(place.row), id_at<Symbol>(place.column), cell_);
      if (!cell_.is_conflict()) return {stronger};
    }
    const std::optional<bool> stays = stays_in_lr1(call_, place);
    return stays == false ? Outlook{Method::lr1} : Outlook{.stays_in_lr1 = stays.has_value()};
  }

  std::optional<CellPlace> cell_of(const Trace& trace, const Step& step) override {
    return CellPlace{index_of(state_at(trace, step.top)), index_of(trace.tape[step.position].terminal)};
  }

 private:
  [[nodiscard]] std::string move(Symbol symbol) const {
    return (grammar_.is_terminal(symbol) ? "s" : "g") + std::to_string(index_of(cell_.target));
  }

  /// The items behind the cell before precedence is applied, with their actions.
  std::vector<std::pair<Item, std::string>> items(StateId state, Symbol symbol) {
    table_.read_unsettled(state, symbol, cell_);
    std::vector<std::pair<Item, std::string>> items;
    if (cell_.target != none<StateId>) {
      for (const Item item : table_.automaton().kernels[cell_.target])
        items.emplace_back(retreat(item), move(symbol));
    }
    if (cell_.accept) items.emplace_back(grammar_.last_item(start_rule), reduction(start_rule));
    for (const RuleId rule : cell_.reductions) items.emplace_back(grammar_.last_item(rule), reduction(rule));
    return items;
  }

  Json what_may_come(const Paths& paths, StateId state, bool wants_terminals) {
    const Automaton& automaton = table_.automaton();
    Json json;
    json["prefix"] = call_.names(paths.prefix(state, symbols_shown));
    json["next"] = json["reductions"] = Json::array();
    for (const StateId target : automaton.transitions[state]) {
      const Symbol next = automaton.entered_on[target];
      if (grammar_.is_terminal(next) == wants_terminals) json["next"].push_back(call_.name(next));
    }
    for (std::size_t at = 0; wants_terminals && at < automaton.reductions[state].size(); ++at) {
      Json entry;
      entry["rule"] = index_of(automaton.reductions[state][at]);
      entry["lookaheads"] = call_.names(table_.lookaheads(state, at));
      json["reductions"].push_back(std::move(entry));
    }
    return json;
  }

  const Grammar& grammar_;
  Method method_;
  const LrTable& table_;
  LrCell cell_;
};

}  // namespace

std::optional<bool> stays_in_lr1(Call& call, CellPlace place) {
  Workspace& workspace = call.workspace;
  LrView lalr(call, Method::lalr1);
  const bool is_productive = workspace.measures().is_productive;
  // Merging states brings no shift together with a reduction.
  if (is_productive && lalr.clash(place).shift) return true;
  if (const LrTable* canonical = workspace.small_lr1_table(limits::consulted_states)) {
    const std::vector<StateId> states =
        states_with_core(workspace.paths(Method::lr1), workspace.lr_table(Method::lalr1).automaton(),
                         id_at<StateId>(place.row));
    LrCell cell;
    return std::any_of(states.begin(), states.end(), [&](StateId state) {
      canonical->read(state, id_at<Symbol>(place.column), cell);
      return cell.is_conflict();
    });
  }
  // A shift that precedence has removed here can be left in a state that has fewer reductions.
  if (!lalr.settlements(place).empty()) return std::nullopt;
  const Findings rivals = lalr.examples(place)->rivals(limits::example_work);
  if (!rivals.examples.empty()) return true;
  return rivals.is_complete && is_productive ? std::optional(false) : std::nullopt;
}

std::unique_ptr<TableView> lr_table_view(Call& call, Method method) {
  return std::make_unique<LrView>(call, method);
}

}  // namespace sentential
