// Matches the rows of a student's LR table to the true states, however the student numbered them.
//
// The aim is the matching with the fewest wrong cells, so that one mistake costs one cell. The search follows
// the student's transitions from a start row. A wrong transition misleads it, so it then fixes the pair of
// state and row that corrects the most cells, and repeats for as long as that helps.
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

/// For each state of `wanted`, its row in `given`. `given` has at least as many rows.
[[nodiscard]] std::vector<std::uint32_t> match_rows(const Entries& wanted, const Entries& given);

}  // namespace sentential::practice
