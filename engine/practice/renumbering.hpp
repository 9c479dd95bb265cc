// Which row of a student's LR table is which state, whatever they called them.
//
// The aim is the numbering that makes the fewest cells wrong, so that one slip costs one cell. It follows the
// student's moves from a start row. A wrong move leads that astray, so it then pins the state and row that
// mend the most, and follows the moves again, for as long as that helps.
#pragma once

#include <vector>

#include "support/ids.hpp"

namespace sentential::practice {

struct TableEntry {
  /// The row that a shift or a goto leads to.
  std::uint32_t target = no_place;
  bool moves = false;
  /// Sorted. Rule 0 is accepting.
  std::vector<RuleId> reductions{};
};

using Entries = std::vector<std::vector<TableEntry>>;

/// For each state of `wanted`, its row in `given`, which has at least as many.
[[nodiscard]] std::vector<std::uint32_t> match_rows(const Entries& wanted, const Entries& given);

}  // namespace sentential::practice
