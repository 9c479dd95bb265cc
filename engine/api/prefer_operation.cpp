// The operation that settles a conflict by declaring precedence.
#include "advice/preference.hpp"
#include "api/table_view.hpp"

namespace sentential {
namespace {

[[noreturn]] void cannot_prefer(const std::string& message) {
  throw Error(ErrorCode::not_applicable, message);
}

std::vector<std::vector<Symbol>> example_sentences(TableView& table, CellPlace place) {
  std::vector<std::vector<Symbol>> sentences;
  if (const std::unique_ptr<ConflictExamples> search = table.examples(place)) {
    for (Example& example : search->one_each({}, limits::example_work / 4))
      sentences.push_back(std::move(example.tree.sentence));
  }
  return sentences;
}

Json proposal_json(Call& call, TableView& table, const Proposal& proposal) {
  Json json;
  json["fix"] = fix_json(call.workspace.index(), proposal.fix);
  json["settles"] = proposal.settles;
  Json& decides = json["decides"] = Json::array();
  for (const auto& [place, settlement] : proposal.decisions) {
    call.spend(4);
    Json& cell = decides.emplace_back(settlement_json(settlement));
    cell["row"] = place.row;
    cell["symbol"] = table.column_name(place.column);
  }
  if (proposal.lost)
    json["lost"] = {{"sentence", call.names(*proposal.lost)}, {"input", call.input(*proposal.lost)}};
  return json;
}

}  // namespace

Json op::prefer(Call& call) {
  const Method method = call.method();
  const auto table = table_view(call, method);
  const CellPlace place = table->requested_conflict();
  if (!is_lr(method) && method != Method::precedence)
    cannot_prefer("Precedence has no say in an LL table: the rules have to change.");
  const Json actions = table->actions(place.row, place.column);
  const std::string& action = call.request.text("action");
  if (std::find(actions.begin(), actions.end(), action) == actions.end())
    bad_request("The cell has no action " + cite(action) + ".");
  const auto terminal = id_at<Symbol>(place.column);
  Clash clash = table->clash(place);
  const bool shifts = action[0] != 'r' && action != ">";
  if (method == Method::precedence) {
    if (actions.back() != ">" || (shifts && actions.size() > 2))
      cannot_prefer("Precedence chooses between shifting and reducing, and both ⋖ and ≐ shift.");
    clash.rules = {call.workspace.operator_table().reducer(id_at<Symbol>(place.row))};
  } else if (!clash.shift || (!shifts && clash.rules.size() > 1)) {
    cannot_prefer(
        "Precedence chooses between a shift and a reduction, never between two reductions. The rules have to "
        "change.");
  }
  if (terminal == call.grammar.end_marker()) cannot_prefer("The end of the input can have no precedence.");
  const Reading& reading = call.workspace.reading();
  if (reading.notation == Notation::antlr || reading.notation == Notation::jflap)
    cannot_prefer(
        "This notation has no precedence declarations. Write the grammar as textbook or yacc rules first.");
  const auto choices = method == Method::precedence
                           ? shift_reduce_table(call.grammar, call.workspace.operator_table())
                           : shift_reduce_table(call.grammar, call.workspace.lr_table(method));
  const std::vector<Proposal> found = proposals(
      {call.workspace.text(), call.request.has("notation") ? std::optional(reading.notation) : std::nullopt,
       reading, *choices, place, [&](CellPlace cell) { return example_sentences(*table, cell); }},
      {clash.rules, terminal, shifts});
  if (!found.empty()) {
    Json reply = proposal_json(call, *table, found.front());
    Json& alternatives = reply["alternatives"] = Json::array();
    for (const Proposal& other : std::span(found).subspan(1))
      alternatives.push_back(proposal_json(call, *table, other));
    return reply;
  }
  cannot_prefer(reading.notation == Notation::ebnf
                    ? "That needs a “%prec”, which this notation lacks. Write the grammar as textbook or "
                      "yacc rules first."
                    : "No declaration was found that does this and leaves the settled cells as they are.");
}

}  // namespace sentential
