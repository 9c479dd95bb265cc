// The LL(1) and LL(k) tables as JSON.
#include <algorithm>

#include "api/table_view.hpp"
#include "explain/set_reasons.hpp"

namespace sentential {
namespace {

Json reason(RuleId rule, bool is_in_first) {
  return {{"rule", index_of(rule)}, {"set", is_in_first ? "first" : "follow"}};
}

class Ll1View final : public TableView {
 public:
  explicit Ll1View(Call& call)
      : TableView(call), grammar_(call.grammar), table_(call.workspace.ll1_table()) {}

  [[nodiscard]] std::uint32_t row_count() const override { return table_.row_count(); }
  [[nodiscard]] const Conflicts& conflicts() const override { return table_.conflicts(); }

  Json row_head(std::uint32_t row) override {
    const Symbol nonterminal = grammar_.nonterminal_in(row);
    Json head;
    head["label"] = call_.name(nonterminal);
    if (!call_.request.flag("synch")) return head;
    std::vector<Symbol> synch = call_.workspace.sets().follow(nonterminal).members();
    const std::vector<Symbol> filled = table_.expected(nonterminal);
    std::erase_if(
        synch, [&](Symbol terminal) { return std::binary_search(filled.begin(), filled.end(), terminal); });
    head["synch"] = call_.names(synch);
    return head;
  }

  std::vector<std::uint32_t> columns(std::uint32_t row) override {
    return column_numbers(table_.expected(grammar_.nonterminal_in(row)));
  }

  Json actions(std::uint32_t row, std::uint32_t column) override {
    Json list = Json::array();
    for (const RuleId rule : rules(row, column)) list.push_back(index_of(rule));
    call_.spend(list.size());
    return list;
  }

  void explain(std::uint32_t row, std::uint32_t column, Json& reply) override {
    Json& reasons = reply["reasons"] = Json::array();
    for (const RuleId rule : rules(row, column)) {
      const std::vector<Symbol> first = call_.workspace.sets().first_of(grammar_.rhs(rule));
      reasons.push_back(reason(rule, std::binary_search(first.begin(), first.end(), id_at<Symbol>(column))));
    }
  }

  void justify(CellPlace place, Json& reply) override {
    const std::vector<RuleId> held = rules(place.row, place.column);
    if (!held.empty()) {
      SetReasons sets(grammar_, id_at<Symbol>(place.column));
      for (const RuleId rule : std::span(held).first(std::min(held.size(), chains_shown)))
        add_chain(reply, index_of(rule), sets.predicted(rule));
      return;
    }
    for (const RuleId rule : grammar_.rules_of(grammar_.nonterminal_in(place.row))) {
      Json json;
      json["rule"] = index_of(rule);
      json["nullable"] = all_flagged(call_.workspace.sets().nullable(), grammar_.rhs(rule));
      json["first"] = call_.names(call_.workspace.sets().first_of(grammar_.rhs(rule)));
      json["predict"] = call_.names(table_.predict(rule));
      reply["rules"].push_back(std::move(json));
    }
  }

  std::optional<CellPlace> cell_of(const Trace& trace, const Step& step) override {
    const Symbol top = step.top == none<NodeId> ? none<Symbol> : trace.nodes[step.top].symbol;
    if (!grammar_.is_nonterminal(top)) return std::nullopt;
    return CellPlace{grammar_.row(top), index_of(trace.tape[step.position].terminal)};
  }

 private:
  [[nodiscard]] std::vector<RuleId> rules(std::uint32_t row, std::uint32_t column) const {
    std::vector<RuleId> rules;
    table_.cell(grammar_.nonterminal_in(row), id_at<Symbol>(column), rules);
    return rules;
  }

  const Grammar& grammar_;
  const Ll1Table& table_;
};

class LlkView final : public TableView {
 public:
  explicit LlkView(Call& call) : TableView(call), k_(call.k()), table_(call.workspace.llk_table(k_)) {}

  [[nodiscard]] std::uint32_t row_count() const override { return table_.row_count(); }
  [[nodiscard]] const Conflicts& conflicts() const override { return table_.conflicts(); }

