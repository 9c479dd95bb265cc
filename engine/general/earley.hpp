// Earley's parser (1970), for every context-free grammar.
//
// Each item keeps a link for each of its derivations: an earlier item and a phrase, which is one nonterminal
// over one stretch of input. That is Scott's forest (2008), without the false trees of plain back pointers.
// An empty phrase also advances the items that wait for it later in the same set. That is Aycock and
// Horspool's nullable step (2002), taken only once the phrase exists, so that an item's first link is never
// part of a cycle of first links.
#pragma once

#include "parse/forest.hpp"

namespace sentential {

enum class OriginId : std::uint32_t {};

/// An Earley item is an entry of the forest together with its origin.
struct Chart : Forest {
  /// A nonterminal predicted at one position. All the items that stem from that prediction share the record.
  struct Origin {
    std::uint32_t position;
    /// The items of that set that wait for the nonterminal, chained through `Entry::next`.
    EntryId first_waiting = none<EntryId>;
    EntryId last_waiting = none<EntryId>;
    /// For Leo's shortcut: the top of its chain of completions, once that is known.
    OriginId top = none<OriginId>;
  };

  IdVector<OriginId, Origin> origins;
  IdVector<EntryId, OriginId> entry_origins;
  /// Where each set begins in `entries`, and where the last ends. No set is empty.
  std::vector<std::uint32_t> sets;

  bool is_out_of_budget = false;
  /// The terminals that could follow the last set.
  std::vector<Symbol> expected;

  bool has_shortcuts = false;
  /// For Leo's shortcut: the empty phrase of each nonterminal that derives only ε.
  IdVector<Symbol, PhraseId> empty_phrases;

  [[nodiscard]] OriginId origin_of(PhraseId phrase) const { return entry_origins[phrases[phrase].first]; }

  EntryId add_item(Item item, OriginId origin) {
    entry_origins.push_back(origin);
    return entries.add({item});
  }
};

/// Leo's shortcut (1991) makes right recursion linear, but leaves out items that a textbook's chart has.
enum class Shortcuts : std::uint8_t { never, for_long_input, always };

/// `terminals` are without the `$` at the end.
[[nodiscard]] Chart earley_chart(const Grammar& grammar, std::span<const Symbol> terminals,
                                 Shortcuts shortcuts = Shortcuts::for_long_input);

}  // namespace sentential
