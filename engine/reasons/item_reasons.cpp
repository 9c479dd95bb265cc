#include "reasons/item_reasons.hpp"

#include "support/interner.hpp"

namespace sentential {
namespace {

/// A breadth-first search from an item back to the items that it comes from.
class Trail {
 public:
  explicit Trail(StateItem first) { add(first, no_place); }

  void add(StateItem item, std::uint32_t from) {
    if (!seen_.intern(std::array{index_of(item.state), index_of(item.item)}).second) return;
    if (steps_.size() == limits::reason_work) exceed(limits::reason_work, "items searched for one reason");
    steps_.push_back({item, from, from == no_place ? 0 : steps_[from].depth + 1});
  }

  [[nodiscard]] std::uint32_t size() const { return size_of(steps_); }
  [[nodiscard]] StateItem operator[](std::uint32_t at) const { return steps_[at].item; }
  [[nodiscard]] std::uint32_t depth(std::uint32_t at) const { return steps_[at].depth; }

  [[nodiscard]] std::vector<StateItem> way_to(std::uint32_t at) const {
    std::vector<StateItem> way;
    for (; at != no_place; at = steps_[at].from) way.push_back(steps_[at].item);
    return {way.rbegin(), way.rend()};
  }

 private:
  struct Step {
    StateItem item;
    std::uint32_t from;
    std::uint32_t depth;
  };

  Interner<std::uint32_t> seen_;
  std::vector<Step> steps_;
};

}  // namespace

ItemReasons::ItemReasons(const Grammar& grammar, const Paths& paths, IdVector<Item, bool> barren)
    : grammar_(grammar), paths_(paths), barren_(std::move(barren)) {
  barren_.resize(grammar.item_count());
}

std::vector<StateItem> ItemReasons::way_back(StateItem item) const {
  Trail trail(item);
  for (std::uint32_t at = 0;; ++at) {
    const StateItem here = trail[at];
    if (here.item == grammar_.first_item(start_rule)) return trail.way_to(at);
    if (grammar_.dot(here.item) > 0) {
      trail.add({paths_.sources(here.state).front(), retreat(here.item)}, at);
      continue;
    }
    paths_.for_each_item_before(here.state, grammar_.lhs(grammar_.rule_of(here.item)), [&](Item parent) {
      if (!barren_[parent]) trail.add({here.state, parent}, at);
    });
  }
}

std::vector<StateItem> ItemReasons::way_of_lookahead(StateItem item, SetReasons& sets) const {
  Trail trail(item);
  SetReasons::Cost least = SetReasons::no_reason;
  std::vector<StateItem> way;
  for (std::uint32_t at = 0; at < trail.size() && trail.depth(at) * SetReasons::one_reason < least; ++at) {
    const StateItem here = trail[at];
    if (here.item == grammar_.first_item(start_rule) && sets.terminal() == grammar_.end_marker())
      return trail.way_to(at);
    if (grammar_.dot(here.item) > 0) {
      for (const StateId source : paths_.sources(here.state)) trail.add({source, retreat(here.item)}, at);
      continue;
    }
    paths_.for_each_item_before(here.state, grammar_.lhs(grammar_.rule_of(here.item)), [&](Item parent) {
      const SetReasons::Source source = sets.source(grammar_.rule_of(parent), grammar_.dot(parent) + 1);
      if (source.at == no_place) {
        if (source.vanishes) trail.add({here.state, parent}, at);
      } else if (const auto cost = (trail.depth(at) + 1) * SetReasons::one_reason + source.cost;
                 cost < least) {
        least = cost;
        way = trail.way_to(at);
        way.push_back({here.state, parent});
      }
    });
  }
  return way;
}

Reason ItemReasons::reason_for(const std::vector<StateItem>& way, std::size_t at, Symbol terminal) const {
  const Item item = way[at].item;
  Reason reason{Fact::lookahead, none<Symbol>, terminal, grammar_.rule_of(item), grammar_.dot(item)};
  reason.state = way[at].state;
  if (at + 1 == way.size()) {
    reason.way = item == grammar_.first_item(start_rule) ? Reason::Way::start : Reason::Way::given;
  } else {
    reason.way = grammar_.dot(item) > 0 ? Reason::Way::move : Reason::Way::closure;
    reason.source = way[at + 1];
  }
  return reason;
}

void ItemReasons::wrap_along(Sketch& sketch, const std::vector<StateItem>& way) const {
  for (std::size_t at = 1; at < way.size(); ++at) {
    if (grammar_.dot(way[at - 1].item) == 0) sketch.wrap_root(way[at].item);
  }
}

Chain ItemReasons::presence(StateItem item) const {
  const std::vector<StateItem> way = way_back(item);
  Chain chain{{}, {grammar_, item.item}};
  if (!grammar_.is_complete(item.item))
    chain.sketch[chain.sketch.child(chain.sketch.root(), grammar_.dot(item.item))].is_marked = true;
  wrap_along(chain.sketch, way);
  for (std::size_t at = way.size(); at-- > 0;) chain.reasons.push_back(reason_for(way, at, none<Symbol>));
  return chain;
}

std::optional<Chain> ItemReasons::lookahead(StateItem item, SetReasons& sets) const {
  const std::vector<StateItem> way = way_of_lookahead(item, sets);
  if (way.empty()) return std::nullopt;
  Chain chain{{}, {grammar_, item.item}};
  std::vector<NodeId> parents(way.size(), none<NodeId>);
  for (std::size_t at = 1; at < way.size(); ++at) {
    if (grammar_.dot(way[at - 1].item) > 0) continue;
    chain.sketch.wrap_root(way[at].item);
    parents[at] = chain.sketch.root();
  }
  wrap_along(chain.sketch, way_back(way.back()));

  const bool is_from_start = way.back().item == grammar_.first_item(start_rule);
  if (is_from_start) chain.end_marker = Direction::forward;
  chain.reasons.push_back(reason_for(way, way.size() - 1, is_from_start ? sets.terminal() : none<Symbol>));
  for (std::size_t at = way.size() - 1; at > 0; --at) {
    Reason reason = reason_for(way, at - 1, sets.terminal());
    if (parents[at] != none<NodeId>) {
      const std::uint32_t from = grammar_.dot(way[at].item) + 1;
      const SetReasons::Source source = sets.source(grammar_.rule_of(way[at].item), from);
      sets.show(chain, parents[at], from, source);
      reason.next = source.at;
    }
    chain.reasons.push_back(reason);
  }
  return chain;
}

}  // namespace sentential
