#include "workspace/verdicts.hpp"

#include "workspace/conflicts.hpp"

namespace sentential {
namespace {

Verdict verdict_from_table(Analysis& analysis, Method method) {
  std::unique_ptr<Table> table = table_of(analysis, {method});
  const bool member = table->conflicts().contested == 0;
  return {member, Verdict::Basis::table, std::move(table)};
}

/// The canonical automaton is built only if it is small. Otherwise LALR(1) may settle the matter, and failing
/// that IELR(1) does, since it has a conflict only where LR(1) has one.
Verdict lr1_verdict(Analysis& analysis) {
  const std::optional<bool> member = analysis.is_lr1_by_lalr();
  const LrTable& lalr = analysis.lr_table(Method::lalr1);
  const bool is_small = lalr.automaton().states().size() <= limits::cheap_lr0_states;
  if (((is_small || !member) && analysis.small_lr1_table(limits::consulted_states) != nullptr) ||
      (!member && !analysis.is_lalr_merged_lr1()))
    return verdict_from_table(analysis, Method::lr1);
  if (!member) {
    const Conflicts& conflicts = analysis.lr_table(Method::ielr1).conflicts();
    return {.member = conflicts.contested == 0,
            .basis = Verdict::Basis::ielr1,
            .is_all_settled = conflicts.remaining.empty()};
  }
  // An LR(1) cell has a subset of its LALR(1) cell's actions, so precedence that resolves the LALR(1) cell
  // resolves it too.
  return {.member = member,
          .basis = Verdict::Basis::lalr1,
          .is_all_settled = lalr.conflicts().remaining.empty() && !lalr.conflicts().hides_reduction};
}

/// Tries one conflict of each cause, and then more of each.
std::optional<CellPlace> find_ambiguous_conflict(Table& table) {
  const Rows<std::uint32_t, CellPlace> groups = conflicts_by_cause(table);
  std::size_t tried = 0;
  for (std::size_t turn = 0; turn < limits::verdict_searches; ++turn) {
    for (std::uint32_t group = 0; group < groups.size(); ++group) {
      if (turn >= groups[group].size() || ++tried > limits::verdict_searches) continue;
      const CellPlace place = groups[group][turn];
      if (!table.examples(place)->unifying(limits::short_example_work).examples.empty()) return place;
    }
  }
  return std::nullopt;
}

}  // namespace

Verdict verdict_on(Analysis& analysis, Method method) {
  if (facts_of(method).table == TableKind::precedence) {
    if (const auto violation = operator_violation(analysis.grammar()))
      return {.member = false, .basis = Verdict::Basis::form, .violation = violation};
  }
  try {
    return has_canonical_states(method) ? lr1_verdict(analysis) : verdict_from_table(analysis, method);
  } catch (const Error&) {
    return {std::nullopt, Verdict::Basis::limit};
  } catch (const std::bad_alloc&) {
    return {std::nullopt, Verdict::Basis::limit};
  }
}

LeastK lookahead_verdict(Analysis& analysis) {
  return verdict_on(analysis, Method::ll1).member.has_value() ? analysis.least_lookahead() : LeastK{0, 0, 0};
}

// A grammar that any LR or LL table takes without a conflict is not ambiguous.
Ambiguity ambiguity_of(Analysis& analysis) {
  const std::optional<bool> is_lr1 = analysis.is_lr1_by_lalr();
  if (is_lr1 == true) return {false};
  if (const auto place = find_ambiguous_conflict(*table_of(analysis, {Method::lalr1}))) return {true, place};
  const LrTable* canonical =
      is_lr1.has_value() ? nullptr : analysis.small_lr1_table(limits::consulted_states);
  if ((canonical != nullptr && canonical->conflicts().contested == 0) || analysis.least_lookahead().k != 0)
    return {false};
  return {};
}

}  // namespace sentential
