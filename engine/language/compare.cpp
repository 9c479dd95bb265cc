// Walks the two prefix automata side by side, in the order of the shortest sentence that either can still
// make (A*), up to a pair of states of which only one accepts. If the pairs run out first, the languages are
// equal. If the budget does, longer sentences of each grammar are tried on the other.
#include "language/compare.hpp"

#include <algorithm>
#include <array>
#include <queue>
#include <set>
#include <unordered_map>

#include "language/prefix_automaton.hpp"
#include "language/samples.hpp"
#include "support/budget.hpp"
#include "support/limits.hpp"

namespace sentential {
namespace {

/// For each symbol of `first`, the corresponding symbol of `second`, or `none<Symbol>`.
IdVector<Symbol, Symbol> find_counterparts(const Grammar& first, const Grammar& second) {
  std::unordered_map<std::string_view, Symbol> by_name;
  for (const Symbol symbol : IdRange<Symbol>(0, second.symbol_count()))
    by_name.emplace(second.name(symbol), symbol);
  IdVector<Symbol, Symbol> counterparts(first.symbol_count(), none<Symbol>);
  SymbolFlags is_taken(second.symbol_count());
  for (const Symbol symbol : IdRange<Symbol>(0, first.symbol_count())) {
    const auto found = by_name.find(first.name(symbol));
    if (found != by_name.end() && first.is_terminal(symbol) == second.is_terminal(found->second))
      is_taken[counterparts[symbol] = found->second] = true;
  }
  by_name.clear();
  for (const Symbol terminal : second.terminals()) {
    if (!is_taken[terminal]) by_name.emplace(second.text(terminal), terminal);
  }
  for (const Symbol terminal : first.terminals()) {
    const auto found =
        counterparts[terminal] == none<Symbol> ? by_name.find(first.text(terminal)) : by_name.end();
    if (found == by_name.end()) continue;
    counterparts[terminal] = found->second;
    by_name.erase(found);
  }
  return counterparts;
}

template <class Rename>
std::set<std::vector<Symbol>> rule_set(const Grammar& grammar, Rename rename) {
  std::set<std::vector<Symbol>> rules{{rename(grammar.start()), none<Symbol>, none<Symbol>}};
  for (const RuleId rule : grammar.rules()) {
    std::vector<Symbol> symbols{rename(grammar.lhs(rule))};
    for (const Symbol symbol : grammar.body(rule)) symbols.push_back(rename(symbol));
    rules.insert(std::move(symbols));
  }
  return rules;
}

class PairWalk {
 public:
  PairWalk(const Grammar& first, const Grammar& second, IdVector<Symbol, Symbol> counterparts)
      : automata_{PrefixAutomaton(first), PrefixAutomaton(second)}, counterparts_(std::move(counterparts)) {}

  Comparison run(std::uint32_t longest) {
    using Verdict = Comparison::Verdict;
    offers_.push({std::min(automata_[0].shortest(), automata_[1].shortest()), 0, no_place, {}});
    if (automata_[0].is_empty() && automata_[1].is_empty()) return {Verdict::same_prefixes};
    while (!offers_.empty()) {
      const Offer offer = offers_.top();
      if (offer.least > longest ||
          automata_[0].work() + automata_[1].work() + budget_.spent() > limits::prefix_work)
        return {Verdict::same_up_to, {}, std::min(offer.least, longest + 1)};
      offers_.pop();
      const std::array states{target(offer, 0), target(offer, 1)};
      if (!pairs_.intern(states).second) continue;
      taken_.push_back(offer);
      const bool first_accepts = states[0] != none<StateId> && automata_[0].accepts(states[0]);
      const bool second_accepts = states[1] != none<StateId> && automata_[1].accepts(states[1]);
      if (first_accepts != second_accepts)
        return {first_accepts ? Verdict::only_in_first : Verdict::only_in_second,
                witness(first_accepts ? 0 : 1), offer.length};
      offer_moves(states, offer.length + 1);
    }
    return {Verdict::same_prefixes};
  }

