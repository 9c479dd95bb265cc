// The pieces of a sentential form in the search for examples: symbols, and the remainders of the left-corner
// transform (Rosenkrantz and Lewis, 1970). The remainder X–Y stands for every γ with X ⇒* Y γ.
//
// With remainders, the search can go from an expression straight down to its first operand, and choose the
// rules between them later, once it sees what has to follow. Chains of unit rules then cost nothing.
#pragma once

#include <cassert>
#include <deque>
#include <map>
#include <unordered_map>

#include "counterexamples/measures.hpp"
#include "support/budget.hpp"

namespace sentential {

/// Either a symbol or a remainder, in one word. Asking it for the kind that it is not is a bug.
class Piece {
 public:
  Piece() = default;
  explicit Piece(Symbol symbol) : word_(index_of(symbol)) {}
  [[nodiscard]] static Piece of_remainder(std::uint32_t index) { return from_word(index | remainder_bit); }

  [[nodiscard]] bool is_remainder() const { return (word_ & remainder_bit) != 0; }
  [[nodiscard]] Symbol symbol() const {
    assert(!is_remainder());
    return id_at<Symbol>(word_);
  }
  [[nodiscard]] std::uint32_t remainder_index() const {
    assert(is_remainder());
    return word_ & ~remainder_bit;
  }

  /// For the keys under which the search stores its configurations.
  [[nodiscard]] std::uint32_t word() const { return word_; }
  [[nodiscard]] static Piece from_word(std::uint32_t word) {
    Piece piece;
    piece.word_ = word;
    return piece;
  }

  bool operator==(const Piece&) const = default;

 private:
  static constexpr std::uint32_t remainder_bit = 1U << 31U;
  std::uint32_t word_ = 0;
};

/// `loose` lets a left corner follow nullable symbols. `strict` does not, since an LR parser would have those
/// symbols on its stack.
enum class Reach : std::uint8_t { strict, loose };

struct Remainder {
  /// One step from the corner up toward the goal. `item` has the dot before the symbol reached so far.
  struct Climb {
    Item item;
    /// The index of the previous climb, whose rule has a nullable rest. `no_place` for the first climb.
    std::uint32_t from;
  };

  Symbol goal;
  Symbol corner;
  Reach reach;
  std::uint32_t length;
  TerminalSets first;
  std::vector<Climb> climbs{};
  /// The indices of the climbs whose rules have more symbols. If there are none, the remainder is only ε.
  std::vector<std::uint32_t> openings{};
};

/// A common left corner of two symbols, with the remainder of each symbol after it.
struct CommonCorner {
  Symbol corner;
  std::array<Piece, 2> remainders;
};

/// Computes remainders and left corners on first use, and adds the work to `budget`. Keeps references to the
/// measures and the budget.
class Pieces {
 public:
  /// Which common left corners of two symbols to try. The search tries the `highest` in the tree first.
  enum class Depth : std::uint8_t { highest, lower };

  Pieces(const GrammarMeasures& measures, Budget& budget) : measures_(measures), budget_(budget) {}

  [[nodiscard]] const Remainder& operator[](Piece piece) const {
    return remainders_[piece.remainder_index()];
  }
  /// Whether the piece is a remainder that stands only for ε, and so can be dropped.
  [[nodiscard]] bool is_only_epsilon(Piece piece) const {
    return piece.is_remainder() && (*this)[piece].openings.empty();
  }
  [[nodiscard]] std::uint32_t length(Piece piece) const {
    return piece.is_remainder() ? (*this)[piece].length : measures_.shortest.lengths[piece.symbol()];
  }
  void add_first(Piece piece, TerminalSets& sets, std::size_t set) const;

  [[nodiscard]] bool has_corner(Symbol goal, Symbol corner, Reach reach = Reach::loose);
  /// The remainder goal–corner. Requires `has_corner(goal, corner, reach)`.
  [[nodiscard]] Piece remainder(Symbol goal, Symbol corner, Reach reach = Reach::loose);
  /// The item with the dot before `corner` in the remainder's shortest derivation. `corner` must not be the
  /// remainder's goal.
  [[nodiscard]] Item shortest_climb(const Remainder& remainder, Symbol corner);
  /// The common left corners of the two symbols that can begin with `terminal`, or all for `none<Symbol>`.
  [[nodiscard]] const std::vector<CommonCorner>& meetings(std::array<Symbol, 2> symbols, Symbol terminal,
                                                          Depth depth);

 private:
  /// The left corners of one nonterminal, itself included, each with its shortest remainder.
  struct Corners {
    std::vector<Symbol> all;
    Lengths lengths;
    IdVector<Symbol, Item> climbs;
  };

  [[nodiscard]] bool allows(Reach reach, Item item) const {
    return reach == Reach::loose || measures_.grammar.dot(item) == 0;
  }
  const Corners& corners(Symbol goal, Reach reach);
  void find_climbs(Remainder& remainder);
  void add_highest_shared(Symbol from, Symbol other, std::vector<Symbol>& found);

  const GrammarMeasures& measures_;
  Budget& budget_;
  std::unordered_map<std::uint32_t, Corners> corners_;
  std::deque<Remainder> remainders_;
  std::unordered_map<std::uint64_t, Piece> numbers_;
  std::map<std::tuple<Symbol, Symbol, Symbol, Depth>, std::vector<CommonCorner>> meetings_;
};

}  // namespace sentential
