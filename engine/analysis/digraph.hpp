// The one routine behind every set closure: FIRST, FOLLOW, and the LALR(1) and LR(1) lookaheads
// (DeRemer and Pennello's Digraph, 1982, on Tarjan's strongly connected components).
#pragma once

#include <utility>
#include <vector>

#include "support/rows.hpp"
#include "support/terminal_sets.hpp"

namespace sentential {

using Edges = std::vector<std::pair<std::uint32_t, std::uint32_t>>;
/// For each node, the nodes that it is related to.
using Relation = Rows<std::uint32_t, std::uint32_t>;

/// The strongly connected components, each after all those that it reaches.
[[nodiscard]] Rows<std::uint32_t, std::uint32_t> strong_components(const Relation& relation);

/// Which nodes reach themselves by one edge or more.
[[nodiscard]] std::vector<bool> on_cycles(const Relation& relation);

/// Extends `sets` to the least solution in which x's set includes y's whenever x is related to y.
/// One union for each edge.
void close_over(const Relation& relation, TerminalSets& sets);
void close_over(const Relation& relation, const Rows<std::uint32_t, std::uint32_t>& components,
                TerminalSets& sets);

}  // namespace sentential
