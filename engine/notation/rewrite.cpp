#include "notation/rewrite.hpp"

#include <algorithm>

namespace sentential {

void Rewrite::replace(Span span, std::string_view with) {
  text_.append(source_.substr(copied_, span.from - copied_));
  changes_.push_back({span, span_of(text_.size(), text_.size() + with.size())});
  text_.append(with);
  copied_ = span.to;
}

void Rewrite::finish() {
  text_.append(source_.substr(copied_));
  copied_ = source_.size();
}

Span Rewrite::in_source(Span span) const {
  // The last change that starts at or before the byte says where that byte came from.
  const auto origin = [&](std::uint32_t byte) -> Span {
    const auto next = std::partition_point(changes_.begin(), changes_.end(),
                                           [&](const Change& change) { return change.after.from <= byte; });
    if (next == changes_.begin()) return {byte, byte + 1};
    const Change& change = *(next - 1);
    if (byte < change.after.to) return change.before;
    const std::uint32_t from = change.before.to + (byte - change.after.to);
    return {from, from + 1};
  };
  if (span.to > span.from) return {origin(span.from).from, origin(span.to - 1).to};
  const std::uint32_t at = span.to == 0 ? 0 : origin(span.to - 1).to;
  return {at, at};
}

void Rewrite::move_to_source(std::optional<Fix>& fix) const {
  if (!fix) return;
  // An edit inside a change, such as one word of \text{a b}, cannot be mapped back to the source.
  const auto is_inside_change = [&](std::uint32_t at) {
    const auto next = std::partition_point(changes_.begin(), changes_.end(),
                                           [&](const Change& change) { return change.after.from < at; });
    return next != changes_.begin() && at < (next - 1)->after.to;
  };
  for (Edit& edit : fix->edits) {
    if (is_inside_change(edit.span.from) || is_inside_change(edit.span.to)) {
      fix.reset();
      return;
    }
    edit.span = in_source(edit.span);
  }
}

void Rewrite::move_to_source(Draft& draft) const {
  const auto move = [&](auto& placed) { placed.span = in_source(placed.span); };
  const auto move_all = [&](auto& list) { std::for_each(list.begin(), list.end(), move); };
  for (DraftRule& rule : draft.rules) {
    move(rule);
    move(rule.lhs);
    move_all(rule.rhs);
    if (rule.precedence) move(*rule.precedence);
  }
  if (draft.start) move(*draft.start);
  if (draft.augmentation) move(*draft.augmentation);
  move_all(draft.tokens);

  move_all(draft.other_mentions);
  move_all(draft.marks);
  for (Alias& alias : draft.aliases) {
    move(alias.alias);
    move(alias.token);
  }
  for (PrecedenceLevel& level : draft.levels) move_all(level.terminals);
  for (DraftPattern& pattern : draft.patterns) {
    if (pattern.token) move(*pattern.token);
  }
  for (DraftRoutine& routine : draft.routines) {
    move(routine);
    move_all(routine.symbols);
  }
  for (Diagnostic& diagnostic : draft.diagnostics) {
    move(diagnostic);
    move_to_source(diagnostic.fix);
  }
}

Draft Rewrite::read_with(const std::function<Draft(std::string_view)>& reader) const {
  try {
    Draft draft = reader(text_);
    if (!changes_.empty()) move_to_source(draft);
    return draft;
  } catch (Error& error) {
    if (error.span) error.span = in_source(*error.span);
    move_to_source(error.fix);
    throw;
  }
}

}  // namespace sentential
