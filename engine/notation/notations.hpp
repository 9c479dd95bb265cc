// The table of notations. Everything that differs between them, outside their readers, is a field of a row
// here.
#pragma once

#include "notation/evidence.hpp"
#include "notation/formats.hpp"
#include "notation/readers.hpp"
#include "support/names.hpp"

namespace sentential {

enum class Notation : std::uint8_t { textbook, ebnf, yacc, antlr, jflap };

/// How a notation writes `%left`, `%recover` and their like, which the engine's fixes add to a text.
enum class Declarations : std::uint8_t {
  none,
  /// Each on a line of its own, anywhere.
  lines,
  /// As Bison takes them. What Bison lacks stands in a comment.
  yacc
};

struct NotationFacts {
  /// In requests, links and `%notation`.
  std::string_view name;
  std::string_view label;
  /// The file extensions, separated by spaces.
  std::string_view extensions;
  /// Null for a rare notation, which `read_rare` reads.
  Draft (*read)(std::string_view text) = nullptr;
  Evidence (*evidence)(const Sample& sample) = nullptr;
  /// Whether other notations have its `strong` signs too, so that a text that it refuses may be one of
  /// theirs.
  bool shares_its_signs = false;
  /// Whether it has operators that reading turns into plain rules.
  bool is_extended = false;
  Declarations declarations = Declarations::none;
  /// Whether a rule can have a `%prec`.
  bool has_prec = false;
  /// What a transformed grammar is written as.
  Format written_as = Format::textbook;
};

[[nodiscard]] constexpr NotationFacts facts_of(Notation notation) {
  switch (notation) {
    case Notation::textbook:
      return {.name = "textbook",
              .label = "Textbook",
              .extensions = "txt bnf tex",
              .read = read_textbook,
              .evidence = [](const Sample& /*sample*/) { return Evidence::weak; },
              .declarations = Declarations::lines,
              .has_prec = true};
    case Notation::ebnf:
      return {.name = "ebnf",
              .label = "EBNF",
              .extensions = "ebnf",
              .read = read_ebnf,
              .evidence = evidence_of_ebnf,
              .is_extended = true,
              .declarations = Declarations::lines};
    case Notation::yacc:
      return {.name = "yacc",
              .label = "yacc",
              .extensions = "y yy ypp yacc",
              .read = read_yacc,
              .evidence = evidence_of_yacc,
              .shares_its_signs = true,
              .declarations = Declarations::yacc,
              .has_prec = true,
              .written_as = Format::yacc};
    case Notation::antlr:
      return {.name = "antlr",
              .label = "ANTLR",
              .extensions = "g4",
              .evidence = evidence_of_antlr,
              .shares_its_signs = true,
              .is_extended = true};
    case Notation::jflap:
      return {.name = "jflap", .label = "JFLAP", .extensions = "jff", .evidence = evidence_of_jflap};
  }
  return {};
}

[[nodiscard]] constexpr std::string_view name_of(Notation notation) { return facts_of(notation).name; }

/// The starter module links a version of this that throws `NeedsFullEngine` (api/binding.cpp).
[[nodiscard]] Draft read_rare(Notation notation, std::string_view text);

}  // namespace sentential
