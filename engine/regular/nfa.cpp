#include "regular/nfa.hpp"

#include <algorithm>
#include <set>

#include "support/unicode.hpp"

namespace sentential {

Nfa::Position Nfa::add(Node::Kind kind, std::uint32_t value, Position next, Position other) {
  nodes_.push_back({kind, size_of(entries_), value, next, other});
  return size_of(nodes_) - 1;
}

void Nfa::add_word(std::string_view word) {
  const Position start = size_of(nodes_);
  for (std::size_t at = 0; at < word.size();)
    add(Node::Kind::character, decode(word, at), size_of(nodes_) + 1);
  add(Node::Kind::accept);
  entries_.push_back({start, false});
}

void Nfa::add_pattern(const Pattern& pattern) {
  const std::uint32_t first_set = size_of(sets_);
  sets_.insert(sets_.end(), pattern.sets.begin(), pattern.sets.end());
  std::vector<Fragment> operands;
  bool lazy = false;
  for (const Pattern::Operation operation : pattern.operations) {
    lazy = lazy || operation.lazy;
    if (operation.kind == Pattern::Kind::characters || operation.kind == Pattern::Kind::empty) {
      const Position only = operation.kind == Pattern::Kind::empty
                                ? add(Node::Kind::fork)
                                : add(Node::Kind::set, first_set + operation.set);
      operands.push_back({only, only});
    } else if (operation.kind == Pattern::Kind::sequence || operation.kind == Pattern::Kind::choice) {
      const Fragment right = operands.back();
      operands.pop_back();
      operands.back() = join(operation.kind, operands.back(), right);
    } else {
      operands.back() = repeat(operation, operands.back());
    }
  }
  const Position accept = add(Node::Kind::accept);
  nodes_[operands.back().end].next = accept;
  entries_.push_back({operands.back().start, lazy});
}

Nfa::Fragment Nfa::join(Pattern::Kind kind, Fragment left, Fragment right) {
  if (kind == Pattern::Kind::sequence) {
    nodes_[left.end].next = right.start;
    return {left.start, right.end};
  }
  const Position end = add(Node::Kind::fork);
  nodes_[left.end].next = end;
  nodes_[right.end].next = end;
  return {add(Node::Kind::fork, 0, left.start, right.start), end};
}

Nfa::Fragment Nfa::repeat(Pattern::Operation operation, Fragment body) {
  const Position end = add(Node::Kind::fork);
  const Position fork =
      operation.lazy ? add(Node::Kind::fork, 0, end, body.start) : add(Node::Kind::fork, 0, body.start, end);
  nodes_[body.end].next = operation.kind == Pattern::Kind::optional ? end : fork;
  return {operation.kind == Pattern::Kind::plus ? body.start : fork, end};
}

bool Nfa::reads(const Node& node, char32_t character) const {
  if (node.kind == Node::Kind::character) return node.value == character;
  if (node.kind != Node::Kind::set) return false;
  const CharacterSet& set = sets_[node.value];
  const auto range = std::partition_point(set.begin(), set.end(),
                                          [&](CharacterRange each) { return each.last < character; });
  return range != set.end() && range->first <= character;
}

std::vector<char32_t> Nfa::class_starts() const {
  std::set<char32_t> starts{0};
  for (const Node& node : nodes_) {
    if (node.kind == Node::Kind::character) starts.insert({node.value, node.value + 1});
  }
  for (const CharacterSet& set : sets_) {
    for (const CharacterRange range : set) starts.insert({range.first, range.last + 1});
  }
  return {starts.begin(), starts.end()};
}

}  // namespace sentential
