#include "api/operations.hpp"

namespace sentential {

void Call::spend(std::size_t entries) {
  spent_ += entries;
  if (spent_ > limits::reply_entries) exceed(limits::reply_entries, "entries in one reply");
}

Json Call::actions(Method method, std::uint32_t row, Symbol symbol) {
  Json list = Json::array();
  if (method == Method::ll1) {
    std::vector<RuleId> rules;
    workspace.ll1_table().cell(grammar.nonterminal_in(row), symbol, rules);
    for (const RuleId rule : rules) list.push_back(index_of(rule));
  } else {
    LrCell cell;
    workspace.lr_table(method).read(id_at<StateId>(row), symbol, cell);
    // An error entry is an empty cell, unless reductions still clash behind it.
    if (cell.error && !cell.is_conflict()) return list;
    if (cell.error) list.push_back("err");
    if (cell.accept) list.push_back("acc");
    if (cell.target != none<StateId>) {
      list.push_back((grammar.is_terminal(symbol) ? "s" : "g") + std::to_string(index_of(cell.target)));
    }
    for (const RuleId rule : cell.reductions) list.push_back("r" + std::to_string(index_of(rule)));
  }
  spend(list.size());
  return list;
}

Json Call::conflict(Method method, CellPlace place) {
  return {{"row", place.row},
          {"symbol", name(place.terminal)},
          {"actions", actions(method, place.row, place.terminal)}};
}

Json range_json(const TextIndex& index, Span span) {
  Json range;
  range["from"] = index.at(span.from).units;
  range["to"] = index.at(span.to).units;
  return range;
}

Json place_json(const TextIndex& index, Span span) {
  Json place = range_json(index, span);
  place["line"] = index.at(span.from).line;
  place["column"] = index.at(span.from).column;
  return place;
}

Json fix_json(const TextIndex& index, const Fix& fix) {
  Json edits = Json::array();
  for (const Edit& edit : fix.edits) {
    edits.push_back(range_json(index, edit.span));
    edits.back()["insert"] = edit.insert;
  }
  return {{"title", fix.title}, {"edits", std::move(edits)}};
}

}  // namespace sentential
