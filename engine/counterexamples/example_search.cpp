// The search's queue and costs. Its moves are in example_moves.cpp.
#include "counterexamples/example_search.hpp"

namespace sentential {
namespace {

/// This many pending pieces add one unit to the work of trying a configuration.
constexpr std::size_t pieces_per_unit = 16;
/// Storing this many words of a configuration is one unit of work, so that the budget also bounds memory.
constexpr std::size_t words_per_unit = 4;
constexpr std::uint32_t starts_without_penalty = 16;

}  // namespace

ExampleSearch::ExampleSearch(SharedSearchData& shared, Goal goal, std::vector<Symbol> lookahead,
                             std::size_t budget)
    : shared_(shared),
      grammar_(shared.measures.grammar),
      pieces_(shared.pieces),
      goal_(goal),
      lookahead_(std::move(lookahead)),
      last_work_(shared.budget.spent() + budget),
      firsts_(3, grammar_.terminal_count()) {
  if (goal == Goal::unifying)
    finisher_ = std::make_unique<ExampleSearch>(shared, Goal::nonunifying, lookahead_, budget);
}

std::optional<SearchResult> ExampleSearch::find(Context context,
                                                const std::vector<std::vector<Item>>& starts) {
  for (std::uint32_t at = 0; at < starts.size(); ++at) {
    next_ = {context, {}, std::vector<Side>(starts[at].size())};
    for (std::size_t side = 0; side < starts[at].size(); ++side) {
      enter(next_.sides[side], starts[at][side]);
      append_rest(next_.sides[side].pending, starts[at][side]);
    }
    // Later starts cost more. Thousands at the same cost would use up the budget before any of them got far.
    offer({.climb = at}, std::bit_width(at / starts_without_penalty) * terminal_cost);
  }
  const std::optional<std::uint32_t> last = run();
  if (!last) return std::nullopt;
  SearchResult way{{}, moves_to(*last), !shared_.contexts.is_top_down()};
  way.items = starts[way.moves.front().climb];
  way.moves.insert(way.moves.end(), finishing_moves_.begin(), finishing_moves_.end());
  return way;
}

// NOLINTNEXTLINE(misc-no-recursion): the finisher has no finisher.
std::optional<std::uint32_t> ExampleSearch::run() {
  while (!queue_.empty() && !is_out_of_budget()) {
    current_ = queue_.top().second;
    queue_.pop();
    if (std::exchange(visits_[current_].is_done, true)) continue;
    load(current_);
    const std::vector<Side>& sides = now_.sides;
    if (goal_ == Goal::nonunifying) {
      if (std::all_of(sides.begin(), sides.end(),
                      [&](const Side& side) { return has_seen(side) && is_whole(side); }))
        return current_;
      advance_nonunifying();
    } else if (sides[0] != sides[1]) {
      advance_unifying();
    } else if (finish_unified()) {
      return current_;
    }
  }
  return std::nullopt;
}

// NOLINTNEXTLINE(misc-no-recursion)
bool ExampleSearch::finish_unified() {
  finisher_->current_ = no_place;
  finisher_->next_ = {now_.context, {}, {now_.sides[0]}};
  finisher_->offer({}, 0);
  const std::optional<std::uint32_t> last = finisher_->run();
  if (!last) return false;
  finishing_moves_ = finisher_->moves_to(*last);
  for (Move& move : finishing_moves_) move.side = Move::every_side;
  return true;
}

std::vector<Move> ExampleSearch::moves_to(std::uint32_t visit) const {
  const auto have_all_seen = [&](std::uint32_t at) {
    return goal_ == Goal::nonunifying && at != no_place && configurations_[at].back() != 0;
  };
  std::vector<Move> moves;
  for (; visit != no_place; visit = visits_[visit].from) {
    if (have_all_seen(visit) && !have_all_seen(visits_[visit].from))
      moves.push_back({Move::Kind::mark_found});
    moves.push_back(visits_[visit].move);
  }
  return {moves.rbegin(), moves.rend()};
}

ExampleSearch::Cost ExampleSearch::pending_length(const Side& side) const {
  Cost length = 0;
  for (const Piece piece : side.pending)
    length += piece == Piece(grammar_.end_marker()) ? 0 : pieces_.length(piece);
  return length;
}

// Whether `next_` can still succeed. Each side has to be productive and able to continue with the lookahead.
// In a unifying search, the sides also need a common next terminal.
bool ExampleSearch::is_viable() {
  const GrammarMeasures& measures = shared_.measures;
  for (std::size_t at = 0; at < next_.sides.size(); ++at) {
    const Side& side = next_.sides[at];
    if (measures.before[side.top] == infinite_length || measures.around[root(side)] == infinite_length ||
        pending_length(side) >= infinite_length)
      return false;
    if (goal_ == Goal::nonunifying && has_seen(side)) continue;
    firsts_.clear(at);
    const bool vanishes = std::all_of(side.pending.begin(), side.pending.end(), [&](Piece piece) {
      pieces_.add_first(piece, firsts_, at);
      return pieces_.length(piece) == 0;
    });
    if (vanishes) firsts_.unite(at, measures.sets.follow(root(side)));
    if (!has_seen(side) && !firsts_[at].contains(lookahead_[side.seen])) return false;
  }
  if (goal_ == Goal::nonunifying) return true;
  firsts_.clear(2);
  firsts_.unite_common(2, firsts_[0], firsts_[1]);
  return !firsts_[2].empty();
}

// The estimated remaining cost. A unifying search minimises the ambiguous phrase, and a nonunifying search
// the whole sentences.
ExampleSearch::Cost ExampleSearch::estimate() const {
  const GrammarMeasures& measures = shared_.measures;
  Cost left = 0;
  Cost right = 0;
  for (const Side& side : next_.sides) {
    const Cost before = measures.before[side.top];
    if (goal_ == Goal::unifying) {
      left = std::max(left, before);
      right = std::max(right, pending_length(side));
    } else {
      left += std::max<Cost>(before + measures.around[root(side)], shared_.contexts.depth(next_.context));
      right += pending_length(side);
    }
  }
  return (left + right) * terminal_cost;
}

void ExampleSearch::offer(Move move, Cost cost) {
  shared_.budget.add(1 + (next_.sides.front().pending.size() + next_.sides.back().pending.size()) /
                             pieces_per_unit);
  if (!is_viable()) return;
  key_.assign({index_of(next_.context), static_cast<std::uint32_t>(next_.depth)});
  bool have_all_seen = true;
  for (Side& side : next_.sides) {
    std::erase_if(side.pending, [&](Piece piece) { return pieces_.is_only_epsilon(piece); });
    if (goal_ == Goal::nonunifying && has_seen(side)) {
      cost += pending_length(side) * terminal_cost;
      side.pending.clear();
    }
    have_all_seen = have_all_seen && has_seen(side);
    key_.insert(key_.end(), {index_of(side.top), side.seen, size_of(side.pending)});
    for (const Piece piece : side.pending) key_.push_back(piece.word());
  }
  key_.push_back(have_all_seen ? 1 : 0);
  const Visit visit{current_, move, cost + (current_ == no_place ? 0 : visits_[current_].spent + 1)};
  const auto [number, is_new] = configurations_.intern(key_);
  if (is_new) {
    visits_.push_back(visit);
    shared_.budget.add(key_.size() / words_per_unit);
  } else if (!visits_[number].is_done && visit.spent < visits_[number].spent) {
    visits_[number] = visit;
  } else {
    return;
  }
  queue_.emplace(visit.spent + estimate(), number);
}

void ExampleSearch::load(std::uint32_t visit) {
  const std::span<const std::uint32_t> key = configurations_[visit];
  now_.context = id_at<Context>(key[0]);
  now_.depth = static_cast<Pieces::Depth>(key[1]);
  now_.sides.resize(next_.sides.size());
  std::size_t at = 2;
  for (Side& side : now_.sides) {
    side.top = id_at<Item>(key[at++]);
    side.seen = key[at++];
    side.pending.resize(key[at++]);
    for (Piece& piece : side.pending) piece = Piece::from_word(key[at++]);
  }
}

}  // namespace sentential
