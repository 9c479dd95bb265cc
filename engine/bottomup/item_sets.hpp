// CLOSURE and GOTO on items without lookaheads (Dragon Book, section 4.6.2), in the textbook's order.
#pragma once

#include "grammar/grammar.hpp"
#include "grammar/terminal_sets.hpp"

namespace sentential {

/// One item set at a time. The buffers are reused, so that a state costs no allocation.
class ItemSet {
 public:
  /// Closure skips the nonterminal after the dot of an item that is flagged in `barren`.
  explicit ItemSet(const Grammar& grammar, IdVector<Item, bool> barren = {});

  /// Becomes the closure of `kernel`, which it copies first.
  void close(std::span<const Item> kernel);

  /// The kernel, and then the closure in the order added.
  [[nodiscard]] const std::vector<Item>& items() const { return items_; }
  /// The nonterminals whose rules the closure added, in that order.
  [[nodiscard]] const std::vector<Symbol>& opened() const { return opened_; }
  /// The symbols that follow a dot, in the order in which they first do.
  [[nodiscard]] const std::vector<Symbol>& moves() const { return moves_; }
  /// The kernel of the state that the move on `symbol` leads to.
  [[nodiscard]] const std::vector<Item>& kernel_after(Symbol symbol) const { return kernels_[symbol]; }
  /// The complete items, in rule order.
  [[nodiscard]] const std::vector<Item>& complete() const { return complete_; }

  /// Whether closure adds rules for the symbol after the item's dot.
  [[nodiscard]] bool opens(Item item) const {
    return grammar_.is_nonterminal(grammar_.next_symbol(item)) && !barren_[item];
  }

  /// Visits the symbols of `moves()` in the order of their numbers.
  template <class Visit>
  void for_each_move_by_symbol(Visit visit) const {
    moved_[0].for_each(visit);
  }

 private:
  const Grammar& grammar_;
  IdVector<Item, bool> barren_;
  std::vector<Item> items_;
  std::vector<Symbol> opened_;
  IdVector<Symbol, bool> is_open_;
  std::vector<Symbol> moves_;
  /// `moves_` as one set over all the symbols.
  TerminalSets moved_;
  IdVector<Symbol, std::vector<Item>> kernels_;
  std::vector<Item> complete_;
  std::size_t work_ = 0;
};

}  // namespace sentential
