#include "practice/completion.hpp"

#include <algorithm>
#include <map>

#include "analysis/shortest.hpp"
#include "general/earley.hpp"
#include "support/budget.hpp"
#include "support/limits.hpp"

namespace sentential::practice {
namespace {

/// The grammar's own rules, and then those that describe what remains.
struct Remainder {
  explicit Remainder(const Grammar& grammar) {
    definition.terminal_count = grammar.terminal_count();
    definition.symbols.resize(grammar.symbol_count());
    for (const RuleId rule : grammar.rules()) add_rule(grammar.lhs(rule), grammar.body(rule), rule);
    definition.start = definition.symbols.add({});
  }

  void add_rule(Symbol lhs, std::span<const Symbol> rhs, RuleId origin) {
    definition.rules.push_back({lhs, {rhs.begin(), rhs.end()}, 0, {}, {}});
    origins.push_back(origin);
  }

  GrammarDefinition definition;
  /// The grammar's rule that each rule stands for, if any.
  IdVector<RuleId, RuleId> origins{none<RuleId>};
};

/// Adds a nonterminal for each A and i, which derives the input still needed by an A that begins at stack
/// entry i. A's rule has either matched the rest of the stack, or a part of it and continues in another such
/// phrase.
void add_open_phrases(const Grammar& grammar, std::span<const Symbol> stack, Remainder& remainder) {
  using Phrase = std::pair<Symbol, std::size_t>;
  std::map<Phrase, Symbol> names{{{grammar.augmented_start(), 0}, remainder.definition.start}};
  for (std::vector<Phrase> pending{names.begin()->first}; !pending.empty();) {
    const auto [nonterminal, begin] = pending.back();
    const Symbol lhs = names[pending.back()];
    pending.pop_back();
    for (const RuleId rule : grammar.rules_of(nonterminal)) {
      const auto body = grammar.body(rule);
      for (std::size_t dot = 0;; ++dot) {
        if (begin + dot == stack.size()) remainder.add_rule(lhs, body.subspan(dot), rule);
        if (begin + dot == stack.size() || dot == body.size()) break;
        if (grammar.is_nonterminal(body[dot])) {
          const auto [inner, is_new] = names.emplace(Phrase{body[dot], begin + dot}, none<Symbol>);
          if (is_new) inner->second = remainder.definition.symbols.add({});
          if (is_new) pending.push_back(inner->first);
          const auto rest = body.subspan(dot);
          std::vector<Symbol> rhs(rest.begin(), rest.end());
          rhs.front() = inner->second;
          remainder.add_rule(lhs, rhs, rule);
        }
        if (body[dot] != stack[begin + dot]) break;
      }
    }
  }
}

/// Finds the tree with the fewest nodes, so that following hints ends the parse even in a cyclic grammar.
class SmallestTree {
 public:
  explicit SmallestTree(const Chart& chart)
      : chart_(chart),
        sizes_(chart.entries.size(), infinite_length),
        links_(chart.entries.size(), none<LinkId>) {
    for (bool has_changed = true; std::exchange(has_changed, false);) {
      for (const EntryId entry : IdRange<EntryId>(0, size_of(chart.entries)))
        has_changed = improve(entry) || has_changed;
    }
  }

  [[nodiscard]] EntryId best(PhraseId phrase) const {
    EntryId found = chart_.phrases[phrase].first;
    for (EntryId entry = found; entry != none<EntryId>; entry = chart_.entries[entry].next) {
      if (sizes_[entry] < sizes_[found]) found = entry;
    }
    return found;
  }

  /// From right to left, with `none<EntryId>` for a terminal.
  [[nodiscard]] std::vector<EntryId> children(EntryId entry) const {
    std::vector<EntryId> all;
    for (LinkId link = links_[entry]; link != none<LinkId>; link = links_[chart_.links[link].source]) {
      const PhraseId phrase = chart_.links[link].phrase;
      all.push_back(phrase == none<PhraseId> ? none<EntryId> : best(phrase));
    }
    return all;
  }

 private:
  bool improve(EntryId entry) {
    const std::uint32_t before = sizes_[entry];
    if (chart_.entries[entry].link == none<LinkId>) sizes_[entry] = 1;
    for (LinkId id = chart_.entries[entry].link; id != none<LinkId>; id = chart_.links[id].next) {
      budget_.spend();
      const Chart::Link& link = chart_.links[id];
      const std::uint32_t size =
          add_lengths(sizes_[link.source], link.phrase == none<PhraseId> ? 0 : sizes_[best(link.phrase)]);
      if (size >= sizes_[entry]) continue;
      sizes_[entry] = size;
      links_[entry] = id;
    }
    return sizes_[entry] < before;
  }

  const Chart& chart_;
  IdVector<EntryId, std::uint32_t> sizes_;
  IdVector<EntryId, LinkId> links_;
  Budget budget_{limits::completion_work, "steps of the search for a parse"};
};

}  // namespace

std::optional<std::vector<RuleId>> completion(const Grammar& grammar, Parser parser,
                                              std::span<const Symbol> symbols,
                                              std::span<const Symbol> input) {
  Remainder remainder(grammar);
  if (parser == Parser::shift_reduce) {
    add_open_phrases(grammar, symbols, remainder);
  } else {
    remainder.add_rule(remainder.definition.start, symbols, none<RuleId>);
  }
  const Grammar rest(std::move(remainder.definition));
  const Chart chart = earley_chart(rest, input, Shortcuts::never);
  if (chart.is_out_of_budget) exceed(limits::earley_work, "items in Earley's chart");
  if (chart.root == none<PhraseId>) return std::nullopt;

  // Shifts and reductions come in the reverse of the order in which a rightmost derivation meets them.
  const SmallestTree tree(chart);
  std::vector<RuleId> moves;
  for (std::vector<EntryId> pending{tree.best(chart.root)}; !pending.empty();) {
    if (moves.size() > limits::exercise_moves) exceed(limits::exercise_moves, "moves in an exercise");
    const EntryId entry = pending.back();
    pending.pop_back();
    if (entry == none<EntryId>) {
      if (parser == Parser::shift_reduce) moves.push_back(shift_move);
      continue;
    }
    const RuleId rule = remainder.origins[rest.rule_of(chart.entries[entry].item)];
    // A shift-reduce parser accepts where it would reduce by rule 0.
    if (rule != none<RuleId> && (rule != start_rule || parser != Parser::shift_reduce)) moves.push_back(rule);
    std::vector<EntryId> children = tree.children(entry);
    if (parser != Parser::leftmost) std::reverse(children.begin(), children.end());
    pending.insert(pending.end(), children.begin(), children.end());
  }
  if (parser == Parser::shift_reduce) std::reverse(moves.begin(), moves.end());
  return moves;
}

}  // namespace sentential::practice
