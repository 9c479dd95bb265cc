// Two numbers for each terminal in place of the table: f(a) < g(b) for a ⋖ b, and likewise for ≐ and ⋗
// (Dragon Book, first edition, algorithm 4.6).
#pragma once

#include "precedence/operator_table.hpp"

namespace sentential {

struct PrecedenceFunctions {
  struct Link {
    Symbol left;
    Order order;
    Symbol right;
  };

  /// The least values, or none if there is a cycle.
  IdVector<Symbol, std::uint32_t> f;
  IdVector<Symbol, std::uint32_t> g;
  /// If no functions exist: a cycle of cells that would make a value greater than itself. Each cell shares f
  /// or g of a terminal with the next.
  std::vector<Link> cycle;
};

[[nodiscard]] PrecedenceFunctions precedence_functions(const Grammar& grammar, const OperatorTable& table);

}  // namespace sentential
