// The trees of a forest: how many there are, and any one of them by its number.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <unordered_map>

#include "parse/forest.hpp"
#include "support/budget.hpp"

namespace sentential {

/// Keeps references to the grammar and the forest.
class Trees {
 public:
  /// Tree numbers are below this bound, so that JavaScript can hold them exactly.
  static constexpr std::uint64_t many = std::uint64_t{1} << 53U;

  /// `unfold` is called once for each entry that is part of a tree. It adds the links that the entry's
  /// shortcuts stand for.
  Trees(const Grammar& grammar, const Forest& forest, const std::function<void(EntryId)>& unfold);

  [[nodiscard]] bool accepts() const { return forest_.root != none<PhraseId>; }
  [[nodiscard]] bool is_ambiguous() const { return accepts() && phrase_counts_[forest_.root].trees > 1; }
  /// Whether some tree of the whole input has the item.
  [[nodiscard]] bool uses(EntryId entry) const {
    return accepts() && entry_counts_[entry].visit != Visit::not_yet;
  }

  /// The number of trees in decimal, or “infinite”. Empty if counting takes too much work.
  [[nodiscard]] std::optional<std::string> count() const;
  /// The rules of a tree's leftmost derivation. An index past the last tree gives the last.
  [[nodiscard]] std::vector<RuleId> derivation(std::uint64_t index) const;

 private:
  enum class Visit : std::uint8_t { not_yet, open, done };

  struct Count {
    /// The number of trees, capped at `many`. A node that reaches a cycle also has `many`.
    std::uint64_t trees : 56 = many;
    Visit visit : 8 = Visit::not_yet;
  };

  /// An entry or a phrase.
  struct Node {
    std::uint32_t index;
    bool is_phrase;

    [[nodiscard]] std::uint64_t key() const { return 2 * std::uint64_t{index} + (is_phrase ? 1 : 0); }
  };

  /// What `for_each_derivation` gives.
  using Derivation = std::pair<EntryId, PhraseId>;

  Count& count_of(Node node) {
    return node.is_phrase ? phrase_counts_[id_at<PhraseId>(node.index)]
                          : entry_counts_[id_at<EntryId>(node.index)];
  }
  [[nodiscard]] std::uint64_t trees(PhraseId phrase) const {
    return phrase == none<PhraseId> ? 1 : phrase_counts_[phrase].trees;
  }
  /// The number of trees of one derivation: the product of the two counts, capped at `many`.
  [[nodiscard]] std::uint64_t trees(EntryId entry, PhraseId phrase) const;
  /// Calls `take(entry, phrase)` for each derivation of the node. The phrase may be `none<PhraseId>`.
  template <class Take>
  void for_each_derivation(Node node, Take take) const;
  /// For a grammar that prefers earlier rules: chooses among the node's derivations, after its parts have.
  void prefer(Node node);
  [[nodiscard]] Derivation preferred(Node node) const;
  [[nodiscard]] EntryId first_operand(EntryId complete);
  /// `are_complete` if the two are derivations of phrases, and so complete items.
  [[nodiscard]] bool comes_before(Derivation one, Derivation other, bool are_complete);
  void count_small(const std::function<void(EntryId)>& unfold);

  const Grammar& grammar_;
  const Forest& forest_;
  IdVector<EntryId, Count> entry_counts_;
  IdVector<PhraseId, Count> phrase_counts_;
  /// The nodes with too many trees for a `Count`, children before parents.
  std::vector<Node> overflowed_;
  bool is_infinite_ = false;
  /// The derivation that comes first, for the nodes where that is not the first in the forest.
  std::unordered_map<std::uint64_t, Derivation> preferences_;
  Budget preference_budget_{limits::preference_work};
};

}  // namespace sentential
