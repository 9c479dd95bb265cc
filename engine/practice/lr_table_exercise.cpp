// Filling in ACTION and GOTO.
#include <algorithm>

#include "practice/exercises.hpp"
#include "practice/grid.hpp"
#include "practice/renumbering.hpp"
#include "support/unicode.hpp"

namespace sentential::practice {
namespace {

class LrTableExercise final : public Grid {
 public:
  LrTableExercise(LrSubject subject, const Answers& answers)
      : Grid(subject.grammar, answers), subject_(subject), automaton_(subject.table.automaton()) {
    find_labels();
    std::vector<std::string> labels;
    for (const std::uint32_t label : labels_) labels.push_back(std::to_string(label));
    std::vector<std::string> columns;
    for (const Symbol symbol : IdRange<Symbol>(0, grammar_.symbol_count())) {
      if (symbol == grammar_.augmented_start()) continue;
      columns_.push_back(symbol);
      columns.push_back(grammar_.name(symbol));
    }
    lay_out(std::move(labels), std::move(columns));
    read_tables();
    rows_ = match_rows(wanted_, given_);
    states_.resize(labels_.size(), none<StateId>);
    for (const StateId state : automaton_.states()) states_[rows_[index_of(state)]] = state;
  }

 private:
  /// Finds the student's state numbers: those listed in `states`, or else those in the fields' names. The
  /// smallest unused numbers fill up the rest.
  void find_labels() {
    std::string_view listed = answer(states_field);
    const bool is_listed = !listed.empty();
    const auto add = [&](std::uint32_t label) {
      if (label != no_place && row_of(label) == no_place) labels_.push_back(label);
      if (labels_.size() > limits::exercise_states) exceed(limits::exercise_states, "states in an exercise");
    };
    while (!listed.empty()) {
      const std::uint32_t label = take_number(listed);
      if (label == no_place) listed.remove_prefix(1);
      add(label);
    }
    for (const auto& [field, text] : answers_) {
      if (is_listed || !(field.starts_with("ACTION[") || field.starts_with("GOTO["))) continue;
      std::string_view rest = std::string_view(field).substr(field.find('[') + 1);
      add(take_number(rest));
    }
    for (std::uint32_t label = 0; labels_.size() < automaton_.states().size(); ++label) add(label);
    if (!is_listed) std::sort(labels_.begin(), labels_.end());
  }

  [[nodiscard]] std::uint32_t row_of(std::uint32_t label) const {
    const auto found = std::find(labels_.begin(), labels_.end(), label);
    return found == labels_.end() ? no_place : static_cast<std::uint32_t>(found - labels_.begin());
  }

  [[nodiscard]] Reducing reducing() const { return facts_of(subject_.method).reducing; }
  [[nodiscard]] bool is_action(std::uint32_t column) const { return column < grammar_.terminal_count(); }

  [[nodiscard]] std::string field(const std::string& row, std::uint32_t column) const override {
    return (is_action(column) ? "ACTION[" : "GOTO[") + row + ", " + sheet_.columns[column] + "]";
  }

  void read_tables() {
    const std::uint32_t columns = size_of(sheet_.columns);
    wanted_.assign(automaton_.states().size(), std::vector<TableEntry>(columns));
    given_.assign(labels_.size(), std::vector<TableEntry>(columns));
    LrCell cell;
    for (std::uint32_t row = 0; row < given_.size(); ++row) {
      for (std::uint32_t column = 0; column < columns; ++column) {
        try {
          given_[row][column] = given({row, column});
        } catch (const Unreadable&) {
          // It is read again when it is marked.
        }
        if (row >= wanted_.size()) continue;
        subject_.table.read(id_at<StateId>(row), columns_[column], cell);
        if (cell.error) continue;
        if (cell.accept) cell.reductions.insert(cell.reductions.begin(), start_rule);
        wanted_[row][column] = {index_of(cell.target), cell.target != none<StateId>, cell.reductions};
      }
    }
  }

