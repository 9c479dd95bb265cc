// Makes a scanner of an ANTLR grammar's lexer rules, with their modes and commands.
#pragma once

#include "notation/antlr/syntax.hpp"

namespace sentential::antlr {

/// Sets the draft's scanner. `literals` are those of parser rules that no lexer rule names: they are tokens
/// too, and come before all the others. If a lexer rule uses one that is missing, this warns and sets none.
void add_scanner(const File& file, const std::vector<Mention>& literals, Draft& draft);

}  // namespace sentential::antlr
