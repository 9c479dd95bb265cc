// The values that the actions give the nodes of an accepted tree.
//
// A token is its number or its text. A rule without an action passes on the value of its first symbol,
// as in yacc. Values share their parts, so that `f(a, a)` on every level stays small.
#pragma once

#include <string>

#include "grammar/grammar.hpp"
#include "parse/action_program.hpp"
#include "parse/trace.hpp"

namespace sentential {

enum class ValueId : std::uint32_t {};

/// Keeps references to the grammar and the input.
class Values {
 public:
  enum class Kind : std::uint8_t {
    number,
    /// A token's text, or a node without operands.
    leaf,
    string,
    /// Its parts, one after the other.
    joined,
    node,
    /// `text` says why there is no value.
    missing
  };

  struct Value {
    Kind kind;
    std::string_view text;
    double number = 0;
    /// For a missing value, the rule at fault.
    RuleId rule = none<RuleId>;
  };

  Values(const Grammar& grammar, const Trace& trace, std::string_view input);

  [[nodiscard]] ValueId of(NodeId node) const { return of_node_[node]; }
  /// The value of the whole input.
  [[nodiscard]] ValueId result() const { return result_; }
  [[nodiscard]] const Value& operator[](ValueId value) const { return values_[value]; }
  [[nodiscard]] std::span<const ValueId> parts(ValueId value) const { return parts_[value]; }
  /// The last step of the node's subtree, after which its value is known.
  [[nodiscard]] std::uint32_t known_after(NodeId node) const { return known_after_[node]; }

  /// Ends in … if it is cut at about `longest` bytes.
  [[nodiscard]] std::string text(ValueId value, std::size_t longest) const;

 private:
  ValueId add(Value value, std::span<const ValueId> parts = {});
  ValueId apply(RuleId rule, const std::vector<ValueId>& children);
  ValueId run(const std::vector<Instruction>& program, RuleId rule, const std::vector<ValueId>& children);
  ValueId calculate(const Instruction& instruction, RuleId rule, std::span<const ValueId> operands);

  const Grammar& grammar_;
  IdVector<ValueId, Value> values_;
  Rows<ValueId, ValueId> parts_;
  IdVector<NodeId, ValueId> of_node_;
  ValueId result_{};
  IdVector<NodeId, std::uint32_t> known_after_;
  /// Compiled on first use. Values point into their strings.
  IdVector<RuleId, std::optional<std::optional<std::vector<Instruction>>>> programs_;
};

}  // namespace sentential
