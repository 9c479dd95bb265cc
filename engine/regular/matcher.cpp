#include "regular/matcher.hpp"

#include "support/diagnostic.hpp"
#include "support/limits.hpp"
#include "support/unicode.hpp"

namespace sentential {
namespace {

constexpr std::uint32_t dead_state = 0;
constexpr std::uint32_t first_state = 1;
constexpr std::uint32_t not_built = UINT32_MAX;
/// Failures are recorded once in each block of this many bytes, which bounds what a scan can repeat.
constexpr std::size_t block = 32;

}  // namespace

Matcher::Matcher(const Nfa& nfa, std::string_view text)
    : nfa_(nfa), text_(text), class_starts_(nfa.class_starts()), seen_in_round_(nfa.nodes().size()) {
  for (char32_t c = 0; c < ascii_classes_.size(); ++c) ascii_classes_[c] = class_of(c);
  start_afresh();
}

void Matcher::start_afresh() {
  states_ = {};
  accepted_.clear();
  moves_.clear();
  dead_ends_.clear();
  since_last_match_.clear();
  state_of_threads();
  for (const Nfa::Entry entry : nfa_.entries()) follow_forks(entry.start);
  state_of_threads();
}

Matcher::Match Matcher::longest_at(std::size_t from) {
  Match match{no_entry, from};
  since_last_match_.clear();
  State state = first_state;
  std::size_t at = from;
  while (at < text_.size() && state != dead_state) {
    const std::size_t before = at;
    const auto byte = static_cast<unsigned char>(text_[at]);
    const bool is_ascii = byte < ascii_classes_.size();
    const char32_t character = is_ascii ? (++at, byte) : decode(text_, at);
    const State known =
        moves_[state * class_starts_.size() + (is_ascii ? ascii_classes_[byte] : class_of(character))];
    state = known == not_built ? move(state, character) : known;
    if (accepted_[state] != no_entry) {
      match = {accepted_[state], at};
      since_last_match_.clear();
    } else if (state != dead_state && at / block != before / block) {
      const std::uint64_t place = (std::uint64_t{at} << 32U) | state;
      if (dead_ends_.contains(place)) break;
      since_last_match_.push_back(place);
    }
  }
  if (!since_last_match_.empty()) {
    if (dead_ends_.size() > limits::matcher_cache / 4) dead_ends_.clear();
    dead_ends_.insert(since_last_match_.begin(), since_last_match_.end());
  }
  spend(at - from + block * since_last_match_.size());
  return match;
}

std::vector<DfaState> Matcher::determinise(std::size_t most_states) {
  std::vector<DfaState> automaton;
  for (State state = first_state; state < states_.size(); ++state) {
    DfaState& row = automaton.emplace_back(DfaState{accepted_[state] != no_entry, accepted_[state], {}});
    for (std::size_t at = 0; at < class_starts_.size() && class_starts_[at] <= last_character; ++at) {
      // A full cache would be emptied, and the states renumbered.
      if (states_.size() > most_states || is_full()) exceed(most_states, "states for one token pattern");
      const State next = move(state, class_starts_[at]);
      if (next == dead_state) continue;
      const char32_t last = at + 1 < class_starts_.size() ? class_starts_[at + 1] - 1 : last_character;
      const bool continues = !row.moves.empty() && row.moves.back().second == next - first_state &&
                             row.moves.back().first.last + 1 == class_starts_[at];
      if (!continues) row.moves.push_back({{class_starts_[at], last}, next - first_state});
      row.moves.back().first.last = last;
    }
  }
  return automaton;
}

bool Matcher::is_full() const { return moves_.size() + states_.total_length() > limits::matcher_cache; }

std::uint32_t Matcher::class_of(char32_t character) const {
  const auto next = std::upper_bound(class_starts_.begin(), class_starts_.end(), character);
  return static_cast<std::uint32_t>(next - class_starts_.begin()) - 1;
}

Matcher::State Matcher::move(State state, char32_t character) {
  const auto known = states_[state];
  const std::vector<Nfa::Position> positions(known.begin(), known.end());
  const bool was_full = is_full();
  if (was_full) start_afresh();
  spend(positions.size() + class_starts_.size());
  for (const Nfa::Position position : positions) {
    const Nfa::Node& node = nfa_.nodes()[position];
    if (nfa_.reads(node, character)) follow_forks(node.next);
  }
  const State next = state_of_threads();
  if (!was_full) moves_[state * class_starts_.size() + class_of(character)] = next;
  return next;
}

/// Adds the ε-closure of `position` to `threads_`, in order of priority.
void Matcher::follow_forks(Nfa::Position position) {
  for (pending_.push_back(position); !pending_.empty();) {
    const Nfa::Position at = pending_.back();
    pending_.pop_back();
    if (at == Nfa::nowhere || seen_in_round_[at] == round_) continue;
    seen_in_round_[at] = round_;
    const Nfa::Node& node = nfa_.nodes()[at];
    if (node.entry == finished_entry_) continue;
    spend(4);
    if (node.kind == Nfa::Node::Kind::fork) {
      pending_.push_back(node.other);
      pending_.push_back(node.next);
      continue;
    }
    threads_.push_back(at);
    if (node.kind == Nfa::Node::Kind::accept && nfa_.entries()[node.entry].lazy) finished_entry_ = node.entry;
  }
}

Matcher::State Matcher::state_of_threads() {
  const auto [state, is_new] = states_.intern(threads_);
  if (is_new) {
    const auto accept = std::find_if(threads_.begin(), threads_.end(), [&](Nfa::Position at) {
      return nfa_.nodes()[at].kind == Nfa::Node::Kind::accept;
    });
    accepted_.push_back(accept == threads_.end() ? no_entry : nfa_.nodes()[*accept].entry);
    moves_.resize(moves_.size() + class_starts_.size(), not_built);
  }
  threads_.clear();
  finished_entry_ = no_entry;
  ++round_;
  return state;
}

void Matcher::spend(std::size_t work) { budget_.spend(work); }

}  // namespace sentential
