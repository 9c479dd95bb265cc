#include "bottomup/item_sets.hpp"

#include <algorithm>

namespace sentential {

ItemSet::ItemSet(const Grammar& grammar, IdVector<Item, bool> barren)
    : grammar_(grammar),
      barren_(std::move(barren)),
      is_open_(grammar.symbol_count()),
      moved_(1, grammar.symbol_count()),
      kernels_(grammar.symbol_count()) {
  barren_.resize(grammar.item_count());
}

void ItemSet::close(std::span<const Item> kernel) {
  items_.assign(kernel.begin(), kernel.end());
  for (const Symbol symbol : opened_) is_open_[symbol] = false;
  for (const Symbol symbol : moves_) kernels_[symbol].clear();
  opened_.clear();
  moves_.clear();
  moved_.clear(0);
  complete_.clear();

  // The list grows as it is read.
  for (std::size_t at = 0; at < items_.size(); ++at) {  // NOLINT(modernize-loop-convert)
    const Item item = items_[at];
    if (grammar_.is_complete(item)) {
      complete_.push_back(item);
      continue;
    }
    const Symbol next = grammar_.next_symbol(item);
    if (kernels_[next].empty()) {
      moves_.push_back(next);
      moved_.insert(0, next);
    }
    kernels_[next].push_back(advance(item));
    if (!opens(item) || is_open_[next]) continue;
    is_open_[next] = true;
    opened_.push_back(next);
    for (const RuleId rule : grammar_.rules_of(next)) items_.push_back(grammar_.first_item(rule));
  }
  std::sort(complete_.begin(), complete_.end());

  work_ += items_.size();
  if (work_ > limits::lr_work) exceed(limits::lr_work, "items in one LR automaton");
}

}  // namespace sentential
