// The table of notations. Everything that differs between them, outside their readers, is a field of a row
// here.
#pragma once

#include "notation/evidence.hpp"
#include "notation/formats.hpp"
#include "notation/readers.hpp"
#include "support/names.hpp"

namespace sentential {

enum class Notation : std::uint8_t {
  textbook,
  ebnf,
  yacc,
  antlr,
  jflap,
  menhir,
  cup,
  happy,
  jison,
  lemon,
  abnf,
  lark,
  nearley
};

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
  /// Whether it is only rules, with no frame such as `%%`. Its signs take long to find, so they are not
  /// looked
  /// for in a text that has a tool's frame.
  bool is_frameless = false;
  /// Whether it has operators that reading turns into plain rules.
  bool is_extended = false;
  Declarations declarations = Declarations::none;
  /// Whether a rule can have a `%prec`.
  bool has_prec = false;
  /// What a transformed grammar is written as.
  Format written_as = Format::textbook;
  /// Whether its actions are in a language whose values are not computed here, even for arithmetic.
  bool has_foreign_actions = false;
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
              .is_frameless = true,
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
    case Notation::menhir:
      return {.name = "menhir",
              .label = "Menhir",
              .extensions = "mly",
              .evidence = evidence_of_menhir,
              .is_extended = true,
              .written_as = Format::yacc,
              .has_foreign_actions = true};
    case Notation::cup:
      return {.name = "cup",
              .label = "CUP",
              .extensions = "cup",
              .evidence = evidence_of_cup,
              .written_as = Format::yacc};
    case Notation::happy:
      return {.name = "happy",
              .label = "Happy",
              .extensions = "ly y",
              .evidence = evidence_of_happy,
              .is_extended = true,
              .written_as = Format::yacc,
              .has_foreign_actions = true};
    case Notation::jison:
      return {.name = "jison",
              .label = "jison",
              .extensions = "jison",
              .evidence = evidence_of_jison,
              .is_extended = true,
              .written_as = Format::yacc,
              .has_foreign_actions = true};
    case Notation::lemon:
      return {.name = "lemon",
              .label = "Lemon",
              .extensions = "lemon y",
              .evidence = evidence_of_lemon,
              .is_extended = true,
              .written_as = Format::yacc,
              .has_foreign_actions = true};
    case Notation::abnf:
      return {.name = "abnf",
              .label = "ABNF",
              .extensions = "abnf",
              .evidence = evidence_of_abnf,
              .is_frameless = true,
              .is_extended = true};
    case Notation::lark:
      return {.name = "lark",
              .label = "Lark",
              .extensions = "lark",
              .evidence = evidence_of_lark,
              .is_extended = true};
    case Notation::nearley:
      return {.name = "nearley",
              .label = "nearley",
              .extensions = "ne",
              .evidence = evidence_of_nearley,
              .is_extended = true};
  }
  return {};
}

[[nodiscard]] constexpr std::string_view name_of(Notation notation) { return facts_of(notation).name; }

/// The starter module links a version of this that throws `NeedsFullEngine` (api/binding.cpp).
[[nodiscard]] Draft read_rare(Notation notation, std::string_view text);

}  // namespace sentential
