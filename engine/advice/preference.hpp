// Settles a conflict by declaring precedence. Each edit is tried before it is offered, and comes with all
// else that it does.
#pragma once

#include <functional>

#include "advice/precedence_edits.hpp"
#include "advice/shift_reduce_table.hpp"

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

/// A conflict with all that it lies in.
struct ConflictSite {
  std::string_view text;
  /// The notation that was asked for, if any.
  std::optional<Notation> notation;
  const Reading& reading;
  const ShiftReduceTable& table;
  CellPlace place;
  /// Sentences that take the actions of a cell.
  std::function<std::vector<std::vector<Symbol>>(CellPlace)> examples;
};

/// The likeliest to be meant comes first. Any other decides some other cell differently. None changes a cell
/// that is settled already.
[[nodiscard]] std::vector<Proposal> proposals(const ConflictSite& site, const Wish& wish);

}  // namespace sentential
