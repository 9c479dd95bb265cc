// The names under which requests and replies give the values of enums that have no name of their own.
#pragma once

#include "analysis/operator_sets.hpp"
#include "ll/procedures.hpp"
#include "notation/draft.hpp"
#include "parse/recorder.hpp"
#include "practice/exercise.hpp"
#include "reasons/chain.hpp"
#include "reasons/rounds.hpp"
#include "transform/passes.hpp"
#include "workspace/verdicts.hpp"

namespace sentential {

[[nodiscard]] constexpr std::string_view name_of(ErrorCode code) {
  switch (code) {
    case ErrorCode::bad_request: return "bad-request";
    case ErrorCode::syntax: return "syntax";
    case ErrorCode::not_applicable: return "not-applicable";
    case ErrorCode::limit: return "limit";
    case ErrorCode::internal: return "internal";
  }
  return {};
}

[[nodiscard]] constexpr std::string_view name_of(MarkKind kind) {
  switch (kind) {
    case MarkKind::terminal: return "terminal";
    case MarkKind::nonterminal: return "nonterminal";
    case MarkKind::punctuation: return "punctuation";
    case MarkKind::empty: return "empty";
    case MarkKind::comment: return "comment";
    case MarkKind::directive: return "directive";
    case MarkKind::code: return "code";
  }
  return {};
}

[[nodiscard]] constexpr std::string_view name_of(Family family) {
  switch (family) {
    case Family::top_down: return "top-down";
    case Family::bottom_up: return "bottom-up";
    case Family::general: return "general";
  }
  return {};
}

[[nodiscard]] constexpr std::string_view name_of(TableKind kind) {
  switch (kind) {
    case TableKind::none: return "none";
    case TableKind::ll1: return "ll1";
    case TableKind::llk: return "llk";
    case TableKind::precedence: return "precedence";
    case TableKind::lr: return "lr";
  }
  return {};
}

[[nodiscard]] constexpr std::string_view name_of(Reducing reducing) {
  switch (reducing) {
    case Reducing::on_any: return "any";
    case Reducing::on_follow: return "follow";
    case Reducing::on_lookaheads: return "lookaheads";
  }
  return {};
}

[[nodiscard]] constexpr std::string_view name_of(States states) {
  switch (states) {
    case States::none: return "none";
    case States::lr0: return "lr0";
    case States::ielr1: return "ielr1";
    case States::lr1: return "lr1";
  }
  return {};
}

[[nodiscard]] constexpr std::string_view name_of(Recovery recovery) {
  switch (recovery) {
    case Recovery::none: return "none";
    case Recovery::panic: return "panic";
    case Recovery::phrase: return "phrase";
    case Recovery::global: return "global";
  }
  return {};
}

[[nodiscard]] constexpr std::string_view name_of(Action action) {
  switch (action) {
    case Action::expand: return "expand";
    case Action::match: return "match";
    case Action::shift: return "shift";
    case Action::reduce: return "reduce";
    case Action::accept: return "accept";
    case Action::reject: return "reject";
    case Action::backtrack: return "backtrack";
    case Action::skip: return "skip";
    case Action::pop: return "pop";
    case Action::insert: return "insert";
    case Action::replace: return "replace";
    case Action::push: return "push";
  }
  return {};
}

[[nodiscard]] constexpr std::string_view name_of(Cause cause) {
  switch (cause) {
    case Cause::unstated: return "unstated";
    case Cause::mismatch: return "mismatch";
    case Cause::too_long: return "too-long";
    case Cause::cycle: return "cycle";
    case Cause::panic: return "panic";
    case Cause::error_rule: return "error-rule";
    case Cause::routine: return "routine";
    case Cause::repair: return "repair";
    case Cause::no_rule: return "no-rule";
  }
  return {};
}

[[nodiscard]] constexpr std::string_view name_of(Stop stop) {
  switch (stop) {
    case Stop::loop: return "loop";
    case Stop::budget: return "budget";
  }
  return {};
}

[[nodiscard]] constexpr std::string_view name_of(Settlement::Winner winner) {
  switch (winner) {
    case Settlement::Winner::shift: return "shift";
    case Settlement::Winner::reduce: return "reduce";
    case Settlement::Winner::error: return "error";
  }
  return {};
}

[[nodiscard]] constexpr std::string_view name_of(Verdict::Basis basis) {
  switch (basis) {
    case Verdict::Basis::table: return "table";
    case Verdict::Basis::lalr1: return "lalr1";
    case Verdict::Basis::ielr1: return "ielr1";
    case Verdict::Basis::form: return "form";
    case Verdict::Basis::limit: return "limit";
  }
  return {};
}

[[nodiscard]] constexpr std::string_view name_of(Violation::Kind kind) {
  switch (kind) {
    case Violation::Kind::empty: return "empty";
    case Violation::Kind::adjacent: return "adjacent";
    case Violation::Kind::end_marker: return "end-marker";
  }
  return {};
}

[[nodiscard]] constexpr std::string_view name_of(Procedures::Line::Kind kind) {
  switch (kind) {
    case Procedures::Line::Kind::procedure: return "procedure";
    case Procedures::Line::Kind::choice: return "choice";
    case Procedures::Line::Kind::call: return "call";
    case Procedures::Line::Kind::scan: return "scan";
    case Procedures::Line::Kind::empty: return "empty";
    case Procedures::Line::Kind::error: return "error";
  }
  return {};
}

/// As a request asks for it. A relation is asked for like any other `cell` of a table.
[[nodiscard]] constexpr std::string_view name_of(Fact fact) {
  switch (fact) {
    case Fact::nullable: return "nullable";
    case Fact::first: return "first";
    case Fact::last: return "last";
    case Fact::leading: return "leading";
    case Fact::trailing: return "trailing";
    case Fact::follow: return "follow";
    case Fact::precede: return "precede";
    case Fact::predict: return "predict";
    case Fact::lookahead: return "lookahead";
    case Fact::relation: return "cell";
  }
  return {};
}

[[nodiscard]] constexpr std::string_view name_of(Reason::Way way) {
  switch (way) {
    case Reason::Way::start: return "start";
    case Reason::Way::move: return "goto";
    case Reason::Way::closure: return "closure";
    case Reason::Way::given: return "given";
  }
  return {};
}

[[nodiscard]] constexpr std::string_view name_of(RoundSet set) {
  switch (set) {
    case RoundSet::nullable: return "nullable";
    case RoundSet::first: return "first";
    case RoundSet::follow: return "follow";
  }
  return {};
}

[[nodiscard]] constexpr std::string_view name_of(Constraint::Source source) {
  switch (source) {
    case Constraint::Source::terminal: return "terminal";
    case Constraint::Source::first: return "first";
    case Constraint::Source::follow: return "follow";
    case Constraint::Source::rule: return "rule";
  }
  return {};
}

[[nodiscard]] constexpr std::string_view name_of(Layering layering) {
  switch (layering) {
    case Layering::as_declared: return "as-declared";
    case Layering::once_declared: return "once-declared";
  }
  return {};
}

[[nodiscard]] constexpr std::string_view name_of(practice::Mark::Status status) {
  switch (status) {
    case practice::Mark::Status::right: return "right";
    case practice::Mark::Status::wrong: return "wrong";
    case practice::Mark::Status::blank: return "blank";
    case practice::Mark::Status::unreadable: return "unreadable";
    case practice::Mark::Status::unused: return "unused";
  }
  return {};
}

}  // namespace sentential
