// Nullable, FIRST and FOLLOW worked out round by round, to show the work. Each round applies every
// constraint to the sets of the round before, so the order of the rules does not matter.
#pragma once

#include "analysis/first_follow.hpp"

namespace sentential {

enum class RoundSet : std::uint8_t { nullable, first, follow };

/// What a nonterminal's set has to include, and the first place that says so.
struct Constraint {
  enum class Source : std::uint8_t { terminal, first, follow, rule };

  Source source;
  Symbol symbol;
  Item item;
};

/// The sets before and after one round. For `nullable`, `$` in a set stands for ε. Keeps references to the
/// grammar and the sets.
class Rounds {
 public:
  /// A round past the last is taken to be the last.
  Rounds(const Grammar& grammar, const FirstFollow& sets, RoundSet set, std::uint32_t round);

  /// How many rounds add something.
  [[nodiscard]] std::uint32_t count() const { return count_; }
  [[nodiscard]] std::span<const Constraint> constraints(Symbol nonterminal) const {
    return constraints_[nonterminal];
  }
  [[nodiscard]] TerminalSet members(Symbol nonterminal) const { return after_[grammar_.row(nonterminal)]; }
  [[nodiscard]] std::vector<Symbol> added(Symbol nonterminal) const;
  [[nodiscard]] std::vector<Symbol> added(Symbol nonterminal, Constraint constraint) const;

 private:
  void find_constraints();
  /// Returns the number of rounds that added something, `last` at most.
  std::uint32_t run(std::uint32_t last, TerminalSets& known) const;
  void apply(Constraint constraint, const TerminalSets& known, TerminalSets& sets, std::size_t set) const;
  [[nodiscard]] std::vector<Symbol> new_among(Symbol nonterminal, TerminalSet terminals) const;

  const Grammar& grammar_;
  const FirstFollow& sets_;
  RoundSet set_;
  Rows<Symbol, Constraint> constraints_;
  std::uint32_t count_;
  std::uint32_t round_;
  TerminalSets before_;
  TerminalSets after_;
};

}  // namespace sentential
