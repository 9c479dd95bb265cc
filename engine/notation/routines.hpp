// `%recover` lines: reading one into a draft, and writing one.
#pragma once

#include <array>

#include "notation/cursor.hpp"
#include "support/names.hpp"

namespace sentential {

[[nodiscard]] constexpr std::string_view name_of(Remedy remedy) {
  switch (remedy) {
    case Remedy::skip: return "skip";
    case Remedy::pop: return "pop";
    case Remedy::insert: return "insert";
    case Remedy::replace: return "replace";
  }
  return {};
}

/// Reads what follows `%recover`, up to the end of the line. The directive starts at `from`.
void read_routine(Cursor& cursor, std::size_t from, Draft& draft);

/// Finds the symbols that the draft's routines name, and warns of those that the grammar lacks.
[[nodiscard]] std::vector<RecoveryRoutine> resolve_routines(const GrammarDefinition& grammar, Draft& draft);

/// Without a line end.
[[nodiscard]] std::string write_routine(const Grammar& grammar, const RecoveryRoutine& routine);

}  // namespace sentential
