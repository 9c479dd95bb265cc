// Tells what a line without an arrow is, where it does not plainly go on with the rule above: a rule that has
// lost its arrow, or prose.
#pragma once

#include <unordered_map>
#include <unordered_set>

#include "notation/textbook/heads.hpp"

namespace sentential::textbook {

/// Keeps references to the lines.
class StrayLines {
 public:
  explicit StrayLines(const std::vector<Line>& lines);

  /// How often the name stands in the text.
  [[nodiscard]] std::size_t mentions(const std::string& name) const;

  /// Whether the line has words that only a sentence or a heading would have.
  [[nodiscard]] bool is_plainly_prose(Pieces line) const;
  /// Whether the line has a word that no rule has, and nothing that only a rule would have.
  [[nodiscard]] bool may_be_prose(Pieces line) const;

  enum class Likeness : std::uint8_t {
    none,
    /// It has nonterminals or bars.
    possible,
    /// Its first word has rules.
    defined,
    /// Its first word is used and spelled like the nonterminals, but has no rule.
    missed
  };
  /// How much the line looks like a rule without its arrow.
  [[nodiscard]] Likeness likeness_to_rule(Pieces line) const;

  /// The head of such a rule. Its arrow is empty, or what is left of one.
  [[nodiscard]] static Head head_without_arrow(Pieces line);
  [[nodiscard]] Fix restore_arrow(const Head& head) const;

  /// Throws the error for a line that is neither a rule nor prose.
  [[noreturn]] void reject(Pieces line) const;
  /// Throws if the line has an arrow, but no left side that a context-free rule could have.
  static void reject_broken_head(Pieces line);

 private:
  [[nodiscard]] bool is_unknown(const Piece& piece) const;

  /// In the lines with a head or a first bar, and in all the lines.
  std::unordered_set<std::string> in_rules_;
  std::unordered_map<std::string, std::size_t> mentions_;
  std::unordered_set<std::string> left_sides_;
  std::unordered_set<char> spellings_;
  /// That of the first rule.
  std::string arrow_ = "→";
};

}  // namespace sentential::textbook
