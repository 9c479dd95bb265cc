// Why a fact holds: reasons that each follow from one rule and from earlier reasons, and a derivation that
// shows the fact. `Reason` in web/engine/explanations.ts says what each kind claims.
#pragma once

#include <optional>
#include <set>

#include "lr/automaton.hpp"
#include "precedence/operator_table.hpp"
#include "reasons/sketch.hpp"

namespace sentential {

enum class Fact : std::uint8_t {
  nullable,
  first,
  last,
  leading,
  trailing,
  follow,
  precede,
  predict,
  lookahead,
  relation
};

/// FOLLOW and PRECEDE: the terminals that stand beside a nonterminal.
[[nodiscard]] constexpr bool is_about_neighbours(Fact fact) {
  return fact == Fact::follow || fact == Fact::precede;
}
[[nodiscard]] constexpr bool is_about_operators(Fact fact) {
  return fact == Fact::leading || fact == Fact::trailing;
}

struct StateItem {
  StateId state = none<StateId>;
  Item item = none<Item>;
};

struct Reason {
  enum class Way : std::uint8_t { start, move, closure, given };

  /// `lookahead` without a terminal says only that the state holds the item.
  Fact fact;
  /// The nonterminal whose set it is, or the left terminal of a relation.
  Symbol symbol;
  Symbol terminal;
  RuleId rule;
  /// A place in the right side. For an item, its dot.
  std::uint32_t at = no_place;
  std::uint32_t next = no_place;

  StateId state = none<StateId>;
  Way way{};
  StateItem source{};
  Order order{};
};

struct Chain {
  std::vector<Reason> reasons;
  Sketch sketch;
  /// False if a derivation of ε is left out of the sketch for its length.
  bool is_shown = true;
  /// Whether the fact is about the `$` after the whole form, or before it.
  std::optional<Direction> end_marker{};
  /// The nonterminals that the reasons show to be nullable.
  std::set<Symbol> nullable{};
};

}  // namespace sentential
