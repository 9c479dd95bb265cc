// The position automaton of a token pattern (Glushkov, 1961): a state for each character of the pattern, and
// no ε-moves. Readers use it to find out whether a lexer could mistake one token for another.
#pragma once

#include <bitset>

#include "grammar/lexicon.hpp"
#include "support/budget.hpp"

namespace sentential {

/// A bit for each ASCII character, and one for all the others. It can only overstate a set.
using RoughSet = std::bitset<129>;

[[nodiscard]] RoughSet rough_set(const CharacterSet& set);

[[nodiscard]] bool matches_empty(const Pattern& pattern);

class PositionAutomaton {
 public:
  /// The automaton is incomplete if the budget is exceeded.
  PositionAutomaton(const Pattern& pattern, Budget& budget);

  /// The characters with which a match can start.
  [[nodiscard]] const RoughSet& first() const { return states_.front().onward; }

  /// Whether this pattern matches a text of `other` too, or may run on past one into a character of `follow`.
  /// Only the second counts if `other` is this pattern. True if the budget is exceeded.
  [[nodiscard]] bool can_capture(const PositionAutomaton& other, const RoughSet& follow,
                                 Budget& budget) const;

 private:
  struct State {
    /// The characters on which the state is entered.
    CharacterSet set;
    std::vector<std::uint32_t> next;
    /// The characters on which it is left.
    RoughSet onward;
    bool accepts = false;
  };

  void link(const std::vector<std::uint32_t>& from, const std::vector<std::uint32_t>& to, Budget& budget);

  /// The first is the start.
  std::vector<State> states_;
};

}  // namespace sentential
