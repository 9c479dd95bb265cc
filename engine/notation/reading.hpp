// From text to a grammar, in whichever notation the text is.
#pragma once

#include <string_view>

#include "notation/notations.hpp"

namespace sentential {

struct Reading {
  Notation notation;
  Grammar grammar;
  /// In the order of the text. Marks do not overlap.
  std::vector<Mark> marks;
  std::vector<Diagnostic> diagnostics;
  bool has_actions;
  /// False if the start symbol is only the first left side.
  bool states_start;
  /// Whether the lexer has modes or `more`, which token patterns cannot express.
  bool has_lexer_modes = false;
  /// About the flex file, with their places in its text.
  std::vector<Diagnostic> lexer_diagnostics{};

  [[nodiscard]] Declarations declarations() const { return facts_of(notation).declarations; }
};

/// What a request says about a text.
struct ReadingOptions {
  /// Detected, unless it is given here or by a `%notation` line.
  std::optional<Notation> notation{};
  /// That of the text's file, without the dot.
  std::string extension{};
  Conventions conventions = Conventions::dragon;
  /// The text of a flex file, or empty.
  std::string lexer{};

  bool operator==(const ReadingOptions&) const = default;
};

[[nodiscard]] Reading read_grammar(std::string_view text, const ReadingOptions& options = {});

/// Reads a text that should have the terminals of `model`, as the answer to an exercise should. So `ab` is
/// two symbols if the model has `a` and `b`, and `e` is the empty string unless the model has that terminal.
[[nodiscard]] Reading read_grammar_like(std::string_view text, const Grammar& model);

}  // namespace sentential
