// The parts of a generated LR parser that depend on the grammar: its rules, and its ACTION and GOTO table.
#pragma once

#include "generate/target.hpp"
#include "lr/lr_table.hpp"

namespace sentential {

/// A line for each rule from rule 0, so that a reduction's number is its index.
[[nodiscard]] std::string rule_list_code(const Grammar& grammar, const Target& target);

/// A row for each state, under comments that give its kernel and say how its conflicts were settled.
[[nodiscard]] std::string lr_table_code(const Grammar& grammar, const LrTable& table, const Target& target);

/// Warns of the conflicts that precedence does not settle. Empty if there are none.
[[nodiscard]] std::string conflicts_comment(const LrTable& table, const Target& target);

}  // namespace sentential
