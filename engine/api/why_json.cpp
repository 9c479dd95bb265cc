#include "api/why_json.hpp"

#include <algorithm>

namespace sentential {
namespace {

constexpr std::size_t reasons_shown = 200;
constexpr std::size_t most_derivation_steps = 200;
constexpr std::size_t most_derivation_nodes = 1000;

Json reason_json(Call& call, const Reason& reason) {
  Json json;
  json["fact"] = reason.fact == Fact::lookahead  ? "item"
                 : reason.fact == Fact::relation ? "relation"
                                                 : name_of(reason.fact);
  json["rule"] = index_of(reason.rule);
  const bool is_relation = reason.fact == Fact::relation;
  if (reason.fact != Fact::predict && reason.fact != Fact::lookahead)
    json[is_relation ? "left" : "nonterminal"] = call.name(reason.symbol);
  if (reason.terminal != none<Symbol>) json[is_relation ? "right" : "terminal"] = call.name(reason.terminal);
  if (is_relation) json["relation"] = name_of(reason.order);
  if (reason.at != no_place) json[reason.fact == Fact::lookahead ? "dot" : "at"] = reason.at;
  if (reason.next != no_place) json["next"] = reason.next;
  if (is_about_neighbours(reason.fact) && reason.rule == start_rule && reason.symbol == call.grammar.start())
    json["isStart"] = true;
  if (reason.fact != Fact::lookahead) return json;
  json["state"] = index_of(reason.state);
  json["by"] = name_of(reason.way);
  if (reason.source.item != none<Item>) {
    json["source"] = call.item(reason.source.item);
    json["source"]["state"] = index_of(reason.source.state);
  }
  return json;
}

Json derivation_json(Call& call, const Chain& chain, const std::vector<NodeId>& order) {
  const Sketch& sketch = chain.sketch;
  Json json;
  Json& forms = json["forms"] = Json::array();
  std::vector<Symbol> form{sketch[sketch.root()].symbol};
  std::ptrdiff_t at = 0;
  bool has_own_end_marker = false;
  Json& marks = json["marks"] = Json::array();
  if (chain.end_marker == Direction::backward) marks.push_back(-1);
  for (const NodeId node : order) {
    const RuleId rule = sketch[node].rule;
    if (sketch[node].is_marked) marks.push_back(at);
    if (rule == none<RuleId>) {
      ++at;
      continue;
    }
    // An added S' is left out, unless its item is what is being explained.
    if (!call.grammar.is_added(rule) || sketch[node].dot != no_place) {
      forms.push_back(Json::object());
      forms.back()["symbols"] = call.names(form);
      forms.back()["at"] = at;
      forms.back()["rule"] = index_of(rule);
    }
    has_own_end_marker = has_own_end_marker || call.grammar.closes_input(rule);
    const auto rhs = call.grammar.rhs(rule);
    form.insert(form.erase(form.begin() + at), rhs.begin(), rhs.end());
  }
  if (chain.end_marker == Direction::forward) marks.push_back(form.size() - (has_own_end_marker ? 1 : 0));
  forms.push_back(Json::object());
  forms.back()["symbols"] = call.names(form);
  if (const std::uint32_t split = sketch.frontier().split; split != no_place) json["split"] = split;
  return json;
}

}  // namespace

Json chain_json(Call& call, const Chain& chain) {
  Json json;
  json["total"] = chain.reasons.size();
  Json& reasons = json["reasons"] = Json::array();
  for (const Reason& reason : std::span(chain.reasons).last(std::min(chain.reasons.size(), reasons_shown)))
    reasons.push_back(reason_json(call, reason));
  const std::vector<NodeId> order = chain.sketch.preorder();
  const auto is_inner = [&](NodeId node) { return chain.sketch[node].rule != none<RuleId>; };
  if (chain.is_shown && order.size() <= most_derivation_nodes &&
      static_cast<std::size_t>(std::count_if(order.begin(), order.end(), is_inner)) <= most_derivation_steps)
    json["derivation"] = derivation_json(call, chain, order);
  return json;
}

}  // namespace sentential
