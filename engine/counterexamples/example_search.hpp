// A best-first search for derivations that pass through a conflict, after Isradisaikul and Myers (2015).
//
// One derivation, called a side, is grown outward from each conflict item. Left of the conflict the sides
// share every symbol, as the parser has one stack. Right of it, each side has pending pieces that its rules
// still require, and these have to begin with the lookahead. Unlike the paper, the search keeps sets of
// states (contexts.hpp) and matches pieces by their left corners (pieces.hpp), so that it branches on neither
// states nor unit rules.
#pragma once

#include <memory>
#include <queue>

#include "counterexamples/contexts.hpp"
#include "counterexamples/moves.hpp"
#include "counterexamples/pieces.hpp"

namespace sentential {

/// What the searches for one conflict share.
struct SharedSearchData {
  SharedSearchData(const GrammarMeasures& measures, Contexts& contexts)
      : measures(measures), contexts(contexts), pieces(measures, budget) {}

  const GrammarMeasures& measures;
  Contexts& contexts;
  /// All the searches add their work to this counter. Each search has its own limit on it.
  Budget budget{SIZE_MAX};
  Pieces pieces;
};

/// Keeps a reference to `shared`.
class ExampleSearch {
 public:
  /// `unifying`: two derivations of one sentence. `nonunifying`: one or two derivations, which have to agree
  /// only up to the end of the lookahead.
  enum class Goal : std::uint8_t { unifying, nonunifying };

  ExampleSearch(SharedSearchData& shared, Goal goal, std::vector<Symbol> lookahead, std::size_t budget);

  /// Each of `starts` lists one conflict item for each side. All have the same number of sides.
  [[nodiscard]] std::optional<SearchResult> find(Context context,
                                                 const std::vector<std::vector<Item>>& starts);
  /// False if the search was complete. An empty result then means that no example exists.
  [[nodiscard]] bool is_out_of_budget() const { return shared_.budget.spent() > last_work_; }

 private:
  using Cost = std::uint64_t;
  /// The cost of one terminal in the example. A move costs 1.
  static constexpr Cost terminal_cost = 16;

  struct Side {
    /// The root's rule, with the dot at the left edge of the symbols that the sides share so far. If the dot
    /// is at 0, only the nonterminal matters, and its first rule is stored.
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
    /// The cost so far: that of the moves, and of the terminals that are already fixed.
    Cost spent;
    bool is_done = false;
  };

  [[nodiscard]] std::optional<std::uint32_t> run();
  [[nodiscard]] std::vector<Move> moves_to(std::uint32_t visit) const;
  [[nodiscard]] bool finish_unified();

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

  /// Starts a successor configuration: copies `now_` to `next_`.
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

  /// Once the two sides have unified, this search extends their derivation up to the start symbol. It skips
  /// the configurations that failed in an earlier call.
  std::unique_ptr<ExampleSearch> finisher_;
  std::vector<Move> finishing_moves_;
};

}  // namespace sentential
