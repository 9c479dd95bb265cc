// Settles a conflict by declaring precedence. Each edit is tried before it is offered, and comes with all
// else that it does.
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

/// The edits that leave a conflict with `action` alone. The likeliest to be meant comes first, and any other
/// decides some other cell differently. None changes a cell that is settled already. If there is none, it
/// refuses with `not-applicable` and the reason.
[[nodiscard]] std::vector<Proposal> prefer(Workspace& workspace, Table& table, CellPlace place,
                                           TableAction action);

}  // namespace sentential