 private:
  /// A move from a pair of states. An automaton that has no move on the terminal gets `no_place`.
  struct Offer {
    std::uint32_t least;
    std::uint32_t length;
    std::uint32_t pair;
    std::array<std::uint32_t, 2> moves;

    /// The longer prefix goes first, to reach a sentence soon.
    bool operator<(const Offer& other) const {
      return std::tie(other.least, length, other.pair, other.moves) <
             std::tie(least, other.length, pair, moves);
    }
  };

  StateId target(const Offer& offer, std::size_t side) {
    if (offer.pair == no_place) return automata_[side].is_empty() ? none<StateId> : PrefixAutomaton::start;
    if (offer.moves[side] == no_place) return none<StateId>;
    return automata_[side].follow(pairs_[offer.pair][side], offer.moves[side]);
  }

  void offer_moves(std::array<StateId, 2> states, std::uint32_t length) {
    using Moves = std::span<const PrefixAutomaton::Move>;
    const Moves ones = states[0] == none<StateId> ? Moves{} : automata_[0].moves(states[0]);
    const Moves others = states[1] == none<StateId> ? Moves{} : automata_[1].moves(states[1]);
    const auto offer = [&](std::uint32_t one, std::uint32_t other) {
      const std::uint32_t remaining = std::min(one == no_place ? infinite_length : ones[one].remaining,
                                               other == no_place ? infinite_length : others[other].remaining);
      offers_.push({add_lengths(length, remaining), length, size_of(taken_) - 1, {one, other}});
      budget_.add(4);
    };
    std::vector<bool> is_matched(others.size());
    for (std::uint32_t one = 0; one < ones.size(); ++one) {
      const Symbol like = counterparts_[ones[one].terminal];
      const auto other =
          static_cast<std::uint32_t>(std::partition_point(others.begin(), others.end(),
                                                          [&](auto move) { return move.terminal < like; }) -
                                     others.begin());
      const bool is_shared = other < others.size() && others[other].terminal == like;
      if (is_shared) is_matched[other] = true;
      offer(one, is_shared ? other : no_place);
    }
    for (std::uint32_t other = 0; other < others.size(); ++other) {
      if (!is_matched[other]) offer(no_place, other);
    }
  }

  std::vector<Symbol> witness(std::size_t side) {
    std::vector<Symbol> terminals;
    for (Offer offer = taken_.back(); offer.pair != no_place; offer = taken_[offer.pair])
      terminals.push_back(automata_[side].moves(pairs_[offer.pair][side])[offer.moves[side]].terminal);
    return {terminals.rbegin(), terminals.rend()};
  }

  std::array<PrefixAutomaton, 2> automata_;
  IdVector<Symbol, Symbol> counterparts_;
  std::priority_queue<Offer> offers_;
  Interner<StateId> pairs_;
  /// How each pair was first reached.
  std::vector<Offer> taken_;
  Budget budget_{limits::prefix_work};
};

/// The rules of `own` that `other` lacks. A sentence that uses none of them is in both languages.
std::vector<RuleId> unshared_rules(const Grammar& own, const Grammar& other,
                                   const IdVector<Symbol, Symbol>& counterparts) {
  const std::set<std::vector<Symbol>> others = rule_set(other, [](Symbol symbol) { return symbol; });
  std::vector<RuleId> rules;
  for (const RuleId rule : own.rules()) {
    std::vector<Symbol> symbols{counterparts[own.lhs(rule)]};
    for (const Symbol symbol : own.body(rule)) symbols.push_back(counterparts[symbol]);
    if (counterparts[own.start()] != other.start() || !others.contains(symbols)) rules.push_back(rule);
  }
  return rules;
}

/// Tries sample sentences of one grammar on the other.
class SampleCheck {
 public:
  SampleCheck(const Grammar& own, const Grammar& other, std::uint32_t shortest, std::uint32_t longest)
      : other_(other),
        counterparts_(find_counterparts(own, other)),
        sampler_(own, unshared_rules(own, other, counterparts_)),
        shortest_(shortest),
        longest_(longest) {}

