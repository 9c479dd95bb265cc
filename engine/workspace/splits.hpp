// What IELR(1) changes in the LALR(1) automaton: which states it splits and why, and what LALR(1) loses by
// not doing so.
#pragma once

#include <array>

#include "workspace/table.hpp"

namespace sentential {

/// The states of IELR(1) that one state of LALR(1) is split into.
struct Split {
  StateId core;
  std::vector<StateId> copies;
};

[[nodiscard]] std::vector<Split> splits_of(Analysis& analysis);

/// Why two copies are apart: after the same symbols, they do different things on one terminal.
struct SplitCause {
  std::vector<Symbol> after;
  Symbol terminal;
  /// The two copies, and the states that they lead to.
  std::array<StateId, 2> copies;
  std::array<StateId, 2> states;
  /// The LALR(1) state that merges those.
  StateId merged;
};

/// The nearest such cell. Empty if the copies came apart only through the order in which they were merged.
[[nodiscard]] std::optional<SplitCause> cause_of(Analysis& analysis, const Split& split);

/// A sentence that LR(1) accepts and LALR(1) rejects, although LALR(1) reports no conflict at the cell.
struct LostSentence {
  std::vector<Symbol> sentence;
  /// In the LALR(1) table, and in the IELR(1) table.
  CellPlace merged;
  CellPlace split;
};

/// Empty if a short search finds none.
[[nodiscard]] std::optional<LostSentence> sentence_lost_by_merging(Analysis& analysis);

}  // namespace sentential
