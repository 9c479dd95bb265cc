#include "general/earley_parse.hpp"

#include <unordered_map>

#include "support/limits.hpp"

namespace sentential {

EarleyParse::EarleyParse(const Grammar& grammar, std::span<const Symbol> terminals)
    : grammar_(grammar),
      chart_(earley_chart(grammar, terminals)),
      trees_(grammar, chart_, [this](EntryId entry) {
        if (chart_.has_shortcuts) unfold_shortcuts(entry);
      }) {}

EntryId EarleyParse::add_skipped(EntryId waiting, PhraseId phrase) {
  while (true) {
    const Item item = advance(chart_.entries[waiting].item);
    const EntryId entry = chart_.add_item(item, chart_.entry_origins[waiting]);
    chart_.add_link(entry, {waiting, phrase});
    if (grammar_.is_complete(item)) return entry;
    waiting = entry;
    phrase = chart_.empty_phrases[grammar_.next_symbol(item)];
  }
}

// Adds the items that Leo's shortcuts to `top` skipped. A phrase in a chain has only one parent, so these
// chains are reachable only through `top`. A chain that reaches an existing phrase becomes an alternative of
// it.
void EarleyParse::unfold_shortcuts(EntryId top) {
  std::vector<Chart::Link> shortcuts;
  for (LinkId id = chart_.entries[top].link; id != none<LinkId>; id = chart_.links[id].next) {
    if (chart_.links[id].is_shortcut) shortcuts.push_back(chart_.links[id]);
  }
  if (shortcuts.empty()) return;
  std::unordered_map<OriginId, PhraseId> phrases;
  for (LinkId id = chart_.entries[top].link; id != none<LinkId>; id = chart_.links[id].next)
    phrases.emplace(chart_.origin_of(chart_.links[id].phrase), chart_.links[id].phrase);

  for (const Chart::Link& shortcut : shortcuts) {
    for (PhraseId phrase = shortcut.phrase;;) {
      const EntryId waiting = chart_.origins[chart_.origin_of(phrase)].first_waiting;
      if (waiting == shortcut.source) {
        chart_.add_link(top, {waiting, phrase});
        break;
      }
      const EntryId complete = add_skipped(waiting, phrase);
      const auto [above, is_new] = phrases.emplace(chart_.entry_origins[waiting], none<PhraseId>);
      if (!is_new) {
        chart_.add_alternative(above->second, complete);
        break;
      }
      phrase = above->second = chart_.phrases.add({complete});
    }
  }
  if (chart_.entries.size() + chart_.links.size() > limits::earley_work)
    exceed(limits::earley_work, "items and links in one Earley chart");
}

}  // namespace sentential
