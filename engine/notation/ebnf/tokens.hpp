// Decides which rules of an EBNF grammar with character classes become tokens.
#pragma once

#include "notation/expression.hpp"

namespace sentential::ebnf {

/// Replaces every character class, so that all leaves are symbols. A rule that spells a word from classes,
/// such as `Name ::= [a-z]+`, becomes a token with a pattern. So does a rule named in capitals that does so
/// through other rules. Unless the grammar has a lexer, a token that could cost it a sentence stays a rule.
/// `states_lexer` is whether the text says that it has one.
void replace_classes(std::vector<Definition>& definitions, Draft& draft, bool states_lexer);

}  // namespace sentential::ebnf
