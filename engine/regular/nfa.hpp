// One nondeterministic automaton for all the words and patterns of a lexer (Thompson, 1968).
#pragma once

#include <string_view>

#include "grammar/lexicon.hpp"

namespace sentential {

/// Each word or pattern is an entry, numbered in the order added.
class Nfa {
 public:
  using Position = std::uint32_t;
  static constexpr Position nowhere = UINT32_MAX;

  struct Node {
    enum class Kind : std::uint8_t { character, set, fork, accept };

    Kind kind;
    std::uint32_t entry;
    /// The character, or the index of the set.
    std::uint32_t value = 0;
    Position next = nowhere;
    /// A fork's second branch, which has lower priority than `next`.
    Position other = nowhere;
  };

  struct Entry {
    Position start;
    /// Whether the pattern has a lazy repetition. A match then drops its threads of lower priority.
    bool lazy;
  };

  void add_word(std::string_view word);
  void add_pattern(const Pattern& pattern);

  [[nodiscard]] const std::vector<Node>& nodes() const { return nodes_; }
  [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }
  [[nodiscard]] bool reads(const Node& node, char32_t character) const;
  /// The first character of each character class, sorted, from 0. Every node treats the characters of one
  /// class alike.
  [[nodiscard]] std::vector<char32_t> class_starts() const;

 private:
  /// Entered at `start`, and left through the `next` of `end`, which is still open.
  struct Fragment {
    Position start;
    Position end;
  };

  Position add(Node::Kind kind, std::uint32_t value = 0, Position next = nowhere, Position other = nowhere);
  Fragment join(Pattern::Kind kind, Fragment left, Fragment right);
  Fragment repeat(Pattern::Operation operation, Fragment body);

  std::vector<Node> nodes_;
  std::vector<CharacterSet> sets_;
  std::vector<Entry> entries_;
};

}  // namespace sentential
