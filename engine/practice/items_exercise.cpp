// Writing out the LR item sets. They may have any numbers and come in any order: each is paired with the true
// state that it is most like, the likeliest pairs first.
#include <algorithm>

#include "practice/hasty_sets.hpp"
#include "practice/written_items.hpp"

namespace sentential::practice {
namespace {

class ItemsExercise final : public Exercise {
 public:
  ItemsExercise(LrSubject subject, const Answers& answers)
      : Exercise(answers),
        subject_(subject),
        grammar_(subject.grammar),
        automaton_(subject.table.automaton()),
        words_(grammar_),
        states_(true_states(subject)),
        owners_(states_.size(), no_place) {
    read_attempts();
    pair_up();
  }

  Sheet sheet() override {
    Sheet sheet{{"Items"}, {}};
    for (const Attempt& attempt : attempts_)
      sheet.rows.push_back({std::to_string(attempt.label), {attempt.field}});
    if (attempts_.empty()) sheet.rows.push_back({"0", {"I0"}});
    return sheet;
  }

  std::vector<Mark> marks() override {
    std::vector<Mark> marks;
    auto missing = static_cast<std::uint32_t>(std::count(owners_.begin(), owners_.end(), no_place));
    for (const Attempt& attempt : attempts_) {
      marks.push_back(mark(attempt));
      // An unpaired set is probably an attempt at a missing state, so that state is not counted as a second
      // mistake.
      if (missing > 0 && attempt.state == none<StateId> && marks.back().status != Mark::Status::unused)
        --missing;
    }
    marks.push_back({std::string(states_field), Mark::Status::unused});
    if (missing > 0)
      marks.back() = {std::string(states_field),
                      Mark::Status::blank,
                      {},
                      "There are more item sets than these.",
                      missing};
    return marks;
  }

  Hint hint(const std::string& field) override {
    const auto attempt = std::find_if(attempts_.begin(), attempts_.end(),
                                      [&](const Attempt& each) { return each.field == field; });
    if (attempt != attempts_.end() && attempt->state != none<StateId>)
      return with_answer(mend(*attempt), field, attempt->state);
    if (field != states_field && label_in(field) == no_place) refuse_field(field);
    const auto missing =
        id_at<StateId>(std::find(owners_.begin(), owners_.end(), no_place) - owners_.begin());
    if (index_of(missing) < states_.size())
      return with_answer(origin(missing), field == states_field ? free_field() : field, missing);
    Hint hint{{"Look at where each move of your states leads."},
              {"They all lead to states that you have."},
              {"No further state is needed."}};
    if (field != states_field) hint.fill[field] = "";
    return hint;
  }

  Answers solution() override {
    Answers answers;
    for (const StateId state : automaton_.states())
      answers["I" + std::to_string(index_of(state))] = text(state);
    return answers;
  }

 private:
  struct Attempt {
    std::string field;
    std::uint32_t label;
    ItemMap items{};
    std::string problem{};
    StateId state = none<StateId>;
  };

  [[nodiscard]] bool has_lookaheads() const { return has_item_lookaheads(subject_.method); }
  /// Whether the method merges the LR(1) states that have one core.
  [[nodiscard]] bool merges() const { return merges_states(subject_.method); }
  [[nodiscard]] const ItemMap& wanted(StateId state) const { return states_[index_of(state)].items; }

  static std::uint32_t label_in(std::string_view field) {
    if (!field.starts_with("I")) return no_place;
    field.remove_prefix(1);
    const std::uint32_t label = take_number(field);
    return field.empty() ? label : no_place;
  }

  void read_attempts() {
    std::multimap<std::uint32_t, std::string> fields;
    for (const auto& [field, text] : answers_) {
      if (label_in(field) != no_place) fields.emplace(label_in(field), field);
    }
    if (fields.size() > limits::exercise_states) exceed(limits::exercise_states, "states in an exercise");
    for (const auto& [label, field] : fields) {
      Attempt& attempt = attempts_.emplace_back(Attempt{field, label});
      try {
        attempt.items = read_items(grammar_, words_, labelled_answer(field), has_lookaheads());
      } catch (const Unreadable& problem) {
        attempt.problem = problem.what();
      }
    }
  }

