#include "lr/fast/item_sets.hpp"

#include <algorithm>

#include "support/limits.hpp"

namespace sentential {

ItemSet::ItemSet(const Grammar& grammar, IdVector<Item, bool> barren)
    : grammar_(grammar),
      barren_(std::move(barren)),
      is_open_(grammar.symbol_count()),

      kernels_(grammar.symbol_count()) {
  barren_.resize(grammar.item_count());
}

void ItemSet::clear() {
  for (const Symbol symbol : opened_) is_open_[symbol] = false;
  for (const Symbol symbol : moves_) kernels_[symbol].clear();
  opened_.clear();
  moves_.clear();
  complete_.clear();
}

void ItemSet::close(std::span<const Item> kernel) {
  items_.assign(kernel.begin(), kernel.end());
  clear();
  fill();
}

void ItemSet::open(std::span<const Symbol> nonterminals) {
  items_.clear();
  clear();
  for (const Symbol nonterminal : nonterminals) add_rules(nonterminal);
  fill();
}

void ItemSet::add_rules(Symbol nonterminal) {
  is_open_[nonterminal] = true;
  opened_.push_back(nonterminal);
  for (const RuleId rule : grammar_.rules_of(nonterminal)) items_.push_back(grammar_.first_item(rule));
}

const std::vector<Symbol>& ItemSet::sorted_moves() {
  // A pass over all the symbols is quicker than sorting many, as after a list of keywords.
  if (moves_.size() * 32 < kernels_.size()) {
    sorted_moves_ = moves_;
    std::sort(sorted_moves_.begin(), sorted_moves_.end());
    return sorted_moves_;
  }
  sorted_moves_.clear();
  for (const Symbol symbol : IdRange<Symbol>(0, size_of(kernels_))) {
    if (!kernels_[symbol].empty()) sorted_moves_.push_back(symbol);
  }
  return sorted_moves_;
}

void ItemSet::fill() {
  // The list grows as it is read.
  for (std::size_t at = 0; at < items_.size(); ++at) {  // NOLINT(modernize-loop-convert)
    const Item item = items_[at];
    if (grammar_.is_complete(item)) {
      complete_.push_back(item);
      continue;
    }
    const Symbol next = grammar_.next_symbol(item);
    if (kernels_[next].empty()) moves_.push_back(next);
    kernels_[next].push_back(advance(item));
    if (opens(item) && !is_open_[next]) add_rules(next);
  }
  std::sort(complete_.begin(), complete_.end());

  budget_.spend(items_.size());
}

}  // namespace sentential
