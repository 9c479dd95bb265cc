// The procedures of a predictive recursive-descent parser as numbered lines, and where in them a step of
// the predictive parser stands. The call stack is the path from the root of the tree to the top node.
#pragma once

#include "grammar/grammar.hpp"
#include "parse/trace.hpp"

namespace sentential {

/// Keeps a reference to the grammar.
class Procedures {
 public:
  /// Used in place of a nonterminal for the main program, which calls the start symbol and then scans `$`.
  static constexpr Symbol main_program = none<Symbol>;

  struct Line {
    /// `choice` tests the lookahead for a rule; `empty` is the body of an ε-rule; `error` ends the choices.
    enum class Kind : std::uint8_t { procedure, choice, call, scan, empty, error };

    Kind kind;
    /// The symbol called or scanned. Otherwise the procedure's nonterminal, or `main_program`.
    Symbol symbol;
    RuleId rule = none<RuleId>;
  };

  struct Frame {
    Symbol nonterminal;
    std::uint32_t line;
  };

  explicit Procedures(const Grammar& grammar);

  [[nodiscard]] const std::vector<Line>& lines() const { return lines_; }
  /// The call stack at the step, outermost call first. Only the innermost `count` calls are given.
  [[nodiscard]] std::vector<Frame> calls(const Trace& trace, std::uint32_t step, std::size_t count) const;
  /// The procedures that return between the previous step and this one, innermost first, `count` at most.
  [[nodiscard]] std::vector<Symbol> returns(const Trace& trace, std::uint32_t step, std::size_t count) const;

 private:
  [[nodiscard]] std::uint32_t line_of_call(const Trace& trace, NodeId node) const;

  const Grammar& grammar_;
  std::vector<Line> lines_;
  IdVector<RuleId, std::uint32_t> choice_lines_;
  IdVector<Symbol, std::uint32_t> error_lines_;
};

}  // namespace sentential
