// What the lexer gives the parsers.
#pragma once

#include <vector>

#include "support/diagnostic.hpp"
#include "support/ids.hpp"

namespace sentential {

struct Token {
  /// `none<Symbol>` for text that no terminal matches. A parser fails there when it gets there.
  Symbol terminal;
  /// In the input text.
  Span span;
};

/// The last token, and no other, is `$`.
using Tokens = std::vector<Token>;

}  // namespace sentential
