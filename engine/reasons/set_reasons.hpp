// Why a terminal is in a set. Each set is the least solution of some inclusions, so a member has a path of
// inclusions back to a rule that holds it. The chain is a path with the fewest of them and, among those,
// with the fewest nullable symbols passed over.
#pragma once

#include <map>

#include "reasons/chain.hpp"

namespace sentential {

/// Explains the memberships of one terminal. Keeps a reference to the grammar.
class SetReasons {
 public:
  /// The number of inclusions in the high 32 bits, and of nullable symbols passed over in the low 32.
  using Cost = std::uint64_t;
  static constexpr Cost one_reason = Cost{1} << 32U;
  static constexpr Cost no_reason = UINT64_MAX;

  /// Where a string of symbols gets the terminal from.
  struct Source {
    Cost cost = no_reason;
    std::uint32_t at = no_place;
    /// Whether the whole string is nullable.
    bool vanishes = false;
  };

  SetReasons(const Grammar& grammar, Symbol terminal);

  [[nodiscard]] Symbol terminal() const { return terminal_; }

  /// These three are empty if the fact does not hold. `member` takes the facts from `nullable` to `precede`.
  [[nodiscard]] std::optional<Chain> member(Fact fact, Symbol nonterminal);
  [[nodiscard]] std::optional<Chain> predicted(RuleId rule);
  /// For ⋗ `other` is the right terminal, and otherwise the left.
  [[nodiscard]] std::optional<Chain> related(Symbol other, Order order);

  /// FIRST of the right side from the place `from` on or, `backward`, LAST of it before that place.
  [[nodiscard]] Source source(RuleId rule, std::uint32_t from, Direction direction = Direction::forward);
  /// Adds to the chain the reasons for a result of `source`. `node` is the rule's node in the chain's sketch.
  void show(Chain& chain, NodeId node, std::uint32_t from, Source source,
            Direction direction = Direction::forward);

 private:
  /// A nonterminal's cheapest reason: the item before the symbol `at`.
  struct Support {
    Cost cost = no_reason;
    Item item = none<Item>;
  };
  using Supports = IdVector<Symbol, Support>;
  /// For each place in each rule.
  using Sources = IdVector<Item, Source>;

  [[nodiscard]] bool is_nullable(Symbol symbol) const { return empty_.lengths[symbol] == 0; }
  const Supports& supports(Fact fact);
  [[nodiscard]] Supports outer_supports(Fact fact) const;
  [[nodiscard]] Supports neighbour_supports(Direction direction);
  [[nodiscard]] Sources find_sources(Direction direction);

  void show_nullable(Chain& chain, NodeId leaf) const;
  void show_outer(Chain& chain, NodeId leaf, Fact fact);
  void show_neighbour(Chain& chain, Fact fact);
  void reach_from_start(Chain& chain) const;

  const Grammar& grammar_;
  Symbol terminal_;
  /// The derivations of ε.
  Shortest empty_;
  std::map<Fact, Supports> supports_;
  std::map<Direction, Sources> sources_;
};

}  // namespace sentential
