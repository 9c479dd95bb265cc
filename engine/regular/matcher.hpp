// Longest matches at successive places of one text, in time linear in its length.
//
// The deterministic automaton is built only where the text leads, as in RE2, so a pattern whose full
// automaton is exponential costs no more than the text. A scan that runs far past its last match records
// where it failed, so that no later scan repeats it (Reps, "Maximal-munch tokenization in linear time").
#pragma once

#include <array>
#include <unordered_set>

#include "regular/nfa.hpp"
#include "support/budget.hpp"
#include "support/interner.hpp"

namespace sentential {

struct DfaState {
  bool accepts;
  /// The entry that wins, if it accepts.
  std::uint32_t entry;
  std::vector<std::pair<CharacterRange, std::uint32_t>> moves;
};

/// Keeps references to the automaton and the text.
class Matcher {
 public:
  static constexpr std::uint32_t no_entry = UINT32_MAX;

  struct Match {
    /// The earliest entry of those that match the most, or `no_entry`. A match is never empty.
    std::uint32_t entry;
    std::size_t end;
  };

  Matcher(const Nfa& nfa, std::string_view text);

  [[nodiscard]] Match longest_at(std::size_t from);

  /// The whole automaton, from state 0, for code that cannot build it as it goes. Its dead state is left
  /// out. Refuses with a `limit` error past `most_states`.
  [[nodiscard]] std::vector<DfaState> determinise(std::size_t most_states);

 private:
  using State = std::uint32_t;

  void start_afresh();
  [[nodiscard]] bool is_full() const;
  [[nodiscard]] std::uint32_t class_of(char32_t character) const;
  State move(State state, char32_t character);
  void follow_forks(Nfa::Position position);
  State state_of_threads();
  void spend(std::size_t work);

  const Nfa& nfa_;
  std::string_view text_;
  std::vector<char32_t> class_starts_;
  std::array<std::uint32_t, 128> ascii_classes_{};

  /// A state is a list of positions, the preferred first.
  Interner<Nfa::Position> states_;
  std::vector<std::uint32_t> accepted_;
  std::vector<State> moves_;
  /// Pairs of a text position and a state from which no match can be reached.
  std::unordered_set<std::uint64_t> dead_ends_;
  std::vector<std::uint64_t> since_last_match_;

  std::vector<Nfa::Position> threads_;
  std::vector<Nfa::Position> pending_;
  std::vector<std::uint32_t> seen_in_round_;
  std::uint32_t round_ = 0;
  std::uint32_t finished_entry_ = no_entry;
  Budget budget_{limits::lexer_work, "steps for splitting the input into tokens"};
};

}  // namespace sentential
