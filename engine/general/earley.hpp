// Earley's parser (1970), for every context-free grammar.
//
// Each item keeps all the ways in which its dot got there, as an earlier item and a phrase: one nonterminal
// over one stretch of input. That is Scott's forest (2008), without the false trees of plain back pointers.
// An empty phrase advances the items that come to wait for it later, too. That is Aycock and Horspool's
// nullable step (2002), taken once the phrase exists, so that an item's first way never leads in a circle.
#pragma once

#include "grammar/grammar.hpp"

namespace sentential {

enum class EntryId : std::uint32_t {};
enum class LinkId : std::uint32_t {};
enum class GoalId : std::uint32_t {};
enum class PhraseId : std::uint32_t {};

struct Chart {
  /// An Earley item.
  struct Entry {
    Item item;
    GoalId goal;
    /// Its first way. A predicted item has none.
    LinkId link = none<LinkId>;
    /// The next that waits for the same goal or, if it is complete, the next of the same phrase.
    EntryId next = none<EntryId>;
  };

  struct Link {
    EntryId source;
    /// `none<PhraseId>` for a terminal.
    PhraseId phrase;
    LinkId next = none<LinkId>;
    /// Leo's: the phrase is at the bottom of a chain of completions, and `source` waits for its top.
    bool is_shortcut = false;
  };

  /// A nonterminal that was predicted at a position.
  struct Goal {
    std::uint32_t position;
    EntryId first_waiting = none<EntryId>;
    EntryId last_waiting = none<EntryId>;
    /// The top of its chain, once that is known.
    GoalId top = none<GoalId>;
  };

  struct Phrase {
    GoalId goal;
    /// Its complete items.
    EntryId first;
  };

  IdVector<EntryId, Entry> entries;
  IdVector<LinkId, Link> links;
  IdVector<GoalId, Goal> goals;
  IdVector<PhraseId, Phrase> phrases;
  /// Where each set begins in `entries`, and where the last ends. No set is empty.
  std::vector<std::uint32_t> sets;

  /// S' over the whole input, if that is accepted.
  PhraseId root = none<PhraseId>;
  bool is_out_of_budget = false;
  /// The terminals that could follow the last set.
  std::vector<Symbol> expected;

  bool has_shortcuts = false;
  /// For shortcuts: the empty phrase of each nonterminal that derives nothing else.
  IdVector<Symbol, PhraseId> empty_phrases;

  /// Keeps the first way first.
  void add_link(EntryId entry, Link link);
};

/// Leo's shortcut (1991) makes right recursion linear, but leaves out items that a textbook's chart has.
enum class Shortcuts : std::uint8_t { never, for_long_input, always };

/// `terminals` are without the `$` at the end.
[[nodiscard]] Chart earley_chart(const Grammar& grammar, std::span<const Symbol> terminals,
                                 Shortcuts shortcuts = Shortcuts::for_long_input);

}  // namespace sentential
