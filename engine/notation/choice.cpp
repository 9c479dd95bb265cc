#include "notation/choice.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "notation/faults.hpp"
#include "notation/refusals.hpp"
#include "support/unicode.hpp"

namespace sentential {
namespace {

/// In the points of faults.hpp.
constexpr int head_start_of_strong_evidence = 4;
constexpr int head_start_of_extension = 2;
/// A text that the likeliest reader refuses is more often a slip than another notation.
constexpr int cost_of_refusal = 6;
/// Readers differ in how readily they warn, so their doubts count only up to here.
constexpr int most_points_for_doubts = 3;

struct Candidate {
  Notation notation;
  Evidence evidence;
  /// Whether a refusal means a slip in this notation, whatever a less likely reader makes of the text.
  bool is_sure;
  int head_start = 0;
  std::optional<TrialReading> attempt{};
  std::optional<Error> refusal{};
  /// Lower is better.
  int score = 0;
};

std::vector<Candidate> weigh_evidence(const Sample& sample, std::string_view extension) {
  std::vector<Candidate> candidates;
  Evidence most = Evidence::none;
  for (const Notation notation : all_values<Notation>())
    candidates.push_back({notation, Evidence::none, false});
  for (const bool is_frameless : {false, true}) {
    if (most >= Evidence::certain) break;
    for (Candidate& candidate : candidates) {
      const NotationFacts facts = facts_of(candidate.notation);
      if (facts.is_frameless != is_frameless) continue;
      candidate.evidence = facts.evidence(sample);
      candidate.is_sure = candidate.evidence >= Evidence::strong && !facts.shares_its_signs;
      most = std::max(most, candidate.evidence);
    }
  }
  // Several tools call their files .y. Such an extension speaks for the first of them, and for another only
  // if the text does too. A .txt may hold anything.
  bool is_claimed = extension.empty();
  for (Candidate& candidate : candidates) {
    if (extension.empty() || !is_among(extension, facts_of(candidate.notation).extensions)) continue;
    if (candidate.notation == Notation::textbook) break;
    if (std::exchange(is_claimed, true) && candidate.evidence == Evidence::none) continue;
    candidate.evidence = std::max({candidate.evidence, Evidence::strong, std::min(most, Evidence::certain)});
    candidate.head_start = head_start_of_extension;
  }
  for (Candidate& candidate : candidates) {
    if (candidate.evidence >= Evidence::strong) candidate.head_start += head_start_of_strong_evidence;
    most = std::max(most, candidate.evidence);
  }
  std::erase_if(candidates, [&](const Candidate& each) {
    return each.evidence < (most >= Evidence::certain ? most : Evidence::weak);
  });
  // Of equals, the earlier in the table of notations is the more usual. EBNF comes after the tools, whose
  // files have its signs too.
  const auto rank = [](const Candidate& each) {
    return 2 * each.head_start - (each.notation == Notation::ebnf ? 1 : 0);
  };
  std::stable_sort(candidates.begin(), candidates.end(),
                   [&](const Candidate& a, const Candidate& b) { return rank(a) > rank(b); });
  return candidates;
}

int doubt_points(const TrialReading& attempt) {
  // The textbook reader's doubts are about its own choices, such as letters or words, and not the notation.
  if (attempt.notation == Notation::textbook) return 0;
  const auto& diagnostics = attempt.draft.diagnostics;
  const auto doubts = std::count_if(diagnostics.begin(), diagnostics.end(),
                                    [](const Diagnostic& each) { return each.is_doubt; });
  return std::min(static_cast<int>(doubts), most_points_for_doubts);
}

void try_reading(Candidate& candidate, const std::function<TrialReading(Notation)>& attempt) {
  try {
    const TrialReading& made = candidate.attempt.emplace(attempt(candidate.notation));
    candidate.score = faults_of(made.draft, made.grammar) + doubt_points(made) - candidate.head_start;
  } catch (const Error& error) {
    candidate.refusal = error;
    candidate.score = cost_of_refusal - std::min(candidate.head_start, head_start_of_strong_evidence);
  }
}

Fix stating(Notation notation) {
  const NotationFacts facts = facts_of(notation);
  const std::string label = notation == Notation::textbook ? "plain rules" : std::string(facts.label);
  return replacing("Read the grammar as " + label, {}, "%notation " + std::string(facts.name) + "\n");
}

bool offers(const Draft& draft, const Fix& fix) {
  return std::any_of(draft.diagnostics.begin(), draft.diagnostics.end(), [&](const Diagnostic& each) {
    return each.fix && each.fix->edits.size() == 1 && each.fix->edits[0].insert == fix.edits[0].insert;
  });
}

/// Where the loser has the sign that it could not explain, or else where the two first differ.
Span place_of_difference(const TrialReading& winner, const TrialReading& loser) {
  for (const Diagnostic& each : loser.draft.diagnostics) {
    if (each.fix && each.fix->title == stating(winner.notation).title) return each.span;
  }
  const auto same_rule = [](const DraftRule& a, const DraftRule& b) {
    return a.lhs.text == b.lhs.text &&
           std::equal(a.rhs.begin(), a.rhs.end(), b.rhs.begin(), b.rhs.end(),
                      [](const Mention& x, const Mention& y) { return x.text == y.text; });
  };
  const auto& rules = winner.draft.rules;
  const auto rule =
      std::mismatch(rules.begin(), rules.end(), loser.draft.rules.begin(), loser.draft.rules.end(), same_rule)
          .first;
  return (rule == rules.end() ? rules.front() : *rule).span;
}

/// Says what else the text could have been, unless the evidence and the grammar agree on the winner.
void explain(Candidate& winner, const Candidate& rival, bool was_favourite) {
  TrialReading& taken = *winner.attempt;
  const Fix other = stating(rival.notation);
  const std::string reading = taken.notation == Notation::textbook
                                  ? "The text is read as plain rules"
                                  : "The text is read as " + std::string(facts_of(taken.notation).label);
  const bool is_clear = rival.score - winner.score >= points::clear_margin;
  if (rival.refusal) {
    if (was_favourite || (is_clear && winner.evidence > Evidence::weak) || !rival.refusal->span) return;
    if (taken.notation == Notation::textbook && winner.score == 0) return;
    taken.draft.warn(reading + ". It would be " + std::string(facts_of(rival.notation).label) +
                         " but for this: " + rival.refusal->what(),
                     *rival.refusal->span, rival.refusal->fix ? *rival.refusal->fix : other);
    return;
  }
  if ((is_clear && was_favourite) || offers(taken.draft, other) ||
      have_same_rules(taken.grammar, rival.attempt->grammar))
    return;
  const std::string message =
      taken.notation == Notation::ebnf && rival.notation == Notation::textbook
          ? "Brackets and repetition signs such as this are read as EBNF, not as terminals."
          : reading + ", which gives other rules than " + std::string(facts_of(rival.notation).label) +
                " would.";
  const Span where = place_of_difference(taken, *rival.attempt);
  if (is_clear) {
    taken.draft.note(message, where, other);
  } else {
    taken.draft.warn(message, where, other);
  }
}

/// A notation for which there is little evidence needs a reason to be tried: something that the readings so
/// far could not explain.
bool calls_for_weak_rivals(const Candidate& best) {
  return best.refusal ? best.evidence == Evidence::weak : best.attempt->draft.foreign_signs > 0;
}

}  // namespace

TrialReading choose_notation(std::string_view text, std::string_view extension,
                             const std::function<TrialReading(Notation)>& attempt) {
  const Sample sample(text);
  const std::string plain_extension = lower_case(extension);
  refuse_foreign_notation(sample, plain_extension);
  std::vector<Candidate> candidates = weigh_evidence(sample, plain_extension);
  if (candidates.size() == 1) return attempt(candidates.front().notation);

  Candidate& favourite = candidates.front();
  try_reading(favourite, attempt);
  if (favourite.refusal && favourite.refusal->code != ErrorCode::syntax) throw Error(*favourite.refusal);
  Candidate* best = &favourite;
  Candidate* second = nullptr;
  for (Candidate& rival : std::span(candidates).subspan(1)) {
    if (rival.notation == Notation::ebnf && best->attempt && best->evidence == Evidence::strong)
      rival.head_start = 0;
    const bool is_long_shot = rival.evidence == Evidence::weak && rival.notation != Notation::textbook;
    const bool is_beaten = best->attempt ? best->score + rival.head_start <= -points::clear_margin
                                         : best->is_sure && rival.evidence < best->evidence;
    if (is_beaten || (is_long_shot && !calls_for_weak_rivals(*best))) continue;
    try_reading(rival, attempt);
    // Another reader may well swallow the slip that the likeliest one refused, so it has to do without a
    // fault.
    if (rival.refusal || (is_long_shot && best->refusal && rival.score > 0)) continue;
    if (rival.score < best->score) {
      second = std::exchange(best, &rival);
    } else if (second == nullptr || rival.score < second->score) {
      second = &rival;
    }
  }
  if (best->refusal) throw Error(*best->refusal);
  if (second != nullptr) explain(*best, *second, best == &favourite);
  return std::move(*best->attempt);
}

}  // namespace sentential
