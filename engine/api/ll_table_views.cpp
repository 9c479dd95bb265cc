// The LL(1) and LL(k) tables as JSON.
#include <algorithm>

#include "api/table_view.hpp"
#include "explain/set_reasons.hpp"

namespace sentential {
namespace {

Json reason(RuleId rule, bool is_in_first) {
  return {{"rule", index_of(rule)}, {"set", is_in_first ? "first" : "follow"}};
}

/// What the two kinds of table share: their conflicts.
class LlView : public TableView {
 public:
  LlView(Call& call, const Predictor& predictor, std::uint32_t k)
      : TableView(call), k_(k), predictor_(predictor) {}

  [[nodiscard]] std::uint32_t row_count() const override { return predictor_.row_count(); }
  [[nodiscard]] const Conflicts& conflicts() const override { return predictor_.conflicts(); }

  std::unique_ptr<ConflictExamples> examples(CellPlace place) override {
    if (!contexts_) contexts_ = std::make_shared<RowContexts>(call_.grammar, predictor_);
    std::vector<Choice> choices;
    for (const RuleId rule : clash(place).rules) choices.push_back({{call_.grammar.first_item(rule)}});
    return std::make_unique<ConflictExamples>(call_.workspace.measures(), contexts_, place.row,
                                              lookahead(place.column), std::move(choices));
  }

  Outlook outlook(CellPlace place) override {
    const Symbol nonterminal = call_.grammar.lhs(clash(place).rules.front());
    const LeastK& least = call_.workspace.least_lookahead();
    const bool is_left_recursive = least.left_recursive != none<Symbol>;
    // Each `try` ends where a table is too large to build.
    try {
      for (std::uint32_t k = k_ + 1; k <= limits::lookahead; ++k) {
        FirstFollowK sets(call_.grammar, k, limits::llk_verdict_work);
        const LlkTable table(call_.grammar, sets,
                             is_left_recursive ? LlkTable::Kind::strong : LlkTable::Kind::full);
        if (!has_conflict(table, nonterminal, lookahead(place.column))) return {Method::llk, k};
      }
    } catch (const Error&) {
      if (least.k > k_) return {Method::llk, least.k};
    }
    try {
      for (const Method method : {Method::slr1, Method::lalr1}) {
        if (call_.workspace.lr_table(method).conflicts().contested == 0) return {method};
      }
    } catch (const Error&) {
      return {};
    }
    if (const LrTable* canonical = call_.workspace.small_lr1_table(limits::consulted_states))
      return canonical->conflicts().contested == 0 ? Outlook{Method::lr1} : Outlook{.stays_in_lr1 = true};
    const Conflicts& lalr = call_.workspace.lr_table(Method::lalr1).conflicts();
    return {.stays_in_lr1 =
                call_.workspace.measures().is_productive && lalr.shift_reduce + lalr.resolved > 0};
  }

 protected:
  [[nodiscard]] virtual std::vector<Symbol> lookahead(std::uint32_t column) const = 0;

  std::uint32_t k_;

 private:
  /// In a row of the nonterminal, on a lookahead that begins with `terminals`.
  static bool has_conflict(const LlkTable& table, Symbol nonterminal, const std::vector<Symbol>& terminals) {
    const std::vector<CellPlace>& cells = table.conflicts().remaining;
    return std::any_of(cells.begin(), cells.end(), [&](CellPlace cell) {
      return table.row(cell.row).nonterminal == nonterminal &&
             table.columns()[cell.column].prefix(size_of(terminals)).terminals() == terminals;
    });
  }

  const Predictor& predictor_;
  std::shared_ptr<Contexts> contexts_;
};

class Ll1View final : public LlView {
 public:
  explicit Ll1View(Call& call)
      : LlView(call, call.workspace.ll1_table(), 1),
        grammar_(call.grammar),
        table_(call.workspace.ll1_table()) {}

  Clash clash(CellPlace place) override { return {rules(place.row, place.column)}; }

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
  [[nodiscard]] std::vector<Symbol> lookahead(std::uint32_t column) const override {
    return {id_at<Symbol>(column)};
  }

  [[nodiscard]] std::vector<RuleId> rules(std::uint32_t row, std::uint32_t column) const {
    std::vector<RuleId> rules;
    table_.cell(grammar_.nonterminal_in(row), id_at<Symbol>(column), rules);
    return rules;
  }

  const Grammar& grammar_;
  const Ll1Table& table_;
};

class LlkView final : public LlView {
 public:
  explicit LlkView(Call& call)
      : LlView(call, call.workspace.llk_table(call.k()), call.k()), table_(call.workspace.llk_table(k_)) {}

  Clash clash(CellPlace place) override {
    Clash clash;
    for (const LlkTable::Entry entry : table_.cell(place.row, table_.columns()[place.column]))
      clash.rules.push_back(entry.rule);
    return clash;
  }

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
    const std::vector<RuleId> held = clash(place).rules;
    const std::unique_ptr<ConflictExamples> search = held.empty() ? nullptr : examples(place);
    for (std::uint32_t at = 0; at < std::min(held.size(), chains_shown); ++at) {
      if (k_ == 1) {
        add_chain(reply, index_of(held[at]),
                  SetReasons(call_.grammar, lookahead(place.column)[0]).predicted(held[at]));
      } else {
        add_derivation(reply, held[at], search->example(at, limits::example_work / 4));
      }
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
  [[nodiscard]] std::vector<Symbol> lookahead(std::uint32_t column) const override {
    return table_.columns()[column].terminals();
  }

  /// A rule is in a cell without any sentence if a useless symbol puts it there. Then its chain is empty.
  void add_derivation(Json& reply, RuleId rule, const std::optional<Example>& example) {
    if (!example || example->is_spurious) {
      add_chain(reply, index_of(rule), Chain{{}, Sketch(call_.grammar, call_.grammar.start()), false});
      return;
    }
    Chain chain{{}, example->tree.sketch};
    const Sketch::Frontier frontier = chain.sketch.frontier();
    for (std::size_t at = frontier.split; at < frontier.split + k_; ++at) {
      if (at == frontier.leaves.size()) {
        chain.end_marker = Direction::forward;
        break;
      }
      Sketch::Node& leaf = chain.sketch[frontier.leaves[at]];
      leaf.is_marked = true;
      if (leaf.symbol == call_.grammar.end_marker()) break;
    }
    for (const NodeId node : chain.sketch.preorder()) chain.sketch[node].dot = no_place;
    add_chain(reply, index_of(rule), chain);
    reply["chains"].back()["sentence"] = call_.names(example->tree.sentence);
  }

  Json texts(const LookaheadSet& set) {
    Json list = Json::array();
    for (const Lookahead lookahead : set) list.push_back(call_.text(lookahead));
    return list;
  }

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
