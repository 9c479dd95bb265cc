// The structure of a nonterminal's railroad diagram, which the front end lays out.
//
// The helper rules that a reader made of EBNF's groups, options and repetitions are put back in place.
// Direct recursion becomes a loop by Arden's rule: A → A α | β is β α*, and A → α A | β is α* β.
// So the paths through the diagrams spell exactly the language of the rules.
#pragma once

#include <optional>

#include "grammar/grammar.hpp"

namespace sentential {

/// Its depth is bounded by a small multiple of `limits::diagram_depth`, so code may recurse on one.
struct Diagram {
  enum class Kind : std::uint8_t {
    symbol,
    /// Its parts in order. With none it is the empty string.
    sequence,
    choice,
    optional,
    /// The first part once or more, with the second between any two. Every path through the second has at
    /// most one symbol, so it reads the same on the track that leads back.
    loop
  };

  Kind kind = Kind::sequence;
  std::vector<Diagram> parts;
  Symbol symbol = none<Symbol>;

  bool operator==(const Diagram& other) const;
};

/// The nonterminals that have a diagram: all but the helpers.
[[nodiscard]] std::vector<Symbol> drawn_nonterminals(const Grammar& grammar);

/// Absent if it would pass `limits::diagram_parts` or `limits::diagram_depth`.
[[nodiscard]] std::optional<Diagram> diagram_of(const Grammar& grammar, Symbol nonterminal);

/// Finds the diagrams in which a nonterminal stands. Keeps a reference to the grammar.
class DiagramUsers {
 public:
  explicit DiagramUsers(const Grammar& grammar);

  /// In the order of the grammar, and without the nonterminal itself.
  [[nodiscard]] std::vector<Symbol> of(Symbol nonterminal) const;

 private:
  const Grammar& grammar_;
  /// For each symbol, the left sides of the rules that have it on their right.
  IdVector<Symbol, std::vector<Symbol>> left_sides_;
};

}  // namespace sentential
