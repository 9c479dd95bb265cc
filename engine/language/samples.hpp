// Sample sentences that use chosen rules (Purdom, 1972; Lämmel, 2001). Listing sentences by length stops at
// five or six tokens on a real grammar, whereas samples reach every rule, however deep.
#pragma once

#include <array>
#include <functional>
#include <random>

#include "analysis/shortest.hpp"

namespace sentential {

/// The kinds of sample, from the shortest to the longest.
enum class Coverage : std::uint8_t {
  /// A shortest sentence through each chosen rule.
  rules,
  /// One through each chosen rule under each of its parents, and above each of its children.
  parents_and_children,
  /// Seeded random sentences through the chosen rules, of growing size.
  random
};
inline constexpr std::array coverages{Coverage::rules, Coverage::parents_and_children, Coverage::random};

/// Keeps a reference to the grammar.
class Sampler {
 public:
  /// Returns false to be given no more sentences.
  using Visitor = std::function<bool(const std::vector<Symbol>&)>;

  /// No sentence has the terminal `avoided`.
  Sampler(const Grammar& grammar, const std::vector<RuleId>& chosen, Symbol avoided = none<Symbol>);

  /// Stops early once it has made `most_nodes` tree nodes.
  void sample(Coverage coverage, std::size_t most_nodes, const Visitor& visit);

 private:
  /// The items from some rule's parent upward, each with the dot before the nonterminal below it.
  using Ancestors = std::vector<Item>;

  [[nodiscard]] bool is_useful(RuleId rule) const;
  [[nodiscard]] std::uint32_t length_through(RuleId rule) const;
  void sample_pairs(const Visitor& visit);
  void sample_randomly(const Visitor& visit);
  /// Makes a sentence through the rule, with about `size` rules chosen at random. False if sampling is over.
  bool offer(RuleId rule, Ancestors ancestors, std::uint32_t size, const Visitor& visit);
  void derive(std::span<const Symbol> symbols, std::uint32_t size);
  [[nodiscard]] std::uint32_t below(std::size_t bound) { return static_cast<std::uint32_t>(dice_() % bound); }

  const Grammar& grammar_;
  Shortest shortest_;
  Surroundings around_;
  /// The chosen rules that some sentence uses, sorted by the length of the shortest such sentence.
  std::vector<RuleId> chosen_;
  IdVector<RuleId, bool> is_chosen_;
  Rows<Symbol, RuleId> useful_rules_;
  Rows<Symbol, Item> uses_;
  /// The standard fixes this generator's numbers, so every platform gets the same sentences.
  std::minstd_rand dice_;
  std::vector<Symbol> sentence_;
  std::size_t sentence_nodes_ = 0;
  std::size_t nodes_left_ = 0;
};

}  // namespace sentential
