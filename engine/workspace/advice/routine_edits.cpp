#include "workspace/advice/routine_edits.hpp"

#include <algorithm>

#include "notation/routines.hpp"

namespace sentential {
namespace {

/// The routine that the text has for the same cell, or null.
const RecoveryRoutine* written_routine(const Grammar& grammar, const RecoveryRoutine& routine) {
  const auto& routines = grammar.routines();
  const auto found = std::find_if(routines.begin(), routines.end(), [&](const RecoveryRoutine& each) {
    return each.top == routine.top && each.state == routine.state && each.lookahead == routine.lookahead;
  });
  return found == routines.end() ? nullptr : &*found;
}

}  // namespace

RecoveryRoutine routine_in(const Workspace& workspace, const Table& table, CellPlace place) {
  if (table.kind() != TableKind::ll1 && table.kind() != TableKind::lr)
    not_applicable("Routines are for the LL(1) and the LR tables.");
  if (workspace.reading().declarations() == Declarations::none)
    not_applicable("This notation has no “%recover”. Write the grammar as textbook rules first.");
  RecoveryRoutine routine;
  routine.lookahead = id_at<Symbol>(place.column);
  routine.top = table.row_symbol(place.row);
  if (table.kind() == TableKind::lr) routine.state = id_at<StateId>(place.row);
  return routine;
}

Fix setting_routine(const Workspace& workspace, const Table& table, CellPlace place,
                    const RecoveryRoutine& routine) {
  const Grammar& grammar = workspace.grammar();
  if (!grammar.is_terminal(routine.lookahead) || !table.actions(place).empty())
    not_applicable("Only an empty cell under a terminal can have a routine.");
  if (routine.lookahead == grammar.end_marker() &&
      (routine.remedy == Remedy::skip || routine.remedy == Remedy::replace))
    not_applicable("The end of the input can be neither skipped nor replaced.");
  const std::string line = (workspace.reading().declarations() == Declarations::yacc ? "//" : "") +
                           write_routine(grammar, routine);
  const RecoveryRoutine* const old = written_routine(grammar, routine);
  return old == nullptr ? replacing("Add the routine", {}, line + "\n")
                        : replacing("Change the routine", old->source, line);
}

Fix removing_routine(const Workspace& workspace, const RecoveryRoutine& routine) {
  Fix fix{"Remove the routine", {}};
  if (const RecoveryRoutine* const old = written_routine(workspace.grammar(), routine)) {
    const bool ends_line = workspace.text().substr(old->source.to).starts_with('\n');
    fix.edits.push_back({{old->source.from, old->source.to + (ends_line ? 1 : 0)}, ""});
  }
  return fix;
}

}  // namespace sentential
