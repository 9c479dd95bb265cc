// What the rules and names of a grammar suggest about its operators.
#pragma once

#include "grammar/grammar.hpp"

namespace sentential {

/// The terminal that gives the rule its precedence by default, or `none<Symbol>`.
[[nodiscard]] Symbol last_terminal(const Grammar& grammar, RuleId rule);

/// Whether the rule has a terminal, and a nonterminal at each end, as E → E + E has.
[[nodiscard]] bool is_infix(const Grammar& grammar, RuleId rule);

/// Flags the last terminal of each infix rule.
[[nodiscard]] IdVector<Symbol, bool> infix_operators(const Grammar& grammar);

/// How tightly the operator binds in most languages: `+` and `-` alike, and `*` more. 0 if it is not known.
[[nodiscard]] std::uint32_t customary_rank(const Grammar& grammar, Symbol terminal);

}  // namespace sentential
