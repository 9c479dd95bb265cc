#include "workspace/advice/shift_reduce_table.hpp"

#include "lr/lr_parser.hpp"
#include "precedence/operator_parser.hpp"
#include "support/interner.hpp"

namespace sentential {
namespace {

/// The moves allowed for each token. A limit is needed, since an ε-rule can make the stack grow without end.
constexpr std::size_t moves_per_token = 400;

Tokens tokens_of(const Grammar& grammar, std::span<const Symbol> sentence) {
  Tokens tokens;
  for (const Symbol terminal : sentence) tokens.push_back({terminal, {}});
  tokens.push_back({grammar.end_marker(), {}});
  return tokens;
}

class LrChoices final : public ShiftReduceTable {
 public:
  LrChoices(const Grammar& grammar, LrTable table) : grammar_(grammar), table_(std::move(table)) {}

  [[nodiscard]] std::unique_ptr<ShiftReduceTable> with_precedence_of(const Grammar& grammar) const override {
    return shift_reduce_table(grammar, table_.with_precedence_of(grammar));
  }

  [[nodiscard]] const Conflicts& conflicts() const override { return table_.conflicts(); }
  [[nodiscard]] bool is_conflict(CellPlace place) const override { return cell_at(place).is_conflict(); }
  [[nodiscard]] std::vector<Settlement> settlements(CellPlace place) const override {
    return cell_at(place).settled;
  }

  [[nodiscard]] std::vector<RuleId> shifting_rules(CellPlace place) const override {
    const Automaton& automaton = table_.automaton();
    const StateId target = automaton.target(id_at<StateId>(place.row), id_at<Symbol>(place.column));
    std::vector<RuleId> rules;
    if (target == none<StateId>) return rules;
    for (const Item item : automaton.kernels[target]) rules.push_back(grammar_.rule_of(item));
    return rules;
  }

  // A breadth-first search over configurations. Stacks are interned, each as a state and the stack below it.
  [[nodiscard]] std::optional<bool> accepts(std::span<const Symbol> sentence, Choosing choosing,
                                            Budget& budget) const override {
    Interner<std::uint32_t> stacks;
    Interner<std::uint32_t> configurations;
    const auto push = [&](std::uint32_t below, StateId state) {
      return stacks.intern(std::array{below, index_of(state)}).first;
    };
    const auto top = [&](std::uint32_t stack) { return id_at<StateId>(stacks[stack][1]); };
    configurations.intern(std::array{push(no_place, start_state), 0U});
    LrCell cell;
    for (std::uint32_t at = 0; at < configurations.size(); ++at, budget.add()) {
      if (at > moves_per_token * (sentence.size() + 1)) {
        // The real parser can tell a loop from a long parse.
        if (choosing == Choosing::first)
          return parse_lr(grammar_, table_, tokens_of(grammar_, sentence)).accepted();
        return std::nullopt;
      }
      const std::uint32_t stack = configurations[at][0];
      const std::uint32_t position = configurations[at][1];
      table_.read(top(stack), position < sentence.size() ? sentence[position] : grammar_.end_marker(), cell);
      if (cell.error) continue;
      if (cell.accept) return true;
      if (cell.shifts())
        configurations.intern(
            std::array{push(stack, cell.target), std::min(position + 1, size_of(sentence))});
      if (choosing == Choosing::first && !cell.reductions.empty())
        cell.reductions.resize(cell.shifts() ? 0 : 1);
      for (const RuleId rule : cell.reductions) {
        std::uint32_t below = stack;
        for (std::size_t popped = 0; popped < grammar_.body(rule).size(); ++popped) below = stacks[below][0];
        configurations.intern(
            std::array{push(below, table_.automaton().target(top(below), grammar_.lhs(rule))), position});
      }
    }
    return false;
  }

 private:
  [[nodiscard]] LrCell cell_at(CellPlace place) const {
    LrCell cell;
    table_.read(id_at<StateId>(place.row), id_at<Symbol>(place.column), cell);
    return cell;
  }

  const Grammar& grammar_;
  LrTable table_;
};

class OperatorChoices final : public ShiftReduceTable {
 public:
  OperatorChoices(const Grammar& grammar, OperatorTable table)
      : grammar_(grammar), table_(std::move(table)) {}

  [[nodiscard]] std::unique_ptr<ShiftReduceTable> with_precedence_of(const Grammar& grammar) const override {
    return shift_reduce_table(grammar, OperatorTable(grammar));
  }

  [[nodiscard]] const Conflicts& conflicts() const override { return table_.conflicts(); }
  [[nodiscard]] bool is_conflict(CellPlace place) const override { return cell_at(place).orders.size() > 1; }
  [[nodiscard]] std::vector<RuleId> shifting_rules(CellPlace /*place*/) const override { return {}; }

  [[nodiscard]] std::vector<Settlement> settlements(CellPlace place) const override {
    const std::optional<Settlement> settled = cell_at(place).settled;
    return settled ? std::vector{*settled} : std::vector<Settlement>();
  }

  // This parser cannot go back, so a rejection says nothing of the choices that it did not take.
  [[nodiscard]] std::optional<bool> accepts(std::span<const Symbol> sentence, Choosing choosing,
                                            Budget& budget) const override {
    const Trace trace = parse_by_precedence(grammar_, table_, tokens_of(grammar_, sentence), {});
    budget.add(trace.steps.size() + grammar_.item_count());
    if (!trace.accepted() && choosing == Choosing::any && trace.conflict_steps > 0) return std::nullopt;
    return trace.accepted();
  }

 private:
  [[nodiscard]] OperatorCell cell_at(CellPlace place) const {
    OperatorCell cell;
    table_.read(id_at<Symbol>(place.row), id_at<Symbol>(place.column), cell);
    return cell;
  }

  const Grammar& grammar_;
  OperatorTable table_;
};

}  // namespace

std::unique_ptr<ShiftReduceTable> shift_reduce_table(const Grammar& grammar, LrTable table) {
  return std::make_unique<LrChoices>(grammar, std::move(table));
}

std::unique_ptr<ShiftReduceTable> shift_reduce_table(const Grammar& grammar, OperatorTable table) {
  return std::make_unique<OperatorChoices>(grammar, std::move(table));
}

}  // namespace sentential
