#include "notation/repeats.hpp"

#include <algorithm>
#include <map>

namespace sentential {
namespace {

/// A few are better shown each in its place.
constexpr std::size_t most_shown_apart = 5;
constexpr std::size_t most_named = 6;

/// The first symbol that the message cites, with its quotes.
std::string subject_of(const std::string& message) {
  constexpr std::string_view close = "”";
  const std::size_t from = message.find("“");
  const std::size_t to = message.find(close, from);
  return to == std::string::npos ? "" : message.substr(from, to + close.size() - from);
}

std::string cause_of(const Diagnostic& doubt) {
  std::string cause = doubt.message;
  const std::string subject = subject_of(cause);
  cause.erase(cause.find(subject), subject.size());
  return doubt.fix ? cause + doubt.fix->title : cause;
}

void merge(const std::vector<Diagnostic*>& doubts) {
  Diagnostic& first = *doubts.front();
  std::vector<std::string> subjects;
  for (const Diagnostic* doubt : doubts) {
    const std::string subject = subject_of(doubt->message);
    if (std::find(subjects.begin(), subjects.end(), subject) == subjects.end()) subjects.push_back(subject);
    if (doubt == &first || !first.fix || !doubt->fix) continue;
    for (const Edit& edit : doubt->fix->edits) {
      const auto clashes = [&](const Edit& each) {
        return (each.span.from == edit.span.from && each.insert == edit.insert) ||
               (each.span.from < edit.span.to && edit.span.from < each.span.to);
      };
      if (std::none_of(first.fix->edits.begin(), first.fix->edits.end(), clashes))
        first.fix->edits.push_back(edit);
    }
  }
  if (first.fix) {
    first.fix->title += " (all " + std::to_string(doubts.size()) + ")";
    std::stable_sort(first.fix->edits.begin(), first.fix->edits.end(), [](const Edit& a, const Edit& b) {
      return std::pair(a.span.from, a.span.to) < std::pair(b.span.from, b.span.to);
    });
  }
  first.message += " The same holds ";
  if (subjects.size() == 1) first.message += "in " + std::to_string(doubts.size() - 1) + " more places";
  for (std::size_t at = 1; at < std::min(subjects.size(), most_named + 1); ++at)
    first.message += (at == 1 ? "for " : at + 1 == subjects.size() ? " and " : ", ") + subjects[at];
  if (subjects.size() > most_named + 1)
    first.message += " and " + std::to_string(subjects.size() - most_named - 1) + " more";
  first.message += ".";
}

}  // namespace

void merge_repeated_doubts(std::vector<Diagnostic>& diagnostics) {
  std::map<std::string, std::vector<Diagnostic*>> by_cause;
  for (Diagnostic& each : diagnostics) {
    if (each.is_doubt) by_cause[cause_of(each)].push_back(&each);
  }
  for (const auto& [cause, doubts] : by_cause) {
    if (doubts.size() <= most_shown_apart) continue;
    merge(doubts);
    for (std::size_t at = 1; at < doubts.size(); ++at) doubts[at]->message.clear();
  }
  std::erase_if(diagnostics, [](const Diagnostic& each) { return each.message.empty(); });
}

}  // namespace sentential
