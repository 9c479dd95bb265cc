// Drops the rules that no sentence uses, as Bison does before it numbers the others.
#pragma once

#include "notation/draft.hpp"

namespace sentential {

/// The nonterminals that derive no sentence, or are reached only through rules with such a one. Empty if the
/// start symbol is among them, since nothing would be left.
[[nodiscard]] std::vector<Symbol> useless_nonterminals(const Grammar& grammar);

/// `grammar` was assembled from an equal draft. Each useless nonterminal gets a warning.
void drop_useless_rules(const Grammar& grammar, const std::vector<Symbol>& useless, Draft& draft);

}  // namespace sentential
