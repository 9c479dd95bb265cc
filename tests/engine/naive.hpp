// The textbook definitions, written out as plainly as possible, to check the engine against.
#pragma once

#include <map>
#include <set>
#include <string>

#include "grammar/grammar.hpp"

namespace sentential::test {

using SymbolSet = std::set<Symbol>;
using Sentence = std::vector<Symbol>;

/// Rounds over all the rules until nothing changes. `mirrored` reverses every right side.
struct NaiveSets {
  explicit NaiveSets(const Grammar& grammar, bool mirrored = false);

  /// FIRST of `symbols` followed by any one of `after`.
  [[nodiscard]] SymbolSet first_of(std::span<const Symbol> symbols, const SymbolSet& after = {}) const;
  [[nodiscard]] bool all_nullable(std::span<const Symbol> symbols) const;

  SymbolSet nullable;
  std::map<Symbol, SymbolSet> first;
  std::map<Symbol, SymbolSet> follow;
};

/// For each state, its cells before precedence: "acc", "s4" or "g7", and then "r2" in rule order.
using NaiveTable = std::vector<std::map<Symbol, std::vector<std::string>>>;

/// Items with one lookahead each, closed and moved one at a time.
[[nodiscard]] NaiveTable naive_lr1_table(const Grammar& grammar);
/// With `slr`, reductions stand under FOLLOW, and otherwise everywhere.
[[nodiscard]] NaiveTable naive_lr0_table(const Grammar& grammar, bool slr);
/// The LR(0) states, with the reductions of all the LR(1) states that have their core.
[[nodiscard]] NaiveTable naive_lalr_table(const Grammar& grammar);

/// Every string of at most `length` terminals. `spell` writes one as input text.
[[nodiscard]] std::vector<Sentence> all_strings(const Grammar& grammar, std::size_t length);
[[nodiscard]] std::string spell(const Grammar& grammar, const Sentence& sentence);

/// Every sentence of at most `length` terminals.
[[nodiscard]] std::set<Sentence> naive_language(const Grammar& grammar, std::size_t length);

}  // namespace sentential::test
