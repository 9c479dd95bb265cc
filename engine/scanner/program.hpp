// What ANTLR's lexer rules and a flex file are both turned into: a transition network that matches the
// rules, and for each rule the steps to take when it wins.
#pragma once

#include <memory>

#include "grammar/lexicon.hpp"
#include "grammar/scanner.hpp"

namespace sentential::scanning {

using NodeId = std::uint32_t;
inline constexpr std::uint32_t absent = UINT32_MAX;

/// A node of Thompson's automaton, with calls added so that a rule may use itself.
struct Node {
  enum class Kind : std::uint8_t {
    /// Reads a character of the set `other`.
    characters,
    end_of_input,
    /// Goes on at `next` and, with lower priority, at `other`.
    fork,
    /// The fork of a non-greedy loop.
    lazy_fork,
    /// Goes to `other`, and comes back to `next`.
    call,
    /// Returns from a call, or accepts if there is none.
    finish
  };

  Kind kind;
  NodeId next = absent;
  std::uint32_t other = absent;
};

struct Operand {
  enum class Kind : std::uint8_t {
    constant,
    counter,
    /// The length of the matched text, plus `value`.
    length,
    /// The byte at index `value` of the matched text.
    character
  };

  Kind kind = Kind::constant;
  std::int64_t value = 0;

  bool operator==(const Operand&) const = default;
};

/// The present mode, or start condition, is kept as this counter.
inline constexpr Operand mode_counter{Operand::Kind::counter, 0};

struct Step {
  enum class Kind : std::uint8_t {
    /// Gives the token `right`, and ends the action.
    emit,
    /// Reports the text as an error, and ends the action.
    fail,
    /// Ends the input.
    end_input,
    /// Ends the action without a token.
    stop,
    /// Keeps the token from the parser, as ANTLR's channels do.
    hide,
    /// Makes the text the beginning of the next match.
    more,
    /// Keeps the first `right` bytes of the text, and gives the others back.
    keep,
    /// Passes over the rest of a comment: to the end of `*/`, or of the line.
    skip_comment,
    skip_line,
    push_mode,
    pop_mode,
    /// These change the counter `left` by `right`.
    assign,
    add,
    subtract,
    /// These leave out the next `distance` steps if the comparison of `left` with `right` holds.
    jump_if_equal,
    jump_if_unequal,
    jump_if_less,
    jump_if_not_less
  };

  Kind kind;
  Operand left{};
  Operand right{};
  std::uint32_t distance = 0;

  bool operator==(const Step&) const = default;
};

/// Text is skipped unless a step says otherwise.
using Action = std::vector<Step>;

struct Rule {
  NodeId start = absent;
  Action action{};
  bool needs_line_start = false;
  /// For a rule with trailing context, `head/tail`: the two parts alone. `start` matches both together.
  NodeId head = absent;
  NodeId tail = absent;
};

struct Mode {
  /// Of two rules that match the same text, the earlier wins.
  std::vector<std::uint32_t> rules;
  /// flex's `<<EOF>>`.
  Action at_end;
};

struct Program {
  /// flex reads bytes, and never takes an empty match. ANTLR reads characters.
  bool reads_bytes = false;
  /// Whether a character that no rule matches is skipped, as by flex's default rule.
  bool skips_unmatched = false;
  /// A step that computes a token past these reports an error.
  std::uint32_t token_count = absent;
  std::vector<Node> nodes;
  std::vector<CharacterSet> sets;
  std::vector<Rule> rules;
  std::vector<Mode> modes = std::vector<Mode>(1);
  /// The first value of each counter.
  std::vector<std::int64_t> counters{0};
  /// Taken at the beginning, and after each token.
  Action before_token;
};

[[nodiscard]] std::shared_ptr<const Scanner> scanner_of(Program program);

}  // namespace sentential::scanning
