// Facts that a symbol has or lacks: nullable, productive, reachable, left-recursive, cyclic.
#pragma once

#include "grammar/grammar.hpp"

namespace sentential {

using SymbolFlags = IdVector<Symbol, bool>;

/// A ⇒* ε.
[[nodiscard]] SymbolFlags nullable_symbols(const Grammar& grammar);
/// X ⇒* w, a string of terminals.
[[nodiscard]] SymbolFlags productive_symbols(const Grammar& grammar);
/// S ⇒* α X β.
[[nodiscard]] SymbolFlags reachable_symbols(const Grammar& grammar);
/// With those that only a further `%start` symbol reaches.
[[nodiscard]] SymbolFlags reachable_from_any_start(const Grammar& grammar);
/// A ⇒+ A α, directly, through other nonterminals or behind nullable ones.
[[nodiscard]] SymbolFlags left_recursive_symbols(const Grammar& grammar, const SymbolFlags& nullable);
/// A ⇒+ A.
[[nodiscard]] SymbolFlags cyclic_symbols(const Grammar& grammar, const SymbolFlags& nullable);

/// Whether every one of `symbols` has the flag.
[[nodiscard]] bool all_flagged(const SymbolFlags& flags, std::span<const Symbol> symbols);

/// A warning for each nonterminal that is unreachable, unproductive or cyclic. Those flagged in `excused`
/// get none for being unreachable.
[[nodiscard]] std::vector<Diagnostic> symbol_warnings(const Grammar& grammar,
                                                      const SymbolFlags& excused = {});

}  // namespace sentential
