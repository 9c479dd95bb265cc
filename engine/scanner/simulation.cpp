#include "scanner/simulation.hpp"

#include <array>

#include "support/unicode.hpp"

namespace sentential::scanning {
namespace {

constexpr std::size_t ascii_count = 128;
constexpr std::size_t thread_size = 4;
constexpr char32_t past_the_end = last_character + 1;

}  // namespace

bool has_character(const CharacterSet& set, char32_t character) {
  const auto range = std::partition_point(set.begin(), set.end(),
                                          [&](CharacterRange each) { return each.last < character; });
  return range != set.end() && range->first <= character;
}

Simulation::Simulation(const Program& program) : program_(program) { forget_states(); }

void Simulation::forget_states() {
  states_ = {};
  stacks_ = {};
  winners_.clear();
  ascii_moves_.clear();
  other_moves_.clear();
  starts_.assign(2 * program_.modes.size(), absent);
  state_of_threads();
}

Simulation::Match Simulation::match(std::uint32_t mode, std::string_view text, std::size_t from) {
  if (states_.total_length() + ascii_moves_.size() > limits::matcher_cache) forget_states();
  State state = start(mode, from == 0 || text[from - 1] == '\n');
  Match longest{program_.reads_bytes ? absent : winner(state), from};
  std::size_t at = from;
  while (at < text.size() && state != dead) {
    state = move(state, program_.reads_bytes ? static_cast<unsigned char>(text[at++]) : decode(text, at));
    if (winner(state) != absent) longest = {winner(state), at};
  }
  if (state != dead) state = move(state, past_the_end);
  if (winner(state) != absent) longest = {winner(state), at};
  spend(at - from + 1);
  if (longest.rule != absent && program_.rules[longest.rule].head != absent)
    longest.end = end_of_head(program_.rules[longest.rule], text.substr(0, longest.end), from);
  return longest;
}

// The longest head that leaves a tail.
std::size_t Simulation::end_of_head(const Rule& rule, std::string_view text, std::size_t from) {
  std::vector<std::size_t> ends{from};
  State state = start_at(rule.head);
  for (std::size_t at = from; at < text.size() && state != dead;) {
    state = move(state, static_cast<unsigned char>(text[at++]));
    if (winner(state) != absent) ends.push_back(at);
  }
  for (; ends.size() > 1; ends.pop_back()) {
    state = start_at(rule.tail);
    std::size_t at = ends.back();
    while (at < text.size() && state != dead) state = move(state, static_cast<unsigned char>(text[at++]));
    spend(at - ends.back());
    if (winner(state) != absent) break;
  }
  return ends.back();
}

Simulation::State Simulation::start(std::uint32_t mode, bool is_line_start) {
  State& known = starts_[2 * mode + (is_line_start ? 1 : 0)];
  if (known != absent) return known;
  for (const std::uint32_t rule : program_.modes[mode].rules) {
    if (is_line_start || !program_.rules[rule].needs_line_start)
      close({program_.rules[rule].start, absent, rule, false}, false);
  }
  return known = state_of_threads();
}

Simulation::State Simulation::start_at(NodeId node) {
  close({node, absent, 0, false}, false);
  return state_of_threads();
}

Simulation::State Simulation::move(State state, char32_t character) {
  const auto known = [&]() -> State& {
    if (character < ascii_count) return ascii_moves_[state * ascii_count + character];
    return other_moves_.try_emplace((std::uint64_t{state} << 32U) | character, absent).first->second;
  };
  if (const State next = known(); next != absent) return next;
  for (Thread thread : threads_of(state)) {
    spend(4);
    if (thread.is_lazy && thread.rule == accepted_rule_) continue;
    const Node& node = program_.nodes[thread.node];
    const bool reads = node.kind == Node::Kind::characters
                           ? has_character(program_.sets[node.other], character)
                           : node.kind == Node::Kind::end_of_input && character == past_the_end;
    thread.node = node.next;
    if (reads) close(thread, character == past_the_end);
  }
  const State next = state_of_threads();
  return known() = next;
}

/// Adds the ε-closure of the thread to `threads_`, in order of priority.
void Simulation::close(Thread first, bool is_at_end) {
  if (std::exchange(present_rule_, first.rule) != first.rule) reached_ = {};
  for (std::vector<Thread> pending{first}; !pending.empty();) {
    Thread thread = pending.back();
    pending.pop_back();
    if (thread.node == absent) continue;
    const Node& node = program_.nodes[thread.node];
    thread.is_lazy = thread.is_lazy || node.kind == Node::Kind::lazy_fork;
    const std::uint64_t place = (std::uint64_t{thread.stack} << 32U) | (thread.node << 1U);
    if (!reached_.insert(place | (thread.is_lazy ? 1U : 0U)).second) continue;
    spend(16);
    if (reached_.size() > limits::scanner_threads)
      exceed(limits::scanner_threads, "ways to match one lexer rule");
    const auto go_on = [&](NodeId next, std::uint32_t stack) {
      pending.push_back({next, stack, thread.rule, thread.is_lazy});
    };
    if (node.kind == Node::Kind::fork || node.kind == Node::Kind::lazy_fork) {
      go_on(node.other, thread.stack);
      go_on(node.next, thread.stack);
    } else if (node.kind == Node::Kind::call) {
      go_on(node.other, stacks_.intern(std::array{node.next, thread.stack}).first);
    } else if (node.kind == Node::Kind::finish && thread.stack != absent) {
      go_on(stacks_[thread.stack][0], stacks_[thread.stack][1]);
    } else if (node.kind == Node::Kind::end_of_input && is_at_end) {
      go_on(node.next, thread.stack);
    } else if (!thread.is_lazy || thread.rule != accepted_rule_) {
      threads_.insert(threads_.end(), {thread.node, thread.stack, thread.rule, thread.is_lazy ? 1U : 0U});
      if (node.kind == Node::Kind::finish) accepted_rule_ = thread.rule;
    }
  }
}

Simulation::State Simulation::state_of_threads() {
  const auto [state, is_new] = states_.intern(threads_);
  threads_.clear();
  present_rule_ = accepted_rule_ = absent;
  if (!is_new) return state;
  if (states_.total_length() + ascii_moves_.size() > 4 * limits::matcher_cache)
    exceed(4 * limits::matcher_cache, "entries in the automaton for one token");
  const std::vector<Thread> threads = threads_of(state);
  const auto accepting = std::find_if(threads.begin(), threads.end(), [&](const Thread& thread) {
    return program_.nodes[thread.node].kind == Node::Kind::finish;
  });
  winners_.push_back(accepting == threads.end() ? absent : accepting->rule);
  ascii_moves_.resize(ascii_moves_.size() + ascii_count, absent);
  return state;
}

std::vector<Simulation::Thread> Simulation::threads_of(State state) const {
  const auto numbers = states_[state];
  std::vector<Thread> threads;
  for (std::size_t at = 0; at < numbers.size(); at += thread_size)
    threads.push_back({numbers[at], numbers[at + 1], numbers[at + 2], numbers[at + 3] != 0});
  return threads;
}

std::vector<const CharacterSet*> Simulation::next_sets(State state, std::uint32_t rule) const {
  std::vector<const CharacterSet*> sets;
  for (const Thread& thread : threads_of(state)) {
    const Node& node = program_.nodes[thread.node];
    if (thread.rule == rule && node.kind == Node::Kind::characters)
      sets.push_back(&program_.sets[node.other]);
  }
  return sets;
}

}  // namespace sentential::scanning
