#include "lr/fast/lr0.hpp"

#include "lr/fast/item_sets.hpp"
#include "support/budget.hpp"
#include "support/interner.hpp"

namespace sentential {
namespace {

/// Finds a state by its kernel, as a set, and adds it to the automaton if it is new.
class StateFinder {
 public:
  StateFinder(const Grammar& grammar, Automaton& automaton)
      : automaton_(automaton), by_only_item_(grammar.item_count(), none<StateId>) {}

  StateId find(std::span<const Item> kernel, Symbol entered_on) {
    // Most kernels are one item, as after each keyword of a list, and need no hashing.
    if (kernel.size() > 1) return find_by_hash(kernel, entered_on);
    StateId& state = by_only_item_[kernel.front()];
    if (state == none<StateId>) state = find_by_hash(kernel, entered_on);
    return state;
  }

 private:
  StateId find_by_hash(std::span<const Item> kernel, Symbol entered_on) {
    sorted_.assign(kernel.begin(), kernel.end());
    std::sort(sorted_.begin(), sorted_.end());
    const auto [number, is_new] = kernels_.intern(sorted_);
    if (is_new) {
      if (number >= limits::lr_states) exceed(limits::lr_states, "LR states");
      automaton_.kernels.add_row(kernel);
      automaton_.entered_on.push_back(entered_on);
    }
    return id_at<StateId>(number);
  }

  Automaton& automaton_;
  IdVector<Item, StateId> by_only_item_;
  Interner<Item> kernels_;
  std::vector<Item> sorted_;
};

/// The nonkernel items of a state depend only on the list of nonterminals after its kernel's dots. A real
/// language has few such lists, and some add hundreds of keywords. So each list is closed once, and the
/// states that have it share its transitions, except on symbols that also follow a dot in the kernel.
class Lr0Builder {
 public:
  explicit Lr0Builder(const Grammar& grammar)
      : grammar_(grammar),
        finder_(grammar, automaton_),
        own_(grammar, IdVector<Item, bool>(grammar.item_count(), true)),
        added_(grammar),
        scratch_(grammar.symbol_count()) {}

  Automaton build() {
    const Item start = grammar_.first_item(start_rule);
    finder_.find({&start, 1}, none<Symbol>);
    for (std::uint32_t state = 0; state < automaton_.kernels.size(); ++state) expand(id_at<StateId>(state));
    return std::move(automaton_);
  }

 private:
  using ClosureId = std::uint32_t;
  /// An index into `symbols_.values()`.
  using Move = std::uint32_t;

  ClosureId closure_of_kernel() {
    key_.clear();
    for (const Symbol symbol : own_.moves()) {
      if (grammar_.is_nonterminal(symbol)) key_.push_back(symbol);
    }
    const auto [id, is_new] = closures_.intern(key_);
    if (!is_new) return id;
    added_.open(key_);
    for (const Symbol symbol : added_.sorted_moves()) {
      scratch_[symbol] = kernels_.size();
      symbols_.add(symbol);
      kernels_.add_row(added_.kernel_after(symbol));
    }
    symbols_.end_row();
    targets_.resize(kernels_.size(), none<StateId>);
    std::vector<Move>& open = unresolved_.emplace_back();
    open.reserve(added_.moves().size());
    for (const Symbol symbol : added_.moves()) open.push_back(scratch_[symbol]);
    complete_.add_row(added_.complete());
    return id;
  }

  /// The closure's first move on `symbol` or a later one.
  [[nodiscard]] Move move_from(ClosureId closure, Symbol symbol) const {
    const auto symbols = symbols_[closure];
    return symbols_.start(closure) +
           static_cast<Move>(std::lower_bound(symbols.begin(), symbols.end(), symbol) - symbols.begin());
  }

  [[nodiscard]] bool moves_on(ClosureId closure, Move move, Symbol symbol) const {
    return move < symbols_.start(closure + 1) && symbols_.values()[move] == symbol;
  }

  void expand(StateId state) {
    own_.close(automaton_.kernels[state]);
    const ClosureId closure = closure_of_kernel();
    for (const Symbol symbol : own_.moves()) {
      items_ = own_.kernel_after(symbol);
      if (const Move move = move_from(closure, symbol); moves_on(closure, move, symbol))
        items_.insert(items_.end(), kernels_[move].begin(), kernels_[move].end());
      scratch_[symbol] = index_of(finder_.find(items_, symbol));
      budget_.add(items_.size());
    }
    std::erase_if(unresolved_[closure], [&](Move move) {
      const Symbol symbol = symbols_.values()[move];
      if (own_.kernel_after(symbol).empty()) targets_[move] = finder_.find(kernels_[move], symbol);
      return targets_[move] != none<StateId>;
    });
    add_transitions(closure);

    items_ = own_.complete();
    items_.insert(items_.end(), complete_[closure].begin(), complete_[closure].end());
    std::sort(items_.begin(), items_.end());
    for (const Item item : items_) automaton_.reductions.add(grammar_.rule_of(item));
    automaton_.reductions.end_row();
    budget_.spend(symbols_[closure].size() + items_.size());
  }

  void add_transitions(ClosureId closure) {
    Move done = symbols_.start(closure);
    const auto copy_up_to = [&](Move end) {
      automaton_.transitions.add_all({targets_.data() + done, end - done});
    };
    for (const Symbol symbol : own_.sorted_moves()) {
      const Move move = move_from(closure, symbol);
      copy_up_to(move);
      automaton_.transitions.add(id_at<StateId>(scratch_[symbol]));
      done = move + (moves_on(closure, move, symbol) ? 1 : 0);
    }
    copy_up_to(symbols_.start(closure + 1));
    automaton_.transitions.end_row();
  }

  const Grammar& grammar_;
  Automaton automaton_;
  StateFinder finder_;
  /// The current state's kernel items, and its nonkernel items.
  ItemSet own_;
  ItemSet added_;

  Interner<Symbol> closures_;
  /// For each closure: the symbols of its moves, sorted, and the moves whose target is not known yet, in the
  /// textbook's order.
  Rows<ClosureId, Symbol> symbols_;
  std::vector<std::vector<Move>> unresolved_;
  Rows<ClosureId, Item> complete_;
  Rows<Move, Item> kernels_;
  std::vector<StateId> targets_;

  Budget budget_{limits::lr_work, "items in one LR automaton"};
  std::vector<Symbol> key_;
  std::vector<Item> items_;
  IdVector<Symbol, std::uint32_t> scratch_;
};

}  // namespace

Automaton fast_lr0_automaton(const Grammar& grammar) { return Lr0Builder(grammar).build(); }

}  // namespace sentential
