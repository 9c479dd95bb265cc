// One interface to all parsing tables, as rows and columns of actions.
#pragma once

#include <memory>

#include "counterexamples/conflict_examples.hpp"
#include "ll/llk_table.hpp"
#include "parse/trace.hpp"
#include "reasons/chain.hpp"
#include "workspace/analysis.hpp"

namespace sentential {

/// One entry of a cell.
struct TableAction {
  /// `error` is the entry that `%nonassoc` makes, in a cell that still has conflicting reductions.
  enum class Kind : std::uint8_t { expand, shift, go_to, reduce, accept, error, relate };

  Kind kind;
  RuleId rule = none<RuleId>;
  StateId target = none<StateId>;
  Order order{};
};

/// The parties to a conflict: the reductions and perhaps a shift, or the rules of an LL cell. For a
/// precedence table `rules` is empty.
struct CompetingActions {
  std::vector<RuleId> rules;
  bool shift = false;
};

/// Whether stronger methods remove a conflict.
struct StrongerMethods {
  /// The weakest method that is known not to have the conflict.
  std::optional<MethodAndK> removed_by{};
  bool stays_in_lr1 = false;
};

/// The sets or items that put a cell's actions there.
struct CellSources {
  /// LL: each rule, and whether the lookahead is in FIRST of its right side and not only in FOLLOW.
  std::vector<std::pair<RuleId, bool>> rules{};
  /// LR: each item with its action, before precedence.
  std::vector<std::pair<Item, TableAction>> items{};
};

/// Why an action is in its cell.
struct Justification {
  TableAction action;
  Chain chain;
  /// With more than one token of lookahead, a sentence that takes the action.
  std::optional<std::vector<Symbol>> sentence{};
};

/// Keeps a reference to the analysis.
class Table {
 public:
  /// For a lookahead that no column has.
  static constexpr std::uint32_t no_column = UINT32_MAX;

  Table(Analysis& analysis, MethodAndK method_and_k)
      : analysis_(analysis), grammar_(analysis.grammar()), method_and_k_(method_and_k) {}
  virtual ~Table() = default;
  Table(const Table&) = delete;
  Table& operator=(const Table&) = delete;

  [[nodiscard]] Analysis& analysis() const { return analysis_; }
  [[nodiscard]] MethodAndK method_and_k() const { return method_and_k_; }
  [[nodiscard]] TableKind kind() const { return facts_of(method_and_k_.method).table; }

  [[nodiscard]] virtual std::uint32_t row_count() const = 0;
  /// The symbol that labels the row, or `none<Symbol>` for an LR state.
  [[nodiscard]] virtual Symbol row_symbol(std::uint32_t row) const = 0;
  /// At least the columns whose cells are not empty.
  [[nodiscard]] virtual std::vector<std::uint32_t> columns(std::uint32_t row) const = 0;
  /// What heads a column: one symbol, or in an LL(k) table a string of terminals.
  [[nodiscard]] virtual std::vector<Symbol> heading(std::uint32_t column) const {
    return {id_at<Symbol>(column)};
  }

  /// The cell's actions. The one that the parser takes comes first.
  [[nodiscard]] virtual std::vector<TableAction> actions(CellPlace place) const = 0;
  [[nodiscard]] virtual const Conflicts& conflicts() const = 0;
  [[nodiscard]] virtual std::vector<Settlement> settlements(CellPlace /*place*/) const { return {}; }
  [[nodiscard]] virtual CompetingActions competing_actions(CellPlace /*place*/) const { return {}; }

  [[nodiscard]] virtual CellSources sources_of_cell(CellPlace /*place*/) { return {}; }
  /// Why each action is in the cell before precedence, for the first `limits::justified_actions` of them.
  [[nodiscard]] virtual std::vector<Justification> justify(CellPlace place) = 0;
  /// A counterexample search with one `Choice` for each of `actions(place)`. Null for a precedence table.
  [[nodiscard]] virtual std::unique_ptr<ConflictExamples> examples(CellPlace /*place*/) { return nullptr; }
  [[nodiscard]] virtual StrongerMethods stronger_methods(CellPlace /*place*/) { return {}; }

  /// The cell that the parser looks at in that step, if any.
  [[nodiscard]] std::optional<CellPlace> consulted_cell(const Trace& trace, std::uint32_t step) const;

 protected:
  /// The cell for the step's stack and the tape as it is afterwards. Its column may be `no_column`.
  [[nodiscard]] virtual std::optional<CellPlace> cell_of(const Trace& trace, const Step& step) const = 0;
  [[nodiscard]] static std::vector<std::uint32_t> column_numbers(const std::vector<Symbol>& symbols);

  Analysis& analysis_;
  const Grammar& grammar_;
  MethodAndK method_and_k_;
};

/// Refuses with `not-applicable` a method that has no table.
[[nodiscard]] std::unique_ptr<Table> table_of(Analysis& analysis, MethodAndK method_and_k);

}  // namespace sentential
