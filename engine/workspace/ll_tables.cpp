// The LL(1) and LL(k) tables as a `Table`.

#include <algorithm>

#include "reasons/set_reasons.hpp"
#include "workspace/table_kinds.hpp"

namespace sentential {
namespace {

/// Whether the table has a conflict in a row of the nonterminal, on a lookahead that begins with `terminals`.
bool has_conflict(const LlkTable& table, Symbol nonterminal, const std::vector<Symbol>& terminals) {
  const std::vector<CellPlace>& cells = table.conflicts().remaining;
  return std::any_of(cells.begin(), cells.end(), [&](CellPlace cell) {
    return table.row(cell.row).nonterminal == nonterminal &&
           table.columns()[cell.column].prefix(size_of(terminals)).terminals() == terminals;
  });
}

/// The base of the LL(1) and LL(k) tables, whose cells hold rules.
class PredictiveTable : public Table {
 public:
  PredictiveTable(Analysis& analysis, MethodAndK method_and_k, const Predictor& predictor)
      : Table(analysis, method_and_k), predictor_(predictor) {}

  [[nodiscard]] std::uint32_t row_count() const override { return predictor_.row_count(); }
  [[nodiscard]] const Conflicts& conflicts() const override { return predictor_.conflicts(); }

  [[nodiscard]] std::vector<TableAction> actions(CellPlace place) const override {
    std::vector<TableAction> list;
    for (const RuleId rule : competing_actions(place).rules)
      list.push_back({TableAction::Kind::expand, rule});
    return list;
  }

  std::vector<Justification> justify(CellPlace place) override {
    std::vector<RuleId> rules = competing_actions(place).rules;
    if (rules.empty()) return {};
    rules.resize(std::min(rules.size(), limits::justified_actions));
    if (method_and_k_.k > 1) return justify_by_examples(place, rules);
    std::vector<Justification> found;
    SetReasons sets(grammar_, heading(place.column).front());
    for (const RuleId rule : rules) {
      if (std::optional<Chain> chain = sets.predicted(rule))
        found.push_back({{TableAction::Kind::expand, rule}, std::move(*chain)});
    }
    return found;
  }

  std::unique_ptr<ConflictExamples> examples(CellPlace place) override {
    if (!contexts_) contexts_ = std::make_shared<RowContexts>(grammar_, predictor_);
    std::vector<Choice> choices;
    for (const RuleId rule : competing_actions(place).rules) choices.push_back({{grammar_.first_item(rule)}});
    return std::make_unique<ConflictExamples>(analysis_.measures(), contexts_, place.row,
                                              heading(place.column), std::move(choices));
  }

  StrongerMethods stronger_methods(CellPlace place) override {
    if (const std::optional<std::uint32_t> k = enough_lookahead(place)) return {MethodAndK{Method::llk, *k}};
    try {
      for (const Method method : {Method::slr1, Method::lalr1}) {
        if (analysis_.lr_table(method).conflicts().contested == 0) return {MethodAndK{method}};
      }
    } catch (const Error&) {
      // The LR(0) automaton is too large to build.
      return {};
    }
    if (const LrTable* canonical = analysis_.small_lr1_table(limits::consulted_states))
      return canonical->conflicts().contested == 0 ? StrongerMethods{MethodAndK{Method::lr1}}
                                                   : StrongerMethods{.stays_in_lr1 = true};
    return {.stays_in_lr1 = analysis_.is_lr1_by_lalr() == false};
  }

 private:
  /// The least larger k for which the cell's conflict is gone, if one is found.
  std::optional<std::uint32_t> enough_lookahead(CellPlace place) {
    const LeastK& least = analysis_.least_lookahead();
    const auto kind = least.left_recursive == none<Symbol> ? LlkTable::Kind::full : LlkTable::Kind::strong;
    try {
      for (std::uint32_t k = method_and_k_.k + 1; k <= limits::lookahead; ++k) {
        FirstFollowK sets(grammar_, k, limits::llk_verdict_work);
        if (!has_conflict(LlkTable(grammar_, sets, kind), row_symbol(place.row), heading(place.column)))
          return k;
      }
    } catch (const Error&) {
      // That table is too large to build, but the verdict may know of a k that removes every conflict.
      if (least.k > method_and_k_.k) return least.k;
    }
    return std::nullopt;
  }

  /// Each rule gets a derivation with the lookahead marked in it. One that only a useless symbol puts into
  /// the cell has no sentence, and gets an empty chain.
  std::vector<Justification> justify_by_examples(CellPlace place, const std::vector<RuleId>& rules) {
    const std::unique_ptr<ConflictExamples> search = examples(place);
    std::vector<Justification> found;
    for (std::uint32_t at = 0; at < rules.size(); ++at) {
      const TableAction action{TableAction::Kind::expand, rules[at]};
      const std::optional<Example> example = search->example(at, limits::example_work / 4);
      if (example && !example->is_spurious) {
        found.push_back({action, with_lookahead_marked(example->tree.sketch), example->tree.sentence});
      } else {
        found.push_back({action, {{}, Sketch(grammar_, grammar_.start()), false}});
      }
    }
    return found;
  }

