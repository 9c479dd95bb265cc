// A best-first search for derivations that pass through a conflict, after Isradisaikul and Myers (2015).
//
// One derivation is grown outward from each item. To the left they share every symbol, as the parser has
// one stack. To the right each has the pieces that its rules still call for, which have to begin with the
// lookahead. It departs from the paper in keeping sets of states (contexts.hpp), and in matching the pieces
// by their left corners (pieces.hpp), so that it branches on neither states nor unit rules.
#pragma once

#include <memory>
#include <queue>

#include "counterexamples/contexts.hpp"
#include "counterexamples/moves.hpp"
#include "counterexamples/pieces.hpp"

namespace sentential {

/// What the searches for one conflict share.
struct SharedSearchData {
  SharedSearchData(const Measures& measures, Contexts& contexts)
      : measures(measures), contexts(contexts), pieces(measures, budget) {}

  const Measures& measures;
  Contexts& contexts;
  /// All the searches count their work here. Each stops at a total of its own.
  Budget budget{SIZE_MAX};
  Pieces pieces;
};

/// Keeps a reference to `shared`.
class ExampleSearch {
 public:
  /// Two derivations of one sentence, or one or two that need agree only up to the end of the lookahead.
  enum class Goal : std::uint8_t { unifying, nonunifying };

  ExampleSearch(SharedSearchData& shared, Goal goal, std::vector<Symbol> lookahead, std::size_t budget);

  /// Each start has an item for each side, and all have equally many.
  [[nodiscard]] std::optional<Way> find(Context context, const std::vector<std::vector<Item>>& starts);
  /// False if the search was complete. An empty result then means that no example exists.
  [[nodiscard]] bool is_out_of_budget() const { return shared_.budget.spent() > last_work_; }

 private:
  using Cost = std::uint64_t;
  /// A move costs 1.
  static constexpr Cost terminal_cost = 16;

  struct Side {
    /// The rule at the root, with the dot at the left edge of what the sides share so far. With the dot at 0
    /// only its left side matters, and its first rule stands for it.
    Item top{};
    /// How many terminals of the lookahead have been placed.
    std::uint32_t seen = 0;
    std::vector<Piece> pending;

    bool operator==(const Side&) const = default;
  };
  struct Configuration {
    Context context{};
    Pieces::Depth depth{};
    std::vector<Side> sides;
  };
  struct Visit {
    std::uint32_t from;
    Move move;
    /// For the terminals that are settled, and for the moves.
    Cost spent;
    bool is_done = false;
  };

  [[nodiscard]] std::optional<std::uint32_t> run();
  [[nodiscard]] std::vector<Move> moves_to(std::uint32_t visit) const;
  [[nodiscard]] bool finish_as_one();

  void advance_unifying();
  void advance_nonunifying();
  void try_vanishing(std::uint8_t side, Cost penalty = 0);
  void try_openings(std::uint8_t side, Cost penalty = 0);
  void try_meetings(Cost penalty);
  void try_descent(std::uint8_t side, Symbol corner, std::span<const Piece> remainders, Cost penalty);
  void grow();
  void try_rising(std::uint8_t side);
  void try_leaping(std::uint8_t side);
  void try_retreat();

  /// `next_` as a copy of `now_`.
  Configuration& fork() { return next_ = now_; }
  void enter(Side& side, Item item) const;
  void append_rest(std::vector<Piece>& pending, Item item) const;
  void offer(Move move, Cost cost);
  [[nodiscard]] bool is_viable();
  [[nodiscard]] Cost estimate() const;
  [[nodiscard]] Cost pending_length(const Side& side) const;
  void load(std::uint32_t visit);

  [[nodiscard]] bool has_seen(const Side& side) const { return side.seen == lookahead_.size(); }
  [[nodiscard]] bool is_whole(const Side& side) const { return side.top == grammar_.first_item(start_rule); }
  [[nodiscard]] Symbol root(const Side& side) const { return grammar_.lhs(grammar_.rule_of(side.top)); }

  SharedSearchData& shared_;
  const Grammar& grammar_;
  Pieces& pieces_;
  Goal goal_;
  std::vector<Symbol> lookahead_;
  std::size_t last_work_;

  Interner<std::uint32_t> configurations_;
  std::vector<Visit> visits_;
  std::priority_queue<std::pair<Cost, std::uint32_t>, std::vector<std::pair<Cost, std::uint32_t>>,
                      std::greater<>>
      queue_;
  std::uint32_t current_ = no_place;
  Configuration now_;
  Configuration next_;
  std::vector<std::uint32_t> key_;
  TerminalSets firsts_;

  /// Takes two sides that have become one up to the start symbol. What it failed on once, it skips.
  std::unique_ptr<ExampleSearch> finisher_;
  std::vector<Move> finishing_moves_;
};

}  // namespace sentential
