#include "general/earley.hpp"

#include <utility>

#include "analysis/first_follow.hpp"
#include "support/limits.hpp"

namespace sentential {
namespace {

constexpr std::size_t longest_plain_input = 100;

class EarleyParser {
 public:
  EarleyParser(const Grammar& grammar, std::span<const Symbol> terminals)
      : grammar_(grammar), terminals_(terminals), predicted_(grammar.symbol_count(), none<OriginId>) {}

  /// Turns on Leo's shortcut. It can skip an item whose dot is followed only by nonterminals that derive just
  /// ε. It is not used where a phrase can contain itself, through a cycle or an inner `$`, since first links
  /// must not form a cycle.
  void allow_shortcuts() {
    if (grammar_.has_inner_end_marker()) return;
    const FirstFollow sets(grammar_);
    const SymbolFlags cyclic = cyclic_symbols(grammar_, sets.nullable());
    chart_.has_shortcuts = true;
    has_empty_tail_.resize(grammar_.item_count());
    for (const RuleId rule : grammar_.augmented_rules()) {
      if (cyclic[grammar_.lhs(rule)]) continue;
      for (Item item = grammar_.last_item(rule); item != grammar_.first_item(rule); item = retreat(item)) {
        has_empty_tail_[item] = true;
        const Symbol last = grammar_.next_symbol(retreat(item));
        if (!sets.nullable()[last] || !sets.first(last).empty()) break;
        empty_tails_.push_back(last);
      }
    }
  }

  Chart parse() {
    predict(grammar_.augmented_start());
    for (chart_.sets.push_back(0);; scan()) {
      fill_set();
      chart_.sets.push_back(size_of(chart_.entries));
      if (scanned_.empty() || is_spent()) break;
    }
    const PhraseId root = position_ == terminals_.size() ? current(OriginId{0}).phrase : none<PhraseId>;
    note_expected();
    if (root != none<PhraseId> && chart_.has_shortcuts) add_empty_phrases();
    chart_.is_out_of_budget = is_spent();
    if (!is_spent()) chart_.root = root;
    return std::move(chart_);
  }

 private:
  /// An origin's completed phrase and last advanced item in the set that is being filled.
  struct Current {
    std::uint32_t position = no_place;
    PhraseId phrase = none<PhraseId>;
    EntryId last_advanced = none<EntryId>;
  };

  [[nodiscard]] bool is_spent() const {
    return chart_.entries.size() + chart_.links.size() + searched_ / 16 > limits::earley_work;
  }

  Current& current(OriginId origin) {
    if (current_[origin].position != position_) current_[origin] = {position_};
    return current_[origin];
  }

  void fill_set() {
    for (std::uint32_t at = chart_.sets.back(); at < chart_.entries.size() && !is_spent(); ++at)
      process(id_at<EntryId>(at));
  }

  void process(EntryId id) {
    const Item item = chart_.entries[id].item;
    const Symbol next = grammar_.next_symbol(item);
    if (grammar_.is_complete(item)) {
      complete(id);
    } else if (grammar_.is_nonterminal(next)) {
      wait(id, predict(next));
    } else if (position_ < terminals_.size()) {
      if (next == terminals_[position_]) scanned_.push_back(id);
    } else if (next == grammar_.end_marker()) {
      // A `$` inside a rule matches the end of the input, which stays where it is.
      move_dot({id, none<PhraseId>});
    }
  }

  OriginId predict(Symbol nonterminal) {
    OriginId& origin = predicted_[nonterminal];
    if (origin != none<OriginId> && chart_.origins[origin].position == position_) return origin;
    origin = chart_.origins.add({position_});
    current_.emplace_back();
    for (const RuleId rule : grammar_.rules_of(nonterminal))
      chart_.add_item(grammar_.first_item(rule), origin);
    return origin;
  }

  void wait(EntryId id, OriginId wanted) {
    Chart::Origin& origin = chart_.origins[wanted];
    (origin.first_waiting == none<EntryId> ? origin.first_waiting
                                           : chart_.entries[origin.last_waiting].next) = id;
    origin.last_waiting = id;
    if (const PhraseId empty = current(wanted).phrase; empty != none<PhraseId>) move_dot({id, empty});
  }

