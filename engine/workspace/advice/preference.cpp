#include "workspace/advice/preference.hpp"

#include <algorithm>

#include "language/samples.hpp"
#include "language/sentences.hpp"
#include "workspace/advice/expectations.hpp"
#include "workspace/advice/precedence_edits.hpp"
#include "workspace/advice/shift_reduce_table.hpp"

namespace sentential {
namespace {

constexpr std::size_t most_proposals = 2;
/// The search for a lost sentence begins with this many of the shortest, and the examples of this many cells.
constexpr std::size_t short_sentences = 500;
constexpr std::size_t exemplified_cells = 8;

/// A conflict's cell, with its workspace and tables.
struct ConflictSite {
  const Workspace& workspace;
  Table& cells;
  const ShiftReduceTable& table;
  CellPlace place;
};

std::string edited(std::string_view text, const Fix& fix) {
  std::string result;
  std::size_t at = 0;
  for (const Edit& edit : fix.edits) {
    result.append(text.substr(at, edit.span.from - at)).append(edit.insert);
    at = edit.span.to;
  }
  return result.append(text.substr(at));
}

bool decide_alike(const Settlement& one, const Settlement& other) {
  return one.rule == other.rule && one.winner == other.winner;
}

/// Whether `after` resolves the conflict as wanted, and leaves every resolved cell as it was.
bool grants(const ConflictSite& site, const ShiftReduceTable& after, const WantedAction& wanted_action) {
  const std::vector<Settlement> made = after.settlements(site.place);
  const auto winner = wanted_action.shifts ? Settlement::Winner::shift : Settlement::Winner::reduce;
  const std::vector<CellPlace>& settled = site.table.conflicts().settled;
  return !after.is_conflict(site.place) && made.back().winner == winner &&
         std::all_of(settled.begin(), settled.end(), [&](CellPlace place) {
           const std::vector<Settlement> before = site.table.settlements(place);
           const std::vector<Settlement> now = after.settlements(place);
           return !after.is_conflict(place) && before.back().winner == now.back().winner;
         });
}

/// What `after` newly decides in all the conflicts, including the chosen one.
std::vector<Decision> new_decisions(const ShiftReduceTable& before, const ShiftReduceTable& after) {
  std::vector<Decision> decisions;
  for (const CellPlace place : before.conflicts().remaining) {
    const std::vector<Settlement> old = before.settlements(place);
    for (const Settlement& made : after.settlements(place)) {
      if (std::none_of(old.begin(), old.end(),
                       [&](const Settlement& each) { return decide_alike(each, made); }))
        decisions.push_back({place, made});
    }
  }
  return decisions;
}

/// Looks for a sentence that the new decisions keep the parser from accepting. Whether there is one is
/// undecidable, so it tries short sentences, the examples of the decided cells, and samples through their
/// rules.
class LossSearch {
 public:
  explicit LossSearch(const ConflictSite& site)
      : site_(site),
        grammar_(site.workspace.grammar()),
        shortest_(shortest_sentences(grammar_, short_sentences, grammar_.reserved_token()).found) {}

  std::optional<std::vector<Symbol>> run(const ShiftReduceTable& after,
                                         const std::vector<Decision>& decisions) {
    std::vector<std::vector<Symbol>> sentences = shortest_;
    std::vector<RuleId> rules;
    const auto add_examples = [&](CellPlace place) {
      const std::unique_ptr<ConflictExamples> search = site_.cells.examples(place);
      if (!search) return;
      for (Example& example : search->one_each({}, limits::example_work / 4))
        sentences.push_back(std::move(example.tree.sentence));
    };
    add_examples(site_.place);
    for (std::size_t at = 0; at < decisions.size(); ++at) {
      if (at % (1 + decisions.size() / exemplified_cells) == 0) add_examples(decisions[at].place);
      rules.push_back(decisions[at].settlement.rule);
      for (const RuleId rule : site_.table.shifting_rules(decisions[at].place)) rules.push_back(rule);
    }
    std::stable_sort(sentences.begin(), sentences.end(),
                     [](const auto& a, const auto& b) { return a.size() < b.size(); });

    std::optional<std::vector<Symbol>> lost;
    Budget budget(limits::loss_work);
    const auto goes_on = [&](const std::vector<Symbol>& sentence) {
      if (is_lost(after, sentence, budget)) lost = sentence;
      return !lost && !budget.is_exceeded();
    };
    std::ignore = std::all_of(sentences.begin(), sentences.end(), goes_on);
    Sampler sampler(grammar_, rules, grammar_.reserved_token());
    for (const Coverage coverage : coverages) {
      budget.allow(limits::loss_work);
      if (!lost) sampler.sample(coverage, limits::loss_work, goes_on);
    }
    return lost;
  }

