// Filling in the operator-precedence relations.
#include <algorithm>

#include "practice/exercises.hpp"
#include "practice/grid.hpp"
#include "reasons/set_reasons.hpp"
#include "support/unicode.hpp"

namespace sentential::practice {
namespace {

class RelationsExercise final : public Grid {
 public:
  RelationsExercise(const Grammar& grammar, const OperatorTable& table, const Answers& answers)
      : Grid(grammar, answers), table_(table) {
    lay_out(names({0, grammar.terminal_count()}), names({0, grammar.terminal_count()}));
  }

 private:
  [[nodiscard]] std::string field(const std::string& row, std::uint32_t column) const override {
    return "Relation[" + row + ", " + sheet_.columns[column] + "]";
  }

  [[nodiscard]] OperatorCell wanted(CellPlace place) const {
    OperatorCell cell;
    table_.read(id_at<Symbol>(place.row), id_at<Symbol>(place.column), cell);
    return cell;
  }

  [[nodiscard]] std::vector<Order> given(CellPlace place) const {
    const bool is_corner = place.row == place.column && id_at<Symbol>(place.row) == grammar_.end_marker();
    if (is_corner && is_among(lower_case(written(place)), "a acc accept")) return wanted(place).orders;
    constexpr std::u32string_view signs = U"<=>⋖≐⋗";
    std::set<Order> found;
    for (const char32_t character : to_utf32(written(place))) {
      if (const std::size_t at = signs.find(character); at != std::u32string_view::npos) {
        found.insert(orders[at % orders.size()]);
      } else if (std::u32string_view(U" .·•⋅,/;").find(character) == std::u32string_view::npos) {
        throw Unreadable("Write <, = or >, or leave the cell empty.");
      }
    }
    return {found.begin(), found.end()};
  }

  std::string truth(CellPlace place) override {
    std::string text;
    for (const Order order : wanted(place).orders)
      add_part(text, " ", order == Order::yields ? "⋖" : order == Order::equals ? "≐" : "⋗");
    return text;
  }

  bool judge(CellPlace place, Mark& mark) override {
    const OperatorCell want = wanted(place);
    const std::vector<Order> have = given(place);
    if (have == want.orders || have.empty()) return have == want.orders;
    const auto held = [&](Order order) {
      return table_.holds(id_at<Symbol>(place.row), order, id_at<Symbol>(place.column));
    };
    if (want.settled && std::all_of(have.begin(), have.end(), held)) {
      mark.slips.push_back(Slip::ignored_precedence);
    } else if (have == wanted({place.column, place.row}).orders &&
               want.orders == given_or_none({place.column, place.row})) {
      mark.slips.push_back(Slip::reversed_relation);
    } else if (want.orders.empty()) {
      mark.message = "No relation holds between these two.";
    } else if (lacking(have, want.orders).empty()) {
      mark.message = "That is right as far as it goes, but the rules give more than one relation here.";
    } else {
      mark.message = "These two are related, but not in that way.";
    }
    return false;
  }

  [[nodiscard]] std::vector<Order> given_or_none(CellPlace place) const {
    try {
      return given(place);
    } catch (const Unreadable&) {
      return {};
    }
  }

  Hint advise(CellPlace place) override {
    const OperatorCell want = wanted(place);
    const auto left = id_at<Symbol>(place.row);
    const auto right = id_at<Symbol>(place.column);
    const std::string one = words_.text(left);
    const std::string other = words_.text(right);
    if (want.settled) {
      return {{"Look at the precedence declared for " + one + " and " + other + ".", {want.settled->rule}},
              {"The rules give more than one relation here. The higher level wins, and at one level the "
               "associativity decides."}};
    }
    std::vector<Order> missing = lacking(want.orders, given_or_none(place));
    if (missing.empty() && given_or_none(place) == want.orders) missing = want.orders;
    if (missing.empty()) {
      return {
          {"Look for rules in which " + one + " or " + other +
           " stands beside a nonterminal, or beside the other."},
          {"⋖ needs " + other + " in LEADING of a nonterminal just after " + one + ", ⋗ needs " + one +
           " in TRAILING of one just before " + other + ", and ≐ needs them next to each other in a rule."}};
    }
    const Order order = missing.front();
    const bool takes = order == Order::takes;
    const Reason reason =
        SetReasons(grammar_, takes ? left : right).related(takes ? right : left, order)->reasons.back();
    const bool is_whole = reason.rule == start_rule;
    Hint hint;
    hint.look =
        is_whole
            ? Hint::Step{"Look at the whole input, which is $ " + words_.text(grammar_.inner_start()) + " $."}
            : Hint::Step{"Look at " + words_.text(reason.rule) + ".", {reason.rule}};
    if (order == Order::equals) {
      hint.reason.text = other + " is the next terminal after " + one + " there, so they are in one handle.";
      return hint;
    }
    const std::string inner = words_.text(is_whole ? grammar_.inner_start()
                                                   : grammar_.rhs(reason.rule)[reason.at + (takes ? 0 : 1)]);
    hint.reason.text =
        takes ? other + " comes just after " + inner + ", and " + one + " is in TRAILING(" + inner + ")."
              : one + " comes just before " + inner + ", and " + other + " is in LEADING(" + inner + ").";
    return hint;
  }

  const OperatorTable& table_;
};

}  // namespace

std::unique_ptr<Exercise> relations_exercise(const Grammar& grammar, const OperatorTable& table,
                                             const Answers& answers) {
  return std::make_unique<RelationsExercise>(grammar, table, answers);
}

}  // namespace sentential::practice
