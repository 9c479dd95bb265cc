#include "notation/hidden_tokens.hpp"

#include <algorithm>

#include "regular/matcher.hpp"
#include "support/unicode.hpp"

namespace sentential {
namespace {

std::vector<DfaState> automaton_of(const Nfa& nfa) {
  return Matcher(nfa, {}).determinise(limits::hidden_token_states);
}

/// A shortest text that the pattern matches, other than the empty one.
std::string shortest_match(const Pattern& pattern) {
  Nfa nfa;
  nfa.add_pattern(pattern);
  const std::vector<DfaState> states = automaton_of(nfa);
  // The states are numbered breadth first.
  std::vector<std::string> texts(states.size());
  for (std::size_t state = 0; state < states.size(); ++state) {
    for (const auto& [range, next] : states[state].moves) {
      std::string text = texts[state];
      append(text, range.last);
      if (states[next].accepts) return text;
      if (texts[next].empty() && next != 0) texts[next] = std::move(text);
    }
  }
  return {};
}

void warn_of_each_hidden(Draft& draft) {
  Nfa nfa;
  for (const DraftPattern& each : draft.patterns) nfa.add_pattern(each.pattern);
  std::vector<bool> can_win(draft.patterns.size());
  const std::vector<DfaState> states = automaton_of(nfa);
  for (const DfaState& state : states) {
    for (const auto& [range, next] : state.moves) {
      if (states[next].accepts) can_win[states[next].entry] = true;
    }
  }
  for (std::size_t at = 0; at < can_win.size(); ++at) {
    const std::optional<Mention>& token = draft.patterns[at].token;
    if (can_win[at] || !token) continue;
    const std::string example = shortest_match(draft.patterns[at].pattern);
    if (example.empty()) continue;
    const std::uint32_t winner = Matcher(nfa, example).longest_at(0).entry;
    if (winner >= at) continue;
    const std::optional<Mention>& hider = draft.patterns[winner].token;
    if (hider && hider->text == token->text) continue;
    draft.advise("No text is ever " + cite(token->text) + ": earlier patterns, such as that of " +
                     cite(hider ? hider->text : "%skip") + ", match all that it matches, and win the tie.",
                 token->span);
  }
}

}  // namespace

void warn_of_hidden_tokens(Draft& draft) {
  constexpr std::size_t most_patterns = 100;
  if (draft.patterns.size() < 2 || draft.patterns.size() > most_patterns) return;
  try {
    warn_of_each_hidden(draft);
  } catch (const Error& error) {
    if (error.code != ErrorCode::limit) throw;
  }
}

}  // namespace sentential