 private:
  /// A sentence is lost if the parser accepted it before and rejects it now, or if some choice of actions at
  /// the conflicts accepted it before and none does now.
  bool is_lost(const ShiftReduceTable& after, const std::vector<Symbol>& sentence, Budget& budget) const {
    using Choosing = ShiftReduceTable::Choosing;
    if (after.accepts(sentence, Choosing::first, budget) != false) return false;
    return site_.table.accepts(sentence, Choosing::first, budget) == true ||
           (after.accepts(sentence, Choosing::any, budget) == false &&
            site_.table.accepts(sentence, Choosing::any, budget) != false);
  }

  const ConflictSite& site_;
  const Grammar& grammar_;
  std::vector<std::vector<Symbol>> shortest_;
};

std::vector<Proposal> proposals(const ConflictSite& site, const WantedAction& wanted_action) {
  std::vector<Proposal> found;
  std::optional<LossSearch> losses;
  const auto uses_new_prec = [](const Fix& fix) { return fix.title.find("%prec ") != std::string::npos; };
  for (Fix& fix : precedence_edits(site.workspace.text(), site.workspace.reading(), wanted_action)) {
    // An edit with a new `%prec` is only another way to write the same proposal, so the two kinds are not
    // mixed.
    if (found.size() == most_proposals ||
        (!found.empty() && uses_new_prec(fix) != uses_new_prec(found.front().fix)))
      break;
    std::optional<Reading> reading;
    try {
      reading = read_grammar(edited(site.workspace.text(), fix), site.workspace.options());
    } catch (const Error& error) {
      if (error.code != ErrorCode::syntax) throw;
    }
    if (!reading || !have_same_rules(site.workspace.grammar(), reading->grammar)) continue;
    const std::unique_ptr<ShiftReduceTable> after = site.table.with_precedence_of(reading->grammar);
    if (!grants(site, *after, wanted_action)) continue;

    const std::vector<Decision> all = new_decisions(site.table, *after);
    std::vector<Decision> others = all;
    std::erase_if(others, [&](const Decision& each) { return each.place == site.place; });
    const auto is_same = [](const Decision& one, const Decision& other) {
      return one.place == other.place && decide_alike(one.settlement, other.settlement);
    };
    if (!found.empty() && std::equal(others.begin(), others.end(), found.front().decisions.begin(),
                                     found.front().decisions.end(), is_same))
      continue;
    update_expectations(site.workspace.text(), site.workspace.reading(), reading->grammar, fix);
    if (!losses) losses.emplace(site);
    found.push_back({std::move(fix),
                     site.table.conflicts().remaining.size() - after->conflicts().remaining.size(),
                     std::move(others), losses->run(*after, all)});
  }
  return found;
}

/// Refuses a choice that precedence cannot make.
WantedAction wish_for(Analysis& analysis, const Table& table, CellPlace place, TableAction action) {
  const auto terminal = id_at<Symbol>(place.column);
  if (table.kind() == TableKind::precedence) {
    const std::vector<TableAction> actions = table.actions(place);
    const bool shifts = action.order != Order::takes;
    if (actions.back().order != Order::takes || (shifts && actions.size() > 2))
      not_applicable("Precedence chooses between shifting and reducing, and both ⋖ and ≐ shift.");
    return {{analysis.operator_table().reducer(table.row_symbol(place.row))}, terminal, shifts};
  }
  if (table.kind() != TableKind::lr)
    not_applicable("Precedence has no say in an LL table: the rules have to change.");
  const CompetingActions competing_actions = table.competing_actions(place);
  const bool shifts = action.kind != TableAction::Kind::reduce;
  if (!competing_actions.shift || (!shifts && competing_actions.rules.size() > 1))
    not_applicable(
        "Precedence chooses between a shift and a reduction, never between two reductions. The rules have to "
        "change.");
  return {competing_actions.rules, terminal, shifts};
}

}  // namespace

std::vector<Proposal> prefer(Workspace& workspace, Table& table, CellPlace place, TableAction action) {
  const Grammar& grammar = workspace.grammar();
  const WantedAction wanted_action = wish_for(workspace, table, place, action);
  if (wanted_action.terminal == grammar.end_marker())
    not_applicable("The end of the input can have no precedence.");
  if (workspace.reading().declarations() == Declarations::none)
    not_applicable(
        facts_of(workspace.reading().notation).written_as == Format::yacc
            ? "Precedence is not written into a file of this notation. Write the grammar as yacc rules first."
            : "This notation has no precedence declarations. Write the grammar as textbook or yacc rules "
              "first.");
  const auto choices = table.kind() == TableKind::precedence
                           ? shift_reduce_table(grammar, workspace.operator_table())
                           : shift_reduce_table(grammar, workspace.lr_table(table.method_and_k().method));
  std::vector<Proposal> found = proposals({workspace, table, *choices, place}, wanted_action);
  if (!found.empty()) return found;
  not_applicable(facts_of(workspace.reading().notation).has_prec
                     ? "No declaration was found that does this and leaves the settled cells as they are."
                     : "That needs a “%prec”, which this notation lacks. Write the grammar as textbook or "
                       "yacc rules first.");
}

}  // namespace sentential
