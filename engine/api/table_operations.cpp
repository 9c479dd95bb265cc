// The operations on a parsing table: its rows, what lies behind one cell, and giving an
// empty cell a recovery routine.
#include <algorithm>

#include "api/table_view.hpp"
#include "notation/routines.hpp"

namespace sentential {
namespace {

[[noreturn]] void not_applicable(const std::string& message) {
  throw Error(ErrorCode::not_applicable, message);
}

void read_remedy(Call& call, RecoveryRoutine& routine) {
  const Request& request = call.request;
  routine.remedy = request.choice<Remedy>("remedy", remedy_names);
  if (request.has("message")) routine.message = request.text("message");
  if (routine.lookahead == call.grammar.end_marker() &&
      (routine.remedy == Remedy::skip || routine.remedy == Remedy::replace)) {
    not_applicable("The end of the input can be neither skipped nor replaced.");
  }
  if (routine.remedy != Remedy::insert && routine.remedy != Remedy::replace) return;
  routine.terminal = call.grammar.find(request.text("terminal"));
  if (!(routine.terminal < call.grammar.end_marker()))
    bad_request(cite(request.text("terminal")) + " is no terminal of the grammar.");
}

}  // namespace

Json op::table(Call& call) {
  const auto table = table_view(call, call.method());
  Json reply = window_json(call, "rows", table->row_count(), [&](std::uint32_t row) {
    Json json = table->row_head(row);
    Json& cells = json["cells"] = Json::object();
    for (const std::uint32_t column : table->columns(row)) {
      Json actions = table->actions(row, column);
      if (!actions.empty()) cells[table->column_name(column).get<std::string>()] = std::move(actions);
    }
    return json;
  });
  reply["conflicts"]["cells"] = table->conflicts().remaining.size();
  table->describe(reply);
  return reply;
}

Json op::cell(Call& call) {
  const auto table = table_view(call, call.method());
  const auto [row, column] = table->requested_cell();
  Json reply;
  reply["actions"] = table->actions(row, column);
  table->explain(row, column, reply);
  return reply;
}

Json op::set_routine(Call& call) {
  const Method method = call.method();
  const Notation notation = call.workspace.reading().notation;
  if (method == Method::llk || method == Method::precedence)
    not_applicable("Routines are for the LL(1) and the LR tables.");
  if (notation == Notation::antlr || notation == Notation::jflap)
    not_applicable("This notation has no “%recover”. Write the grammar as textbook rules first.");
  const auto table = table_view(call, method);
  const auto [row, column] = table->requested_cell();
  RecoveryRoutine routine;
  routine.lookahead = id_at<Symbol>(column);
  if (is_lr(method)) routine.state = id_at<StateId>(row);
  if (!is_lr(method)) routine.top = call.grammar.nonterminal_in(row);
  const auto& routines = call.grammar.routines();
  const auto old = std::find_if(routines.begin(), routines.end(), [&](const RecoveryRoutine& each) {
    return each.top == routine.top && each.state == routine.state && each.lookahead == routine.lookahead;
  });

  Fix fix{"Remove the routine", {}};
  if (call.request.has("remedy")) {
    if (!call.grammar.is_terminal(routine.lookahead) || !table->actions(row, column).empty())
      not_applicable("Only an empty cell under a terminal can have a routine.");
    read_remedy(call, routine);
    const std::string line = (notation == Notation::yacc ? "//" : "") + write_routine(call.grammar, routine);
    fix = old == routines.end() ? replacing("Add the routine", {}, line + "\n")
                                : replacing("Change the routine", old->source, line);
  } else if (old != routines.end()) {
    const bool ends_line = call.workspace.text().substr(old->source.to).starts_with('\n');
    fix.edits.push_back({{old->source.from, old->source.to + (ends_line ? 1 : 0)}, ""});
  }
  return {{"fix", fix_json(call.workspace.index(), fix)}};
}

}  // namespace sentential
