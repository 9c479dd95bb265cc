#include "reasons/set_reasons.hpp"

#include <algorithm>
#include <queue>
#include <tuple>

namespace sentential {
namespace {

using Cost = SetReasons::Cost;

/// A longer derivation of ε is not drawn.
constexpr std::uint32_t most_vanishing_steps = 100;

/// One inclusion between sets: the set of `into` gets the terminal from the symbol after the item's dot.
struct Inclusion {
  Cost cost;
  Item item;
  Symbol into;

  bool operator>(const Inclusion& other) const {
    return std::tie(cost, item) > std::tie(other.cost, other.item);
  }
};

/// Dijkstra's algorithm, from the inclusions that need no other set.
template <class Supports>
Supports cheapest(const Grammar& grammar, std::vector<Inclusion> direct,
                  const std::vector<std::pair<Symbol, Inclusion>>& handed_on) {
  const Rows<Symbol, Inclusion> inclusions(grammar.symbol_count(), handed_on);
  std::priority_queue<Inclusion, std::vector<Inclusion>, std::greater<>> offers({}, std::move(direct));
  Supports supports(grammar.symbol_count());
  while (!offers.empty()) {
    const Inclusion offer = offers.top();
    offers.pop();
    if (supports[offer.into].cost != SetReasons::no_reason) continue;
    supports[offer.into] = {offer.cost, offer.item};
    for (const Inclusion next : inclusions[offer.into])
      offers.push({offer.cost + next.cost, next.item, next.into});
  }
  return supports;
}

Direction direction_of(Fact fact) {
  const bool is_mirrored = fact == Fact::last || fact == Fact::trailing || fact == Fact::precede;
  return is_mirrored ? Direction::backward : Direction::forward;
}

Fact outer_fact(Direction direction) { return direction == Direction::forward ? Fact::first : Fact::last; }

/// The place just beyond the symbol `at`.
std::uint32_t beyond(std::uint32_t at, Direction direction) {
  return direction == Direction::forward ? at + 1 : at;
}

}  // namespace

SetReasons::SetReasons(const Grammar& grammar, Symbol terminal)
    : grammar_(grammar),
      terminal_(terminal),
      empty_(shortest_derivations(grammar, Lengths(grammar.terminal_count(), infinite_length))) {}

const SetReasons::Supports& SetReasons::supports(Fact fact) {
  if (const auto known = supports_.find(fact); known != supports_.end()) return known->second;
  Supports found = is_about_neighbours(fact) ? neighbour_supports(direction_of(fact)) : outer_supports(fact);
  return supports_.emplace(fact, std::move(found)).first->second;
}

SetReasons::Supports SetReasons::outer_supports(Fact fact) const {
  const bool is_operator_set = is_about_operators(fact);
  std::vector<std::pair<Symbol, Inclusion>> handed_on;
  for (const RuleId rule : grammar_.augmented_rules()) {
    const auto symbols = is_operator_set ? grammar_.body(rule) : grammar_.rhs(rule);
    for (std::uint32_t passed = 0; passed < symbols.size(); ++passed) {
      const std::uint32_t at =
          direction_of(fact) == Direction::forward ? passed : size_of(symbols) - 1 - passed;
      handed_on.push_back(
          {symbols[at], {one_reason + passed, advance(grammar_.first_item(rule), at), grammar_.lhs(rule)}});
      if (is_operator_set ? grammar_.is_terminal(symbols[at]) : !is_nullable(symbols[at])) break;
    }
  }
  return cheapest<Supports>(grammar_, {{0, none<Item>, terminal_}}, handed_on);
}

SetReasons::Supports SetReasons::neighbour_supports(Direction direction) {
  std::vector<Inclusion> direct;
  if (terminal_ == grammar_.end_marker()) {
    // A written S' stands in no rule, so no item gives it `$`.
    direct.push_back({one_reason,
                      grammar_.is_written_augmented() ? none<Item> : grammar_.first_item(start_rule),
                      grammar_.start()});
  }
  std::vector<std::pair<Symbol, Inclusion>> handed_on;
  for (const RuleId rule : grammar_.rules()) {
    const auto rhs = grammar_.rhs(rule);
    for (std::uint32_t at = 0; at < rhs.size(); ++at) {
      if (grammar_.is_terminal(rhs[at])) continue;
      const Item item = advance(grammar_.first_item(rule), at);
      const Source rest = source(rule, beyond(at, direction), direction);
      const std::uint32_t passed = direction == Direction::forward ? size_of(rhs) - 1 - at : at;
      if (rest.cost != no_reason) direct.push_back({one_reason + rest.cost, item, rhs[at]});
      if (rest.vanishes) handed_on.push_back({grammar_.lhs(rule), {one_reason + passed, item, rhs[at]}});
    }
  }
  return cheapest<Supports>(grammar_, std::move(direct), handed_on);
}

// Each rule is scanned against `direction`, so that the result for one position builds on the next one's.
SetReasons::Sources SetReasons::find_sources(Direction direction) {
  const Supports& outer = supports(outer_fact(direction));
  const bool is_forward = direction == Direction::forward;
  Sources sources(grammar_.item_count(), Source{no_reason, no_place, true});
  for (const RuleId rule : grammar_.augmented_rules()) {
    const auto rhs = grammar_.rhs(rule);
    for (std::uint32_t passed = 0; passed < rhs.size(); ++passed) {
      const std::uint32_t at = is_forward ? size_of(rhs) - 1 - passed : passed;
      const Source rest = is_nullable(rhs[at])
                              ? sources[advance(grammar_.first_item(rule), beyond(at, direction))]
                              : Source{};
      Source& best = sources[advance(grammar_.first_item(rule), is_forward ? at : at + 1)] = rest;
      if (best.cost != no_reason) ++best.cost;
      if (const Cost own = outer[rhs[at]].cost; own != no_reason && own <= best.cost)
        best = {own, at, rest.vanishes};
    }
  }
  return sources;
}

SetReasons::Source SetReasons::source(RuleId rule, std::uint32_t from, Direction direction) {
  Sources& sources = sources_[direction];
  if (sources.empty()) sources = find_sources(direction);
  return sources[advance(grammar_.first_item(rule), from)];
}

// A symbol's reason comes after those of the symbols of its rule.
void SetReasons::show_nullable(Chain& chain, NodeId leaf) const {
  const Symbol symbol = chain.sketch[leaf].symbol;
  chain.is_shown = chain.is_shown && empty_.steps[symbol] <= most_vanishing_steps;
  if (chain.is_shown) chain.sketch.fill(leaf, empty_);
  for (std::vector<std::pair<Symbol, std::uint32_t>> pending{{symbol, 0}}; !pending.empty();) {
    const auto [nonterminal, at] = pending.back();
    const RuleId rule = empty_.rules[nonterminal];
    if (!chain.nullable.contains(nonterminal) && at < grammar_.rhs(rule).size()) {
      ++pending.back().second;
      pending.emplace_back(grammar_.rhs(rule)[at], 0);
      continue;
    }
    pending.pop_back();
    if (chain.nullable.insert(nonterminal).second)
      chain.reasons.push_back({Fact::nullable, nonterminal, none<Symbol>, rule});
  }
}

void SetReasons::show_outer(Chain& chain, NodeId leaf, Fact fact) {
  std::vector<NodeId> spine;
  while (grammar_.is_nonterminal(chain.sketch[leaf].symbol)) {
    const Item item = supports(fact)[chain.sketch[leaf].symbol].item;
    chain.sketch.expand(spine.emplace_back(leaf), grammar_.rule_of(item));
    leaf = chain.sketch.child(leaf, grammar_.dot(item));
  }
  chain.sketch[leaf].is_marked = true;
  for (auto node = spine.rbegin(); node != spine.rend(); ++node) {
    const Symbol nonterminal = chain.sketch[*node].symbol;
    const RuleId rule = chain.sketch[*node].rule;
    const std::uint32_t at = grammar_.dot(supports(fact)[nonterminal].item);
    for (std::uint32_t passed = 0; !is_about_operators(fact) && passed < grammar_.rhs(rule).size();
         ++passed) {
      if (fact == Fact::first ? passed < at : passed > at)
        show_nullable(chain, chain.sketch.child(*node, passed));
    }
    chain.reasons.push_back({fact, nonterminal, terminal_, rule, at});
  }
}

void SetReasons::show(Chain& chain, NodeId node, std::uint32_t from, Source source, Direction direction) {
  const bool is_forward = direction == Direction::forward;
  const bool is_found = source.at != no_place;
  if (is_found) show_outer(chain, chain.sketch.child(node, source.at), outer_fact(direction));
  const std::uint32_t length = size_of(grammar_.rhs(chain.sketch[node].rule));
  const IdRange<std::uint32_t> passed = is_forward
                                            ? IdRange<std::uint32_t>(from, is_found ? source.at : length)
                                            : IdRange<std::uint32_t>(is_found ? source.at + 1 : 0, from);
  for (const std::uint32_t at : passed) show_nullable(chain, chain.sketch.child(node, at));
}

// Extends the sketch upward from its root, up to the rule that puts the terminal beside the root's
// nonterminal.
void SetReasons::show_neighbour(Chain& chain, Fact fact) {
  const Direction direction = direction_of(fact);
  std::vector<std::tuple<NodeId, Item, Source>> spine;
  for (bool is_found = false; !is_found;) {
    const Support support = supports(fact)[chain.sketch[chain.sketch.root()].symbol];
    if (support.item == none<Item>) {
      chain.end_marker = direction;
      chain.reasons.push_back({fact, grammar_.start(), terminal_, start_rule, 0});
      break;
    }
    const RuleId rule = grammar_.rule_of(support.item);
    Source beside = source(rule, beyond(grammar_.dot(support.item), direction), direction);
    if (beside.cost != support.cost - one_reason) beside = {};
    chain.sketch.wrap_root(support.item);
    spine.emplace_back(chain.sketch.root(), support.item, beside);
    if (grammar_.is_added(rule)) chain.end_marker = direction;
    is_found = grammar_.is_added(rule) || beside.at != no_place;
  }
  for (auto step = spine.rbegin(); step != spine.rend(); ++step) {
    const auto [node, item, beside] = *step;
    show(chain, node, beyond(grammar_.dot(item), direction), beside, direction);
    chain.reasons.push_back(
        {fact, grammar_.next_symbol(item), terminal_, grammar_.rule_of(item), grammar_.dot(item), beside.at});
  }
  reach_from_start(chain);
}

// Extends the sketch up to the start symbol. If its root is unreachable, the derivation begins at that root.
void SetReasons::reach_from_start(Chain& chain) const {
  const Surroundings around = shortest_surroundings(grammar_, Lengths(grammar_.symbol_count(), 1));
  const auto place = [&] { return around.places[chain.sketch[chain.sketch.root()].symbol]; };
  while (place() != none<Item>) chain.sketch.wrap_root(place());
}

std::optional<Chain> SetReasons::member(Fact fact, Symbol nonterminal) {
  if (fact == Fact::nullable ? !is_nullable(nonterminal) : supports(fact)[nonterminal].cost == no_reason)
    return std::nullopt;
  Chain chain{{}, {grammar_, nonterminal}};
  const NodeId root = chain.sketch.root();
  if (fact == Fact::nullable) {
    show_nullable(chain, root);
  } else if (!is_about_neighbours(fact)) {
    show_outer(chain, root, fact);
  } else {
    chain.sketch[root].is_marked = true;
    show_neighbour(chain, fact);
  }
  return chain;
}

std::optional<Chain> SetReasons::predicted(RuleId rule) {
  const Symbol lhs = grammar_.lhs(rule);
  const Source first = source(rule, 0);
  const bool follows = first.at == no_place;
  if (follows && (!first.vanishes || supports(Fact::follow)[lhs].cost == no_reason)) return std::nullopt;
  Chain chain{{}, {grammar_, lhs}};
  const NodeId node = chain.sketch.root();
  chain.sketch.expand(node, rule);
  if (follows) show_neighbour(chain, Fact::follow);
  show(chain, node, 0, first);
  chain.reasons.push_back({Fact::predict, lhs, terminal_, rule, first.at});
  return chain;
}

std::optional<Chain> SetReasons::related(Symbol other, Order order) {
  const Fact fact = order == Order::takes ? Fact::trailing : Fact::leading;
  const auto cost_at = [&](std::span<const Symbol> body, std::uint32_t at) {
    const Symbol inner = body[order == Order::takes ? at : at + 1];
    if (body[order == Order::takes ? at + 1 : at] != other) return no_reason;
    if (order != Order::equals) return grammar_.is_terminal(inner) ? no_reason : supports(fact)[inner].cost;
    const std::uint32_t next = at + (grammar_.is_terminal(inner) ? 1 : 2);
    return next < body.size() && body[next] == terminal_ ? Cost{0} : no_reason;
  };
  Support best;
  if (other == grammar_.end_marker() && order != Order::equals)
    best = {supports(fact)[grammar_.inner_start()].cost, grammar_.first_item(start_rule)};
  for (const RuleId rule : grammar_.rules()) {
    const auto body = grammar_.body(rule);
    for (std::uint32_t at = 0; at + 1 < body.size(); ++at) {
      if (const Cost cost = cost_at(body, at); cost < best.cost)
        best = {cost, advance(grammar_.first_item(rule), at)};
    }
  }
  if (best.cost == no_reason) return std::nullopt;

  const RuleId rule = grammar_.rule_of(best.item);
  const std::uint32_t at = grammar_.dot(best.item);
  Chain chain{{}, {grammar_, grammar_.lhs(rule)}};
  chain.sketch.expand(chain.sketch.root(), rule);
  const auto child = [&](std::uint32_t place) { return chain.sketch.child(chain.sketch.root(), place); };
  if (rule == start_rule) {
    chain.end_marker = order == Order::takes ? Direction::forward : Direction::backward;
    show_outer(chain, child(0), fact);
  } else {
    chain.sketch[child(order == Order::takes ? at + 1 : at)].is_marked = true;
    const bool is_apart = order == Order::equals && grammar_.is_nonterminal(grammar_.body(rule)[at + 1]);
    show_outer(chain, child(order == Order::takes ? at : at + (is_apart ? 2 : 1)), fact);
  }
  Reason& reason = chain.reasons.emplace_back(Reason{Fact::relation, other, terminal_, rule, at});
  if (order == Order::takes) std::swap(reason.symbol, reason.terminal);
  reason.order = order;
  reach_from_start(chain);
  return chain;
}

}  // namespace sentential
