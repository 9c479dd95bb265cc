// FIRST and FOLLOW, and their mirror images LAST and PRECEDE, over all the rules as written.
#pragma once

#include "analysis/symbol_facts.hpp"
#include "support/terminal_sets.hpp"

namespace sentential {

/// Read `backward`, FIRST is LAST, and FOLLOW is PRECEDE with `$` for the beginning.
enum class Direction : std::uint8_t { forward, backward };

/// Keeps a reference to the grammar.
class FirstFollow {
 public:
  explicit FirstFollow(const Grammar& grammar, Direction direction = Direction::forward);

  [[nodiscard]] const SymbolFlags& nullable() const { return nullable_; }
  [[nodiscard]] TerminalSet first(Symbol nonterminal) const { return first_[grammar_.row(nonterminal)]; }
  [[nodiscard]] TerminalSet follow(Symbol nonterminal) const { return follow_[grammar_.row(nonterminal)]; }

  /// Adds FIRST(symbols) to `sets[set]`, and tells whether the symbols are nullable.
  bool add_first(std::span<const Symbol> symbols, TerminalSets& sets, std::size_t set) const;
  [[nodiscard]] std::vector<Symbol> first_of(std::span<const Symbol> symbols) const;

 private:
  void find_first(Direction direction);
  void find_follow(Direction direction);

  const Grammar& grammar_;
  SymbolFlags nullable_;
  TerminalSets first_;
  TerminalSets follow_;
};

}  // namespace sentential
