#include <algorithm>

#include "api/trace_json.hpp"

#include "lr/lr_parser.hpp"
#include "notation/routines.hpp"
#include "precedence/operator_parser.hpp"

namespace sentential {
namespace {

constexpr std::size_t stack_shown = 200;
constexpr std::size_t input_shown = 40;
constexpr std::size_t calls_shown = 50;

}  // namespace

Json TraceWriter::text(Span span) {
  call_.spend(1 + (span.to - span.from) / 64);
  return text_of(input_.text, span);
}

Json TraceWriter::error(const ParseError& error) {
  const Token token = input_.tokens[error.position];
  Json json = place_json(input_.index, token.span);
  json["position"] = error.position;
  json["found"] = name(token);
  json["unknown"] = token.terminal == none<Symbol>;
  json["step"] = error.step;
  if (!error.message.empty()) json["message"] = error.message;
  // As in Bison, `error` is not something that the user could have typed.
  std::vector<Symbol> expected = error.expected;
  std::erase(expected, call_.grammar.reserved_token());
  json["expected"] = call_.names(expected);
  return json;
}

Json TraceWriter::correction(const std::vector<TokenEdit>& edits) {
  Json json;
  json["distance"] = edits.size();
  Json& tokens = json["tokens"] = Json::array();
  Json& changes = json["edits"] = Json::array();
  auto edit = edits.begin();
  for (std::uint32_t at = 0; at < input_.tokens.size(); ++at) {
    bool is_kept = at + 1 < input_.tokens.size();
    for (; edit != edits.end() && edit->position == at; ++edit) {
      Json change;
      change["action"] = name_of(edit->remedy);
      change["position"] = at;
      change["at"] = tokens.size();
      if (edit->remedy != Remedy::insert) change["text"] = text(input_.tokens[at].span);
      if (edit->remedy != Remedy::skip) tokens.push_back(change["terminal"] = call_.name(edit->terminal));
      const std::string input = edit->remedy == Remedy::skip ? "" : call_.input({&edit->terminal, 1});
      if (!input.empty() && input != call_.grammar.name(edit->terminal)) change["input"] = input;
      is_kept = is_kept && edit->remedy == Remedy::insert;
      changes.push_back(std::move(change));
    }
    if (is_kept) tokens.push_back(name(input_.tokens[at]));
  }
  return json;
}

Json TraceWriter::step(std::uint32_t at) {
  const Step& step = trace_.steps[at];
  Json stack = Json::array();
  Json states = Json::array();
  if (trace_.depth(step.top) < stack_shown) {
    stack.push_back("$");
    states.push_back(index_of(start_state));
  }
  for (const NodeId entry : trace_.stack(step.top, stack_shown)) {
    stack.push_back(call_.name(trace_.nodes[entry].symbol));
    states.push_back(trace_.nodes[entry].row);
  }
  call_.spend(4);
  Json json;
  json["stack"] = std::move(stack);
  if (is_lr(parse_.options.method)) json["states"] = std::move(states);
  if (method_.table == TableKind::precedence) json["relations"] = relations(step.top);
  json["position"] = trace_.tape.input_position(step.position);
  json["action"] = name_of(step.action);
  if (step.rule != none<RuleId>) json["rule"] = index_of(step.rule);
  if (step.cause != Cause::unstated) json["cause"] = name_of(step.cause);
  if (step.action == Action::insert || step.action == Action::replace)
    json["symbol"] = name(trace_.tape[step.position]);
  if (step.action == Action::push) json["symbol"] = call_.name(trace_.nodes[trace_.steps[at + 1].top].symbol);
  return json;
}

Json TraceWriter::relation_below(NodeId terminal) {
  return name_of(order_below(call_.grammar, call_.workspace.operator_table(), trace_, terminal));
}

Json TraceWriter::relations(NodeId top) {
  Json list = Json::array();
  if (trace_.depth(top) < stack_shown) list.push_back(nullptr);
  for (const NodeId entry : trace_.stack(top, stack_shown)) {
    list.push_back(call_.grammar.is_terminal(trace_.nodes[entry].symbol) ? relation_below(entry) : Json());
  }
  return list;
}

Json TraceWriter::detailed_step(std::uint32_t at) {
  const Step& taken = trace_.steps[at];
  Json json = step(at);
  json["depth"] = trace_.depth(taken.top) + 1;
  const std::vector<Form::Entry> ahead = input_at(trace_, at, input_shown);
  Json& input = json["input"] = Json::array();
  for (const Form::Entry entry : ahead) input.push_back(name(entry));
  json["token"] = range_json(input_.index, trace_.tape[ahead.front().token].span);
  json["form"] = form(at);
  if (taken.action == Action::reduce) json["handle"] = call_.grammar.body(taken.rule).size();
  if (method_.table == TableKind::precedence) add_relation(at, json);
  const bool pushes =
      taken.action == Action::shift || taken.action == Action::reduce || taken.action == Action::push;
  const NodeId node = pushes ? trace_.steps[at + 1].top : taken.top;
  if (node != none<NodeId>) json["node"] = index_of(node);
  if (pushes && is_lr(parse_.options.method)) json["target"] = trace_.nodes[node].row;
  const auto error = std::find_if(trace_.errors.begin(), trace_.errors.end(),
                                  [&](const ParseError& each) { return each.step == at; });
  if (error != trace_.errors.end()) json["error"] = error - trace_.errors.begin();

  if (method_.driver == Driver::backtracking) add_choices(at, json);
  if (method_.table != TableKind::none) add_cell(at, json);
  if (method_.shows_calls) add_calls(at, json);
  return json;
}

void TraceWriter::add_relation(std::uint32_t at, Json& json) {
  const Step& step = trace_.steps[at];
  const Symbol top = top_terminal(call_.grammar, trace_, step.top);
  json["topTerminal"] = call_.name(top);
  if (step.action == Action::shift) json["relation"] = relation_below(trace_.steps[at + 1].top);
  if (step.action == Action::reduce || (step.cause == Cause::no_rule && top != call_.grammar.end_marker()))
    json["relation"] = name_of(Order::takes);
}

void TraceWriter::add_cell(std::uint32_t at, Json& json) {
  const Step& step = trace_.steps[at];
  if (!table_) table_.emplace(call_, table_of(call_.workspace, parse_.options.method_and_k()));
  const std::optional<CellPlace> cell = table_->table().consulted_cell(trace_, at);
  if (!cell) return;
  json["cell"] = {{"row", cell->row}, {"symbol", table_->column_name(cell->column)}};
  Json actions = table_->actions(*cell);
  const bool is_taken = step.cause == Cause::unstated && (step.action != Action::reject || !trace_.stopped);
  if (actions.size() > 1 && is_taken) json["choices"] = std::move(actions);
}

void TraceWriter::add_choices(std::uint32_t at, Json& json) {
  const Grammar& grammar = call_.grammar;
  Json& points = json["choicePoints"] = Json::array();
  for (std::uint32_t choice = trace_.open_choice[at];
       choice != no_step && points.size() < limits::choice_points; choice = trace_.open_choice[choice]) {
    const RuleId rule = trace_.steps[choice].rule;
    const auto rules = grammar.rules_of(grammar.lhs(rule));
    const auto next = std::upper_bound(rules.begin(), rules.end(), rule);
    call_.spend(4);
    points.push_back({{"step", choice},
                      {"position", trace_.tape.input_position(trace_.steps[choice].position)},
                      {"rule", index_of(rule)},
                      {"next", index_of(*next)},
                      {"left", rules.end() - next}});
  }
}

void TraceWriter::add_calls(std::uint32_t at, Json& json) {
  const Procedures& procedures = call_.workspace.procedures();
  Json& calls = json["calls"] = Json::array();
  for (const Procedures::Frame frame : procedures.calls(trace_, at, calls_shown)) {
    const bool is_main = frame.nonterminal == Procedures::main_program;
    calls.push_back({{"procedure", is_main ? Json() : call_.name(frame.nonterminal)}, {"line", frame.line}});
  }
  json["returned"] = call_.names(procedures.returns(trace_, at, calls_shown));
}

Json TraceWriter::form(std::uint32_t at) {
  const Form form = form_at(call_.grammar, trace_, at);
  Json json;
  Json& symbols = json["symbols"] = Json::array();
  for (const Form::Entry entry : form.entries) symbols.push_back(name(entry));
  if (form.replaced) {
    json["from"] = form.replaced->first;
    json["to"] = form.replaced->second;
  }
  json["split"] = form.split;
  json["cutBefore"] = form.cut_before;
  json["cutAfter"] = form.cut_after;
  return json;
}

}  // namespace sentential
