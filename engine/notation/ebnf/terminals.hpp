// Makes terminals of the characters, classes and literals of a grammar that is written for characters.
#pragma once

#include <unordered_set>

#include "notation/expression.hpp"

namespace sentential {

/// The literal as a sequence of its characters.
[[nodiscard]] Expression characters_of(const Expression& literal);

/// Replaces each literal that is among `words` by its characters.
void split_words(const std::vector<Definition*>& rules, const std::unordered_set<std::string>& words,
                 Draft& draft);

/// Splits every literal that, as one token, could cost the grammar a sentence.
void split_unsafe_words(std::vector<Definition>& definitions, Draft& draft);

/// Leaves only symbols as leaves. Each class becomes a choice of disjoint terminals, so that a character
/// belongs to only one. A literal in either case gets a pattern.
void make_terminals(std::vector<Definition>& definitions, Draft& draft);

}  // namespace sentential