  /// Reads `s4`, `r2`, `acc`, `7` and their longer forms, with any marks between them.
  [[nodiscard]] TableEntry given(CellPlace place) const {
    TableEntry entry;
    std::set<RuleId> reductions;
    for (std::string_view text = written(place); !text.empty();) {
      const auto letters = std::find_if_not(text.begin(), text.end(), is_ascii_letter) - text.begin();
      const std::string verb = lower_case(text.substr(0, letters));
      text = trimmed(text.substr(letters));
      const std::uint32_t number = take_number(text);
      if (is_among(verb, "a acc accept") && number == no_place) {
        reductions.insert(start_rule);
      } else if (is_among(verb, "r reduce") && number == no_place && !text.empty()) {
        for (const RuleId rule : words_.read_rules(words_.split(text), none<Symbol>)) reductions.insert(rule);
        text = {};
      } else if (is_among(verb, "r reduce") && number < grammar_.rule_count()) {
        reductions.insert(id_at<RuleId>(number));
      } else if (number != no_place && !entry.moves &&
                 (is_among(verb, "s shift") ||
                  (!is_action(place.column) && (verb.empty() || is_among(verb, "g goto i"))))) {
        entry = {row_of(number), true};
      } else if (is_among(verb, "r reduce")) {
        throw Unreadable("The rules are numbered from 1 to " + std::to_string(grammar_.rules().size()) + ".");
      } else {
        throw Unreadable(is_action(place.column)
                             ? "Write s4 to shift, r2 to reduce or acc to accept, and s4/r2 for a conflict."
                             : "Write the number of one state.");
      }
      text.remove_prefix(std::min(text.find_first_not_of(" ,;/|"), text.size()));
    }
    entry.reductions.assign(reductions.begin(), reductions.end());
    return entry;
  }

  /// The correct entry, with its target given as one of the student's rows.
  [[nodiscard]] TableEntry wanted(CellPlace place) const {
    if (states_[place.row] == none<StateId>) return {};
    TableEntry entry = wanted_[index_of(states_[place.row])][place.column];
    if (entry.moves) entry.target = rows_[entry.target];
    return entry;
  }

  std::string truth(CellPlace place) override {
    const TableEntry entry = wanted(place);
    std::string text =
        entry.moves ? (is_action(place.column) ? "s" : "") + std::to_string(labels_[entry.target]) : "";
    for (const RuleId rule : entry.reductions)
      add_part(text, "/", rule == start_rule ? "acc" : "r" + std::to_string(index_of(rule)));
    return text;
  }

  [[nodiscard]] bool is_settled(StateId state, std::uint32_t column) const {
    LrCell cell;
    subject_.table.read(state, columns_[column], cell);
    return !cell.settled.empty();
  }

  [[nodiscard]] bool completes(StateId state, RuleId rule) const {
    return std::binary_search(automaton_.reductions[state].begin(), automaton_.reductions[state].end(), rule);
  }

  bool judge(CellPlace place, Mark& mark) override {
    const TableEntry want = wanted(place);
    const TableEntry have = given(place);
    if (have.moves == want.moves && have.target == want.target && have.reductions == want.reductions)
      return true;
    if (have.moves && have.target == no_place) {
      mark.message = "No row of the table has that state's number.";
    } else if (const std::optional<Slip> slip = slip_in(place, want, have)) {
      mark.slips.push_back(*slip);
    } else if (!written(place).empty()) {
      mark.message = fault_in(place, want, have);
    }
    return false;
  }

  /// The message for a wrong entry that matches no `Slip`.
  [[nodiscard]] std::string fault_in(CellPlace place, const TableEntry& want, const TableEntry& have) const {
    const StateId state = states_[place.row];
    const std::string symbol = words_.text(columns_[place.column]);
    if (have.moves && !want.moves) return "No item of this state has the dot before " + symbol + ".";
    const std::vector<RuleId> extra = lacking(have.reductions, want.reductions);
    if (extra.empty()) return "That is right as far as it goes, but this cell holds a conflict.";
    if (!is_action(place.column)) return "A GOTO entry is a state, never a reduction.";
    if (extra.front() == start_rule)
      return "The parser accepts under $ alone, in the state where rule 0 is complete.";
    if (!completes(state, extra.front()))
      return "No item of this state has the dot at the end of " + words_.text(extra.front()) + ".";
    return words_.text(extra.front()) + " is complete in this state, but is not reduced on " + symbol + ".";
  }

  /// Whether all that is written was in the cell before precedence was applied.
  [[nodiscard]] bool is_unsettled_entry(CellPlace place, const TableEntry& have) const {
    LrCell cell;
    subject_.table.read_unsettled(states_[place.row], columns_[place.column], cell);
    return lacking(have.reductions, cell.reductions).empty() &&
           (!have.moves || (cell.target != none<StateId> && have.target == rows_[index_of(cell.target)]));
  }