  /// How much two item sets differ. Kernel items count most, as they define a state, and lookaheads least.
  /// `no_place` if no item is shared.
  [[nodiscard]] std::uint32_t distance(const ItemMap& have, const ItemMap& want) const {
    const auto weight = [&](Item item) {
      return grammar_.dot(item) > 0 || grammar_.rule_of(item) == start_rule ? 10'000U : 100U;
    };
    std::uint32_t sum = 0;
    bool shares = false;
    for (const auto& [item, lookaheads] : have) {
      const auto other = want.find(item);
      shares = shares || other != want.end();
      sum += other == want.end() ? weight(item)
                                 : size_of(lacking(lookaheads.members, other->second.members)) +
                                       size_of(lacking(other->second.members, lookaheads.members)) +
                                       (lookaheads.has_epsilon ? 1 : 0);
    }
    for (const auto& each : want) sum += have.count(each.first) == 0 ? weight(each.first) : 0;
    return shares ? sum : no_place;
  }

  void pair_up() {
    // By distance, and then with the usual numbers first.
    std::set<std::array<std::uint32_t, 4>> pairs;
    for (std::uint32_t at = 0; at < attempts_.size(); ++at) {
      for (std::uint32_t state = 0; state < states_.size(); ++state) {
        const std::uint32_t far = distance(attempts_[at].items, states_[state].items);
        if (far != no_place) pairs.insert({far, attempts_[at].label == state ? 0U : 1U, at, state});
      }
    }
    for (const auto& [far, is_renamed, at, state] : pairs) {
      if (attempts_[at].state != none<StateId> || owners_[state] != no_place) continue;
      attempts_[at].state = id_at<StateId>(state);
      owners_[state] = at;
      has_own_numbers_ = has_own_numbers_ || (far == 0 && is_renamed == 1);
    }
  }

  [[nodiscard]] Mark mark(const Attempt& attempt) const {
    using Status = Mark::Status;
    if (!attempt.problem.empty()) return {attempt.field, Status::unreadable, {}, attempt.problem};
    if (attempt.items.empty()) return {attempt.field, Status::unused};
    const bool is_exact = attempt.state != none<StateId> && attempt.items == wanted(attempt.state);
    const bool has_twin = std::any_of(attempts_.begin(), attempts_.end(), [&](const Attempt& other) {
      return &other != &attempt && other.items == attempt.items;
    });
    // Of two equal sets, either may be the duplicate, unless the state numbers show which.
    if (has_twin && (!is_exact || has_own_numbers_))
      return {attempt.field, Status::wrong, {Slip::repeated_state}};
    if (is_exact) return {attempt.field, Status::right};
    if (attempt.state != none<StateId>) {
      Mark wrong{attempt.field, Status::wrong, slips(attempt.items, wanted(attempt.state))};
      if (wrong.slips.empty()) wrong.message = fault_in(attempt.items, wanted(attempt.state));
      return wrong;
    }
    const bool is_unmerged =
        merges() && std::any_of(states_.begin(), states_.end(), [&](const TrueState& state) {
          return distance(attempt.items, state.items) < 100;
        });
    return {attempt.field,
            Status::wrong,
            {},
            is_unmerged ? "LALR(1) merges the states whose items differ in lookaheads alone."
                        : "No move leads to a further state like this."};
  }

  /// The message for a wrong set that matches no `Slip`.
  [[nodiscard]] std::string fault_in(const ItemMap& have, const ItemMap& want) const {
    const auto shared = static_cast<std::size_t>(std::count_if(
        have.begin(), have.end(), [&](const auto& each) { return want.count(each.first) > 0; }));
    if (shared < have.size() || shared < want.size())
      return miscount(want.size() - shared, have.size() - shared, "item");
    const auto differing = std::mismatch(have.begin(), have.end(), want.begin()).first;
    return "The items are right, but not the lookaheads of [" + words_.text(differing->first) + "].";
  }

  [[nodiscard]] std::vector<Slip> slips(const ItemMap& have, const ItemMap& want) const {
    const HastySets hasty(grammar_);
    std::set<Slip> slips;
    for (const auto& [item, lookaheads] : want) {
      const Symbol lhs = grammar_.lhs(grammar_.rule_of(item));
      const auto found = have.find(item);
      if (found == have.end() && grammar_.dot(item) == 0 && lhs != grammar_.augmented_start())
        slips.insert(Slip::open_closure);
      if (found == have.end() || found->second == lookaheads) continue;
      const std::vector<Symbol>& given = found->second.members;
      const std::vector<Symbol> missing = lacking(lookaheads.members, given);
      if (found->second.has_epsilon) slips.insert(Slip::epsilon_in_follow);
      if (given != lookaheads.members && given == subject_.sets.follow(lhs).members())
        slips.insert(Slip::follow_for_lookaheads);
      if (missing.empty() || given.empty()) continue;
      if (missing.back() == grammar_.end_marker()) slips.insert(Slip::missing_end);
      if (std::none_of(missing.begin(), missing.end(),
                       [&](Symbol terminal) { return hasty.follows(lhs, terminal); }))
        slips.insert(Slip::stopped_at_nullable);
    }
    return {slips.begin(), slips.end()};
  }

