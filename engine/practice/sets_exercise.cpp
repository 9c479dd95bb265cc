// Filling in FIRST and FOLLOW.
#include <algorithm>

#include "practice/exercises.hpp"
#include "practice/grid.hpp"
#include "practice/hasty_sets.hpp"
#include "reasons/set_reasons.hpp"

namespace sentential::practice {
namespace {

class SetsExercise final : public Grid {
 public:
  SetsExercise(const Grammar& grammar, const FirstFollow& sets, const Answers& answers)
      : Grid(grammar, answers), sets_(sets), hasty_(grammar) {
    lay_out(names(grammar.nonterminals()), {"FIRST", "FOLLOW"});
  }

 private:
  static bool is_first(CellPlace place) { return place.column == 0; }
  [[nodiscard]] Symbol owner(CellPlace place) const { return grammar_.nonterminal_in(place.row); }

  [[nodiscard]] std::string field(const std::string& row, std::uint32_t column) const override {
    return sheet_.columns[column] + "(" + row + ")";
  }

  [[nodiscard]] WrittenSet wanted(CellPlace place) const {
    if (!is_first(place)) return {sets_.follow(owner(place)).members()};
    return {sets_.first(owner(place)).members(), sets_.nullable()[owner(place)]};
  }

  [[nodiscard]] WrittenSet given(CellPlace place) const {
    return words_.read_set(words_.split(written(place)), !is_first(place));
  }

  std::string truth(CellPlace place) override { return words_.text(wanted(place)); }

  bool judge(CellPlace place, Mark& mark) override {
    const WrittenSet want = wanted(place);
    const WrittenSet have = given(place);
    if (have == want || written(place).empty()) return have == want;
    const auto note = [&](bool applies, Slip slip) {
      if (applies) mark.slips.push_back(slip);
    };
    const auto has_end = [&](const std::vector<Symbol>& symbols) {
      return std::binary_search(symbols.begin(), symbols.end(), grammar_.end_marker());
    };
    const std::vector<Symbol> missing = lacking(want.members, have.members);
    const bool is_hasty = std::none_of(missing.begin(), missing.end(), [&](Symbol terminal) {
      return is_first(place) ? hasty_.begins(owner(place), terminal) : hasty_.follows(owner(place), terminal);
    });
    note(have.has_epsilon && !want.has_epsilon,
         is_first(place) ? Slip::needless_epsilon : Slip::epsilon_in_follow);
    note(!is_first(place) && has_end(missing), Slip::missing_end);
    note(!missing.empty() && is_hasty, Slip::stopped_at_nullable);
    note(want.has_epsilon && !have.has_epsilon, Slip::missing_epsilon);
    note(is_first(place) && has_end(lacking(have.members, want.members)), Slip::end_in_first);
    note(!have.members.empty() && grammar_.is_nonterminal(have.members.back()), Slip::nonterminal_in_set);
    if (mark.slips.empty())
      mark.message = miscount(missing.size(), lacking(have.members, want.members).size(), "terminal");
    return false;
  }

  Hint advise(CellPlace place) override {
    const WrittenSet want = wanted(place);
    WrittenSet have;
    try {
      if (given(place) != want) have = given(place);
    } catch (const Unreadable&) {
      // An unreadable answer gets the same hint as an empty field.
    }
    const Symbol nonterminal = owner(place);
    if (const auto missing = lacking(want.members, have.members); !missing.empty()) {
      const Reason reason = SetReasons(grammar_, missing.front())
                                .member(is_first(place) ? Fact::first : Fact::follow, nonterminal)
                                ->reasons.back();
      return is_first(place) ? why_first(reason) : why_follow(reason);
    }
    if (want.has_epsilon && !have.has_epsilon) {
      const RuleId rule = SetReasons(grammar_, grammar_.end_marker())
                              .member(Fact::nullable, nonterminal)
                              ->reasons.back()
                              .rule;
      return {look_at(rule),
              {"Its right side can vanish altogether, so " + words_.text(nonterminal) + " is nullable."}};
    }
    return why_not(place, lacking(have.members, want.members), have.has_epsilon);
  }

