// The operator-precedence table as JSON, and the operation that gives its sets and its functions.
#include "api/table_view.hpp"
#include "api/why_json.hpp"
#include "bottomup/operator_parser.hpp"
#include "bottomup/precedence_functions.hpp"
#include "explain/set_reasons.hpp"

namespace sentential {
namespace {

class OperatorView final : public TableView {
 public:
  explicit OperatorView(Call& call)
      : TableView(call), grammar_(call.grammar), table_(call.workspace.operator_table()) {}

  [[nodiscard]] std::uint32_t row_count() const override { return grammar_.terminal_count(); }
  [[nodiscard]] const Conflicts& conflicts() const override { return table_.conflicts(); }
  void describe(Json& reply) override { reply["conflicts"]["resolved"] = conflicts().resolved; }

  Json row_head(std::uint32_t row) override {
    Json head;
    head["label"] = column_name(row);
    return head;
  }

  std::vector<std::uint32_t> columns(std::uint32_t row) override {
    return column_numbers(table_.columns(id_at<Symbol>(row)));
  }

  Json actions(std::uint32_t row, std::uint32_t column) override {
    Json list = Json::array();
    table_.read(id_at<Symbol>(row), id_at<Symbol>(column), cell_);
    for (const Order order : cell_.orders) list.push_back(order_json(order));
    call_.spend(list.size());
    return list;
  }

  std::vector<Settlement> settlements(CellPlace place) override {
    table_.read(id_at<Symbol>(place.row), id_at<Symbol>(place.column), cell_);
    return cell_.settled ? std::vector{*cell_.settled} : std::vector<Settlement>{};
  }

  void explain(std::uint32_t row, std::uint32_t column, Json& reply) override {
    reply["settled"] = settlements_json({row, column});
  }

  void justify(CellPlace place, Json& reply) override {
    const auto left = id_at<Symbol>(place.row);
    const auto right = id_at<Symbol>(place.column);
    for (const Order order : orders) {
      if (!table_.holds(left, order, right)) continue;
      const bool takes = order == Order::takes;
      add_chain(reply, order_json(order),
                SetReasons(grammar_, takes ? left : right).related(takes ? right : left, order));
    }
    if (reply["chains"].empty()) reply["neighbours"] = call_.names(table_.columns(left));
  }

  std::optional<CellPlace> cell_of(const Trace& trace, const Step& step) override {
    return CellPlace{index_of(top_terminal(grammar_, trace, step.top)),
                     index_of(trace.tape[step.position].terminal)};
  }

 private:
  const Grammar& grammar_;
  const OperatorTable& table_;
  OperatorCell cell_;
};

void add_functions(Call& call, const OperatorTable& table, Json& reply) {
  const PrecedenceFunctions functions = precedence_functions(call.grammar, table);
  for (const PrecedenceFunctions::Link link : functions.cycle) {
    Json json;
    json["left"] = call.name(link.left);
    json["relation"] = order_json(link.order);
    json["right"] = call.name(link.right);
    reply["cycle"].push_back(std::move(json));
  }
  for (const Symbol terminal : IdRange<Symbol>(0, size_of(functions.f))) {
    Json json;
    json["terminal"] = call.name(terminal);
    json["f"] = functions.f[terminal];
    json["g"] = functions.g[terminal];
    reply["functions"].push_back(std::move(json));
  }
}

}  // namespace

std::unique_ptr<TableView> operator_table_view(Call& call) { return std::make_unique<OperatorView>(call); }

Json violation_json(Violation violation) {
  constexpr std::array kinds{"empty", "adjacent", "end-marker"};
  Json json;
  json["kind"] = kinds[static_cast<std::size_t>(violation.kind)];
  json["rule"] = index_of(violation.rule);
  json["at"] = violation.at;
  return json;
}

Json op::operators(Call& call) {
  const Grammar& grammar = call.grammar;
  const std::optional<Violation> violation = operator_violation(grammar);
  Json reply =
      window_json(call, "rows", violation ? 0 : grammar.nonterminals().size(), [&](std::uint32_t at) {
        const Symbol nonterminal = grammar.nonterminal_in(at);
        Json row;
        row["nonterminal"] = call.name(nonterminal);
        row["leading"] = call.names(call.workspace.operator_table().leading(nonterminal));
        row["trailing"] = call.names(call.workspace.operator_table().trailing(nonterminal));
        return row;
      });
  reply["twofold"] = Json::array();
  if (violation) {
    reply["violation"] = violation_json(*violation);
    return reply;
  }
  add_functions(call, call.workspace.operator_table(), reply);
  for (const TwofoldOperator use : twofold_operators(grammar)) {
    Json json;
    json["terminal"] = call.name(use.terminal);
    json["unary"] = index_of(use.unary);
    json["binary"] = index_of(use.binary);
    reply["twofold"].push_back(std::move(json));
  }
  return reply;
}

}  // namespace sentential
