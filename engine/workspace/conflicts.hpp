// The conflicts of any table: their groups, their examples, and what precedence has settled.
#pragma once

#include "workspace/table.hpp"
#include "workspace/workspace.hpp"

namespace sentential {

/// The conflicts between the same rules, or in one row of a precedence table, in the order of their first
/// cells.
[[nodiscard]] Rows<std::uint32_t, CellPlace> conflicts_by_cause(const Table& table);

struct SettledGroup {
  Settlement settlement;
  std::vector<CellPlace> cells;
};

/// The cells that precedence resolved, grouped by rule and outcome, in the order of their first cells.
[[nodiscard]] std::vector<SettledGroup> settled_groups(const Table& table);

struct Explanation {
  /// True if the examples are two trees of one sentence (unifying). Otherwise there is one for each action.
  bool is_ambiguous = false;
  /// Whether a larger budget might still find two trees.
  bool is_out_of_budget = false;
  std::vector<Example> examples{};
};

/// Searches for counterexamples in one table. After many failed searches, later ones get a smaller budget, so
/// that a long list of conflicts takes a bounded time. Keeps a reference to the table.
class ConflictExplainer {
 public:
  /// `effort` multiplies the budget of each search.
  explicit ConflictExplainer(Table& table, std::size_t effort = 1) : table_(table), effort_(effort) {}

  [[nodiscard]] Explanation explain(CellPlace place);
  /// The first cell of the group that a short search proves ambiguous, or else its first.
  [[nodiscard]] CellPlace representative(std::span<const CellPlace> group);

 private:
  [[nodiscard]] bool is_known_unambiguous();

  Table& table_;
  std::size_t effort_;
  std::size_t vain_searches_ = 0;
  std::size_t vain_group_searches_ = 0;
};

/// Whether a stronger method removes the conflict. None can remove an ambiguity.
[[nodiscard]] inline StrongerMethods stronger_methods_after(Table& table, CellPlace place,
                                                            const Explanation& found) {
  return found.is_ambiguous ? StrongerMethods{.stays_in_lr1 = true} : table.stronger_methods(place);
}

/// Whether the examples are the same up to the conflict, and for `k` terminals after it.
[[nodiscard]] bool share_prefix(const std::vector<Example>& examples, std::size_t k);

/// The step at which the parser consults the cell on the example's sentence. Empty if it never gets there.
[[nodiscard]] std::optional<std::uint32_t> step_at_conflict(Workspace& workspace, const Table& table,
                                                            CellPlace place, const ExampleTree& example);

}  // namespace sentential
