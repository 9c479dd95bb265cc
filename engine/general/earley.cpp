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
      : grammar_(grammar), terminals_(terminals), predicted_(grammar.symbol_count(), none<GoalId>) {}

  /// An item can be skipped if only nonterminals that derive nothing but ε follow its dot. Not so where a
  /// phrase can be part of itself, through a cycle or a `$`: its first way has to stay the parser's.
  void allow_shortcuts() {
    if (grammar_.has_inner_end_marker()) return;
    const FirstFollow sets(grammar_);
    const SymbolFlags cyclic = cyclic_symbols(grammar_, sets.nullable());
    chart_.has_shortcuts = true;
    is_as_good_as_complete_.resize(grammar_.item_count());
    for (const RuleId rule : grammar_.augmented_rules()) {
      if (cyclic[grammar_.lhs(rule)]) continue;
      for (Item item = grammar_.last_item(rule); item != grammar_.first_item(rule); item = retreat(item)) {
        is_as_good_as_complete_[item] = true;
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
    const PhraseId root = position_ == terminals_.size() ? current(GoalId{0}).phrase : none<PhraseId>;
    note_expected();
    if (root != none<PhraseId> && chart_.has_shortcuts) add_empty_phrases();
    chart_.is_out_of_budget = is_spent();
    if (!is_spent()) chart_.root = root;
    return std::move(chart_);
  }

 private:
  /// What a goal has in the set that is being filled.
  struct Current {
    std::uint32_t position = no_place;
    PhraseId phrase = none<PhraseId>;
    EntryId last_advanced = none<EntryId>;
  };

  [[nodiscard]] bool is_spent() const {
    return chart_.entries.size() + chart_.links.size() + searched_ / 16 > limits::earley_work;
  }

  Current& current(GoalId goal) {
    if (current_[goal].position != position_) current_[goal] = {position_};
    return current_[goal];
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

  GoalId predict(Symbol nonterminal) {
    GoalId& goal = predicted_[nonterminal];
    if (goal != none<GoalId> && chart_.goals[goal].position == position_) return goal;
    goal = chart_.goals.add({position_});
    current_.emplace_back();
    for (const RuleId rule : grammar_.rules_of(nonterminal))
      chart_.entries.push_back({grammar_.first_item(rule), goal});
    return goal;
  }

  void wait(EntryId id, GoalId wanted) {
    Chart::Goal& goal = chart_.goals[wanted];
    (goal.first_waiting == none<EntryId> ? goal.first_waiting : chart_.entries[goal.last_waiting].next) = id;
    goal.last_waiting = id;
    if (const PhraseId empty = current(wanted).phrase; empty != none<PhraseId>) move_dot({id, empty});
  }

  void complete(EntryId id) {
    const GoalId goal = chart_.entries[id].goal;
    if (const PhraseId known = current(goal).phrase; known != none<PhraseId>) {
      chart_.entries[id].next = std::exchange(chart_.entries[chart_.phrases[known].first].next, id);
      return;
    }
    const PhraseId phrase = current(goal).phrase = chart_.phrases.add({goal, id});
    const GoalId top = chart_.has_shortcuts && chart_.goals[goal].position < position_ ? top_of(goal) : goal;
    for (EntryId waiting = chart_.goals[top].first_waiting; waiting != none<EntryId>;
         waiting = chart_.entries[waiting].next)
      move_dot({waiting, phrase, none<LinkId>, top != goal});
  }

  /// Whether completing the goal can do nothing but complete one other.
  [[nodiscard]] bool is_in_chain(GoalId id) const {
    const Chart::Goal& goal = chart_.goals[id];
    return goal.first_waiting != none<EntryId> && goal.first_waiting == goal.last_waiting &&
           is_as_good_as_complete_[advance(chart_.entries[goal.first_waiting].item)];
  }

  GoalId top_of(GoalId bottom) {
    if (!is_in_chain(bottom)) return bottom;
    const auto above = [&](GoalId goal) { return chart_.entries[chart_.goals[goal].first_waiting].goal; };
    GoalId last = bottom;
    while (chart_.goals[last].top == none<GoalId> && is_in_chain(above(last))) last = above(last);
    if (chart_.goals[last].top == none<GoalId>) chart_.goals[last].top = last;
    for (GoalId goal = bottom; goal != last; goal = above(goal))
      chart_.goals[goal].top = chart_.goals[last].top;
    return chart_.goals[last].top;
  }

  void move_dot(Chart::Link link) {
    const Item item = advance(chart_.entries[link.source].item);
    const GoalId goal = chart_.entries[link.source].goal;
    EntryId& last = current(goal).last_advanced;
    EntryId found = last;
    for (; found != none<EntryId> && chart_.entries[found].item != item; ++searched_)
      found = advanced_before_[index_of(found) - chart_.sets.back()];
    if (found == none<EntryId>) {
      found = chart_.entries.add({item, goal});
      advanced_before_.resize(chart_.entries.size() - chart_.sets.back());
      advanced_before_.back() = std::exchange(last, found);
    }
    chart_.add_link(found, link);
  }

  void scan() {
    ++position_;
    for (const EntryId source : scanned_) {
      const Chart::Entry entry = chart_.entries[source];
      chart_.add_link(chart_.entries.add({advance(entry.item), entry.goal}), {source, none<PhraseId>});
    }
    scanned_.clear();
  }

  /// Their items come after the last set, since no item of a set has called for them.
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
    if (current(GoalId{0}).phrase != none<PhraseId>) expected.insert(0, grammar_.end_marker());
    chart_.expected = expected[0].members();
  }

  const Grammar& grammar_;
  std::span<const Symbol> terminals_;
  Chart chart_;
  std::uint32_t position_ = 0;
  /// The latest goal for each nonterminal.
  IdVector<Symbol, GoalId> predicted_;
  IdVector<GoalId, Current> current_;
  /// For the entries of this set whose dot has moved in it: the one before with the same goal.
  std::vector<EntryId> advanced_before_;
  std::size_t searched_ = 0;
  std::vector<EntryId> scanned_;
  IdVector<Item, bool> is_as_good_as_complete_;
  std::vector<Symbol> empty_tails_;
};

}  // namespace

void Chart::add_link(EntryId entry, Link link) {
  const LinkId first = entries[entry].link;
  link.next = first == none<LinkId> ? first : links[first].next;
  const LinkId added = links.add(link);
  (first == none<LinkId> ? entries[entry].link : links[first].next) = added;
}

Chart earley_chart(const Grammar& grammar, std::span<const Symbol> terminals, Shortcuts shortcuts) {
  EarleyParser parser(grammar, terminals);
  if (shortcuts == Shortcuts::always ||
      (shortcuts == Shortcuts::for_long_input && terminals.size() > longest_plain_input))
    parser.allow_shortcuts();
  return parser.parse();
}

}  // namespace sentential
