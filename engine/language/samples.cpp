#include "language/samples.hpp"

#include <algorithm>

#include "support/limits.hpp"

namespace sentential {
namespace {

constexpr std::uint32_t random_samples = 400;
/// The number of rules chosen at random in the last and largest random sample.
constexpr std::uint32_t largest_sample = 60;

Lengths lengths_without(const Grammar& grammar, Symbol avoided) {
  Lengths lengths = token_lengths(grammar);
  if (avoided != none<Symbol>) lengths[avoided] = infinite_length;
  return lengths;
}

}  // namespace

Sampler::Sampler(const Grammar& grammar, const std::vector<RuleId>& chosen, Symbol avoided)
    : grammar_(grammar),
      shortest_(shortest_derivations(grammar, lengths_without(grammar, avoided))),
      around_(shortest_surroundings(grammar, shortest_.lengths)),
      is_chosen_(grammar.rule_count()) {
  for (const RuleId rule : chosen) {
    if (is_useful(rule) && !is_chosen_[rule]) chosen_.push_back(rule);
    is_chosen_[rule] = true;
  }
  std::stable_sort(chosen_.begin(), chosen_.end(),
                   [&](RuleId a, RuleId b) { return length_through(a) < length_through(b); });
  std::vector<std::pair<Symbol, RuleId>> rules;
  std::vector<std::pair<Symbol, Item>> uses;
  for (const RuleId rule : grammar.augmented_rules()) {
    if (!is_useful(rule)) continue;
    rules.emplace_back(grammar.lhs(rule), rule);
    for (Item item = grammar.first_item(rule); !grammar.is_complete(item); item = advance(item))
      uses.emplace_back(grammar.next_symbol(item), item);
  }
  useful_rules_ = {grammar.symbol_count(), rules};
  uses_ = {grammar.symbol_count(), uses};
}

std::uint32_t Sampler::length_through(RuleId rule) const {
  return add_lengths(around_.lengths[grammar_.lhs(rule)], shortest_.length_of(grammar_.body(rule)));
}

bool Sampler::is_useful(RuleId rule) const { return length_through(rule) != infinite_length; }

void Sampler::sample(Coverage coverage, std::size_t most_nodes, const Visitor& visit) {
  nodes_left_ = most_nodes;
  switch (coverage) {
    case Coverage::rules:
      for (const RuleId rule : chosen_) {
        if (!offer(rule, {}, 0, visit)) return;
      }
      return;
    case Coverage::parents_and_children: return sample_pairs(visit);
    case Coverage::random: return sample_randomly(visit);
  }
}

void Sampler::sample_pairs(const Visitor& visit) {
  for (const RuleId rule : chosen_) {
    for (const Item parent : uses_[grammar_.lhs(rule)]) {
      if (!offer(rule, {parent}, 0, visit)) return;
    }
  }
  for (const RuleId rule : chosen_) {
    for (Item item = grammar_.first_item(rule); !grammar_.is_complete(item); item = advance(item)) {
      for (const RuleId child : useful_rules_[grammar_.next_symbol(item)]) {
        if (!is_chosen_[child] && !offer(child, {item}, 0, visit)) return;
      }
    }
  }
}

void Sampler::sample_randomly(const Visitor& visit) {
  for (std::uint32_t count = 0; count < random_samples && !chosen_.empty(); ++count) {
    const std::uint32_t size = 2 + count * largest_sample / random_samples;
    const RuleId rule = chosen_[below(chosen_.size())];
    Ancestors ancestors;
    Symbol top = grammar_.lhs(rule);
    for (const std::uint32_t height = below(size); ancestors.size() < height && !uses_[top].empty();) {
      ancestors.push_back(uses_[top][below(uses_[top].size())]);
      top = grammar_.lhs(grammar_.rule_of(ancestors.back()));
    }
    if (!offer(rule, std::move(ancestors), size, visit)) return;
  }
}

bool Sampler::offer(RuleId rule, Ancestors ancestors, std::uint32_t size, const Visitor& visit) {
  // The rule gets half of the random choices, and its ancestors share the rest.
  const std::uint32_t share = size / 2 / std::max(size_of(ancestors), 1U);
  const std::size_t random_ancestors = ancestors.size();
  const auto top = [&] {
    return grammar_.lhs(ancestors.empty() ? rule : grammar_.rule_of(ancestors.back()));
  };
  while (around_.places[top()] != none<Item>) ancestors.push_back(around_.places[top()]);

  sentence_.clear();
  sentence_nodes_ = ancestors.size();
  for (std::size_t at = ancestors.size(); at-- > 0;) {
    const Item item = ancestors[at];
    derive(grammar_.body(grammar_.rule_of(item)).first(grammar_.dot(item)),
           at < random_ancestors ? share : 0);
  }
  derive(grammar_.body(rule), size / 2);
  for (std::size_t at = 0; at < ancestors.size(); ++at) {
    const Item item = ancestors[at];
    derive(grammar_.body(grammar_.rule_of(item)).subspan(grammar_.dot(item) + 1),
           at < random_ancestors ? share : 0);
  }
  if (sentence_nodes_ > nodes_left_) return false;
  nodes_left_ -= sentence_nodes_;

  // A rule may have `$` anywhere, but an input has it only at its end.
  while (!sentence_.empty() && sentence_.back() == grammar_.end_marker()) sentence_.pop_back();
  const bool is_sentence =
      sentence_nodes_ <= limits::sample_nodes &&
      std::find(sentence_.begin(), sentence_.end(), grammar_.end_marker()) == sentence_.end();
  return !is_sentence || visit(sentence_);
}

void Sampler::derive(std::span<const Symbol> symbols, std::uint32_t size) {
  // The symbols still to expand, each with its share of the random choices.
  std::vector<std::pair<Symbol, std::uint32_t>> pending;
  const auto add = [&](std::span<const Symbol> parts, std::uint32_t choices) {
    auto nonterminals = static_cast<std::uint32_t>(std::count_if(
        parts.begin(), parts.end(), [&](Symbol part) { return grammar_.is_nonterminal(part); }));
    for (auto part = parts.rbegin(); part != parts.rend(); ++part) {
      std::uint32_t own = 0;
      if (choices > 0 && grammar_.is_nonterminal(*part))
        own = --nonterminals == 0 ? choices : below(choices + 1);
      choices -= own;
      pending.emplace_back(*part, own);
    }
    sentence_nodes_ += parts.size() + 1;
  };
  for (add(symbols, size); !pending.empty() && sentence_nodes_ <= limits::sample_nodes;) {
    const auto [symbol, choices] = pending.back();
    pending.pop_back();
    if (grammar_.is_terminal(symbol)) {
      sentence_.push_back(symbol);
    } else if (choices == 0) {
      add(grammar_.body(shortest_.rules[symbol]), 0);
    } else {
      add(grammar_.body(useful_rules_[symbol][below(useful_rules_[symbol].size())]), choices - 1);
    }
  }
}

}  // namespace sentential
