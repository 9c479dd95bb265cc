// The procedures of a predictive recursive-descent parser as numbered lines, and where in them a step of
// the predictive parser stands. The call stack is the path from the root of the tree to the top node.
#pragma once

#include "grammar/grammar.hpp"
#include "parse/trace.hpp"

namespace sentential {

/// Keeps a reference to the grammar.
class Procedures {
 public:
  /// Stands for the main program, where a nonterminal stands for its procedure.
  static constexpr Symbol main_program = none<Symbol>;

  struct Line {
    /// `choice` tests the lookahead for a rule; `empty` is the body of an ε-rule; `error` ends the choices.
    enum class Kind : std::uint8_t { procedure, choice, call, scan, empty, error };

    Kind kind;
    /// The symbol called or scanned, or else the procedure's nonterminal. The main program is that of S'.
    Symbol symbol;
    RuleId rule = none<RuleId>;
  };

  struct Frame {
    Symbol nonterminal;
    std::uint32_t line;
  };

  explicit Procedures(const Grammar& grammar);

  [[nodiscard]] const std::vector<Line>& lines() const { return lines_; }
  /// The innermost `count` calls at most, the outermost of them first.
  [[nodiscard]] std::vector<Frame> calls(const Trace& trace, std::uint32_t step, std::size_t count) const;
  /// The first `count` at most of the procedures that return between the step before and this one.
  [[nodiscard]] std::vector<Symbol> returns(const Trace& trace, std::uint32_t step, std::size_t count) const;

 private:
  [[nodiscard]] std::uint32_t line_of_call(const Trace& trace, NodeId node) const;

  const Grammar& grammar_;
  std::vector<Line> lines_;
  IdVector<RuleId, std::uint32_t> choice_lines_;
  IdVector<Symbol, std::uint32_t> error_lines_;
};

}  // namespace sentential