  [[nodiscard]] Hint::Step look_at(RuleId rule) const {
    return {"Look at " + words_.text(rule) + ".", {rule}};
  }

  [[nodiscard]] std::string vanishing(std::span<const Symbol> passed) const {
    return passed.empty() ? "" : "As " + words_.text(passed) + " can vanish, ";
  }

  [[nodiscard]] std::string from_first(Symbol source, const std::string& set) const {
    return grammar_.is_terminal(source)
               ? ". That is a terminal, so it is in " + set + "."
               : ", so every terminal of FIRST(" + words_.text(source) + ") is in " + set + ".";
  }

  [[nodiscard]] Hint why_first(const Reason& reason) const {
    const auto rhs = grammar_.rhs(reason.rule);
    const std::string name = words_.text(reason.symbol);
    if (reason.at == 0 && grammar_.is_terminal(rhs[0]))
      return {look_at(reason.rule),
              {"Its right side begins with a terminal, and that is in FIRST(" + name + ")."}};
    return {look_at(reason.rule),
            {vanishing(rhs.first(reason.at)) + name + " can begin with " + words_.text(rhs[reason.at]) +
             from_first(rhs[reason.at], "FIRST(" + name + ")")}};
  }

  [[nodiscard]] Hint why_follow(const Reason& reason) const {
    const std::string name = words_.text(reason.symbol);
    if (reason.rule == start_rule && reason.symbol == grammar_.start())
      return {{"Look at which symbol is the start."},
              {name + " is the start symbol, so the input can end after it."}};
    const auto rhs = grammar_.rhs(reason.rule);
    if (reason.next == no_place) {
      const std::string lhs = words_.text(grammar_.lhs(reason.rule));
      return {look_at(reason.rule),
              {vanishing(rhs.subspan(reason.at + 1)) + name + " can end " + lhs + ", so all of FOLLOW(" +
               lhs + ") is in FOLLOW(" + name + ")."}};
    }
    return {look_at(reason.rule),
            {vanishing(rhs.first(reason.next).subspan(reason.at + 1)) + words_.text(rhs[reason.next]) +
             " can come just after " + name + from_first(rhs[reason.next], "FOLLOW(" + name + ")")}};
  }

  [[nodiscard]] Hint why_not(CellPlace place, const std::vector<Symbol>& extra, bool has_epsilon) const {
    const Symbol nonterminal = owner(place);
    const std::string name = words_.text(nonterminal);
    const std::string what = extra.empty() ? "a terminal" : words_.text(extra.front());
    Hint hint;
    for (const RuleId rule : grammar_.rules()) {
      const auto rhs = grammar_.rhs(rule);
      if (is_first(place) ? grammar_.lhs(rule) == nonterminal
                          : std::find(rhs.begin(), rhs.end(), nonterminal) != rhs.end())
        hint.look.rules.push_back(rule);
    }
    hint.look.text = is_first(place)
                         ? "Look at how each rule of " + name + " begins."
                         : "Look at what comes after " + name + " wherever it is on a right side.";
    if (!extra.empty() && grammar_.is_nonterminal(extra.front())) {
      hint.reason.text = message_for(Slip::nonterminal_in_set);
    } else if (extra.empty() && has_epsilon) {
      hint.reason.text = message_for(is_first(place) ? Slip::needless_epsilon : Slip::epsilon_in_follow);
    } else if (is_first(place)) {
      hint.reason.text = "Even past nullable symbols, no rule of " + name +
                         " leads to a string that begins with " + what + ".";
    } else {
      hint.reason.text = "Nothing that comes just after " + name + " can begin with " + what + ", and " +
                         name + " ends no nonterminal that has it in FOLLOW.";
    }
    return hint;
  }

  const FirstFollow& sets_;
  HastySets hasty_;
};

}  // namespace

std::unique_ptr<Exercise> sets_exercise(const Grammar& grammar, const FirstFollow& sets,
                                        const Answers& answers) {
  return std::make_unique<SetsExercise>(grammar, sets, answers);
}

}  // namespace sentential::practice