  /// A sample that the other grammar lacks, if one is found within the budget.
  std::optional<std::vector<Symbol>> run(Coverage coverage) {
    // Long sentences of an ambiguous grammar are slow to parse, and the least likely to find anything new.
    const std::size_t budget = coverage == Coverage::random ? limits::sample_work / 10 : limits::sample_work;
    most_work_ = work() + budget;
    std::optional<std::vector<Symbol>> witness;
    sampler_.sample(coverage, budget, [&](const std::vector<Symbol>& sentence) {
      if (sentence.size() < shortest_ || sentence.size() > longest_ || !tried_.intern(sentence).second)
        return true;
      const std::optional<bool> is_shared = accepts(sentence);
      if (is_shared == false) witness = sentence;
      if (is_shared == true) ++shared_;
      return is_shared == true;
    });
    return witness;
  }

  [[nodiscard]] std::uint32_t shared() const { return shared_; }

 private:
  [[nodiscard]] std::size_t work() const { return earlier_work_ + (automaton_ ? automaton_->work() : 0); }

  /// Whether the other grammar has the sentence. Empty if the budget runs out. Samples share prefixes, and
  /// the automaton processes each prefix once.
  std::optional<bool> accepts(const std::vector<Symbol>& sentence) {
    // The automaton is replaced when it grows large, to free its memory.
    if (!automaton_ || automaton_->work() > limits::prefix_work) {
      earlier_work_ = work();
      automaton_.emplace(other_);
    }
    if (automaton_->is_empty()) return false;
    StateId state = PrefixAutomaton::start;
    for (const Symbol terminal : sentence) {
      if (work() > most_work_) return std::nullopt;
      const auto moves = automaton_->moves(state);
      const auto move = std::partition_point(
          moves.begin(), moves.end(), [&](auto each) { return each.terminal < counterparts_[terminal]; });
      if (move == moves.end() || move->terminal != counterparts_[terminal]) return false;
      state = automaton_->follow(state, static_cast<std::size_t>(move - moves.begin()));
    }
    return automaton_->accepts(state);
  }

  const Grammar& other_;
  IdVector<Symbol, Symbol> counterparts_;
  Sampler sampler_;
  std::uint32_t shortest_;
  std::uint32_t longest_;
  Interner<Symbol> tried_;
  std::optional<PrefixAutomaton> automaton_;
  std::size_t earlier_work_ = 0;
  std::size_t most_work_ = 0;
  std::uint32_t shared_ = 0;
};

/// Compares by samples, after the walk has found no difference below the length `bound`.
Comparison compare_samples(const Grammar& first, const Grammar& second, std::uint32_t bound,
                           std::uint32_t longest) {
  using Verdict = Comparison::Verdict;
  SampleCheck forward(first, second, bound, longest);
  SampleCheck backward(second, first, bound, longest);
  for (const Coverage coverage : coverages) {
    const auto in_first = forward.run(coverage);
    const auto in_second = backward.run(coverage);
    if (in_first && (!in_second || in_first->size() <= in_second->size()))
      return {Verdict::only_in_first, *in_first, bound};
    if (in_second) return {Verdict::only_in_second, *in_second, bound};
  }
  return {Verdict::same_up_to, {}, bound, forward.shared() + backward.shared()};
}

}  // namespace

Comparison compare_languages(const Grammar& first, const Grammar& second, std::uint32_t longest) {
  IdVector<Symbol, Symbol> counterparts = find_counterparts(first, second);
  const auto own_end = counterparts.begin() + first.terminal_count() + first.nonterminals().size();
  const bool has_all_counterparts = std::find(counterparts.begin(), own_end, none<Symbol>) == own_end;
  if (has_all_counterparts && rule_set(first, [&](Symbol symbol) { return counterparts[symbol]; }) ==
                                  rule_set(second, [](Symbol symbol) { return symbol; }))
    return {Comparison::Verdict::same_rules};
  Comparison walked = PairWalk(first, second, std::move(counterparts)).run(longest);
  if (walked.verdict != Comparison::Verdict::same_up_to || walked.bound > longest) return walked;
  return compare_samples(first, second, walked.bound, longest);
}

}  // namespace sentential
