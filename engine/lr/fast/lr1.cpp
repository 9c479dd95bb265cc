// A state is a core, which is a kernel without lookaheads, and a lookahead set for each of its items.
// Many states share a core, and the way in which lookaheads flow through a closure depends on the core
// alone. So each core is closed once, into a plan, and a state only runs its core's plan on the numbers
// of interned sets.
#include "lr/fast/lr1.hpp"

#include <deque>
#include <numeric>

#include "analysis/digraph.hpp"
#include "lr/fast/item_sets.hpp"
#include "support/budget.hpp"
#include "support/interner.hpp"

namespace sentential {
namespace {

using CoreId = std::uint32_t;
using SetId = std::uint32_t;
/// Where a state keeps a lookahead set: one slot for each kernel item, then one for each opened nonterminal.
using Slot = std::uint32_t;

constexpr CoreId many_cores = 5'000;

struct Core {
  /// A number shared by the cores that differ only in the order of their items.
  std::uint32_t as_set;
  /// The kernel's positions, sorted by item.
  std::vector<std::uint32_t> sorted;

  bool planned = false;
  /// For each opened nonterminal, the lookaheads that it gets in any state, and the kernel slots whose
  /// lookaheads it inherits.
  std::vector<SetId> spontaneous;
  Rows<std::uint32_t, Slot> inherits;
  /// For each move, the core that it leads to, and the slot that feeds each item there.
  std::vector<std::pair<Symbol, CoreId>> moves;
  Rows<std::uint32_t, Slot> feeds;
  /// A cache: each move's last target, and the last lookahead set in each of `feeds.values()`. Most never
  /// change.
  std::vector<StateId> targets;
  std::vector<SetId> fed;
  std::vector<std::uint32_t> moves_by_symbol;
  std::vector<std::pair<RuleId, Slot>> reductions;
};

template <class Less>
std::vector<std::uint32_t> sorted_positions(std::size_t count, Less less) {
  std::vector<std::uint32_t> positions(count);
  std::iota(positions.begin(), positions.end(), 0);
  std::sort(positions.begin(), positions.end(), less);
  return positions;
}

/// A word of a lookahead set counts as this many items, for the memory that it takes.
constexpr std::size_t work_per_word = 4;

class Lr1Builder {
 public:
  Lr1Builder(const Grammar& grammar, const FirstFollow& sets, Lr1Limits most,
             std::function<void()> when_large)
      : grammar_(grammar),
        first_(sets),
        most_(most),
        when_large_(std::move(when_large)),
        closure_(grammar, barren_items(grammar, sets)),
        slot_of_item_(grammar.item_count()),
        slot_of_nonterminal_(grammar.symbol_count()),
        scratch_(1, grammar.terminal_count()) {}

  Lr1Automaton build() {
    const Item start = grammar_.first_item(start_rule);
    scratch_.insert(0, grammar_.end_marker());
    slots_ = {intern(scratch_[0])};
    const Slot only = 0;
    find_state(none<Symbol>, find_core({&start, 1}), {&only, 1});
    for (std::uint32_t state = 0; state < core_of_.size(); ++state) expand(id_at<StateId>(state));

    Lookaheads lookaheads{
        {sets_.size(), grammar_.terminal_count()}, std::move(reduction_sets_), std::move(item_sets_)};
    for (SetId set = 0; set < sets_.size(); ++set) lookaheads.sets.unite(set, TerminalSet(sets_[set]));
    return {std::move(automaton_), std::move(lookaheads)};
  }

 private:
  SetId intern(TerminalSet set) {
    const auto [id, is_new] = sets_.intern(set.words());
    // With thousands of terminals, the sets take more memory than all the rest.
    if (is_new) budget_.add(work_per_word * set.words().size());
    return id;
  }

  CoreId find_core(std::span<const Item> kernel) {
    const auto [id, is_new] = kernels_.intern(kernel);
    if (is_new) {
      if (id >= most_.states) exceed(most_.states, "LR states");
      if (id == many_cores) when_large_();
      Core& core = cores_.emplace_back();
      core.sorted = sorted_positions(kernel.size(),
                                     [&](std::uint32_t a, std::uint32_t b) { return kernel[a] < kernel[b]; });
      key_.clear();
      for (const std::uint32_t at : core.sorted) key_.push_back(index_of(kernel[at]));
      core.as_set = kernel_sets_.intern(key_).first;
    }
    return id;
  }

