// Resolves a conflict by declaring precedence. Each edit is tested before it is offered, and its side effects
// are reported with it.
#pragma once

#include "workspace/table.hpp"
#include "workspace/workspace.hpp"

namespace sentential {

struct Decision {
  CellPlace place;
  Settlement settlement;
};

struct Proposal {
  Fix fix;
  /// How many conflicts it settles, the chosen one included.
  std::size_t settles;
  /// What it decides in the other cells.
  std::vector<Decision> decisions;
  /// A sentence that the parser can no longer accept, if one was found.
  std::optional<std::vector<Symbol>> lost;
};

/// The edits that resolve the conflict in favour of `action`, the most plausible first. They differ in how
/// they decide other cells, and none changes a cell that is already resolved. If there is no such edit,
/// refuses with `not-applicable` and the reason.
[[nodiscard]] std::vector<Proposal> prefer(Workspace& workspace, Table& table, CellPlace place,
                                           TableAction action);

}  // namespace sentential
