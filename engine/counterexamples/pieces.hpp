// The pieces of a sentential form in the search for examples: symbols, and the remainders of the left-corner
// transform (Rosenkrantz and Lewis, 1970). The remainder X–Y stands for every γ with X ⇒* Y γ.
//
// A search can so go from an expression straight down to its first operand, and choose the rules between them
// later, once it sees what has to follow. Chains of unit rules then cost it nothing.
#pragma once

#include <deque>
#include <map>
#include <unordered_map>

#include "counterexamples/measures.hpp"
#include "support/budget.hpp"

namespace sentential {

/// A symbol has its own number, and remainders are numbered after the symbols.
enum class Piece : std::uint32_t {};

[[nodiscard]] constexpr Piece piece_of(Symbol symbol) { return id_at<Piece>(index_of(symbol)); }
[[nodiscard]] constexpr Symbol symbol_of(Piece piece) { return id_at<Symbol>(index_of(piece)); }

/// Whether a left corner may stand behind nullable symbols. An LR parser would have those on its stack.
enum class Reach : std::uint8_t { strict, loose };

struct Remainder {
  /// A step up from the corner, into the rule of the item before it.
  struct Climb {
    Item item;
    /// The index of the step below, after which nothing has to be read. `no_place` for the corner itself.
    std::uint32_t from;
  };

  Symbol goal;
  Symbol corner;
  Reach reach;
  std::uint32_t length;
  TerminalSets first;
  std::vector<Climb> climbs{};
  /// The indices of the climbs whose rules go on. Without any, the remainder is always empty.
  std::vector<std::uint32_t> openings{};
};

/// A left corner of two symbols, with what remains of each.
struct Meeting {
  Symbol corner;
  std::array<Piece, 2> remainders;
};

/// Works out each thing on first use, and adds what that takes to `budget`. Keeps references to both.
class Pieces {
 public:
  /// The highest corners that two symbols share are the likely ones. The search tries the `lower` later.
  enum class Depth : std::uint8_t { highest, lower };

  Pieces(const Measures& measures, Budget& budget) : measures_(measures), budget_(budget) {}

  [[nodiscard]] bool is_remainder(Piece piece) const {
    return index_of(piece) >= measures_.grammar.symbol_count();
  }
  [[nodiscard]] const Remainder& operator[](Piece piece) const {
    return remainders_[index_of(piece) - measures_.grammar.symbol_count()];
  }
  /// Whether it can be left out of a form.
  [[nodiscard]] bool is_void(Piece piece) const {
    return is_remainder(piece) && (*this)[piece].openings.empty();
  }
  [[nodiscard]] std::uint32_t length(Piece piece) const {
    return is_remainder(piece) ? (*this)[piece].length : measures_.shortest.lengths[symbol_of(piece)];
  }
  void add_first(Piece piece, TerminalSets& sets, std::size_t set) const;

  [[nodiscard]] bool has_corner(Symbol goal, Symbol corner, Reach reach = Reach::loose);
  /// The goal has to have the corner.
  [[nodiscard]] Piece remainder(Symbol goal, Symbol corner, Reach reach = Reach::loose);
  /// The item before `corner` on the way up that makes the remainder shortest. It is not the goal.
  [[nodiscard]] Item shortest_climb(const Remainder& remainder, Symbol corner);
  /// Only those that can begin with `terminal`, unless that is `none<Symbol>`.
  [[nodiscard]] const std::vector<Meeting>& meetings(std::array<Symbol, 2> symbols, Symbol terminal,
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

  const Measures& measures_;
  Budget& budget_;
  std::unordered_map<std::uint32_t, Corners> corners_;
  std::deque<Remainder> remainders_;
  std::unordered_map<std::uint64_t, Piece> numbers_;
  std::map<std::tuple<Symbol, Symbol, Symbol, Depth>, std::vector<Meeting>> meetings_;
};

}  // namespace sentential