  /// The state of that core whose items have the lookaheads in the `feeds` slots of `slots_`.
  StateId find_state(Symbol entered_on, CoreId id, std::span<const Slot> feeds) {
    const Core& core = cores_[id];
    key_.resize(core.sorted.size() + 1);
    key_.front() = core.as_set;
    for (std::size_t at = 0; at < core.sorted.size(); ++at) key_[at + 1] = slots_[feeds[core.sorted[at]]];

    const auto [number, is_new] = states_.intern(key_);
    if (is_new) {
      if (number >= most_.states) exceed(most_.states, "LR states");
      core_of_.push_back(id);
      automaton_.kernels.add_row(kernels_[id]);
      automaton_.entered_on.push_back(entered_on);
    }
    return id_at<StateId>(number);
  }

  void expand(StateId state) {
    Core& core = cores_[core_of_[state]];
    if (!core.planned) plan(core_of_[state], core);

    const auto key = states_[index_of(state)];
    slots_.resize(core.sorted.size());
    for (std::size_t at = 0; at < core.sorted.size(); ++at) slots_[core.sorted[at]] = key[at + 1];
    item_sets_.insert(item_sets_.end(), slots_.begin(), slots_.end());
    for (std::uint32_t at = 0; at < core.spontaneous.size(); ++at) {
      slots_.push_back(with_inherited(core.spontaneous[at], core.inherits[at]));
    }

    for (std::uint32_t move = 0; move < core.moves.size(); ++move) {
      bool is_same = core.targets[move] != none<StateId>;
      for (std::uint32_t at = core.feeds.start(move); at < core.feeds.start(move + 1); ++at) {
        const SetId set = slots_[core.feeds.values()[at]];
        is_same = std::exchange(core.fed[at], set) == set && is_same;
      }
      if (!is_same)
        core.targets[move] = find_state(core.moves[move].first, core.moves[move].second, core.feeds[move]);
    }

    for (const std::uint32_t move : core.moves_by_symbol) automaton_.transitions.add(core.targets[move]);
    automaton_.transitions.end_row();
    for (const auto& [rule, slot] : core.reductions) {
      automaton_.reductions.add(rule);
      reduction_sets_.push_back(slots_[slot]);
    }
    automaton_.reductions.end_row();
    budget_.spend(core.moves.size() + core.fed.size());
  }

  SetId with_inherited(SetId spontaneous, std::span<const Slot> inherits) {
    if (inherits.empty()) return spontaneous;
    scratch_.clear(0);
    scratch_.unite(0, TerminalSet(sets_[spontaneous]));
    for (const Slot slot : inherits) scratch_.unite(0, TerminalSet(sets_[slots_[slot]]));
    budget_.add(inherits.size());
    return intern(scratch_[0]);
  }

  void plan(CoreId id, Core& core) {
    core.planned = true;
    closure_.close(kernels_[id]);
    const std::uint32_t kernel_size = size_of(core.sorted);
    Slot slot = kernel_size;
    for (const Symbol symbol : closure_.opened()) slot_of_nonterminal_[symbol] = slot++;
    for (std::uint32_t at = 0; at < closure_.items().size(); ++at) {
      const Item item = closure_.items()[at];
      slot_of_item_[item] =
          at < kernel_size ? at : slot_of_nonterminal_[grammar_.lhs(grammar_.rule_of(item))];
    }
    if (!closure_.opened().empty()) plan_lookaheads(core, kernel_size);

    core.moves.reserve(closure_.moves().size());
    core.feeds.reserve(closure_.moves().size(), closure_.items().size());
    for (const Symbol symbol : closure_.moves()) {
      const std::vector<Item>& kernel = closure_.kernel_after(symbol);
      core.moves.emplace_back(symbol, find_core(kernel));
      for (const Item item : kernel) core.feeds.add(slot_of_item_[retreat(item)]);
      core.feeds.end_row();
    }
    core.targets.resize(core.moves.size(), none<StateId>);
    core.fed.resize(core.feeds.values().size());
    core.moves_by_symbol = sorted_positions(
        core.moves.size(), [&](std::uint32_t a, std::uint32_t b) { return core.moves[a] < core.moves[b]; });
    for (const Item item : closure_.complete()) {
      core.reductions.emplace_back(grammar_.rule_of(item), slot_of_item_[item]);
    }
  }

