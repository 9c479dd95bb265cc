// The verdicts: which classes the grammar is in, and what each answer rests on.
#include <algorithm>

#include "api/table_view.hpp"
#include "bottomup/lr1.hpp"

namespace sentential {
namespace {

/// Up to here the canonical automaton is built for its figures, even if LALR(1) already gives the answer.
constexpr std::size_t cheap_lr0_states = 300;
constexpr std::size_t cheap_lr1_states = 2000;

Json verdict_from_table(Call& call, Method method) {
  const auto table = table_view(call, method);
  const Conflicts& conflicts = table->conflicts();
  Json verdict;
  verdict["member"] = conflicts.contested == 0;
  verdict["basis"] = "table";
  verdict["conflicts"] = conflicts.contested;
  verdict["remaining"] = conflicts.remaining.size();
  if (is_lr(method)) verdict["states"] = table->row_count();
  const std::vector<CellPlace>& cells = conflicts.remaining.empty() ? conflicts.settled : conflicts.remaining;
  if (!cells.empty()) verdict["example"] = table->conflict(cells.front());
  return verdict;
}

/// Merging LR(1) states adds only reduce/reduce conflicts. So LALR(1) without a conflict says yes, and
/// with a shift/reduce conflict says no, provided that every LR(0) item is also an LR(1) item.
std::optional<bool> lr1_by_lalr(Call& call) {
  const Conflicts& conflicts = call.workspace.lr_table(Method::lalr1).conflicts();
  if (conflicts.contested == 0) return true;
  const auto barren = barren_items(call.grammar, call.workspace.sets());
  const bool same_items = std::find(barren.begin(), barren.end(), true) == barren.end();
  if (same_items && conflicts.shift_reduce + conflicts.resolved > 0) return false;
  return std::nullopt;
}

Json lr1_verdict(Call& call) {
  const std::optional<bool> member = lr1_by_lalr(call);
  const bool is_small =
      call.workspace.lr_table(Method::lalr1).automaton().states().size() <= cheap_lr0_states;
  if (!member || (is_small && call.workspace.small_lr1_table(cheap_lr1_states) != nullptr)) {
    return verdict_from_table(call, Method::lr1);
  }
  Json verdict{{"member", *member}, {"basis", "lalr1"}};
  // An LR(1) cell holds some of the actions of its LALR(1) cell, so what settles the one settles the other.
  const Conflicts& conflicts = call.workspace.lr_table(Method::lalr1).conflicts();
  if (conflicts.remaining.empty() && !conflicts.hides_reduction) verdict["remaining"] = 0;
  return verdict;
}

Json verdict(Call& call, Method method) {
  if (const auto violation = method == Method::precedence ? operator_violation(call.grammar) : std::nullopt)
    return {{"member", false}, {"basis", "form"}, {"violation", violation_json(*violation)}};
  try {
    return method == Method::lr1 ? lr1_verdict(call) : verdict_from_table(call, method);
  } catch (const Error&) {
    return {{"member", nullptr}, {"basis", "limit"}};
  } catch (const std::bad_alloc&) {
    return {{"member", nullptr}, {"basis", "limit"}};
  }
}

}  // namespace

Json op::classify(Call& call) {
  Json reply = symbol_facts_json(call);
  for (std::size_t at = 0; at < class_count; ++at) {
    const std::string name(method_names[at]);
    Json found = verdict(call, static_cast<Method>(at));
    reply["classes"][name] = found["member"];
    reply["verdicts"][name] = std::move(found);
  }
  const LeastK least = reply["classes"]["ll1"].is_null() ? LeastK{0, 0, 0} : call.workspace.least_lookahead();
  reply["llk"] = number_or_null(least.k);
  Json& lookahead = reply["lookahead"];
  lookahead["strongK"] = number_or_null(least.strong_k);
  lookahead["checked"] = least.checked;
  if (least.left_recursive != none<Symbol>) lookahead["leftRecursive"] = call.name(least.left_recursive);
  return reply;
}

}  // namespace sentential
