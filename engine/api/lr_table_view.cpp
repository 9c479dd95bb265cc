// An LR table as JSON.
#include "api/table_view.hpp"
#include "bottomup/item_sets.hpp"
#include "bottomup/lr1.hpp"
#include "bottomup/lr_parser.hpp"

namespace sentential {
namespace {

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
    std::vector<std::uint32_t> columns;
    for (const Symbol symbol : table_.columns(id_at<StateId>(row))) columns.push_back(index_of(symbol));
    return columns;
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
    reply["items"] = items(id_at<StateId>(row), id_at<Symbol>(column));
    constexpr std::array winners{"shift", "reduce", "error"};
    constexpr std::array reasons{"level", "left", "right", "nonassoc"};
    table_.read(id_at<StateId>(row), id_at<Symbol>(column), cell_);
    Json& list = reply["settled"] = Json::array();
    for (const Settlement& settled : cell_.settled) {
      list.push_back({{"rule", index_of(settled.rule)},
                      {"winner", winners[static_cast<std::size_t>(settled.winner)]},
                      {"because", reasons[static_cast<std::size_t>(settled.associativity)]}});
    }
  }

  std::optional<CellPlace> cell_of(const Trace& trace, const Step& step) override {
    return CellPlace{index_of(state_at(trace, step.top)), index_of(trace.tape[step.position].terminal)};
  }

 private:
  [[nodiscard]] std::string move(Symbol symbol) const {
    return (grammar_.is_terminal(symbol) ? "s" : "g") + std::to_string(index_of(cell_.target));
  }

  Json items(StateId state, Symbol symbol) {
    table_.read_unsettled(state, symbol, cell_);
    ItemSet set(grammar_, method_ == Method::lr1 ? barren_items(grammar_, call_.workspace.sets())
                                                 : IdVector<Item, bool>{});
    set.close(table_.automaton().kernels[state]);
    Json items = Json::array();
    const auto add = [&](Item item, const std::string& action) {
      items.push_back(
          {{"rule", index_of(grammar_.rule_of(item))}, {"dot", grammar_.dot(item)}, {"action", action}});
    };
    for (const Item item : set.items()) {
      if (cell_.target != none<StateId> && !grammar_.is_complete(item) &&
          grammar_.next_symbol(item) == symbol)
        add(item, move(symbol));
    }
    for (const Item item : set.complete()) {
      const RuleId rule = grammar_.rule_of(item);
      const bool applies = rule == start_rule
                               ? cell_.accept
                               : std::binary_search(cell_.reductions.begin(), cell_.reductions.end(), rule);
      if (applies) add(item, reduction(rule));
    }
    return items;
  }

  const Grammar& grammar_;
  Method method_;
  const LrTable& table_;
  LrCell cell_;
};

}  // namespace

std::unique_ptr<TableView> lr_table_view(Call& call, Method method) {
  return std::make_unique<LrView>(call, method);
}

}  // namespace sentential
