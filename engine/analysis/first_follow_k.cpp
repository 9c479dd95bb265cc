#include "analysis/first_follow_k.hpp"

#include <algorithm>
#include <bit>
#include <deque>
#include <iterator>

namespace sentential {
namespace {

/// Nonterminals or rules that have to be looked at again, each queued once at most.
template <class Id>
class Worklist {
 public:
  explicit Worklist(std::size_t count) : is_queued_(count) {}

  void add(Id id) {
    if (!is_queued_[id]) queue_.push_back(id);
    is_queued_[id] = true;
  }

  [[nodiscard]] bool empty() const { return queue_.empty(); }

  Id take() {
    const Id id = queue_.front();
    queue_.pop_front();
    is_queued_[id] = false;
    return id;
  }

 private:
  std::deque<Id> queue_;
  IdVector<Id, bool> is_queued_;
};

}  // namespace

std::uint32_t Lookahead::size() const {
  return 4 - static_cast<std::uint32_t>(std::countr_zero(bits_)) / width;
}

FirstFollowK::FirstFollowK(const Grammar& grammar, std::uint32_t k, std::size_t most_work,
                           std::vector<Symbol> more_starts)
    : grammar_(grammar),
      k_(k),
      budget_(most_work, "lookahead strings for LL(k)"),
      more_starts_(std::move(more_starts)),
      first_(grammar.symbol_count()),
      follow_(grammar.symbol_count()),
      rest_(grammar.item_count()) {
  if (grammar.terminal_count() > Lookahead::most_terminals)
    exceed(Lookahead::most_terminals, "terminals for LL(k)");
  find_first();
  find_follow();
}

void FirstFollowK::spend(std::size_t work) { budget_.spend(work); }

LookaheadSet FirstFollowK::join(const LookaheadSet& left, const LookaheadSet& right) {
  LookaheadSet joined;
  for (const Lookahead head : left) {
    const std::uint32_t size = head.size();
    if (size == k_ || (size > 0 && head[size - 1] == grammar_.end_marker())) {
      joined.push_back(head);
      continue;
    }
    spend(right.size());
    for (const Lookahead tail : right) {
      const Lookahead both = head.then(tail, k_);
      if (joined.empty() || joined.back() != both) joined.push_back(both);
    }
  }
  spend(1 + left.size());
  std::sort(joined.begin(), joined.end());
  joined.erase(std::unique(joined.begin(), joined.end()), joined.end());
  return joined;
}

bool FirstFollowK::add(LookaheadSet& set, const LookaheadSet& more) {
  spend(more.size() + set.size() / 8);
  if (std::includes(set.begin(), set.end(), more.begin(), more.end())) return false;
  LookaheadSet both;
  std::set_union(set.begin(), set.end(), more.begin(), more.end(), std::back_inserter(both));
  set = std::move(both);
  return true;
}

void FirstFollowK::find_first() {
  for (const Symbol terminal : IdRange<Symbol>(0, grammar_.terminal_count()))
    first_[terminal] = {Lookahead().then(terminal)};
  std::vector<std::pair<Symbol, RuleId>> uses;
  Worklist<RuleId> rules(grammar_.rule_count());
  // Last rule first, since rules tend to use nonterminals that are defined below them.
  for (std::uint32_t at = grammar_.rule_count(); at-- > 0;) {
    rules.add(id_at<RuleId>(at));
    for (const Symbol symbol : grammar_.rhs(id_at<RuleId>(at))) uses.emplace_back(symbol, id_at<RuleId>(at));
  }
  const Rows<Symbol, RuleId> users(grammar_.symbol_count(), uses);
  while (!rules.empty()) {
    const RuleId rule = rules.take();
    const auto rhs = grammar_.rhs(rule);
    const Item first = grammar_.first_item(rule);
    rest_[advance(first, size_of(rhs))] = {Lookahead()};
    for (std::uint32_t at = size_of(rhs); at-- > 0;)
      rest_[advance(first, at)] = join(first_[rhs[at]], rest_[advance(first, at + 1)]);
    if (!add(first_[grammar_.lhs(rule)], rest_[first])) continue;
    for (const RuleId user : users[grammar_.lhs(rule)]) rules.add(user);
  }
}

void FirstFollowK::find_follow() {
  follow_[grammar_.augmented_start()] = {Lookahead().then(grammar_.end_marker())};
  for (const Symbol start : more_starts_) follow_[start] = follow_[grammar_.augmented_start()];
  Worklist<Symbol> nonterminals(grammar_.symbol_count());
  nonterminals.add(grammar_.augmented_start());
  for (const Symbol nonterminal : grammar_.nonterminals()) nonterminals.add(nonterminal);
  while (!nonterminals.empty()) {
    const Symbol lhs = nonterminals.take();
    for (const RuleId rule : grammar_.rules_of(lhs)) {
      Item after = grammar_.first_item(rule);
      for (const Symbol symbol : grammar_.rhs(rule)) {
        after = advance(after);
        if (grammar_.is_nonterminal(symbol) && add(follow_[symbol], join(rest_[after], follow_[lhs])))
          nonterminals.add(symbol);
      }
    }
  }
}

}  // namespace sentential
