#include "notation/ebnf/positions.hpp"

#include <algorithm>
#include <set>

namespace sentential {
namespace {

/// What the construction knows of a subexpression.
struct Fragment {
  std::vector<std::uint32_t> first;
  std::vector<std::uint32_t> last;
  bool is_nullable = false;
};

void add_all(std::vector<std::uint32_t>& to, const std::vector<std::uint32_t>& more, Budget& budget) {
  budget.add(more.size());
  to.insert(to.end(), more.begin(), more.end());
}

bool share_a_character(const CharacterSet& one, const CharacterSet& other) {
  for (auto a = one.begin(), b = other.begin(); a != one.end() && b != other.end();) {
    if (a->first <= b->last && b->first <= a->last) return true;
    ++(a->last < b->last ? a : b);
  }
  return false;
}

}  // namespace

RoughSet rough_set(const CharacterSet& set) {
  constexpr char32_t others = 128;
  RoughSet bits;
  for (const CharacterRange range : set) {
    for (char32_t c = std::min(range.first, others); c <= std::min(range.last, others); ++c) bits.set(c);
  }
  return bits;
}

bool matches_empty(const Pattern& pattern) {
  std::vector<bool> operands;
  for (const Pattern::Operation operation : pattern.operations) {
    const Pattern::Kind kind = operation.kind;
    if (kind == Pattern::Kind::characters || kind == Pattern::Kind::empty) {
      operands.push_back(kind == Pattern::Kind::empty);
    } else if (kind == Pattern::Kind::sequence || kind == Pattern::Kind::choice) {
      const bool right = operands.back();
      operands.pop_back();
      operands.back() = kind == Pattern::Kind::choice ? operands.back() || right : operands.back() && right;
    } else if (kind != Pattern::Kind::plus) {
      operands.back() = true;
    }
  }
  return operands.back();
}

PositionAutomaton::PositionAutomaton(const Pattern& pattern, Budget& budget) : states_(1) {
  std::vector<Fragment> operands;
  for (const Pattern::Operation operation : pattern.operations) {
    if (budget.is_exceeded()) return;
    const Pattern::Kind kind = operation.kind;
    if (kind == Pattern::Kind::characters) {
      operands.push_back({{size_of(states_)}, {size_of(states_)}});
      states_.emplace_back().set = pattern.sets[operation.set];
      budget.add(states_.back().set.size());
    } else if (kind == Pattern::Kind::empty) {
      operands.push_back({{}, {}, true});
    } else if (kind == Pattern::Kind::sequence || kind == Pattern::Kind::choice) {
      const Fragment right = std::move(operands.back());
      operands.pop_back();
      Fragment& left = operands.back();
      const bool is_choice = kind == Pattern::Kind::choice;
      if (!is_choice) link(left.last, right.first, budget);
      if (is_choice || left.is_nullable) add_all(left.first, right.first, budget);
      if (!is_choice && !right.is_nullable) left.last.clear();
      add_all(left.last, right.last, budget);
      left.is_nullable =
          is_choice ? left.is_nullable || right.is_nullable : left.is_nullable && right.is_nullable;
    } else {
      if (kind != Pattern::Kind::optional) link(operands.back().last, operands.back().first, budget);
      if (kind != Pattern::Kind::plus) operands.back().is_nullable = true;
    }
  }
  link({0}, operands.back().first, budget);
  for (const std::uint32_t state : operands.back().last) states_[state].accepts = true;
}

void PositionAutomaton::link(const std::vector<std::uint32_t>& from, const std::vector<std::uint32_t>& to,
                             Budget& budget) {
  budget.add((from.size() + 1) * (to.size() + 1));
  if (budget.is_exceeded()) return;
  RoughSet onward;
  for (const std::uint32_t state : to) onward |= rough_set(states_[state].set);
  for (const std::uint32_t state : from) {
    add_all(states_[state].next, to, budget);
    states_[state].onward |= onward;
  }
}

bool PositionAutomaton::can_capture(const PositionAutomaton& other, const RoughSet& follow,
                                    Budget& budget) const {
  budget.add();
  if ((first() & other.first()).none()) return budget.is_exceeded();
  // Both automata read the same text.
  using Pair = std::pair<std::uint32_t, std::uint32_t>;
  std::set<Pair> seen;
  for (std::vector<Pair> pending{{0, 0}}; !pending.empty() && !budget.is_exceeded();) {
    const State& mine = states_[pending.back().first];
    const State& theirs = other.states_[pending.back().second];
    pending.pop_back();
    if (theirs.accepts && ((mine.accepts && this != &other) || (mine.onward & follow).any())) return true;
    budget.add(mine.next.size() * theirs.next.size());
    if (budget.is_exceeded()) break;
    for (const std::uint32_t a : mine.next) {
      for (const std::uint32_t b : theirs.next) {
        if (share_a_character(states_[a].set, other.states_[b].set) && seen.emplace(a, b).second)
          pending.emplace_back(a, b);
      }
    }
  }
  return budget.is_exceeded();
}

}  // namespace sentential
