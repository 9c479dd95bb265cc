// The operation that settles a conflict by declaring precedence. It offers only an edit that it has tried.
#include "api/table_view.hpp"
#include "notation/precedence_edits.hpp"

namespace sentential {
namespace {

[[noreturn]] void cannot_prefer(const std::string& message) {
  throw Error(ErrorCode::not_applicable, message);
}

std::string edited(std::string_view text, const Fix& fix) {
  std::string result;
  std::size_t at = 0;
  for (const Edit& edit : fix.edits) {
    result.append(text.substr(at, edit.span.from - at)).append(edit.insert);
    at = edit.span.to;
  }
  return result.append(text.substr(at));
}

/// Each symbol's number in the second grammar, or nothing if the rules differ.
std::optional<IdVector<Symbol, Symbol>> same_rules(const Grammar& one, const Grammar& other) {
  if (one.rule_count() != other.rule_count()) return std::nullopt;
  IdVector<Symbol, Symbol> symbols(one.symbol_count(), other.end_marker());
  for (const RuleId rule : one.augmented_rules()) {
    if (one.name(one.lhs(rule)) != other.name(other.lhs(rule)) ||
        one.rhs(rule).size() != other.rhs(rule).size())
      return std::nullopt;
    for (std::size_t at = 0; at < one.rhs(rule).size(); ++at) {
      const Symbol symbol = one.rhs(rule)[at];
      symbols[symbol] = other.rhs(rule)[at];
      if (one.name(symbol) != other.name(symbols[symbol])) return std::nullopt;
    }
  }
  return symbols;
}

/// How many conflicts the fix settles. 0 unless it leaves the cell with `action`, and all settled cells
/// alone.
std::size_t try_fix(Call& call, TableView& table, CellPlace place, const Json& action, const Fix& fix) {
  Workspace workspace(
      edited(call.workspace.text(), fix),
      call.request.has("notation") ? std::optional(call.workspace.reading().notation) : std::nullopt);
  const auto symbols = same_rules(call.grammar, workspace.grammar());
  if (!symbols) return 0;
  Call trial(call.request, workspace);
  const auto after = table_view(trial, call.method());
  const auto actions_after = [&](CellPlace cell) {
    const auto moved = [&](std::uint32_t symbol) { return index_of((*symbols)[id_at<Symbol>(symbol)]); };
    return after->actions(is_lr(call.method()) ? cell.row : moved(cell.row), moved(cell.column));
  };
  const std::vector<CellPlace>& settled = table.conflicts().settled;
  const bool works = actions_after(place) == Json::array({action}) &&
                     std::all_of(settled.begin(), settled.end(), [&](CellPlace cell) {
                       return actions_after(cell) == table.actions(cell.row, cell.column);
                     });
  return works ? table.conflicts().remaining.size() - after->conflicts().remaining.size() : 0;
}

}  // namespace

Json op::prefer(Call& call) {
  const Method method = call.method();
  const auto table = table_view(call, method);
  const CellPlace place = table->requested_conflict();
  if (!is_lr(method) && method != Method::precedence)
    cannot_prefer("Precedence has no say in an LL table: the rules have to change.");
  const Json actions = table->actions(place.row, place.column);
  const std::string& action = call.request.text("action");
  if (std::find(actions.begin(), actions.end(), action) == actions.end())
    bad_request("The cell has no action " + cite(action) + ".");
  const auto terminal = id_at<Symbol>(place.column);
  Clash clash = table->clash(place);
  const bool shifts = action[0] != 'r' && action != ">";
  if (method == Method::precedence) {
    if (actions.back() != ">" || (shifts && actions.size() > 2))
      cannot_prefer("Precedence chooses between shifting and reducing, and both ⋖ and ≐ shift.");
    clash.rules = {call.workspace.operator_table().reducer(id_at<Symbol>(place.row))};
  } else if (!clash.shift || (!shifts && clash.rules.size() > 1)) {
    cannot_prefer(
        "Precedence chooses between a shift and a reduction, never between two reductions. The rules have to "
        "change.");
  }
  if (terminal == call.grammar.end_marker()) cannot_prefer("The end of the input can have no precedence.");
  const Reading& reading = call.workspace.reading();
  if (reading.notation == Notation::antlr || reading.notation == Notation::jflap)
    cannot_prefer(
        "This notation has no precedence declarations. Write the grammar as textbook or yacc rules first.");
  for (const Fix& fix : precedence_edits(call.workspace.text(), reading, clash.rules, terminal, shifts)) {
    try {
      const std::size_t settles = try_fix(call, *table, place, action, fix);
      if (settles > 0) return {{"fix", fix_json(call.workspace.index(), fix)}, {"settles", settles}};
    } catch (const Error& error) {
      if (error.code != ErrorCode::syntax) throw;
    }
  }
  cannot_prefer(reading.notation == Notation::ebnf
                    ? "That needs a “%prec”, which this notation lacks. Write the grammar as textbook or "
                      "yacc rules first."
                    : "No declaration was found that does this and leaves the settled cells as they are.");
}

}  // namespace sentential
