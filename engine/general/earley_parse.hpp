// The chart of one input together with its trees.
#pragma once

#include "general/earley.hpp"
#include "parse/trees.hpp"

namespace sentential {

/// Keeps a reference to the grammar.
class EarleyParse {
 public:
  /// Where a tree needs the items that Leo's shortcuts skipped, they are added after those of the sets.
  EarleyParse(const Grammar& grammar, std::span<const Symbol> terminals);
  EarleyParse(const EarleyParse&) = delete;
  EarleyParse& operator=(const EarleyParse&) = delete;

  [[nodiscard]] const Chart& chart() const { return chart_; }
  [[nodiscard]] const Trees& trees() const { return trees_; }
  /// How many links the chart had before any shortcut was unfolded.
  [[nodiscard]] std::size_t parsed_links() const { return parsed_links_; }

 private:
  void unfold_shortcuts(EntryId top);
  EntryId add_skipped(EntryId waiting, PhraseId phrase);

  const Grammar& grammar_;
  Chart chart_;
  std::size_t parsed_links_ = chart_.links.size();
  Trees trees_;
};

}  // namespace sentential
