// A lexer that a tool's own file describes, as flex's and ANTLR's do. It can do more than token patterns
// can, and splits the input in their place. The interface keeps its code out of the starter module.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "support/diagnostic.hpp"

namespace sentential {

/// A scanner numbers its tokens in its own way. `Lexicon::scanned` gives their terminals.
class Scanner {
 public:
  /// Stands for text that the scanner refuses.
  static constexpr std::uint32_t no_token = UINT32_MAX;

  struct Lexeme {
    std::uint32_t token;
    Span span;
  };

  virtual ~Scanner() = default;

  [[nodiscard]] virtual std::vector<Lexeme> scan(std::string_view input) const = 0;
  /// A short text that is scanned as exactly these tokens, if one is found.
  [[nodiscard]] virtual std::optional<std::string> text_for(std::span<const std::uint32_t> tokens) const = 0;
};

}  // namespace sentential
