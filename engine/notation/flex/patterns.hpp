// flex's regular expressions, which are over bytes.
#pragma once

#include <unordered_map>

#include "notation/cursor.hpp"
#include "notation/expression.hpp"

namespace sentential::flex {

/// The name of each definition, and the offset at which its pattern begins.
using Definitions = std::unordered_map<std::string_view, std::size_t>;

struct RulePattern {
  bool needs_line_start = false;
  Expression head;
  /// What follows `/`, or the line end that `$` stands for.
  std::optional<Expression> tail;
};

/// Reads the pattern at the cursor, up to the white space after it.
[[nodiscard]] RulePattern read_rule_pattern(Cursor& cursor, const Definitions& definitions, bool any_case);

}  // namespace sentential::flex
