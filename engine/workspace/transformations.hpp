// The table of transformations, and what is found out about the result of one.
#pragma once

#include "transform/passes.hpp"

namespace sentential {

enum class Transform : std::uint8_t {
  remove_left_recursion,
  left_factor,
  right_factor,
  substitute,
  remove_useless,
  remove_epsilon,
  remove_units,
  proper,
  chomsky,
  operator_form,
  layer_precedence,
  make_ll1
};

[[nodiscard]] constexpr std::string_view name_of(Transform transform) {
  switch (transform) {
    case Transform::remove_left_recursion: return "remove-left-recursion";
    case Transform::left_factor: return "left-factor";
    case Transform::right_factor: return "right-factor";
    case Transform::substitute: return "substitute";
    case Transform::remove_useless: return "remove-useless";
    case Transform::remove_epsilon: return "remove-epsilon";
    case Transform::remove_units: return "remove-units";
    case Transform::proper: return "proper";
    case Transform::chomsky: return "chomsky";
    case Transform::operator_form: return "operator-form";
    case Transform::layer_precedence: return "layer-precedence";
    case Transform::make_ll1: return "make-ll1";
  }
  return {};
}

/// For `substitute`: which nonterminal, by default the first after the start, and into which, by default all.
struct Substitution {
  Symbol nonterminal = none<Symbol>;
  Symbol into = none<Symbol>;
};

/// The first conflict that `make_ll1` leaves. Its symbols and rules are those of the result.
struct RemainingConflict {
  std::size_t cells;
  Symbol nonterminal;
  Symbol terminal;
  std::vector<RuleId> rules;
  std::optional<Layering> layering;
};

struct Transformed {
  /// The record of the steps. It keeps a reference to the source grammar.
  Workbench bench;
  Grammar grammar;
  /// Whether some precedence that the source declares is gone.
  bool loses_precedence = false;
  /// Whether `%nonassoc` has taken sentences out of the language.
  bool narrows = false;
  /// Whether the goal was reached. Set only by transformations that can fail to reach it.
  std::optional<bool> reached{};
  std::optional<RemainingConflict> conflict{};
};

[[nodiscard]] Transformed apply_transform(const Grammar& source, Transform transform,
                                          Substitution substitution = {});

}  // namespace sentential
