// The table of an LR method as a `Table`.

#include "lr/lr_parser.hpp"
#include "reasons/item_reasons.hpp"
#include "workspace/states.hpp"
#include "workspace/table_kinds.hpp"

namespace sentential {
namespace {

using ActionKind = TableAction::Kind;

class LrCells final : public Table {
 public:
  LrCells(Analysis& analysis, MethodAndK method_and_k)
      : Table(analysis, method_and_k), method_(method_and_k.method), table_(analysis.lr_table(method_)) {}

  [[nodiscard]] std::uint32_t row_count() const override { return table_.states().size(); }
  [[nodiscard]] Symbol row_symbol(std::uint32_t /*row*/) const override { return none<Symbol>; }
  [[nodiscard]] std::vector<std::uint32_t> columns(std::uint32_t row) const override {
    return column_numbers(table_.columns(id_at<StateId>(row)));
  }
  [[nodiscard]] const Conflicts& conflicts() const override { return table_.conflicts(); }
  [[nodiscard]] std::vector<Settlement> settlements(CellPlace place) const override {
    return cell_in(table_, place).settled;
  }

  [[nodiscard]] CompetingActions competing_actions(CellPlace place) const override {
    const LrCell cell = cell_in(table_, place);
    return {cell.reductions, cell.shifts()};
  }

  [[nodiscard]] std::vector<TableAction> actions(CellPlace place) const override {
    const LrCell cell = cell_in(table_, place);
    std::vector<TableAction> list;
    // An error entry is shown as an empty cell, unless the cell still has conflicting reductions.
    if (cell.error && !cell.is_conflict()) return list;
    if (cell.error) list.push_back({ActionKind::error});
    if (cell.accept) list.push_back(accepting(place));
    if (cell.target != none<StateId>) list.push_back(move_to(cell.target));
    for (const RuleId rule : cell.reductions) list.push_back({ActionKind::reduce, rule});
    return list;
  }

  CellSources sources_of_cell(CellPlace place) override {
    LrCell cell;
    table_.read_unsettled(id_at<StateId>(place.row), id_at<Symbol>(place.column), cell);
    CellSources found;
    if (cell.target != none<StateId>) {
      for (const Item item : table_.automaton().kernels[cell.target])
        found.items.emplace_back(retreat(item), move_to(cell.target));
    }
    if (cell.accept) found.items.emplace_back(grammar_.last_item(start_rule), accepting(place));
    for (const RuleId rule : cell.reductions)
      found.items.emplace_back(grammar_.last_item(rule), TableAction{ActionKind::reduce, rule});
    return found;
  }

  std::vector<Justification> justify(CellPlace place) override {
    const auto state = id_at<StateId>(place.row);
    const auto items = sources_of_cell(place).items;
    std::vector<Justification> found;
    for (const auto& [item, action] : items) {
      if (found.size() == limits::justified_actions) break;
      std::optional<Chain> chain;
      if (grammar_.is_complete(item)) {
        chain = why_lookahead(analysis_, method_, {state, item}, id_at<Symbol>(place.column));
      } else if (item == items.front().first) {
        // All the items that shift the symbol give the same action, so only the first is explained.
        chain = ItemReasons(grammar_, analysis_.paths(method_), analysis_.barren(method_))
                    .presence({state, item});
      }
      if (chain) found.push_back({action, std::move(*chain)});
    }
    return found;
  }

  std::unique_ptr<ConflictExamples> examples(CellPlace place) override {
    const auto state = id_at<StateId>(place.row);
    const auto terminal = id_at<Symbol>(place.column);
    const Paths& paths = analysis_.paths(method_);
    // A reduction that the LALR(1) or LR(1) lookaheads rule out is spurious: no sentence needs it.
    LrCell exact;
    analysis_.lr_table(has_item_lookaheads(method_) ? method_ : Method::lalr1)
        .read_unsettled(state, terminal, exact);
    const LrCell cell = cell_in(table_, place);
    std::vector<Choice> choices(cell.error ? 1 : 0);
    if (cell.accept) choices.push_back({{grammar_.last_item(start_rule)}});
    if (cell.target != none<StateId>) {
      std::vector<Item>& items = choices.emplace_back().items;
      paths.for_each_item_before(state, terminal, [&](Item item) { items.push_back(item); });
    }
    for (const RuleId rule : cell.reductions)
      choices.push_back({{grammar_.last_item(rule)},
                         !std::binary_search(exact.reductions.begin(), exact.reductions.end(), rule)});
    return std::make_unique<ConflictExamples>(analysis_.measures(),
                                              std::make_shared<StateContexts>(grammar_, paths), place.row,
                                              std::vector{terminal}, std::move(choices));
  }

  StrongerMethods stronger_methods(CellPlace place) override {
    std::optional<Method> stronger = facts_of(method_).stronger;
    // While the states are the same, the cell can simply be looked up.
    for (; stronger && facts_of(*stronger).states == facts_of(method_).states;
         stronger = facts_of(*stronger).stronger) {
      if (!cell_in(analysis_.lr_table(*stronger), place).is_conflict()) return {MethodAndK{*stronger}};
    }
    const std::optional<bool> stays = stronger ? stays_in_lr1(analysis_, place) : true;
    return stays == false ? StrongerMethods{MethodAndK{Method::lr1}}
                          : StrongerMethods{.stays_in_lr1 = stays.has_value()};
  }

 private:
  static LrCell cell_in(const LrTable& table, CellPlace place) {
    LrCell cell;
    table.read(id_at<StateId>(place.row), id_at<Symbol>(place.column), cell);
    return cell;
  }

  [[nodiscard]] TableAction accepting(CellPlace place) const {
    const StateId last = table_.automaton().final_state;
    return last == none<StateId> || index_of(last) == place.row ? TableAction{ActionKind::accept}
                                                                : move_to(last);
  }

  [[nodiscard]] TableAction move_to(StateId target) const {
    return {.kind = grammar_.is_terminal(table_.automaton().entered_on[target]) ? ActionKind::shift
                                                                                : ActionKind::go_to,
            .target = target};
  }

  [[nodiscard]] std::optional<CellPlace> cell_of(const Trace& trace, const Step& step) const override {
    return CellPlace{index_of(state_at(trace, step.top)), index_of(trace.tape[step.position].terminal)};
  }

  Method method_;
  const LrTable& table_;
};

}  // namespace

std::unique_ptr<Table> make_lr_table(Analysis& analysis, MethodAndK method_and_k) {
  return std::make_unique<LrCells>(analysis, method_and_k);
}

}  // namespace sentential