  [[nodiscard]] std::string text(StateId state) const {
    std::string all;
    for (const Item item : states_[index_of(state)].order) {
      const std::vector<Symbol>& lookaheads = wanted(state).at(item).members;
      add_part(all, "\n", words_.text(item));
      if (has_lookaheads()) all += ", " + (lookaheads.empty() ? "{ }" : words_.text(lookaheads, "/"));
    }
    return all;
  }

  [[nodiscard]] std::string free_field() const {
    for (std::uint32_t label = 0;; ++label) {
      std::string field = "I" + std::to_string(label);
      if (answer(field).empty()) return field;
    }
  }

  [[nodiscard]] Hint with_answer(Hint hint, const std::string& field, StateId state) const {
    hint.answer.text = field + " is\n" + (hint.fill[field] = text(state));
    return hint;
  }

  [[nodiscard]] Hint::Step look_at(Item item) const {
    Hint::Step step{"Look at [" + words_.text(item) + "]."};
    if (grammar_.rule_of(item) != start_rule) step.rules.push_back(grammar_.rule_of(item));
    return step;
  }

  /// A hint on where the state's kernel comes from. It refers to one of the student's states if possible.
  [[nodiscard]] Hint origin(StateId state) const {
    if (state == start_state) {
      return {{"Look at rule 0, " + words_.text(start_rule) + "."},
              {std::string("The first state is the closure of that rule with the dot at its beginning") +
               (has_lookaheads() ? " and the lookahead $." : ".")},
              {}};
    }
    const Symbol symbol = automaton_.entered_on[state];
    std::string source = "the state before it";
    for (const Attempt& attempt : attempts_) {
      if (attempt.state == none<StateId> || attempt.state == state ||
          automaton_.target(attempt.state, symbol) != state)
        continue;
      source = "your " + attempt.field;
      break;
    }
    std::string reason = "Move the dot over " + words_.text(symbol) +
                         " in each of those items, and no others. Then take the closure.";
    if (has_lookaheads()) reason += " The items keep their lookaheads";
    if (has_lookaheads()) reason += merges() ? ", united over all the states that lead here." : ".";
    return {{"Look at the items of " + source + " that have the dot before " + words_.text(symbol) + "."},
            {reason},
            {}};
  }

  /// A hint for the first mistake, in the order in which the state's items are computed.
  [[nodiscard]] Hint mend(const Attempt& attempt) const {
    const TrueState& state = states_[index_of(attempt.state)];
    for (const Item item : state.order) {
      const auto found = attempt.items.find(item);
      if (found != attempt.items.end() && found->second == state.items.at(item)) continue;
      const Symbol lhs = grammar_.lhs(grammar_.rule_of(item));
      if (grammar_.dot(item) > 0 || lhs == grammar_.augmented_start()) return origin(attempt.state);
      const std::string name = words_.text(lhs);
      if (found != attempt.items.end()) {
        return {{"Look at what comes after " + name + " in the items that have the dot before it."},
                {"Each such item gives the rules of " + name + " FIRST of what comes after " + name +
                 ", and its own lookaheads if all of that can vanish."},
                {}};
      }
      const Item caller = *std::find_if(state.order.begin(), state.order.end(),
                                        [&](Item each) { return grammar_.next_symbol(each) == lhs; });
      return {look_at(caller),
              {"The dot is before " + name + ", so closure adds every rule of " + name +
               ", with the dot at its beginning."},
              {}};
    }
    for (const auto& each : attempt.items) {
      const Item item = each.first;
      if (state.items.count(item) > 0) continue;
      if (grammar_.dot(item) > 0)
        return {look_at(item), {"The move into this state does not give that item."}};
      return {look_at(item),
              {"No item of this state calls for the rules of " +
               words_.text(grammar_.lhs(grammar_.rule_of(item))) + "."},
              {}};
    }
    return origin(attempt.state);
  }

  LrSubject subject_;
  const Grammar& grammar_;
  const Automaton& automaton_;
  Vocabulary words_;
  std::vector<TrueState> states_;
  std::vector<Attempt> attempts_;
  /// For each true state, the attempt that is paired with it.
  std::vector<std::uint32_t> owners_;
  bool has_own_numbers_ = false;
};

}  // namespace

std::unique_ptr<Exercise> items_exercise(LrSubject subject, const Answers& answers) {
  return std::make_unique<ItemsExercise>(subject, answers);
}

}  // namespace sentential::practice
