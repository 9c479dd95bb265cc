// The operations that give verdicts: on the classes of the grammar, and on its ambiguity.

#include "api/table_json.hpp"
#include "workspace/verdicts.hpp"

namespace sentential {
namespace {

Json decided_json(std::optional<bool> answer) { return answer ? Json(*answer) : Json(); }

Json verdict_json(Call& call, Verdict verdict) {
  Json json;
  json["member"] = decided_json(verdict.member);
  json["basis"] = name_of(verdict.basis);
  if (verdict.violation) json["violation"] = violation_json(*verdict.violation);
  if (verdict.is_all_settled) json["remaining"] = 0;
  if (!verdict.table) return json;
  TableWriter writer(call, std::move(verdict.table));
  const Conflicts& conflicts = writer.table().conflicts();
  json["conflicts"] = conflicts.contested;
  json["remaining"] = conflicts.remaining.size();
  if (writer.table().kind() == TableKind::lr) json["states"] = writer.table().row_count();
  const std::vector<CellPlace>& cells = conflicts.remaining.empty() ? conflicts.settled : conflicts.remaining;
  if (!cells.empty()) json["example"] = writer.conflict(cells.front());
  return json;
}

}  // namespace

Json op::classify(Call& call) {
  Json reply = symbol_facts_json(call);
  for (const Method method : all_values<Method>()) {
    if (!facts_of(method).is_class) continue;
    const std::string name(name_of(method));
    Verdict verdict = verdict_on(call.workspace, method);
    reply["classes"][name] = decided_json(verdict.member);
    reply["verdicts"][name] = verdict_json(call, std::move(verdict));
  }
  const LeastK least = lookahead_verdict(call.workspace);
  reply["llk"] = number_or_null(least.k);
  Json& lookahead = reply["lookahead"];
  lookahead["strongK"] = number_or_null(least.strong_k);
  lookahead["checked"] = least.checked;
  if (least.left_recursive != none<Symbol>) lookahead["leftRecursive"] = call.name(least.left_recursive);
  return reply;
}

Json op::ambiguity(Call& call) {
  const Ambiguity found = ambiguity_of(call.workspace);
  Json reply;
  reply["ambiguous"] = decided_json(found.is_ambiguous);
  if (found.conflict)
    reply["conflict"] =
        TableWriter(call, table_of(call.workspace, {Method::lalr1})).conflict(*found.conflict);
  return reply;
}

}  // namespace sentential
