#include "parse/values.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>

#include "support/limits.hpp"

namespace sentential {
namespace {

/// Whole numbers are exact up to here. The others get 15 digits, which hides the noise of binary fractions.
constexpr double largest_exact = 9007199254740992.0;

std::string number_text(double number) {
  if (number == std::floor(number) && std::abs(number) <= largest_exact)
    return std::to_string(static_cast<long long>(number));
  std::array<char, 32> digits{};
  std::snprintf(digits.data(), digits.size(), "%.15g", number);
  return digits.data();
}

double arithmetic(char sign, double left, double right) {
  switch (sign) {
    case '+': return left + right;
    case '-': return left - right;
    case '*': return left * right;
    case '/': return left / right;
    default: return std::fmod(left, right);
  }
}

}  // namespace

Values::Values(const Grammar& grammar, const Trace& trace, std::string_view input)
    : grammar_(grammar),
      of_node_(trace.nodes.size(), none<ValueId>),
      known_after_(trace.nodes.size()),
      programs_(grammar.rule_count()) {
  // Parents come before their children in this order, so it is worked through from its end.
  std::vector<NodeId> order{trace.first_root};
  for (std::size_t at = 0; at < order.size(); ++at) {  // NOLINT(modernize-loop-convert)
    for (NodeId child = trace.nodes[order[at]].first_child; child != none<NodeId>;
         child = trace.nodes[child].next_sibling) {
      order.push_back(child);
    }
  }
  std::vector<ValueId> children;
  for (auto id = order.rbegin(); id != order.rend(); ++id) {
    const Node& node = trace.nodes[*id];
    known_after_[*id] = node.completed;
    children.clear();
    for (NodeId child = node.first_child; child != none<NodeId>; child = trace.nodes[child].next_sibling) {
      children.push_back(of_node_[child]);
      known_after_[*id] = std::max(known_after_[*id], known_after_[child]);
    }
    const Step& step = trace.steps[node.completed];
    if (step.rule != none<RuleId>) {
      of_node_[*id] = apply(step.rule, children);
    } else {
      const std::string_view text = text_of(input, trace.tape[step.position].span);
      const auto number = as_number(text);
      of_node_[*id] =
          number && std::isfinite(*number) ? add({Kind::number, {}, *number}) : add({Kind::leaf, text});
    }
  }
  // A bottom-up tree has no node for rule 0, whose action runs as the parser accepts.
  result_ = of_node_[trace.first_root];
  if (trace.strategy == Strategy::bottom_up) result_ = apply(start_rule, {result_});
}

ValueId Values::add(Value value, std::span<const ValueId> parts) {
  if (values_.size() >= limits::parse_steps) exceed(limits::parse_steps, "values in one parse");
  parts_.add_row(parts);
  return values_.add(value);
}

ValueId Values::apply(RuleId rule, const std::vector<ValueId>& children) {
  if (grammar_.action(rule).code.empty()) {
    return children.empty()
               ? add({Kind::missing, "has neither a symbol nor an action to give it a value", 0, rule})
               : children.front();
  }
  auto& program = programs_[rule];
  if (!program) program.emplace(compile_action(grammar_, rule));
  if (*program) return run(**program, rule, children);
  return add({Kind::missing, "has an action that is kept as text and not run", 0, rule});
}

ValueId Values::run(const std::vector<Instruction>& program, RuleId rule,
                    const std::vector<ValueId>& children) {
  std::vector<ValueId> stack;
  for (const Instruction& instruction : program) {
    std::size_t count = instruction.kind == Instruction::Kind::node ? instruction.count : 0;
    if (instruction.kind == Instruction::Kind::negate) count = 1;
    if (instruction.kind == Instruction::Kind::binary) count = 2;
    const ValueId result = instruction.kind == Instruction::Kind::child
                               ? children[instruction.count]
                               : calculate(instruction, rule, std::span(stack).last(count));
    stack.resize(stack.size() - count);
    stack.push_back(result);
  }
  return stack.back();
}

ValueId Values::calculate(const Instruction& instruction, RuleId rule, std::span<const ValueId> operands) {
  const auto is = [&](Kind kind) {
    return [this, kind](ValueId value) { return values_[value].kind == kind; };
  };
  const auto missing = std::find_if(operands.begin(), operands.end(), is(Kind::missing));
  if (missing != operands.end()) return *missing;
  switch (instruction.kind) {
    case Instruction::Kind::number: return add({Kind::number, {}, instruction.number});
    case Instruction::Kind::string: return add({Kind::string, instruction.text});
    case Instruction::Kind::node:
      return add({operands.empty() ? Kind::leaf : Kind::node, instruction.text}, operands);
    default: break;
  }
  const bool has_string = std::any_of(operands.begin(), operands.end(), is(Kind::string)) ||
                          std::any_of(operands.begin(), operands.end(), is(Kind::joined));
  if (instruction.text == "+" && has_string) return add({Kind::joined, {}}, operands);
  if (!std::all_of(operands.begin(), operands.end(), is(Kind::number))) {
    return add({Kind::missing, "does arithmetic on something that is no number", 0, rule});
  }
  const double last = values_[operands.back()].number;
  const double result =
      operands.size() == 1 ? -last : arithmetic(instruction.text[0], values_[operands[0]].number, last);
  if (std::isfinite(result)) return add({Kind::number, {}, result});
  return add({Kind::missing, last == 0 ? "divides by zero" : "gives a number that is too large", 0, rule});
}

std::string Values::text(ValueId value, std::size_t longest) const {
  std::string text;
  // A stack of values, each with the number of its parts written so far.
  std::vector<std::pair<ValueId, std::size_t>> open{{value, 0}};
  // Empty strings add nothing to the text, however many are joined.
  for (std::size_t work = 0; !open.empty() && text.size() <= longest && work < 8 * longest; ++work) {
    const auto [id, written] = open.back();
    const Value& each = values_[id];
    const auto parts = parts_[id];
    if (written == 0)
      text += each.kind == Kind::number ? number_text(each.number)
                                        : std::string(each.text.substr(0, longest + 1));
    if (each.kind == Kind::node) text += written == 0 ? "(" : written == parts.size() ? ")" : ", ";
    if (written == parts.size()) {
      open.pop_back();
    } else {
      ++open.back().second;
      open.emplace_back(parts[written], 0);
    }
  }
  if (open.empty() && text.size() <= longest) return text;
  std::size_t end = std::min(text.size(), longest);
  while (end > 0 && end < text.size() && (static_cast<unsigned char>(text[end]) & 0xC0U) == 0x80) --end;
  return text.substr(0, end) + "…";
}

}  // namespace sentential
