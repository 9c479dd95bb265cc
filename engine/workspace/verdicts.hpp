// Which classes a grammar is in, whether it is ambiguous, and what each answer rests on.
#pragma once

#include "analysis/operator_sets.hpp"
#include "workspace/table.hpp"

namespace sentential {

struct Verdict {
  enum class Basis : std::uint8_t {
    /// The method's own table.
    table,
    /// The LALR(1) table, which can answer for LR(1).
    lalr1,
    /// The IELR(1) table, which can too.
    ielr1,
    /// The form of a rule, which operator grammars do not allow.
    form,
    /// A limit was reached first.
    limit
  };

  /// Whether the grammar is in the class, before precedence. Empty if that is not decided.
  std::optional<bool> member;
  Basis basis;
  /// Set if the basis is `table`.
  std::unique_ptr<Table> table{};
  std::optional<Violation> violation{};
  /// With the basis `lalr1` or `ielr1`: whether precedence is sure to settle every conflict of LR(1).
  bool is_all_settled = false;
};

/// Whether the grammar is in the method's class. Requires `MethodFacts::is_class`.
[[nodiscard]] Verdict verdict_on(Analysis& analysis, Method method);

/// The least k for which the grammar is LL(k). Nothing is checked if even the LL(1) table is too large.
[[nodiscard]] LeastK lookahead_verdict(Analysis& analysis);

struct Ambiguity {
  /// Empty if a short search decides nothing.
  std::optional<bool> is_ambiguous;
  /// A cell of the LALR(1) table that shows an ambiguity.
  std::optional<CellPlace> conflict{};
};

[[nodiscard]] Ambiguity ambiguity_of(Analysis& analysis);

}  // namespace sentential
