// Declared precedence, and what it decides between a shift and a reduction, as in Bison.
#pragma once

#include <optional>
#include <string_view>

#include "support/ids.hpp"

namespace sentential {

/// `unset` is Bison's `%precedence`: a level that says nothing about operators of the same level.
enum class Associativity : std::uint8_t { unset, left, right, nonassoc };

/// The directive that declares it.
[[nodiscard]] constexpr std::string_view name_of(Associativity associativity) {
  switch (associativity) {
    case Associativity::unset: return "%precedence";
    case Associativity::left: return "%left";
    case Associativity::right: return "%right";
    case Associativity::nonassoc: return "%nonassoc";
  }
  return {};
}

struct Precedence {
  /// Higher binds tighter. 0 is no precedence.
  std::uint32_t level = 0;
  Associativity associativity = Associativity::unset;
};

/// What precedence decided between the shift and one reduction, or in some notations between two reductions.
struct Settlement {
  enum class Winner : std::uint8_t { shift, reduce, error };

  RuleId rule;
  Winner winner;
  /// `unset` if the levels differ and decided it.
  Associativity associativity;
  /// The rule whose reduction lost against that of `rule`, or `none<RuleId>` if the other action was the
  /// shift.
  RuleId beaten = none<RuleId>;
};

[[nodiscard]] inline std::optional<Settlement> decide(RuleId rule, std::uint32_t rule_level,
                                                      Precedence terminal) {
  using Winner = Settlement::Winner;
  if (rule_level == 0 || terminal.level == 0) return std::nullopt;
  if (rule_level != terminal.level) {
    return Settlement{rule, rule_level > terminal.level ? Winner::reduce : Winner::shift,
                      Associativity::unset};
  }
  switch (terminal.associativity) {
    case Associativity::left: return Settlement{rule, Winner::reduce, terminal.associativity};
    case Associativity::right: return Settlement{rule, Winner::shift, terminal.associativity};
    case Associativity::nonassoc: return Settlement{rule, Winner::error, terminal.associativity};
    case Associativity::unset: break;
  }
  return std::nullopt;
}

}  // namespace sentential
