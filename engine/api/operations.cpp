#include "api/operations.hpp"

#include <algorithm>

namespace sentential {

void Call::spend(std::size_t entries) { budget_.spend(entries); }

std::uint32_t Call::k() const {
  if (!request.has("k")) return workspace.least_lookahead().k == 0 ? 2 : workspace.least_lookahead().k;
  const std::uint32_t k = request.number("k");
  if (k == 0 || k > limits::lookahead)
    bad_request("“k” has to be from 1 to " + std::to_string(limits::lookahead) + ".");
  return k;
}

Method Call::lr_method() const {
  if (!is_lr(method()))
    throw Error(ErrorCode::not_applicable, "Only the LR methods have an automaton of item sets.");
  return method();
}

Symbol Call::symbol(const char* field) const {
  const Symbol found = grammar.find(request.text(field));
  if (found == none<Symbol>) bad_request("The grammar has no symbol " + cite(request.text(field)) + ".");
  return found;
}

Symbol Call::terminal(const char* field) const {
  const Symbol found = grammar.find(request.text(field));
  if (!grammar.is_terminal(found))
    bad_request("The grammar has no terminal " + cite(request.text(field)) + ".");
  return found;
}

Symbol Call::nonterminal(const char* field) const {
  const Symbol found = grammar.find(request.text(field));
  if (!grammar.is_nonterminal(found) ||
      (found == grammar.augmented_start() && !grammar.is_written_augmented()))
    bad_request("The grammar has no nonterminal " + cite(request.text(field)) + ".");
  return found;
}

Json Call::item(Item item) {
  spend(2);
  Json json;
  json["rule"] = index_of(grammar.rule_of(item));
  json["dot"] = grammar.dot(item);
  return json;
}

std::string Call::text(std::span<const Symbol> terminals) {
  std::string text;
  for (const Symbol terminal : terminals) text += (text.empty() ? "" : " ") + grammar.name(terminal);
  spend(1 + text.size() / 64);
  return text;
}

std::string Call::input(std::span<const Symbol> terminals) {
  std::string text = workspace.input_text(terminals);
  spend(1 + text.size() / 64);
  return text;
}

Json rules_json(Call& call, const Grammar& grammar) {
  Json rules = Json::array();
  for (const RuleId rule : grammar.rules()) {
    call.spend(1 + grammar.rhs(rule).size());
    Json& entry = rules.emplace_back();
    entry["lhs"] = grammar.name(grammar.lhs(rule));
    entry["rhs"] = Json::array();
    for (const Symbol symbol : grammar.rhs(rule)) entry["rhs"].push_back(grammar.name(symbol));
  }
  return rules;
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

Json error_json(const Error& error, std::string_view text) {
  Json json;
  if (error.span) {
    const TextIndex index(text);
    json = place_json(index, *error.span);
    if (error.fix) json["fix"] = fix_json(index, *error.fix);
  }
  json["code"] = name_of(error.code);
  json["message"] = error.what();
  return {{"ok", false}, {"error", std::move(json)}};
}

}  // namespace sentential