  Json row_head(std::uint32_t row) override {
    Json head;
    head["label"] = call_.name(table_.row(row).nonterminal);
    if (table_.kind() == LlkTable::Kind::full) head["context"] = texts(table_.row(row).context);
    return head;
  }

  void describe(Json& reply) override {
    reply["k"] = k_;
    reply["strong"] = table_.kind() == LlkTable::Kind::strong;
    reply["columns"] = texts(table_.columns());
  }

  std::vector<std::uint32_t> columns(std::uint32_t row) override {
    std::vector<std::uint32_t> columns;
    for (const LlkTable::Entry entry : table_.row(row).entries)
      columns.push_back(table_.column_of(entry.lookahead));
    columns.erase(std::unique(columns.begin(), columns.end()), columns.end());
    return columns;
  }

  Json column_name(std::uint32_t column) override { return call_.text(table_.columns()[column]); }

  std::uint32_t find_column(const std::string& name) override {
    const LookaheadSet& columns = table_.columns();
    const auto found = std::find_if(columns.begin(), columns.end(),
                                    [&](Lookahead each) { return call_.text(each) == name; });
    return found == columns.end() ? no_column : static_cast<std::uint32_t>(found - columns.begin());
  }

  Json actions(std::uint32_t row, std::uint32_t column) override {
    Json list = Json::array();
    for (const LlkTable::Entry entry : table_.cell(row, table_.columns()[column]))
      list.push_back(index_of(entry.rule));
    call_.spend(list.size());
    return list;
  }

  void explain(std::uint32_t row, std::uint32_t column, Json& reply) override {
    Json& reasons = reply["reasons"] = Json::array();
    for (const LlkTable::Entry entry : table_.cell(row, table_.columns()[column])) {
      const LookaheadSet& first = call_.workspace.sets(k_).first(call_.grammar.first_item(entry.rule));
      reasons.push_back(reason(entry.rule, std::binary_search(first.begin(), first.end(), entry.lookahead)));
    }
  }

  void justify(CellPlace place, Json& reply) override {
    const LlkTable::Row& row = table_.row(place.row);
    const Lookahead lookahead = table_.columns()[place.column];
    const auto held = table_.cell(place.row, lookahead);
    for (const LlkTable::Entry entry : held.first(std::min(held.size(), chains_shown))) {
      add_chain(reply, index_of(entry.rule),
                SetReasons(call_.grammar, lookahead[0]).predicted(entry.rule));  // TEMP
    }
    if (!held.empty()) return;
    for (const RuleId rule : call_.grammar.rules_of(row.nonterminal)) {
      LookaheadSet predict;
      for (const LlkTable::Entry entry : row.entries) {
        if (entry.rule == rule) predict.push_back(entry.lookahead);
      }
      Json json;
      json["rule"] = index_of(rule);
      json["predict"] = texts(predict);
      reply["rules"].push_back(std::move(json));
    }
  }

  std::optional<CellPlace> cell_of(const Trace& trace, const Step& step) override {
    if (step.top == none<NodeId> || !call_.grammar.is_nonterminal(trace.nodes[step.top].symbol))
      return std::nullopt;
    const std::uint32_t column = table_.column_of(table_.lookahead(trace.tape, step.position));
    // With k = 1 recovery is the LL(1) parser's, whose rows are these.
    return CellPlace{index_of(trace.nodes[step.top].state),
                     column == table_.columns().size() ? no_column : column};
  }

 private:
  Json texts(const LookaheadSet& set) {
    Json list = Json::array();
    for (const Lookahead lookahead : set) list.push_back(call_.text(lookahead));
    return list;
  }

  std::uint32_t k_;
  const LlkTable& table_;
};

}  // namespace

std::unique_ptr<TableView> table_view(Call& call, Method method) {
  if (method == Method::backtrack)
    throw Error(ErrorCode::not_applicable,
                "A backtracking parser has no table: it tries each alternative in turn.");
  if (method == Method::earley)
    throw Error(ErrorCode::not_applicable, "Earley’s parser has no table: it makes a chart for each input.");
  if (method == Method::precedence) return operator_table_view(call);
  if (is_lr(method)) return lr_table_view(call, method);
  if (method == Method::llk) return std::make_unique<LlkView>(call);
  return std::make_unique<Ll1View>(call);
}

}  // namespace sentential
