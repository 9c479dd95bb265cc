// CLOSURE and GOTO on items without lookaheads (Dragon Book, section 4.6.2), in the textbook's order.
#pragma once

#include "grammar/grammar.hpp"
#include "support/budget.hpp"

namespace sentential {

/// One item set at a time. The buffers are reused, so that a state costs no allocation.
class ItemSet {
 public:
  /// Closure skips the nonterminal after the dot of an item that is flagged in `barren`.
  explicit ItemSet(const Grammar& grammar, IdVector<Item, bool> barren = {});

  /// Sets this to CLOSURE(kernel). The kernel is copied first.
  void close(std::span<const Item> kernel);
  /// Sets this to the nonkernel items of a state whose kernel has these nonterminals after its dots, in this
  /// order.
  void open(std::span<const Symbol> nonterminals);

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

  /// `moves()` in the order of the symbols' numbers.
  [[nodiscard]] const std::vector<Symbol>& sorted_moves();

 private:
  void clear();
  void add_rules(Symbol nonterminal);
  void fill();
  const Grammar& grammar_;
  IdVector<Item, bool> barren_;
  std::vector<Item> items_;
  std::vector<Symbol> opened_;
  IdVector<Symbol, bool> is_open_;
  std::vector<Symbol> moves_;
  std::vector<Symbol> sorted_moves_;
  IdVector<Symbol, std::vector<Item>> kernels_;
  std::vector<Item> complete_;
  Budget budget_{limits::lr_work, "items in one LR automaton"};
};

}  // namespace sentential
