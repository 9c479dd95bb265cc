// The parts of an EBNF right side that plain rules have no form for: patterns and exceptions.
#pragma once

#include <map>

#include "notation/expression.hpp"

namespace sentential::ebnf {

/// The patterns between slashes, by their text. A right side mentions one by that text as a name.
using SlashedPatterns = std::map<std::string, const Pattern*>;

/// A rule that is only a pattern becomes a token of its name. Any other pattern is a token named by its text.
void resolve_patterns(std::vector<Definition>& definitions, const SlashedPatterns& patterns, Draft& draft);

/// Turns an exception between two character classes into one class. Any other exception is refused.
void resolve_exceptions(std::vector<Definition>& definitions);

}  // namespace sentential::ebnf