  [[nodiscard]] Chain with_lookahead_marked(const Sketch& sketch) const {
    Chain chain{{}, sketch};
    const Sketch::Frontier frontier = chain.sketch.frontier();
    for (std::size_t at = frontier.split; at < frontier.split + method_and_k_.k; ++at) {
      if (at == frontier.leaves.size()) {
        chain.end_marker = Direction::forward;
        break;
      }
      Sketch::Node& leaf = chain.sketch[frontier.leaves[at]];
      leaf.is_marked = true;
      if (leaf.symbol == grammar_.end_marker()) break;
    }
    for (const NodeId node : chain.sketch.preorder()) chain.sketch[node].dot = no_place;
    return chain;
  }

  const Predictor& predictor_;
  std::shared_ptr<Contexts> contexts_;
};

class Ll1Cells final : public PredictiveTable {
 public:
  Ll1Cells(Analysis& analysis, MethodAndK method_and_k)
      : PredictiveTable(analysis, method_and_k, analysis.ll1_table()), table_(analysis.ll1_table()) {}

  [[nodiscard]] Symbol row_symbol(std::uint32_t row) const override { return grammar_.nonterminal_in(row); }
  [[nodiscard]] std::vector<std::uint32_t> columns(std::uint32_t row) const override {
    return column_numbers(table_.expected(row_symbol(row)));
  }

  [[nodiscard]] CompetingActions competing_actions(CellPlace place) const override {
    CompetingActions competing_actions;
    table_.cell(row_symbol(place.row), id_at<Symbol>(place.column), competing_actions.rules);
    return competing_actions;
  }

  CellSources sources_of_cell(CellPlace place) override {
    CellSources found;
    for (const RuleId rule : competing_actions(place).rules) {
      const std::vector<Symbol> first = analysis_.sets().first_of(grammar_.rhs(rule));
      found.rules.emplace_back(rule,
                               std::binary_search(first.begin(), first.end(), id_at<Symbol>(place.column)));
    }
    return found;
  }

 private:
  [[nodiscard]] std::optional<CellPlace> cell_of(const Trace& trace, const Step& step) const override {
    const Symbol top = step.top == none<NodeId> ? none<Symbol> : trace.nodes[step.top].symbol;
    if (!grammar_.is_nonterminal(top)) return std::nullopt;
    return CellPlace{grammar_.row(top), index_of(trace.tape[step.position].terminal)};
  }

  const Ll1Table& table_;
};

class LlkCells final : public PredictiveTable {
 public:
  LlkCells(Analysis& analysis, MethodAndK method_and_k)
      : PredictiveTable(analysis, method_and_k, analysis.llk_table(method_and_k.k)),
        table_(analysis.llk_table(method_and_k.k)) {}

  [[nodiscard]] Symbol row_symbol(std::uint32_t row) const override { return table_.row(row).nonterminal; }
  [[nodiscard]] std::vector<Symbol> heading(std::uint32_t column) const override {
    return table_.columns()[column].terminals();
  }

  [[nodiscard]] std::vector<std::uint32_t> columns(std::uint32_t row) const override {
    std::vector<std::uint32_t> columns;
    for (const LlkTable::Entry entry : table_.row(row).entries)
      columns.push_back(table_.column_of(entry.lookahead));
    columns.erase(std::unique(columns.begin(), columns.end()), columns.end());
    return columns;
  }

  [[nodiscard]] CompetingActions competing_actions(CellPlace place) const override {
    CompetingActions competing_actions;
    for (const LlkTable::Entry entry : table_.cell(place.row, table_.columns()[place.column]))
      competing_actions.rules.push_back(entry.rule);
    return competing_actions;
  }

  CellSources sources_of_cell(CellPlace place) override {
    CellSources found;
    for (const RuleId rule : competing_actions(place).rules) {
      const LookaheadSet& first = analysis_.sets(method_and_k_.k).first(grammar_.first_item(rule));
      found.rules.emplace_back(
          rule, std::binary_search(first.begin(), first.end(), table_.columns()[place.column]));
    }
    return found;
  }

 private:
  [[nodiscard]] std::optional<CellPlace> cell_of(const Trace& trace, const Step& step) const override {
    if (step.top == none<NodeId> || !grammar_.is_nonterminal(trace.nodes[step.top].symbol))
      return std::nullopt;
    const std::uint32_t column = table_.column_of(table_.lookahead(trace.tape, step.position));
    // Recovery with k = 1 runs on the LL(1) table, which has the same rows.
    return CellPlace{trace.nodes[step.top].row, column == table_.columns().size() ? no_column : column};
  }

  const LlkTable& table_;
};

}  // namespace

std::unique_ptr<Table> make_ll1_table(Analysis& analysis, MethodAndK method_and_k) {
  return std::make_unique<Ll1Cells>(analysis, method_and_k);
}

std::unique_ptr<Table> make_llk_table(Analysis& analysis, MethodAndK method_and_k) {
  return std::make_unique<LlkCells>(analysis, method_and_k);
}

}  // namespace sentential
