#include "parse/trees.hpp"

#include <algorithm>

#include <utility>

#include "parse/natural.hpp"
#include "support/limits.hpp"

namespace sentential {

Trees::Trees(const Grammar& grammar, const Forest& forest, const std::function<void(EntryId)>& unfold)
    : grammar_(grammar), forest_(forest) {
  if (accepts()) count_small(unfold);
}

// A double holds every product below `many` exactly, and cannot overflow.
std::uint64_t Trees::trees(EntryId entry, PhraseId phrase) const {
  const double product = static_cast<double>(entry_counts_[entry].trees) * static_cast<double>(trees(phrase));
  return static_cast<std::uint64_t>(std::min(product, static_cast<double>(many)));
}

template <class Take>
void Trees::for_each_derivation(Node node, Take take) const {
  if (node.is_phrase) {
    for (EntryId entry = forest_.phrases[id_at<PhraseId>(node.index)].first; entry != none<EntryId>;
         entry = forest_.entries[entry].next)
      take(entry, none<PhraseId>);
    return;
  }
  for (LinkId id = forest_.entries[id_at<EntryId>(node.index)].link; id != none<LinkId>;
       id = forest_.links[id].next) {
    if (!forest_.links[id].is_shortcut) take(forest_.links[id].source, forest_.links[id].phrase);
  }
}

// Depth first. Every node has at least one tree, so any cycle makes infinitely many.
void Trees::count_small(const std::function<void(EntryId)>& unfold) {
  entry_counts_.resize(forest_.entries.size());
  phrase_counts_.resize(forest_.phrases.size());
  std::vector<Node> pending{{index_of(forest_.root), true}};
  const auto reach = [&](Node part) {
    if (count_of(part).visit == Visit::open) is_infinite_ = true;
    if (count_of(part).visit == Visit::not_yet) pending.push_back(part);
  };
  while (!pending.empty()) {
    const Node node = pending.back();
    if (count_of(node).visit == Visit::not_yet) {
      if (!node.is_phrase) unfold(id_at<EntryId>(node.index));
      entry_counts_.resize(forest_.entries.size());
      phrase_counts_.resize(forest_.phrases.size());
      count_of(node).visit = Visit::open;
      for_each_derivation(node, [&](EntryId entry, PhraseId phrase) {
        reach({index_of(entry), false});
        if (phrase != none<PhraseId>) reach({index_of(phrase), true});
      });
      continue;
    }
    pending.pop_back();
    if (count_of(node).visit == Visit::done) continue;
    std::uint64_t sum = 0;
    for_each_derivation(
        node, [&](EntryId entry, PhraseId phrase) { sum = std::min(sum + trees(entry, phrase), many); });
    count_of(node) = {std::max<std::uint64_t>(sum, 1), Visit::done};
    if (sum == many) overflowed_.push_back(node);
    if (sum > 1 && grammar_.prefers_earlier_rules() && !is_infinite_) prefer(node);
  }
  // With a cycle, only the forest's own first derivations are sure to end.
  if (is_infinite_) preferences_.clear();
}

void Trees::prefer(Node node) {
  const Derivation first = preferred(node);
  Derivation best = first;
  for_each_derivation(node, [&](EntryId entry, PhraseId phrase) {
    if (comes_before({entry, phrase}, best, node.is_phrase)) best = {entry, phrase};
  });
  if (best != first) preferences_.emplace(node.key(), best);
}

Trees::Derivation Trees::preferred(Node node) const {
  if (const auto found = preferences_.find(node.key()); found != preferences_.end()) return found->second;
  if (node.is_phrase) return {forest_.phrases[id_at<PhraseId>(node.index)].first, none<PhraseId>};
  LinkId link = forest_.entries[id_at<EntryId>(node.index)].link;
  while (link != none<LinkId> && forest_.links[link].is_shortcut) link = forest_.links[link].next;
  if (link == none<LinkId>) return {none<EntryId>, none<PhraseId>};
  return {forest_.links[link].source, forest_.links[link].phrase};
}

// ANTLR reads a left-recursive rule as an operand and then a loop over operators. This goes down the left
// edge of a complete item's tree to that operand. The levels into which such a rule was rewritten share its
// place in the text.
EntryId Trees::first_operand(EntryId complete) {
  while (true) {
    const RuleId rule = grammar_.rule_of(forest_.entries[complete].item);
    const auto rhs = grammar_.rhs(rule);
    if (rhs.empty() || grammar_.is_terminal(rhs.front()) ||
        grammar_.source(rhs.front()).from != grammar_.source(grammar_.lhs(rule)).from)
      return complete;
    Derivation first = preferred({index_of(complete), false});
    for (std::size_t left = forest_.is_read_backward ? 1 : rhs.size(); left > 1; --left)
      first = preferred({index_of(first.first), false});
    preference_budget_.add(rhs.size());
    complete = preferred({index_of(first.second), true}).first;
  }
}

// Two different nodes that begin at one place have different derivations. So the first difference between two
// leftmost derivations lies in the leftmost pair of parts that are not the same node, and nothing else is
// read. A left-recursive rule stands for a greedy loop, and comes before the others.
bool Trees::comes_before(Derivation one, Derivation other, bool are_complete) {
  const auto rule_of = [&](EntryId entry) { return grammar_.rule_of(forest_.entries[entry].item); };
  const auto rank = [&](EntryId entry) {
    const RuleId rule = rule_of(entry);
    const auto rhs = grammar_.rhs(rule);
    return std::pair(rhs.empty() || rhs.front() != grammar_.lhs(rule), rule);
  };
  while (one != other && one.first != none<EntryId> && other.first != none<EntryId> &&
         !preference_budget_.is_used_up()) {
    preference_budget_.add();
    if (are_complete) {
      const EntryId operand = first_operand(one.first);
      const EntryId other_operand = first_operand(other.first);
      const std::uint32_t place = grammar_.source(rule_of(operand)).from;
      const std::uint32_t other_place = grammar_.source(rule_of(other_operand)).from;
      const bool is_in_level = operand != one.first || other_operand != other.first;
      if (is_in_level && place != other_place) return place < other_place;
      if (operand != other_operand && rule_of(operand) == rule_of(other_operand)) {
        one.first = operand;
        other.first = other_operand;
      }
    }
    if (rank(one.first) != rank(other.first)) return rank(one.first) < rank(other.first);
    const bool in_phrase = forest_.is_read_backward ? one.second != other.second : one.first == other.first;
    const auto part_of = [&](Derivation whole) {
      return preferred(in_phrase ? Node{index_of(whole.second), true} : Node{index_of(whole.first), false});
    };
    one = part_of(one);
    other = part_of(other);
    are_complete = in_phrase;
  }
  return false;
}

std::optional<std::string> Trees::count() const {
  if (is_infinite_) return "infinite";
  if (overflowed_.empty()) return std::to_string(accepts() ? trees(forest_.root) : 0);
  std::vector<Natural> sums;
  IdVector<EntryId, std::uint32_t> entry_sums(forest_.entries.size());
  IdVector<PhraseId, std::uint32_t> phrase_sums(forest_.phrases.size());
  std::size_t words = 0;
  std::uint64_t work = 0;
  for (const Node node : overflowed_) {
    Natural sum;
    for_each_derivation(node, [&](EntryId entry, PhraseId phrase) {
      const std::uint64_t left = entry_counts_[entry].trees;
      const std::uint64_t right = trees(phrase);
      const Natural small_left(left == many ? 0 : left);
      const Natural small_right(right == many ? 0 : right);
      const Natural& one = left == many ? sums[entry_sums[entry]] : small_left;
      const Natural& other = right == many ? sums[phrase_sums[phrase]] : small_right;
      work += std::uint64_t{one.size()} * other.size();
      if (work <= limits::count_work) sum.add_product(one, other);
    });
    words += sum.size();
    if (work > limits::count_work || words > limits::count_words) return std::nullopt;
    (node.is_phrase ? phrase_sums[id_at<PhraseId>(node.index)] : entry_sums[id_at<EntryId>(node.index)]) =
        size_of(sums);
    sums.push_back(std::move(sum));
  }
  return sums.back().text();
}

// The loop ends: a node's first derivation is never part of a cycle, and any other lowers the tree's number.
std::vector<RuleId> Trees::derivation(std::uint64_t index) const {
  // Picks the node's derivation that contains tree `number`, and makes `number` relative to that derivation.
  const auto choose = [&](Node node, std::uint64_t& number) {
    std::pair way(none<EntryId>, none<PhraseId>);
    const auto consider = [&](EntryId entry, PhraseId phrase) {
      if (way.first != none<EntryId>) return;
      const std::uint64_t held = trees(entry, phrase);
      if (number < held) way = {entry, phrase};
      if (number >= held) number -= held;
    };
    const Derivation first = preferred(node);
    consider(first.first, first.second);
    for_each_derivation(node, [&](EntryId entry, PhraseId phrase) {
      if (Derivation(entry, phrase) != first) consider(entry, phrase);
    });
    return way;
  };
  std::vector<RuleId> rules;
  std::vector<std::pair<PhraseId, std::uint64_t>> pending{
      {forest_.root, std::min(index, trees(forest_.root) - 1)}};
  while (!pending.empty()) {
    auto [phrase, number] = pending.back();
    pending.pop_back();
    EntryId entry = choose({index_of(phrase), true}, number).first;
    if (const RuleId rule = grammar_.rule_of(forest_.entries[entry].item); !grammar_.is_added(rule))
      rules.push_back(rule);
    if (rules.size() > limits::parse_steps) exceed(limits::parse_steps, "nodes in one tree");
    const auto parts = static_cast<std::ptrdiff_t>(pending.size());
    while (forest_.entries[entry].link != none<LinkId>) {
      const auto [source, part] = choose({index_of(entry), false}, number);
      if (part != none<PhraseId>) pending.emplace_back(part, number % trees(part));
      number /= trees(part);
      entry = source;
    }
    if (forest_.is_read_backward) std::reverse(pending.begin() + parts, pending.end());
  }
  return rules;
}

}  // namespace sentential
