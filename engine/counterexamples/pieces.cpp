#include "counterexamples/pieces.hpp"

#include <queue>
#include <unordered_set>

namespace sentential {
namespace {

/// This many edges, or symbols, count as much work as one configuration of the search.
constexpr std::size_t edges_per_unit = 4;
constexpr std::size_t symbols_per_unit = 32;

std::uint32_t goal_key(Symbol goal, Reach reach) {
  return index_of(goal) * 2 + static_cast<std::uint32_t>(reach);
}

}  // namespace

void Pieces::add_first(Piece piece, TerminalSets& sets, std::size_t set) const {
  if (piece.is_remainder()) {
    sets.unite(set, (*this)[piece].first[0]);
  } else {
    measures_.sets.add_first(std::array{piece.symbol()}, sets, set);
  }
}

const Pieces::Corners& Pieces::corners(Symbol goal, Reach reach) {
  const auto [entry, is_new] = corners_.try_emplace(goal_key(goal, reach));
  Corners& corners = entry->second;
  if (!is_new) return corners;
  const Grammar& grammar = measures_.grammar;
  corners.lengths.assign(grammar.symbol_count(), infinite_length);
  corners.climbs.assign(grammar.symbol_count(), none<Item>);
  // Dijkstra's algorithm. Of equally short remainders, the one with the fewest rules wins.
  using Offer = std::tuple<std::uint32_t, std::uint32_t, Item, Symbol>;
  std::priority_queue<Offer, std::vector<Offer>, std::greater<>> offers;
  std::size_t edges = 0;
  for (offers.emplace(0, 0, none<Item>, goal);
       !offers.empty() && std::get<0>(offers.top()) < infinite_length;) {
    const auto [length, steps, climb, corner] = offers.top();
    offers.pop();
    if (corners.lengths[corner] != infinite_length) continue;
    corners.all.push_back(corner);
    corners.lengths[corner] = length;
    corners.climbs[corner] = climb;
    edges += measures_.corners_of[corner].size();
    for (const Item item : measures_.corners_of[corner]) {
      const Symbol below = grammar.next_symbol(item);
      if (allows(reach, item) && corners.lengths[below] == infinite_length)
        offers.emplace(add_lengths(length, measures_.after[advance(item)]), steps + 1, item, below);
    }
  }
  budget_.add(edges / edges_per_unit + grammar.symbol_count() / symbols_per_unit);
  return corners;
}

bool Pieces::has_corner(Symbol goal, Symbol corner, Reach reach) {
  return goal == corner ||
         (measures_.grammar.is_nonterminal(goal) && corners(goal, reach).lengths[corner] != infinite_length);
}

Item Pieces::shortest_climb(const Remainder& remainder, Symbol corner) {
  return corners(remainder.goal, remainder.reach).climbs[corner];
}

Piece Pieces::remainder(Symbol goal, Symbol corner, Reach reach) {
  const Grammar& grammar = measures_.grammar;
  const std::uint64_t key = std::uint64_t{goal_key(goal, reach)} << 32U | index_of(corner);
  const auto [entry, is_new] = numbers_.try_emplace(key, Piece::of_remainder(size_of(remainders_)));
  if (!is_new) return entry->second;
  const std::uint32_t length = goal == corner ? 0 : corners(goal, reach).lengths[corner];
  remainders_.push_back({goal, corner, reach, length, TerminalSets(1, grammar.terminal_count())});
  if (grammar.is_nonterminal(goal)) find_climbs(remainders_.back());
  return entry->second;
}

void Pieces::find_climbs(Remainder& remainder) {
  const Grammar& grammar = measures_.grammar;
  const Lengths& below_goal = corners(remainder.goal, remainder.reach).lengths;
  std::unordered_set<Symbol> is_reached{remainder.corner};
  std::vector<std::pair<Symbol, std::uint32_t>> reached{{remainder.corner, no_place}};
  std::size_t edges = 0;
  for (std::size_t at = 0; at < reached.size(); ++at) {
    const auto [symbol, from] = reached[at];
    edges += measures_.corner_uses[symbol].size();
    for (const Item item : measures_.corner_uses[symbol]) {
      const Symbol above = grammar.lhs(grammar.rule_of(item));
      if (below_goal[above] == infinite_length || !allows(remainder.reach, item)) continue;
      const std::uint32_t climb = size_of(remainder.climbs);
      remainder.climbs.push_back({item, from});
      if (!grammar.is_complete(advance(item))) {
        remainder.openings.push_back(climb);
        measures_.sets.add_first(grammar.rest(advance(item)), remainder.first, 0);
      }
      if (measures_.after[advance(item)] == 0 && is_reached.insert(above).second)
        reached.emplace_back(above, climb);
    }
  }
  budget_.add(2 + edges / edges_per_unit + grammar.terminal_count() / (symbols_per_unit * 32));
}

void Pieces::add_highest_shared(Symbol from, Symbol other, std::vector<Symbol>& found) {
  std::unordered_set<Symbol> is_met{from};
  for (std::vector<Symbol> waiting{from}; !waiting.empty();) {
    const Symbol symbol = waiting.back();
    waiting.pop_back();
    if (has_corner(other, symbol)) {
      found.push_back(symbol);
      continue;
    }
    budget_.add(measures_.corners_of[symbol].size() / edges_per_unit + 1);
    for (const Item item : measures_.corners_of[symbol]) {
      const Symbol below = measures_.grammar.next_symbol(item);
      if (is_met.insert(below).second) waiting.push_back(below);
    }
  }
}

const std::vector<CommonCorner>& Pieces::meetings(std::array<Symbol, 2> symbols, Symbol terminal,
                                                  Depth depth) {
  const auto [one, other] = symbols;
  const auto [entry, is_new] = meetings_.try_emplace({one, other, terminal, depth});
  std::vector<CommonCorner>& meetings = entry->second;
  if (!is_new) return meetings;
  const Grammar& grammar = measures_.grammar;
  std::vector<Symbol> shared;
  if (depth == Depth::highest) {
    add_highest_shared(one, other, shared);
    add_highest_shared(other, one, shared);
  } else if (grammar.is_nonterminal(one)) {
    shared = corners(one, Reach::loose).all;
  }
  budget_.add(shared.size() / edges_per_unit);
  const Lengths& lengths = measures_.shortest.lengths;
  std::sort(shared.begin(), shared.end(),
            [&](Symbol a, Symbol b) { return std::pair(lengths[a], a) < std::pair(lengths[b], b); });
  shared.erase(std::unique(shared.begin(), shared.end()), shared.end());
  bool has_void = false;
  for (const Symbol corner : shared) {
    if (terminal != none<Symbol> && corner != terminal &&
        !(grammar.is_nonterminal(corner) && measures_.sets.first(corner).contains(terminal) &&
          has_corner(corner, terminal)))
      continue;
    if (!has_corner(other, corner)) continue;
    const CommonCorner meeting{corner, {remainder(one, corner), remainder(other, corner)}};
    // Two lists of keywords can share hundreds of corners with empty remainders. One of those is enough.
    const bool leaves_nothing =
        is_only_epsilon(meeting.remainders[0]) && is_only_epsilon(meeting.remainders[1]);
    if (!leaves_nothing || !std::exchange(has_void, true)) meetings.push_back(meeting);
  }
  return meetings;
}

}  // namespace sentential