  /// An item A → α · B β gives B the lookaheads FIRST(β), and its own if β is nullable. Each kernel slot goes
  /// through the closure as a dummy lookahead (the Dragon Book's #), which shows where its lookaheads
  /// propagate.
  void plan_lookaheads(Core& core, std::uint32_t kernel_size) {
    const std::size_t opened = closure_.opened().size();
    TerminalSets spontaneous(opened, grammar_.terminal_count());
    TerminalSets dummy_lookaheads(opened, kernel_size);
    Edges includes;
    includes.reserve(closure_.items().size());
    for (const Item item : closure_.items()) {
      const Symbol next = grammar_.next_symbol(item);
      if (!closure_.opens(item)) continue;
      const std::uint32_t row = slot_of_nonterminal_[next] - kernel_size;
      if (!first_.add_first(grammar_.rest(advance(item)), spontaneous, row)) continue;
      const Slot own = slot_of_item_[item];
      if (own < kernel_size) {
        dummy_lookaheads.insert_bit(row, own);
      } else {
        includes.emplace_back(row, own - kernel_size);
      }
    }
    const Relation relation(opened, includes);
    const auto components = strong_components(relation);
    close_over(relation, components, spontaneous);
    close_over(relation, components, dummy_lookaheads);
    core.spontaneous.reserve(opened);
    core.inherits.reserve(opened, opened);
    for (std::size_t row = 0; row < opened; ++row) {
      core.spontaneous.push_back(intern(spontaneous[row]));
      dummy_lookaheads[row].for_each_bit([&](Slot slot) { core.inherits.add(slot); });
      core.inherits.end_row();
    }
  }

  const Grammar& grammar_;
  const FirstFollow& first_;
  Lr1Limits most_;
  std::function<void()> when_large_;
  Budget budget_{most_.work, "items in one LR automaton"};

  Interner<TerminalSet::Word> sets_;
  Interner<Item> kernels_;
  Interner<std::uint32_t> kernel_sets_;
  /// A deque, because planning one core adds others while a reference to it is held.
  std::deque<Core> cores_;
  /// A state's key is its core as a set, and then the lookaheads of its sorted items.
  Interner<std::uint32_t> states_;
  IdVector<StateId, CoreId> core_of_;
  Automaton automaton_;
  std::vector<SetId> reduction_sets_;
  std::vector<SetId> item_sets_;

  ItemSet closure_;
  IdVector<Item, Slot> slot_of_item_;
  IdVector<Symbol, Slot> slot_of_nonterminal_;
  TerminalSets scratch_;
  std::vector<SetId> slots_;
  std::vector<std::uint32_t> key_;
};

}  // namespace

Lr1Automaton fast_lr1_automaton(const Grammar& grammar, const FirstFollow& sets, Lr1Limits most,
                                std::function<void()> when_large) {
  return Lr1Builder(grammar, sets, most, std::move(when_large)).build();
}

IdVector<Item, bool> barren_items(const Grammar& grammar, const FirstFollow& sets) {
  IdVector<Item, bool> barren(grammar.item_count());
  for (const RuleId rule : grammar.rules()) {
    const auto rhs = grammar.rhs(rule);
    bool tail_is_barren = false;
    for (std::uint32_t at = size_of(rhs); at-- > 0;) {
      barren[advance(grammar.first_item(rule), at)] = tail_is_barren && grammar.is_nonterminal(rhs[at]);
      const bool begins_with_nothing = grammar.is_nonterminal(rhs[at]) && sets.first(rhs[at]).empty();
      tail_is_barren = begins_with_nothing && (tail_is_barren || !sets.nullable()[rhs[at]]);
    }
  }
  return barren;
}

}  // namespace sentential
