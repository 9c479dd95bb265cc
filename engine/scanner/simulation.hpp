// Runs a program's network on text, and builds a deterministic automaton where the text leads.
//
// This is the lexer simulation of ANTLR (Parr, Harwell and Fisher, 2014). A state is a list of threads in
// order of priority. Once a thread of some rule accepts, that rule's later threads are dropped if they have
// been through a non-greedy loop. Without calls and such loops, it is the subset construction that flex does.
#pragma once

#include <unordered_map>
#include <unordered_set>

#include "scanner/program.hpp"
#include "support/budget.hpp"
#include "support/interner.hpp"

namespace sentential::scanning {

/// Keeps a reference to the program.
class Simulation {
 public:
  using State = std::uint32_t;
  static constexpr State dead = 0;

  struct Match {
    /// `absent` if no rule matches.
    std::uint32_t rule;
    std::size_t end;
  };

  explicit Simulation(const Program& program);

  /// The longest match of the mode's rules, without its trailing context. It may be empty. States from before
  /// the call are no longer valid.
  [[nodiscard]] Match match(std::uint32_t mode, std::string_view text, std::size_t from);

  [[nodiscard]] State start(std::uint32_t mode, bool is_line_start);
  [[nodiscard]] State move(State state, char32_t character);
  /// The rule that wins in the state, or `absent`.
  [[nodiscard]] std::uint32_t winner(State state) const { return winners_[state]; }
  /// The sets of characters that the rule can read next.
  [[nodiscard]] std::vector<const CharacterSet*> next_sets(State state, std::uint32_t rule) const;

  void spend(std::size_t work) { budget_.spend(work); }

 private:
  struct Thread {
    NodeId node;
    /// An index into `stacks_`, or `absent` outside any call.
    std::uint32_t stack;
    std::uint32_t rule;
    bool is_lazy;
  };

  void forget_states();
  [[nodiscard]] std::vector<Thread> threads_of(State state) const;
  [[nodiscard]] State start_at(NodeId node);
  void close(Thread first, bool is_at_end);
  State state_of_threads();
  [[nodiscard]] std::size_t end_of_head(const Rule& rule, std::string_view text, std::size_t from);

  const Program& program_;
  /// Each thread is four numbers.
  Interner<std::uint32_t> states_;
  /// Each stack is a return node and the stack below it.
  Interner<std::uint32_t> stacks_;
  std::vector<std::uint32_t> winners_;
  std::vector<State> starts_;
  std::vector<State> ascii_moves_;
  std::unordered_map<std::uint64_t, State> other_moves_;

  std::vector<std::uint32_t> threads_;
  /// The nodes and stacks that the present rule has reached in the state that is being built.
  std::unordered_set<std::uint64_t> reached_;
  std::uint32_t present_rule_ = absent;
  std::uint32_t accepted_rule_ = absent;
  Budget budget_{limits::lexer_work, "steps for splitting the input into tokens"};
};

[[nodiscard]] bool has_character(const CharacterSet& set, char32_t character);

}  // namespace sentential::scanning