  [[nodiscard]] std::optional<Slip> slip_in(CellPlace place, const TableEntry& want,
                                            const TableEntry& have) const {
    const StateId state = states_[place.row];
    if (state == none<StateId>) return Slip::extra_state;
    if (have.moves && want.moves && have.target != want.target) return Slip::wrong_state;
    if (!is_action(place.column)) return std::nullopt;
    if (is_settled(state, place.column) && !written(place).empty() && is_unsettled_entry(place, have))
      return Slip::ignored_precedence;
    const std::vector<RuleId> extra = lacking(have.reductions, want.reductions);
    const std::vector<RuleId> missing = lacking(want.reductions, have.reductions);
    if (!extra.empty() && !missing.empty() && extra.front() != start_rule && missing.front() != start_rule)
      return Slip::wrong_rule;
    const auto terminal = id_at<Symbol>(place.column);
    const auto columns_with = [&](RuleId rule) {
      return static_cast<std::uint32_t>(
          std::count_if(given_[place.row].begin(), given_[place.row].end(), [&](const TableEntry& entry) {
            return std::binary_search(entry.reductions.begin(), entry.reductions.end(), rule);
          }));
    };
    for (const RuleId rule : extra) {
      if (!completes(state, rule) || rule == start_rule || reducing() == Reducing::on_any) continue;
      const TerminalSet follow = subject_.sets.follow(grammar_.lhs(rule));
      if (columns_with(rule) == grammar_.terminal_count() &&
          follow.members().size() < grammar_.terminal_count())
        return Slip::reduced_everywhere;
      if (follow.contains(terminal) && reducing() != Reducing::on_follow) return Slip::follow_for_lookaheads;
    }
    for (const RuleId rule : missing) {
      if (terminal == grammar_.end_marker() && written(place).empty() && columns_with(rule) > 0)
        return Slip::missing_end;
    }
    return std::nullopt;
  }

  [[nodiscard]] Hint::Step kernel(const std::string& lead, StateId state) const {
    Hint::Step step;
    for (const Item item : automaton_.kernels[state]) {
      add_part(step.text, " and ", "[" + words_.text(item) + "]");
      if (grammar_.rule_of(item) != start_rule) step.rules.push_back(grammar_.rule_of(item));
    }
    step.text = lead + step.text + ".";
    return step;
  }

  [[nodiscard]] Hint::Step why_reduce(RuleId rule, const std::string& terminal, bool applies) const {
    if (rule == start_rule)
      return {"The parser accepts under $ alone, once the dot has passed the start symbol."};
    std::string text = "The item [" + words_.text(grammar_.last_item(rule)) + "] is complete, " +
                       (applies ? "and " : "but ");
    if (reducing() == Reducing::on_any)
      return {text + (applies ? "LR(0) reduces whatever comes next." : "it needs $."), {rule}};
    text += terminal + (applies ? " is " : " is not ");
    return {text + (reducing() == Reducing::on_follow ? "in FOLLOW(" + words_.text(grammar_.lhs(rule)) + ")."
                                                      : "among its lookaheads in this state."),
            {rule}};
  }

  Hint advise(CellPlace place) override {
    const StateId state = states_[place.row];
    if (state == none<StateId>)
      return {{"Look for two of your states with the same items."},
              {std::string(message_for(Slip::extra_state))},
              {}};
    const TableEntry want = wanted(place);
    const TableEntry& have = given_[place.row][place.column];
    const std::string symbol = words_.text(columns_[place.column]);
    const std::vector<RuleId> missing = lacking(want.reductions, have.reductions);
    const std::vector<RuleId> extra = lacking(have.reductions, want.reductions);
    Hint hint{kernel("Your state " + sheet_.rows[place.row].label + " is the closure of ", state)};
    if (is_settled(state, place.column)) {
      hint.reason.text = "A shift meets a reduction here, and the declared precedence of " + symbol +
                         " and of the rule settles it.";
    } else if (want.moves && (have.target != want.target || (missing.empty() && extra.empty()))) {
      hint.reason =
          kernel("Moving the dot over " + symbol + " gives the state whose kernel is ", states_[want.target]);
    } else if (!missing.empty() || (!want.reductions.empty() && extra.empty() && !have.moves)) {
      hint.reason = why_reduce(missing.empty() ? want.reductions.front() : missing.front(), symbol, true);
    } else if (!extra.empty() && is_action(place.column)) {
      hint.reason = completes(state, extra.front())
                        ? why_reduce(extra.front(), symbol, false)
                        : Hint::Step{"No item of this state has the dot at the end of " +
                                     words_.text(extra.front()) + "."};
    } else {
      hint.reason.text =
          "No item of this state has the dot before " + symbol +
          (is_action(place.column) && want.reductions.empty() ? ", and none reduces on it." : ".");
    }
    return hint;
  }

  LrSubject subject_;
  const Automaton& automaton_;
  /// The student's number for each row.
  std::vector<std::uint32_t> labels_;
  /// Every symbol but S'.
  std::vector<Symbol> columns_;
  Entries wanted_;
  Entries given_;
  /// For each state its row, and for each row its state.
  std::vector<std::uint32_t> rows_;
  std::vector<StateId> states_;
};

}  // namespace

std::unique_ptr<Exercise> lr_table_exercise(LrSubject subject, const Answers& answers) {
  return std::make_unique<LrTableExercise>(subject, answers);
}

}  // namespace sentential::practice
