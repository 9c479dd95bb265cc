// FIRST_k and FOLLOW_k: sets of strings of up to k terminals, over all the rules as written.
#pragma once

#include "grammar/grammar.hpp"
#include "support/budget.hpp"

namespace sentential {

/// Up to four terminals in one number, the first in the highest bits, so that numbers sort as strings do.
/// A string shorter than k was not cut off. In FOLLOW_k such a string ends in `$`.
class Lookahead {
 public:
  Lookahead() = default;

  [[nodiscard]] std::uint32_t size() const;
  [[nodiscard]] Symbol operator[](std::uint32_t at) const {
    return id_at<Symbol>(((bits_ >> shift(at)) & mask) - 1);
  }
  [[nodiscard]] std::vector<Symbol> terminals() const {
    std::vector<Symbol> all;
    for (std::uint32_t at = 0; at < size(); ++at) all.push_back((*this)[at]);
    return all;
  }
  [[nodiscard]] Lookahead then(Symbol terminal) const {
    return Lookahead(bits_ | (std::uint64_t{index_of(terminal)} + 1) << shift(size()));
  }
  /// The concatenation, cut to `k` terminals.
  [[nodiscard]] Lookahead then(Lookahead more, std::uint32_t k) const {
    return Lookahead(bits_ | more.bits_ >> (width * size())).prefix(k);
  }
  [[nodiscard]] Lookahead prefix(std::uint32_t k) const {
    return Lookahead(k == 0 ? 0 : bits_ >> shift(k - 1) << shift(k - 1));
  }
  [[nodiscard]] std::uint64_t bits() const { return bits_; }

  bool operator==(const Lookahead&) const = default;
  bool operator<(Lookahead other) const { return bits_ < other.bits_; }

  static constexpr std::uint32_t most_terminals = 0xFFFF;

 private:
  static constexpr std::uint32_t width = 16;
  static constexpr std::uint64_t mask = 0xFFFF;
  static constexpr std::uint32_t shift(std::uint32_t at) { return width * (3 - at); }
  explicit Lookahead(std::uint64_t bits) : bits_(bits) {}

  std::uint64_t bits_ = 0;
};

/// Sorted, without repeats.
using LookaheadSet = std::vector<Lookahead>;

/// Keeps a reference to the grammar. The constructor and later calls refuse with a `limit` error once
/// `most_work` strings have been formed in total.
class FirstFollowK {
 public:
  /// `more_starts` are followed by `$`, as the start symbol is.
  FirstFollowK(const Grammar& grammar, std::uint32_t k, std::size_t most_work,
               std::vector<Symbol> more_starts = {});

  [[nodiscard]] std::uint32_t k() const { return k_; }
  [[nodiscard]] const std::vector<Symbol>& more_starts() const { return more_starts_; }
  [[nodiscard]] const LookaheadSet& first(Symbol symbol) const { return first_[symbol]; }
  [[nodiscard]] const LookaheadSet& follow(Symbol nonterminal) const { return follow_[nonterminal]; }
  /// FIRST_k of what follows the dot.
  [[nodiscard]] const LookaheadSet& first(Item item) const { return rest_[item]; }

  /// The first k terminals of each string of `left` followed by one of `right`.
  [[nodiscard]] LookaheadSet join(const LookaheadSet& left, const LookaheadSet& right);
  void spend(std::size_t work);

 private:
  void find_first();
  void find_follow();
  bool add(LookaheadSet& set, const LookaheadSet& more);

  const Grammar& grammar_;
  std::uint32_t k_;

  Budget budget_;
  std::vector<Symbol> more_starts_;
  IdVector<Symbol, LookaheadSet> first_;
  IdVector<Symbol, LookaheadSet> follow_;
  IdVector<Item, LookaheadSet> rest_;
};

}  // namespace sentential
