// The writers behind `write_grammar`.
#pragma once

#include "notation/writers/write.hpp"

namespace sentential {

enum class Quoting : std::uint8_t { least, marks, everything };

struct Caution {
  Quoting quoting;
  /// Whether to write `%symbols words`.
  bool says_words;
};

/// Textbook rules, BNF and LaTeX, which the textbook reader all reads.
[[nodiscard]] std::string write_textbook(const Grammar& grammar, Format format, Caution caution);
[[nodiscard]] std::string write_yacc(const Grammar& grammar);

}  // namespace sentential
