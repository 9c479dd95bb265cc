#include "workspace/transformations.hpp"

#include "workspace/analysis.hpp"

namespace sentential {
namespace {

/// Returns whether the language has become smaller.
bool run_passes(Workbench& bench, const Grammar& source, Transform transform, Substitution substitution) {
  switch (transform) {
    case Transform::remove_left_recursion: remove_left_recursion(bench); break;
    case Transform::left_factor: factor(bench, Side::left); break;
    case Transform::right_factor: factor(bench, Side::right); break;
    case Transform::substitute:
      if (substitution.nonterminal == none<Symbol>)
        substitution.nonterminal = bench.nonterminals()[bench.nonterminals().size() > 1 ? 1 : 0];
      substitute(bench, substitution.nonterminal, substitution.into);
      break;
    case Transform::remove_useless: remove_useless(bench); break;
    case Transform::remove_epsilon: remove_epsilon(bench); break;
    case Transform::remove_units: remove_units(bench); break;
    case Transform::proper: make_proper(bench); break;
    case Transform::chomsky: make_chomsky(bench); break;
    case Transform::operator_form: make_operator_form(bench); break;
    case Transform::layer_precedence: return layer_precedence(bench, source);
    case Transform::make_ll1: make_ll1(bench); break;
  }
  return false;
}

bool is_lalr(const Grammar& grammar) {
  return Analysis(grammar).lr_table(Method::lalr1).conflicts().contested == 0;
}

std::optional<RemainingConflict> first_ll1_conflict(const Grammar& source, const Grammar& result) {
  Analysis analysis(result);
  const Ll1Table& table = analysis.ll1_table();
  const std::vector<CellPlace>& cells = table.conflicts().remaining;
  if (cells.empty()) return std::nullopt;
  RemainingConflict conflict{cells.size(),
                             result.nonterminal_in(cells.front().row),
                             id_at<Symbol>(cells.front().column),
                             {},
                             layering_for_ll1(source)};
  table.cell(conflict.nonterminal, conflict.terminal, conflict.rules);
  return conflict;
}

}  // namespace

Transformed apply_transform(const Grammar& source, Transform transform, Substitution substitution) {
  // In Chomsky normal form no rule has room for the end marker.
  Workbench bench(source, transform != Transform::chomsky);
  const bool narrows = run_passes(bench, source, transform, substitution);
  std::optional<bool> reached;
  if (transform == Transform::layer_precedence) reached = is_lalr(bench.result(false));

  // The precedence table needs the declarations, and so do the conflicts that layers leave.
  const bool keeps_rules = transform == Transform::remove_useless || bench.step_count() == 0;
  const bool keeps_levels = keeps_rules || transform == Transform::operator_form || reached == false;
  const bool loses_precedence =
      source.level_count() > 0 && !keeps_rules && (!keeps_levels || bench.has_lost_rule_level());
  Grammar result = bench.result(keeps_levels);

  std::optional<RemainingConflict> conflict;
  if (transform == Transform::make_ll1) {
    conflict = first_ll1_conflict(source, result);
    reached = !conflict;
  }
  if (transform == Transform::operator_form) reached = !operator_violation(result);
  return {std::move(bench), std::move(result), loses_precedence, narrows, reached, std::move(conflict)};
}

}  // namespace sentential
