// A shared packed parse forest (Scott, 2008): all the trees of one input, with each common part stored once.
//
// The forest does not depend on the algorithm, so any general parser can fill it. trees.hpp counts and lists
// its trees.
#pragma once

#include <cassert>
#include <utility>

#include "grammar/grammar.hpp"

namespace sentential {

enum class EntryId : std::uint32_t {};
enum class LinkId : std::uint32_t {};
enum class PhraseId : std::uint32_t {};

struct Forest {
  /// An intermediate node: the symbols before an item's dot, over one stretch of input.
  struct Entry {
    Item item;
    /// The entry's first link. Following first links never leads into a cycle. None if the dot is at 0.
    LinkId link = none<LinkId>;
    /// For a complete item, the next alternative of its phrase. For other items, the parser may use it
    /// freely.
    EntryId next = none<EntryId>;
  };

  /// A packed node: one derivation of an entry. `source` has the dot one symbol earlier, and `phrase` derives
  /// that symbol.
  struct Link {
    EntryId source;
    /// `none<PhraseId>` for a terminal.
    PhraseId phrase;
    LinkId next = none<LinkId>;
    /// Whether it stands for links that the parser adds only once a tree needs them.
    bool is_shortcut = false;
  };

  /// A symbol node: one nonterminal over one stretch of input.
  struct Phrase {
    /// The first of its complete items.
    EntryId first;
  };

  IdVector<EntryId, Entry> entries;
  IdVector<LinkId, Link> links;
  IdVector<PhraseId, Phrase> phrases;
  /// S' over the whole input, if that is accepted.
  PhraseId root = none<PhraseId>;
  /// A GLR parser reads a right side backward, off its stacks. An entry is then the symbols after the dot, a
  /// link's source has the dot one symbol later, and a phrase's alternatives have the dot at 0.
  bool is_read_backward = false;

  /// Adds a derivation to the entry. The first one stays first.
  void add_link(EntryId entry, Link link) {
    assert(entries[entry].item ==
           (is_read_backward ? retreat(entries[link.source].item) : advance(entries[link.source].item)));
    const LinkId first = entries[entry].link;
    link.next = first == none<LinkId> ? first : links[first].next;
    const LinkId added = links.add(link);
    (first == none<LinkId> ? entries[entry].link : links[first].next) = added;
  }

  /// Adds a complete item to the phrase. The first one stays first.
  void add_alternative(PhraseId phrase, EntryId complete) {
    entries[complete].next = std::exchange(entries[phrases[phrase].first].next, complete);
  }
};

}  // namespace sentential
