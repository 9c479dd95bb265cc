// The formats in which a grammar can be written.
#pragma once

#include <cstdint>
#include <string_view>

namespace sentential {

enum class Format : std::uint8_t { textbook, bnf, yacc, latex };

struct FormatFacts {
  std::string_view name;
  std::string_view label;
  /// For a file that is saved in it.
  std::string_view extension;
};

[[nodiscard]] constexpr FormatFacts facts_of(Format format) {
  switch (format) {
    case Format::textbook: return {"textbook", "Textbook", "txt"};
    case Format::bnf: return {"bnf", "BNF", "bnf"};
    case Format::yacc: return {"yacc", "yacc", "y"};
    case Format::latex: return {"latex", "LaTeX", "tex"};
  }
  return {};
}

[[nodiscard]] constexpr std::string_view name_of(Format format) { return facts_of(format).name; }

}  // namespace sentential
