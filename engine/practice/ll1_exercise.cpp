// Filling in the LL(1) table.
#include <algorithm>

#include "practice/exercises.hpp"
#include "practice/grid.hpp"
#include "practice/hasty_sets.hpp"

namespace sentential::practice {
namespace {

class Ll1Exercise final : public Grid {
 public:
  Ll1Exercise(const Grammar& grammar, const FirstFollow& sets, const Ll1Table& table, const Answers& answers)
      : Grid(grammar, answers), sets_(sets), table_(table), hasty_(grammar) {
    lay_out(names(grammar.nonterminals()), names({0, grammar.terminal_count()}));
  }

 private:
  [[nodiscard]] std::string field(const std::string& row, std::uint32_t column) const override {
    return "M[" + row + ", " + sheet_.columns[column] + "]";
  }

  [[nodiscard]] std::vector<RuleId> wanted(CellPlace place) const {
    std::vector<RuleId> rules;
    table_.cell(grammar_.nonterminal_in(place.row), id_at<Symbol>(place.column), rules);
    return rules;
  }

  /// Empty unless the text is nothing but numbers, as `3`, `r3` or `(3), (4)`.
  static std::set<RuleId> numbers_in(std::string_view text) {
    std::set<RuleId> rules;
    while (!text.empty()) {
      if (std::string_view("rR(),;/| ").find(text.front()) != std::string_view::npos) {
        text.remove_prefix(1);
        continue;
      }
      const std::uint32_t number = take_number(text);
      if (number == no_place) return {};
      rules.insert(id_at<RuleId>(number));
    }
    return rules;
  }

  [[nodiscard]] std::vector<RuleId> given(CellPlace place) const {
    const Symbol lhs = grammar_.nonterminal_in(place.row);
    const std::set<RuleId> numbers = numbers_in(written(place));
    const bool are_rules = !numbers.empty() && index_of(*numbers.rbegin()) < grammar_.rule_count();
    // Digits may be terminals too. They are read as terminals if they are not the number of a rule of this
    // row.
    if (!are_rules || grammar_.lhs(*numbers.begin()) != lhs) {
      try {
        return words_.read_rules(words_.split(written(place)), lhs);
      } catch (const Unreadable&) {
        if (numbers.empty()) throw;
        if (!are_rules)
          throw Unreadable("The rules are numbered from 1 to " + std::to_string(grammar_.rules().size()) +
                           ".");
      }
    }
    return {numbers.begin(), numbers.end()};
  }

  std::string truth(CellPlace place) override {
    std::string text;
    for (const RuleId rule : wanted(place)) add_part(text, " / ", words_.text(rule));
    return text;
  }

  [[nodiscard]] bool begins(RuleId rule, Symbol terminal) const {
    const std::vector<Symbol> first = sets_.first_of(grammar_.rhs(rule));
    return std::binary_search(first.begin(), first.end(), terminal);
  }

  [[nodiscard]] bool is_row_begun(std::uint32_t row) const {
    for (std::uint32_t column = 0; column < sheet_.columns.size(); ++column) {
      if (!written({row, column}).empty()) return true;
    }
    return false;
  }

  bool judge(CellPlace place, Mark& mark) override {
    const std::vector<RuleId> want = wanted(place);
    const std::vector<RuleId> have = given(place);
    const std::vector<RuleId> missing = lacking(want, have);
    const std::vector<RuleId> extra = lacking(have, want);
    if (have == want || !is_row_begun(place.row)) return have == want;
    const auto terminal = id_at<Symbol>(place.column);
    if (!extra.empty()) {
      if (!missing.empty()) mark.slips.push_back(Slip::wrong_rule);
      if (missing.empty()) mark.message = why_not(place, extra.front());
      return false;
    }
    if (!begins(missing.front(), terminal)) {
      mark.slips.push_back(terminal == grammar_.end_marker() ? Slip::missing_end : Slip::forgot_follow);
    } else if (!hasty_.begins(grammar_.rhs(missing.front()).front(), terminal)) {
      mark.slips.push_back(Slip::stopped_at_nullable);
    } else if (!have.empty()) {
      mark.message = "That is right as far as it goes, but this cell holds a conflict.";
    }
    return false;
  }

  [[nodiscard]] std::string why_not(CellPlace place, RuleId rule) const {
    const Symbol lhs = grammar_.nonterminal_in(place.row);
    const std::string name = words_.text(lhs);
    if (grammar_.lhs(rule) != lhs) return "The row of " + name + " holds only rules of " + name + ".";
    const bool vanishes = all_flagged(sets_.nullable(), grammar_.rhs(rule));
    return words_.text(id_at<Symbol>(place.column)) + " is not in FIRST of the right side of " +
           words_.text(rule) + (vanishes ? ", nor in FOLLOW(" + name + ")." : ", and that cannot vanish.");
  }

  Hint advise(CellPlace place) override {
    const std::vector<RuleId> want = wanted(place);
    std::vector<RuleId> have;
    try {
      if (given(place) != want) have = given(place);
    } catch (const Unreadable&) {
      // An unreadable answer gets the same hint as an empty field.
    }
    const Symbol lhs = grammar_.nonterminal_in(place.row);
    const std::string name = words_.text(lhs);
    const std::string terminal = words_.text(id_at<Symbol>(place.column));
    const std::string follow = "FOLLOW(" + name + ")";
    const auto own = grammar_.rules_of(lhs);
    Hint hint{{"Look at the rules of " + name + ": which of them can come before " + terminal + "?",
               {own.begin(), own.end()}},
              {},
              {}};
    if (const auto missing = lacking(want, have); !missing.empty()) {
      hint.reason.text =
          begins(missing.front(), id_at<Symbol>(place.column))
              ? terminal + " is in FIRST of " + (have.empty() ? "a" : "another") + " right side of " + name +
                    "."
              : "A right side of " + name + " can vanish, and " + terminal + " is in " + follow + ".";
    } else if (const auto extra = lacking(have, want); !extra.empty()) {
      hint.reason = {why_not(place, extra.front()), {extra.front()}};
    } else {
      hint.reason.text =
          "No right side of " + name + " can begin with " + terminal +
          (sets_.nullable()[lhs] ? ", and it is not in " + follow + "." : ", and none can vanish.");
    }
    return hint;
  }

  const FirstFollow& sets_;
  const Ll1Table& table_;
  HastySets hasty_;
};

}  // namespace

std::unique_ptr<Exercise> ll1_exercise(const Grammar& grammar, const FirstFollow& sets, const Ll1Table& table,
                                       const Answers& answers) {
  return std::make_unique<Ll1Exercise>(grammar, sets, table, answers);
}

}  // namespace sentential::practice
