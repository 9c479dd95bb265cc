#include "language/nearest_sentence.hpp"

#include <algorithm>
#include <array>
#include <deque>

#include "support/budget.hpp"
#include "support/interner.hpp"
#include "support/limits.hpp"

namespace sentential {
namespace {

constexpr std::uint32_t no_entry = UINT32_MAX;

class Search {
 public:
  Search(const Grammar& grammar, const Tokens& tokens, std::uint32_t most_edits)
      : grammar_(grammar), tokens_(tokens), end_(size_of(tokens) - 1), most_edits_(most_edits) {}

  NearestSentence run() {
    origins_.emplace_back();
    const std::array no_origin{no_entry, no_entry};
    origin_numbers_.intern(no_origin);
    offer({grammar_.first_item(start_rule), 0, 0, 0, no_entry, no_entry, Move::predict});
    for (; cost_ < queues_.size(); ++cost_) {
      for (; !queues_[cost_].empty(); queues_[cost_].pop_front()) {
        if (budget_.is_exceeded()) return {NearestSentence::Outcome::undecided, {}, {}};
        const Entry entry = queues_[cost_].front();
        const std::array key{index_of(entry.item), entry.origin, entry.position};
        if (!settled_.intern(key).second) continue;
        entries_.push_back(entry);
        if (entry.origin == 0 && entry.position == end_ && grammar_.next_symbol(entry.item) == none<Symbol>) {
          return result();
        }
        process(entry, size_of(entries_) - 1);
      }
    }
    return {NearestSentence::Outcome::too_far, {}, {}};
  }

 private:
  enum class Move : std::uint8_t { predict, match, complete, skip, insert, replace };

  /// An Earley item, with the number of edits within its own stretch of input, and the move that made it.
  struct Entry {
    Item item;
    std::uint32_t origin;
    std::uint32_t position;
    std::uint32_t edits;
    std::uint32_t previous;
    std::uint32_t child;
    Move move;
  };

  /// A nonterminal predicted at one position of the input.
  struct Origin {
    /// The fewest edits before that position that lead to the prediction.
    std::uint32_t edits_before = 0;
    std::vector<std::uint32_t> waiting;
    std::vector<std::uint32_t> complete;
  };

  void offer(const Entry& entry) {
    const std::uint32_t cost = origins_[entry.origin].edits_before + entry.edits;
    budget_.add();
    if (cost > most_edits_) return;
    if (cost >= queues_.size()) queues_.resize(cost + 1);
    queues_[cost].push_back(entry);
  }

  void process(const Entry& entry, std::uint32_t at) {
    const Symbol next = grammar_.next_symbol(entry.item);
    const auto step = [&](Move move, std::uint32_t symbols, std::uint32_t tokens) {
      offer({advance(entry.item, symbols), entry.origin, entry.position + tokens,
             entry.edits + (move == Move::match ? 0 : 1), at, no_entry, move});
    };
    const bool has_token = entry.position < end_;
    if (grammar_.is_nonterminal(next)) {
      want(next, entry, at);
    } else if (next == none<Symbol> && entry.origin != 0) {
      const std::array key{no_entry, entry.origin, entry.position};
      if (!settled_.intern(key).second) return;
      origins_[entry.origin].complete.push_back(at);
      for (const std::uint32_t waiter : origins_[entry.origin].waiting) combine(waiter, at);
    } else {
      if (next == tokens_[entry.position].terminal && next != none<Symbol>)
        step(Move::match, 1, has_token ? 1 : 0);
      const bool can_be_made = next < grammar_.end_marker() && next != grammar_.reserved_token();
      if (can_be_made) step(Move::insert, 1, 0);
      if (has_token) step(Move::skip, 0, 1);
      if (can_be_made && has_token) step(Move::replace, 1, 1);
    }
  }

  void want(Symbol nonterminal, const Entry& entry, std::uint32_t at) {
    const std::array key{index_of(nonterminal), entry.position};
    const auto [origin, is_new] = origin_numbers_.intern(key);
    if (is_new) {
      origins_.push_back({cost_, {}, {}});
      for (const RuleId rule : grammar_.rules_of(nonterminal)) {
        offer({grammar_.first_item(rule), origin, entry.position, 0, no_entry, no_entry, Move::predict});
      }
    }
    origins_[origin].waiting.push_back(at);
    for (const std::uint32_t child : origins_[origin].complete) combine(at, child);
  }

  void combine(std::uint32_t waiter, std::uint32_t child) {
    const Entry& left = entries_[waiter];
    offer({advance(left.item), left.origin, entries_[child].position, left.edits + entries_[child].edits,
           waiter, child, Move::complete});
  }

  /// Reads the edits and the derivation off the last entry, from left to right.
  NearestSentence result() {
    NearestSentence found{NearestSentence::Outcome::found, {}, {}};
    std::vector<std::uint32_t> pending;
    const auto unfold = [&](std::uint32_t at) {
      for (; at != no_entry; at = entries_[at].previous) pending.push_back(at);
    };
    for (unfold(size_of(entries_) - 1); !pending.empty();) {
      // Shared ε-subtrees can make a tree far larger than its chart.
      if (found.derivation.size() > limits::nearest_work)
        return {NearestSentence::Outcome::undecided, {}, {}};
      const Entry& entry = entries_[pending.back()];
      pending.pop_back();
      const Symbol passed =
          entry.previous == no_entry ? none<Symbol> : grammar_.next_symbol(entries_[entry.previous].item);
      if (entry.move == Move::complete) unfold(entry.child);
      if (entry.move == Move::predict && !grammar_.is_added(grammar_.rule_of(entry.item)))
        found.derivation.push_back(grammar_.rule_of(entry.item));
      if (entry.move == Move::skip) found.edits.push_back({entry.position - 1, Remedy::skip});
      if (entry.move == Move::insert) found.edits.push_back({entry.position, Remedy::insert, passed});
      if (entry.move == Move::replace) found.edits.push_back({entry.position - 1, Remedy::replace, passed});
    }
    return found;
  }

  const Grammar& grammar_;
  const Tokens& tokens_;
  std::uint32_t end_;
  std::uint32_t most_edits_;
  /// A bucket queue, with a bucket for each cost.
  std::deque<std::deque<Entry>> queues_;
  std::uint32_t cost_ = 0;
  std::vector<Entry> entries_;
  Interner<std::uint32_t> settled_;
  /// Origin 0 is the whole input.
  std::vector<Origin> origins_;
  Interner<std::uint32_t> origin_numbers_;
  Budget budget_{limits::nearest_work};
};

}  // namespace

NearestSentence nearest_sentence(const Grammar& grammar, const Tokens& tokens, std::uint32_t most_edits) {
  return Search(grammar, tokens, most_edits).run();
}

}  // namespace sentential
