// Iterative deepening over the prefixes. The length of each prefix's shortest completion is known, so the
// search meets no dead ends and knows which length to try next.
#include "language/sentences.hpp"

#include <algorithm>

#include "language/prefix_automaton.hpp"
#include "support/limits.hpp"

namespace sentential {

Sentences shortest_sentences(const Grammar& grammar, std::size_t count, Symbol avoided) {
  PrefixAutomaton automaton(grammar, avoided);
  Sentences sentences;
  std::size_t steps = 0;
  const auto is_spent = [&] { return automaton.work() + steps / 8 > limits::prefix_work; };
  bool has_more = !automaton.is_empty();
  for (std::uint32_t length = automaton.shortest(); has_more;) {
    if (sentences.found.size() == count) return sentences;
    if (length > limits::sentence_length) return {std::move(sentences.found), false, true};
    has_more = false;
    std::uint32_t next_length = infinite_length;
    std::vector<Symbol> prefix;
    std::vector<std::pair<StateId, std::uint32_t>> path{{PrefixAutomaton::start, 0}};
    for (; !path.empty(); ++steps) {
      if (is_spent()) return {std::move(sentences.found), false, true};
      const auto [state, next] = path.back();
      if (next == 0 && prefix.size() == length && automaton.accepts(state)) {
        if (sentences.found.size() == count) return sentences;
        sentences.found.push_back(prefix);
        steps += 8 * prefix.size();
      }
      if (next == automaton.moves(state).size()) {
        path.pop_back();
        if (!prefix.empty()) prefix.pop_back();
        continue;
      }
      const PrefixAutomaton::Move move = automaton.moves(state)[path.back().second++];
      if (const std::uint32_t least = add_lengths(size_of(path), move.remaining); least > length) {
        has_more = true;
        next_length = std::min(next_length, least);
      } else {
        prefix.push_back(move.terminal);
        path.emplace_back(automaton.follow(state, next), 0);
      }
    }
    length = next_length;
  }
  sentences.is_complete = true;
  return sentences;
}

}  // namespace sentential
