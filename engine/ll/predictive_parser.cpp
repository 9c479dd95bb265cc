#include "ll/predictive_parser.hpp"

#include "parse/local_repair.hpp"
#include "parse/loop_guard.hpp"

namespace sentential {
namespace {

class Ll1TrialParse final : public TrialParse {
 public:
  Ll1TrialParse(const Grammar& grammar, const Ll1Table& table, const Trace& trace)
      : TrialParse(trace), grammar_(grammar), table_(table) {}

  Stack feed(Stack stack, Symbol terminal) override {
    for (LoopBound bound(grammar_); spend();) {
      if (stack == empty) return terminal == grammar_.end_marker() ? stack : failed;
      const Symbol top = symbol(stack);
      stack = below(stack);
      if (top == terminal && terminal != grammar_.end_marker()) return stack;
      if (top == terminal) continue;
      if (grammar_.is_terminal(top)) return failed;
      table_.cell(top, terminal, rules_);
      if (rules_.empty()) return failed;
      const auto body = grammar_.body(rules_.front());
      if (bound.exceeded(1, body.size())) break;
      for (auto each = body.rbegin(); each != body.rend() && spend(); ++each)
        stack = push(stack, *each, no_place);
    }
    return failed;
  }

 private:
  const Grammar& grammar_;
  const Ll1Table& table_;
  std::vector<RuleId> rules_;
};

/// The error recovery of the LL(1) parser.
class Ll1Recovery {
 public:
  Ll1Recovery(const Grammar& grammar, const Ll1Table& table, Recovery recovery, Recorder& run)
      : grammar_(grammar),
        table_(table),
        recovery_(recovery),
        run_(run),
        trial_(grammar, table, run.trace()) {}

  /// False if recovery gives up.
  bool recover(const Predictor::Expectation& expected, std::uint32_t matched) {
    // No new error is reported until a token has matched.
    if (matched != panicked_at_) {
      const Outcome outcome =
          recovery_ == Recovery::phrase
              ? recover_at_phrase_level(grammar_, run_, trial_, none<StateId>, expected.terminals)
              : Outcome::not_mended;
      if (outcome != Outcome::not_mended) return outcome == Outcome::mended;
      if (!run_.report(expected.terminals)) return false;
      panicked_at_ = matched;
    }
    const Symbol top = run_.top_symbol();
    if (run_.top() != none<NodeId> &&
        (grammar_.is_terminal(top) || table_.synchronises(top, run_.lookahead()))) {
      run_.pop(Cause::panic);
    } else {
      run_.skip(Cause::panic);
    }
    return true;
  }

  [[nodiscard]] bool is_silent(std::uint32_t matched) const { return matched == panicked_at_; }

 private:
  const Grammar& grammar_;
  const Ll1Table& table_;
  Recovery recovery_;
  Recorder& run_;
  Ll1TrialParse trial_;
  std::uint32_t panicked_at_ = UINT32_MAX;
};

void expand(const Grammar& grammar, const Predictor& table, RuleId rule, Recorder& run) {
  auto& nodes = run.trace().nodes;
  const NodeId parent = run.top();
  run.expand(rule);
  std::uint32_t at = 0;
  for (NodeId child = nodes[parent].first_child; child != none<NodeId>;
       child = nodes[child].next_sibling, ++at) {
    if (grammar.is_terminal(nodes[child].symbol)) continue;
    nodes[child].row = table.row_of_child(nodes[parent].row, rule, at);
  }
}

Trace parse(const Grammar& grammar, const Predictor& table, Recorder& run, Ll1Recovery* recovery) {
  Trace& trace = run.trace();
  trace.nodes[run.top()].row = table.start_row();
  LoopGuard guard(table.row_count());
  std::vector<RuleId> rules;
  std::uint32_t matched = 0;
  while (!run.out_of_budget()) {
    if (run.apply_change()) continue;
    const Symbol top = run.top_symbol();
    if (top == run.lookahead()) {
      if (run.top() == none<NodeId>) return run.finish();
      run.match();
      ++matched;
      continue;
    }
    const std::uint32_t row = grammar.is_terminal(top) ? 0 : trace.nodes[run.top()].row;
    rules.clear();
    if (grammar.is_nonterminal(top)) table.choose(row, trace.tape, run.position(), rules);
    if (!rules.empty()) {
      if (const std::uint32_t from = guard.visit(row, run); from != no_step)
        return run.stop(Stop::loop, from);
      if (rules.size() > 1) ++trace.conflict_steps;
      expand(grammar, table, rules.front(), run);
      continue;
    }
    const bool needs_no_row =
        grammar.is_terminal(top) || (recovery != nullptr && recovery->is_silent(matched));
    const auto expected =
        needs_no_row ? Predictor::Expectation{0, {top}} : table.expectation(row, trace.tape, run.position());
    if (recovery == nullptr) run.report(expected.terminals, expected.agreeing);
    if (recovery == nullptr || !recovery->recover(expected, matched)) return run.reject();
  }
  return run.stop(Stop::budget);
}

}  // namespace

Trace parse_predictively(const Grammar& grammar, const Predictor& table, const Tokens& tokens,
                         const std::vector<TokenEdit>& edits) {
  Recorder run(grammar, Strategy::top_down, tokens, edits);
  return parse(grammar, table, run, nullptr);
}

Trace parse_predictively(const Grammar& grammar, const Ll1Table& table, const Tokens& tokens,
                         Recovery recovery) {
  Recorder run(grammar, Strategy::top_down, tokens, {});
  Ll1Recovery recoverer(grammar, table, recovery, run);
  return parse(grammar, table, run, &recoverer);
}

}  // namespace sentential
