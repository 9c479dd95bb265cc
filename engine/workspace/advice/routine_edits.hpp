// Gives an empty cell a `%recover` routine, changes it or takes it away, as an edit to the text.
#pragma once

#include "workspace/table.hpp"
#include "workspace/workspace.hpp"

namespace sentential {

/// The routine of that cell, still without a remedy. Refuses with `not-applicable` a table or a notation that
/// cannot have one.
[[nodiscard]] RecoveryRoutine routine_in(const Workspace& workspace, const Table& table, CellPlace place);

/// Refuses with `not-applicable` a cell that is not empty, or a remedy that cannot work there.
[[nodiscard]] Fix setting_routine(const Workspace& workspace, const Table& table, CellPlace place,
                                  const RecoveryRoutine& routine);

/// The fix that deletes the cell's routine. It has no edits if there is no routine.
[[nodiscard]] Fix removing_routine(const Workspace& workspace, const RecoveryRoutine& routine);

}  // namespace sentential
