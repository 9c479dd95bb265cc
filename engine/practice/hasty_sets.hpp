// FIRST and FOLLOW as computed by a student who never looks past a nullable symbol. Comparing them with the
// true sets shows which members that mistake loses.
#pragma once

#include "grammar/grammar.hpp"
#include "support/terminal_sets.hpp"

namespace sentential::practice {

/// Keeps a reference to the grammar.
class HastySets {
 public:
  explicit HastySets(const Grammar& grammar);

  [[nodiscard]] bool begins(Symbol symbol, Symbol terminal) const {
    return symbol == terminal ||
           (grammar_.is_nonterminal(symbol) && first_[grammar_.row(symbol)].contains(terminal));
  }
  [[nodiscard]] bool follows(Symbol nonterminal, Symbol terminal) const {
    return follow_[grammar_.row(nonterminal)].contains(terminal);
  }

 private:
  const Grammar& grammar_;
  TerminalSets first_;
  TerminalSets follow_;
};

}  // namespace sentential::practice
