#include "workspace/splits.hpp"

#include <set>

#include "lr/lr_parser.hpp"

namespace sentential {
namespace {

IdVector<StateId, StateId> lalr_states_of(Analysis& analysis) {
  return analysis.paths(Method::ielr1).cores(analysis.lr_table(Method::lalr1).automaton());
}

bool is_accepted_by(const Grammar& grammar, const LrTable& table, const std::vector<Symbol>& sentence) {
  Tokens tokens;
  for (const Symbol terminal : sentence) tokens.push_back({terminal, {}});
  tokens.push_back({grammar.end_marker(), {}});
  return parse_lr(grammar, table, tokens, Recovery::none, {}).accepted();
}

/// A sentence in which the IELR(1) parser takes the cell's action.
std::optional<std::vector<Symbol>> sentence_through(Table& table, CellPlace place) {
  const auto example = table.examples(place)->example(0, limits::short_example_work);
  return example ? std::optional(example->tree.sentence) : std::nullopt;
}

}  // namespace

std::vector<Split> splits_of(Analysis& analysis) {
  const IdVector<StateId, StateId> cores = lalr_states_of(analysis);
  std::vector<std::pair<StateId, StateId>> pairs;
  for (const StateId state : analysis.lr_table(Method::ielr1).states())
    pairs.emplace_back(cores[state], state);
  const Automaton& lalr = analysis.lr_table(Method::lalr1).automaton();
  const Rows<StateId, StateId> copies(lalr.states().size(), pairs);
  std::vector<Split> splits;
  for (const StateId core : lalr.states()) {
    if (copies[core].size() > 1) splits.push_back({core, {copies[core].begin(), copies[core].end()}});
  }
  return splits;
}

std::optional<SplitCause> cause_of(Analysis& analysis, const Split& split) {
  const LrTable& lalr = analysis.lr_table(Method::lalr1);
  const LrTable& ielr = analysis.lr_table(Method::ielr1);
  // The search goes breadth first over pairs of states that the same symbols lead to.
  std::vector<SplitCause> pairs;
  std::set<std::array<StateId, 2>> seen;
  for (std::size_t at = 1; at < split.copies.size(); ++at) {
    const std::array copies{split.copies[0], split.copies[at]};
    pairs.push_back({{}, none<Symbol>, copies, copies, split.core});
  }
  LrCell one;
  LrCell other;
  for (std::size_t at = 0; at < std::min(pairs.size(), limits::split_pairs); ++at) {
    SplitCause pair = pairs[at];
    for (const Symbol terminal : lalr.contested(pair.merged)) {
      ielr.read(pair.states[0], terminal, one);
      ielr.read(pair.states[1], terminal, other);
      if (one.chosen_action() == other.chosen_action() ||
          std::max(one.chosen_action(), other.chosen_action()) == LrCell::no_action)
        continue;
      pair.terminal = terminal;
      return pair;
    }
    const Automaton& automaton = ielr.automaton();
    for (std::size_t move = 0; move < automaton.transitions[pair.states[0]].size(); ++move) {
      const std::array targets{automaton.transitions[pair.states[0]][move],
                               automaton.transitions[pair.states[1]][move]};
      if (targets[0] == targets[1] || !seen.insert(targets).second) continue;
      pairs.push_back(
          {pair.after, none<Symbol>, pair.copies, targets, lalr.automaton().transitions[pair.merged][move]});
      pairs.back().after.push_back(automaton.entered_on[targets[0]]);
    }
  }
  return std::nullopt;
}

std::optional<LostSentence> sentence_lost_by_merging(Analysis& analysis) {
  const LrTable& lalr = analysis.lr_table(Method::lalr1);
  const LrTable& ielr = analysis.lr_table(Method::ielr1);
  const std::unique_ptr<Table> table = table_of(analysis, {Method::ielr1});
  LrCell merged;
  LrCell own;
  std::size_t searches = 0;
  for (const Split& split : splits_of(analysis)) {
    for (const Symbol terminal : lalr.contested(split.core)) {
      lalr.read(split.core, terminal, merged);
      for (const StateId copy : split.copies) {
        ielr.read(copy, terminal, own);
        if (merged.is_conflict() || own.rejects() || own.chosen_action() == merged.chosen_action()) continue;
        if (++searches > limits::verdict_searches) return std::nullopt;
        const CellPlace place{index_of(copy), index_of(terminal)};
        auto sentence = sentence_through(*table, place);
        if (sentence && is_accepted_by(analysis.grammar(), ielr, *sentence) &&
            !is_accepted_by(analysis.grammar(), lalr, *sentence))
          return LostSentence{std::move(*sentence), {index_of(split.core), index_of(terminal)}, place};
      }
    }
  }
  return std::nullopt;
}

}  // namespace sentential
