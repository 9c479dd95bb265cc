// What the predictive parser asks of a table, so that one parser serves LL(1) and LL(k).
#pragma once

#include "grammar/grammar.hpp"
#include "parse/conflicts.hpp"
#include "parse/tape.hpp"

namespace sentential {

class Predictor {
 public:
  struct Expectation {
    /// How many of the next tokens match the beginning of some lookahead string of the row.
    std::uint32_t agreeing;
    std::vector<Symbol> terminals;
  };

  virtual ~Predictor() = default;

  [[nodiscard]] virtual std::uint32_t row_count() const = 0;
  [[nodiscard]] virtual std::uint32_t start_row() const = 0;
  /// The row for the nonterminal at place `at` of `rule`, where the rule was chosen in `row`.
  [[nodiscard]] virtual std::uint32_t row_of_child(std::uint32_t row, RuleId rule,
                                                   std::uint32_t at) const = 0;
  /// Fills `rules` with the row's cell for the tokens from `position` on, in rule order.
  virtual void choose(std::uint32_t row, const Tape& tape, std::uint32_t position,
                      std::vector<RuleId>& rules) const = 0;
  /// For an empty cell: the first token that no entry of the row allows, and the terminals expected there.
  [[nodiscard]] virtual Expectation expectation(std::uint32_t row, const Tape& tape,
                                                std::uint32_t position) const = 0;
  [[nodiscard]] virtual const Conflicts& conflicts() const = 0;
};

}  // namespace sentential
