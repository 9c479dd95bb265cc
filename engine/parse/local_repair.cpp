#include "parse/local_repair.hpp"

#include <algorithm>
#include <array>

#include "support/limits.hpp"

namespace sentential {
namespace {

using Stack = TrialParse::Stack;

/// A repair has worked once the parser reads this many tokens in a row, or accepts.
constexpr std::uint32_t tokens_to_confirm = 3;
/// Of the cheapest repairs, the one that parses furthest wins. Each is followed for this many tokens at most.
constexpr std::uint32_t tokens_to_rank = 100;

class RepairSearch {
 public:
  RepairSearch(const Grammar& grammar, const Tape& tape, TrialParse& trial)
      : grammar_(grammar), tape_(tape), trial_(trial) {}

  /// Breadth first: the candidates of each level have one more edit.
  std::vector<TokenEdit> run(Stack stack, std::uint32_t position) {
    start_ = position;
    candidates_.push_back({stack, position, 0, {position, Remedy::pop}});
    for (std::uint32_t from = 0; from < candidates_.size() && best_ == 0 && !trial_.is_exhausted();) {
      const std::uint32_t to = size_of(candidates_);
      for (; from < to && !trial_.is_exhausted(); ++from) extend(from);
    }
    std::vector<TokenEdit> edits;
    for (std::uint32_t at = best_; at != 0; at = candidates_[at].previous)
      edits.push_back(candidates_[at].edit);
    std::reverse(edits.begin(), edits.end());
    return edits;
  }

 private:
  struct Candidate {
    Stack stack;
    std::uint32_t position;
    std::uint32_t previous;
    TokenEdit edit;
  };

  void extend(std::uint32_t previous) {
    const Candidate from = candidates_[previous];
    const bool at_end = from.position + 1 == tape_.size();
    // Inserting after deleting gives nothing that inserting first does not.
    const bool may_insert = from.edit.remedy != Remedy::skip || from.edit.position + 1 != from.position;
    std::vector<std::pair<Symbol, Stack>> readable;
    for (const Symbol terminal : grammar_.terminals()) {
      const Stack next =
          terminal == grammar_.reserved_token() ? TrialParse::failed : trial_.feed(from.stack, terminal);
      if (next != TrialParse::failed) readable.emplace_back(terminal, next);
    }
    for (const auto& [terminal, next] : readable) {
      if (may_insert) consider({next, from.position, previous, {from.position, Remedy::insert, terminal}});
    }
    if (at_end) return;
    consider({from.stack, from.position + 1, previous, {from.position, Remedy::skip}});
    for (const auto& [terminal, next] : readable) {
      consider({next, from.position + 1, previous, {from.position, Remedy::replace, terminal}});
    }
  }

  /// Parses on from the edit. If that fails too soon, each position passed is a candidate for a further edit.
  void consider(Candidate candidate) {
    const std::array key{candidate.stack, candidate.position};
    if (!seen_.intern(key).second) return;
    const std::uint32_t first = size_of(candidates_);
    const std::uint32_t edited = candidate.position;
    std::uint32_t reach = 0;
    for (; reach == 0; ++candidate.position) {
      if (candidate.position < edited + tokens_to_confirm) candidates_.push_back(candidate);
      candidate.stack = trial_.feed(candidate.stack, tape_[candidate.position].terminal);
      if (candidate.stack == TrialParse::failed) {
        if (candidate.position < edited + tokens_to_confirm) return;
        reach = candidate.position;
      } else if (candidate.position + 1 == tape_.size() ||
                 candidate.position >= std::max(start_ + tokens_to_rank, edited + tokens_to_confirm)) {
        reach = UINT32_MAX;
      }
    }
    if (reach > best_reach_) {
      best_reach_ = reach;
      best_ = first;
    }
  }

  const Grammar& grammar_;
  const Tape& tape_;
  TrialParse& trial_;
  std::uint32_t start_ = 0;
  std::vector<Candidate> candidates_;
  Interner<std::uint32_t> seen_;
  std::uint32_t best_ = 0;
  std::uint32_t best_reach_ = 0;
};

const RecoveryRoutine* routine_for(const Grammar& grammar, const Recorder& run, StateId state) {
  const Symbol top = state == none<StateId> ? run.top_symbol() : none<Symbol>;
  const auto& routines = grammar.routines();
  const auto found = std::find_if(routines.begin(), routines.end(), [&](const RecoveryRoutine& routine) {
    return routine.top == top && routine.state == state && routine.lookahead == run.lookahead();
  });
  if (found == routines.end() || (found->remedy == Remedy::pop && run.top() == none<NodeId>)) return nullptr;
  return &*found;
}

}  // namespace

Stack TrialParse::push(Stack below, Symbol symbol, std::uint32_t row) {
  const std::array entry{below, index_of(symbol), row};
  return first_made + made_.intern(entry).first;
}

Stack TrialParse::below(Stack stack) const {
  return stack < first_made ? index_of(trace_.nodes[id_at<NodeId>(stack)].below)
                            : made_[stack - first_made][0];
}

Symbol TrialParse::symbol(Stack stack) const {
  return stack < first_made ? trace_.nodes[id_at<NodeId>(stack)].symbol
                            : id_at<Symbol>(made_[stack - first_made][1]);
}

std::uint32_t TrialParse::row(Stack stack) const {
  return stack < first_made ? trace_.nodes[id_at<NodeId>(stack)].row : made_[stack - first_made][2];
}

void TrialParse::allow(std::size_t moves) {
  made_ = {};
  budget_.allow(std::min(moves, limits::recovery_work - budget_.spent()));
}

Outcome recover_at_phrase_level(const Grammar& grammar, Recorder& run, TrialParse& trial, StateId state,
                                const std::vector<Symbol>& expected) {
  Trace& trace = run.trace();
  const auto& changes = trace.tape.changes();
  // A token that recovery itself put there has led to another error.
  if (!changes.empty() && changes.back().at >= run.position()) return Outcome::not_mended;
  const bool is_reported =
      !trace.errors.empty() && trace.errors.back().position == trace.tape.input_position(run.position());

  if (const RecoveryRoutine* routine = routine_for(grammar, run, state)) {
    const bool adds_token = routine->terminal != none<Symbol>;
    trace.has_too_many_errors = adds_token && changes.size() >= limits::routine_changes;
    if (trace.has_too_many_errors || (!is_reported && !run.report(expected))) return Outcome::given_up;
    if (trace.errors.back().message.empty()) trace.errors.back().message = routine->message;
    if (routine->remedy == Remedy::pop) {
      run.pop(Cause::routine);
    } else {
      run.plan({{run.position(), routine->remedy, routine->terminal}}, Cause::routine);
    }
    return Outcome::mended;
  }

  trial.allow(limits::repair_work);
  const auto edits =
      RepairSearch(grammar, trace.tape, trial).run(TrialParse::stack_of(run.top()), run.position());
  if (edits.empty()) return Outcome::not_mended;
  if (!is_reported && !run.report(expected)) return Outcome::given_up;
  run.plan(edits, Cause::repair);
  return Outcome::mended;
}

}  // namespace sentential
