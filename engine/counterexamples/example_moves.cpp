// The moves that the search for examples tries from one configuration.
#include "counterexamples/example_search.hpp"

namespace sentential {
namespace {

/// Extra costs: for expanding a head that both sides share instead of matching it, and for trying common left
/// corners below the highest ones.
constexpr std::uint64_t split_penalty = 8;
constexpr std::uint64_t depth_penalty = 32;

void drop_head(std::vector<Piece>& pending) { pending.erase(pending.begin()); }

}  // namespace

void ExampleSearch::enter(Side& side, Item item) const {
  side.top = item;
  if (grammar_.dot(item) == 0) side.top = grammar_.first_item(grammar_.rules_of(root(side)).front());
}

void ExampleSearch::append_rest(std::vector<Piece>& pending, Item item) const {
  for (; !grammar_.is_complete(item); item = advance(item)) pending.emplace_back(grammar_.next_symbol(item));
  if (grammar_.rule_of(item) == start_rule) pending.emplace_back(grammar_.end_marker());
}

// Moves on the two sides commute, so each configuration works on one side where it can.
void ExampleSearch::advance_unifying() {
  const std::vector<Side>& sides = now_.sides;
  if (now_.depth == Pieces::Depth::lower) {
    try_meetings(0);
    return;
  }
  if (sides[0].pending.empty() || sides[1].pending.empty()) {
    const std::uint8_t other = sides[0].pending.empty() ? 1 : 0;
    const std::vector<Piece>& rest = sides[other].pending;
    if (!rest.empty() &&
        std::all_of(rest.begin(), rest.end(), [&](Piece piece) { return pieces_.length(piece) == 0; })) {
      fork().sides[other].pending.clear();
      offer({Move::Kind::vanish_all, other}, 0);
    }
    grow();
    return;
  }
  const Piece head = sides[0].pending.front();
  const bool is_match = head == sides[1].pending.front() && has_seen(sides[0]);
  if (is_match) {
    for (Side& side : fork().sides) drop_head(side.pending);
    offer({Move::Kind::match}, pieces_.length(head) * terminal_cost);
    if (!head.is_remainder() && grammar_.is_terminal(head.symbol())) return;
  }
  const Cost penalty = is_match ? split_penalty : 0;
  for (const std::uint8_t side : {0, 1}) {
    if (!sides[side].pending.front().is_remainder()) continue;
    try_vanishing(side, penalty);
    try_openings(side, penalty);
    return;
  }
  try_vanishing(0, penalty);
  try_vanishing(1, penalty);
  try_meetings(penalty);
}

void ExampleSearch::advance_nonunifying() {
  for (const std::uint8_t side : {0, 1}) {
    if (side == now_.sides.size() || now_.sides[side].pending.empty()) continue;
    const Piece head = now_.sides[side].pending.front();
    const Symbol terminal = lookahead_[now_.sides[side].seen];
    try_vanishing(side);
    if (head.is_remainder()) {
      try_openings(side);
    } else if (pieces_.has_corner(head.symbol(), terminal)) {
      try_descent(side, terminal, std::array{pieces_.remainder(head.symbol(), terminal)}, 0);
    }
    return;
  }
  grow();
}

void ExampleSearch::try_vanishing(std::uint8_t side, Cost penalty) {
  if (pieces_.length(now_.sides[side].pending.front()) != 0) return;
  drop_head(fork().sides[side].pending);
  offer({Move::Kind::vanish, side}, penalty);
}

void ExampleSearch::try_openings(std::uint8_t side, Cost penalty) {
  const std::vector<Piece>& before = now_.sides[side].pending;
  const Remainder& remainder = pieces_[before.front()];
  for (const std::uint32_t climb : remainder.openings) {
    const Item item = remainder.climbs[climb].item;
    std::vector<Piece>& pending = fork().sides[side].pending;
    pending.clear();
    append_rest(pending, advance(item));
    pending.push_back(
        pieces_.remainder(remainder.goal, grammar_.lhs(grammar_.rule_of(item)), remainder.reach));
    pending.insert(pending.end(), before.begin() + 1, before.end());
    offer({.kind = Move::Kind::open, .side = side, .climb = climb}, penalty);
    if (is_out_of_budget()) return;
  }
}

void ExampleSearch::try_meetings(Cost penalty) {
  const Side& first = now_.sides[0];
  const std::array heads{first.pending.front().symbol(), now_.sides[1].pending.front().symbol()};
  const Symbol terminal = has_seen(first) ? none<Symbol> : lookahead_[first.seen];
  for (const CommonCorner& meeting : pieces_.meetings(heads, terminal, now_.depth))
    try_descent(Move::every_side, meeting.corner, meeting.remainders, penalty);
  if (now_.depth == Pieces::Depth::highest && grammar_.is_nonterminal(heads[0]) &&
      grammar_.is_nonterminal(heads[1])) {
    fork().depth = Pieces::Depth::lower;
    offer({}, penalty + depth_penalty);
  }
}

void ExampleSearch::try_descent(std::uint8_t side, Symbol corner, std::span<const Piece> remainders,
                                Cost penalty) {
  Move move{.kind = Move::Kind::descend, .side = side, .corner = corner};
  fork().depth = Pieces::Depth::highest;
  for (std::size_t at = 0; at < remainders.size(); ++at) {
    Side& moved = next_.sides[side == Move::every_side ? at : side];
    moved.pending.front() = remainders[at];
    if (has_seen(moved)) continue;
    move.terminal = lookahead_[moved.seen++];
    moved.pending.insert(moved.pending.begin(), pieces_.remainder(corner, move.terminal));
  }
  offer(move, penalty + terminal_cost * (move.terminal == none<Symbol> ? pieces_.length(Piece(corner)) : 1));
}

// A side with no pending pieces gets more from a rule above its root. Its dot first has to move back to the
// start of its own rule, and the other side's dot moves back with it.
void ExampleSearch::grow() {
  const std::vector<Side>& sides = now_.sides;
  const auto is_at_start = [&](const Side& side) { return grammar_.dot(side.top) == 0; };
  if (std::none_of(sides.begin(), sides.end(), is_at_start)) {
    try_retreat();
    return;
  }
  if (shared_.contexts.is_top_down() || sides.size() == 1) {
    try_rising(Move::every_side);
    return;
  }
  const bool have_all_seen = has_seen(sides[0]) && has_seen(sides[1]);
  for (const std::uint8_t at : {0, 1}) {
    const Side& side = sides[at];
    if (!is_at_start(side) || is_whole(side)) continue;
    if (goal_ == Goal::unifying ? side.pending.empty() : !has_seen(side) || have_all_seen) {
      try_rising(at);
      if (goal_ == Goal::nonunifying) return;
    } else if (!is_at_start(sides[1 - at])) {
      try_leaping(at);
    }
  }
}

void ExampleSearch::try_rising(std::uint8_t side) {
  const Symbol phrase = root(now_.sides[side == Move::every_side ? 0 : side]);
  for (const Caller caller : shared_.contexts.callers(now_.context, phrase, shared_.budget)) {
    fork().context = caller.context;
    for (std::size_t at = 0; at < next_.sides.size(); ++at) {
      if (side != Move::every_side && side != at) continue;
      enter(next_.sides[at], caller.item);
      append_rest(next_.sides[at].pending, advance(caller.item));
    }
    offer({Move::Kind::add_parent, side, caller.item}, 0);
    if (is_out_of_budget()) return;
  }
}

void ExampleSearch::try_leaping(std::uint8_t side) {
  const Symbol phrase = root(now_.sides[side]);
  for (const Caller caller : shared_.contexts.kernel_callers(now_.context, shared_.budget)) {
    const Symbol called = grammar_.next_symbol(caller.item);
    if (!pieces_.has_corner(called, phrase, Reach::strict)) continue;
    fork().context = caller.context;
    Side& moved = next_.sides[side];
    enter(moved, caller.item);
    moved.pending.push_back(pieces_.remainder(called, phrase, Reach::strict));
    append_rest(moved.pending, advance(caller.item));
    offer({Move::Kind::add_ancestor, side, caller.item}, 0);
    if (is_out_of_budget()) return;
  }
}

void ExampleSearch::try_retreat() {
  const Item top = now_.sides.front().top;
  const std::uint32_t distance = std::min(grammar_.dot(top), grammar_.dot(now_.sides.back().top));
  const auto moved = [&](Item item) { return id_at<Item>(index_of(item) - distance); };
  for (Side& side : fork().sides) enter(side, moved(side.top));
  for (std::uint32_t step = 0; step < distance; ++step)
    next_.context = shared_.contexts.before(next_.context, shared_.budget);
  shared_.budget.add(distance / 4);
  const Cost length = shared_.measures.before[top] - shared_.measures.before[moved(top)];
  offer({}, length * terminal_cost * (goal_ == Goal::nonunifying ? now_.sides.size() : 1));
}

}  // namespace sentential
