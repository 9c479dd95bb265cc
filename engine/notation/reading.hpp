// From text to a grammar, in whichever notation the text is.
#pragma once

#include <array>
#include <string_view>

#include "notation/draft.hpp"

namespace sentential {

enum class Notation : std::uint8_t { textbook, yacc };
inline constexpr std::array<std::string_view, 2> notation_names{"textbook", "yacc"};

struct Reading {
  Notation notation;
  Grammar grammar;
  /// In the order of the text. Marks do not overlap.
  std::vector<Mark> marks;
  std::vector<Diagnostic> diagnostics;
  bool has_actions;
};

/// Detects the notation unless it is given.
[[nodiscard]] Reading read_grammar(std::string_view text, std::optional<Notation> notation = {});

}  // namespace sentential
