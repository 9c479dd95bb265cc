// The transformations. Each keeps the language, logs its steps, and changes nothing that it need not.
#pragma once

#include <map>

#include "transform/workbench.hpp"

namespace sentential {

/// These refuse with `not-applicable` if the language is empty, as no grammar would be left.
void remove_unproductive(Workbench& bench);
void remove_unreachable(Workbench& bench);
void remove_useless(Workbench& bench);

/// Only the start keeps an ε-rule, and then stands on no right side.
void remove_epsilon(Workbench& bench);
void remove_units(Workbench& bench);
/// No ε-rules, no unit rules (and so no cycles), and no useless symbols.
void make_proper(Workbench& bench);
void make_chomsky(Workbench& bench);

/// Direct, indirect, and hidden behind nullable symbols.
void remove_left_recursion(Workbench& bench);

enum class Side : std::uint8_t { left, right };

/// Nonterminals by their sorted alternatives, now or at some earlier time.
using Definitions = std::map<Alternatives, Symbol>;

/// Afterwards no two alternatives of a nonterminal begin (or end) alike.
void factor(Workbench& bench, Side side);
/// The same for one nonterminal and those made from it. What is left of a group of alternatives is looked
/// up in `known` before it gets a new nonterminal.
void factor(Workbench& bench, Side side, Symbol nonterminal, Definitions* known);

/// Puts the alternatives of `nonterminal` in its place, in the rules of `into` or else of all the others.
void substitute(Workbench& bench, Symbol nonterminal, Symbol into);
/// Puts the alternatives of `nonterminal` at the start of those of `into` that begin with it.
void substitute_leading(Workbench& bench, Symbol nonterminal, Symbol into);

/// No ε-rules, unless the language has ε, and no two nonterminals side by side.
void make_operator_form(Workbench& bench);
/// Replaces declared precedence by a nonterminal for each level. `bench` has to be unchanged from `source`.
/// Returns true if `%nonassoc` removed sentences: no other transformation changes the language.
bool layer_precedence(Workbench& bench, const Grammar& source);

/// Tries to make the grammar LL(1) within a budget, and keeps only the changes that remove conflicts.
void make_ll1(Workbench& bench);

enum class Layering : std::uint8_t { as_declared, once_declared };

/// Whether `make_ll1` succeeds after `layer_precedence`: with the precedence that the grammar declares, or
/// once its operators are all given one.
[[nodiscard]] std::optional<Layering> layering_for_ll1(const Grammar& grammar);

}  // namespace sentential
