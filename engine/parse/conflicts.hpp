// The cells of a parsing table that hold more than one action, in the form that all tables share.
#pragma once

#include <vector>

#include "support/ids.hpp"

namespace sentential {

struct CellPlace {
  /// A state, or a nonterminal's row.
  std::uint32_t row;
  /// A symbol's number, or in an LL(k) table that of a lookahead string.
  std::uint32_t column;

  bool operator==(const CellPlace&) const = default;
};

struct Conflicts {
  /// The cells with more than one action before precedence is applied. The grammar is in the table's
  /// class if there are none.
  std::uint32_t contested = 0;
  /// The conflicts that precedence does not resolve, by row and then by column.
  std::vector<CellPlace> remaining;
  /// The conflicts that precedence resolves, in the same order.
  std::vector<CellPlace> settled;

  /// The remaining conflicts of an LR table, and the decisions of precedence, as Bison counts them.
  std::uint32_t shift_reduce = 0;
  std::uint32_t reduce_reduce = 0;
  std::uint32_t resolved = 0;
  /// Whether an error entry made by `%nonassoc` overrules another reduction, which precedence did not remove.
  bool hides_reduction = false;
};

}  // namespace sentential