  void complete(EntryId id) {
    const OriginId origin = chart_.entry_origins[id];
    if (const PhraseId known = current(origin).phrase; known != none<PhraseId>) {
      chart_.add_alternative(known, id);
      return;
    }
    const PhraseId phrase = current(origin).phrase = chart_.phrases.add({id});
    const OriginId top =
        chart_.has_shortcuts && chart_.origins[origin].position < position_ ? top_of(origin) : origin;
    for (EntryId waiting = chart_.origins[top].first_waiting; waiting != none<EntryId>;
         waiting = chart_.entries[waiting].next)
      move_dot({waiting, phrase, none<LinkId>, top != origin});
  }

  /// Leo's condition: exactly one item waits for the origin, and advancing that item completes it.
  [[nodiscard]] bool is_in_chain(OriginId id) const {
    const Chart::Origin& origin = chart_.origins[id];
    return origin.first_waiting != none<EntryId> && origin.first_waiting == origin.last_waiting &&
           has_empty_tail_[advance(chart_.entries[origin.first_waiting].item)];
  }

  OriginId top_of(OriginId bottom) {
    if (!is_in_chain(bottom)) return bottom;
    const auto above = [&](OriginId origin) {
      return chart_.entry_origins[chart_.origins[origin].first_waiting];
    };
    OriginId last = bottom;
    while (chart_.origins[last].top == none<OriginId> && is_in_chain(above(last))) last = above(last);
    if (chart_.origins[last].top == none<OriginId>) chart_.origins[last].top = last;
    for (OriginId origin = bottom; origin != last; origin = above(origin))
      chart_.origins[origin].top = chart_.origins[last].top;
    return chart_.origins[last].top;
  }

  void move_dot(Chart::Link link) {
    const Item item = advance(chart_.entries[link.source].item);
    const OriginId origin = chart_.entry_origins[link.source];
    EntryId& last = current(origin).last_advanced;
    EntryId found = last;
    for (; found != none<EntryId> && chart_.entries[found].item != item; ++searched_)
      found = advanced_before_[index_of(found) - chart_.sets.back()];
    if (found == none<EntryId>) {
      found = chart_.add_item(item, origin);
      advanced_before_.resize(chart_.entries.size() - chart_.sets.back());
      advanced_before_.back() = std::exchange(last, found);
    }
    chart_.add_link(found, link);
  }

  void scan() {
    ++position_;
    for (const EntryId source : scanned_) {
      const Item item = advance(chart_.entries[source].item);
      chart_.add_link(chart_.add_item(item, chart_.entry_origins[source]), {source, none<PhraseId>});
    }
    scanned_.clear();
  }

  /// Derives ε from each of `empty_tails_`. These items go after the last set, as no set predicted them.
  void add_empty_phrases() {
    ++position_;
    for (const Symbol tail : empty_tails_) predict(tail);
    fill_set();
    chart_.empty_phrases.resize(grammar_.symbol_count());
    for (const Symbol tail : empty_tails_) chart_.empty_phrases[tail] = current(predicted_[tail]).phrase;
  }

  void note_expected() {
    TerminalSets expected(1, grammar_.terminal_count());
    for (std::uint32_t at = chart_.sets[position_]; at < chart_.entries.size(); ++at) {
      const Item item = chart_.entries[id_at<EntryId>(at)].item;
      if (!grammar_.is_complete(item) && grammar_.is_terminal(grammar_.next_symbol(item)))
        expected.insert(0, grammar_.next_symbol(item));
    }
    if (current(OriginId{0}).phrase != none<PhraseId>) expected.insert(0, grammar_.end_marker());
    chart_.expected = expected[0].members();
  }

  const Grammar& grammar_;
  std::span<const Symbol> terminals_;
  Chart chart_;
  std::uint32_t position_ = 0;
  /// The latest origin for each nonterminal.
  IdVector<Symbol, OriginId> predicted_;
  IdVector<OriginId, Current> current_;
  /// For each item advanced in this set: the previous such item with the same origin.
  std::vector<EntryId> advanced_before_;
  std::size_t searched_ = 0;
  std::vector<EntryId> scanned_;
  IdVector<Item, bool> has_empty_tail_;
  std::vector<Symbol> empty_tails_;
};

}  // namespace

Chart earley_chart(const Grammar& grammar, std::span<const Symbol> terminals, Shortcuts shortcuts) {
  EarleyParser parser(grammar, terminals);
  if (shortcuts == Shortcuts::always ||
      (shortcuts == Shortcuts::for_long_input && terminals.size() > longest_plain_input))
    parser.allow_shortcuts();
  return parser.parse();
}

}  // namespace sentential
