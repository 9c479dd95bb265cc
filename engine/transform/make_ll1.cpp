// Chains the transformations towards LL(1). No method reaches it for every language that has such a
// grammar, so this is a search. Each nonterminal with a conflict gets a few rounds of two moves:
//
//   alternatives that begin alike behind nonterminals: substitute those, and factor;
//   a nullable A that can begin with what follows it: merge A with the symbol after it.
//
// The rounds are kept only if they leave fewer conflicts.
#include <algorithm>
#include <optional>

#include "analysis/first_follow.hpp"
#include "support/limits.hpp"
#include "transform/passes.hpp"

namespace sentential {
namespace {

constexpr int rounds_for_a_conflict = 12;
constexpr std::size_t tolerated_growth = 2000;

/// The conflicts of the grammar on a workbench, in its symbols.
class Ll1Conflicts {
 public:
  struct Conflict {
    Symbol nonterminal;
    /// The same nonterminal as a symbol of the snapshot.
    Symbol row;
    Symbol terminal;
  };

  explicit Ll1Conflicts(Workbench& bench) : now_(bench.snapshot()), grammar_(now_.grammar), sets_(grammar_) {
    Overlap overlap(grammar_.terminal_count());
    TerminalSets predict(1, grammar_.terminal_count());
    for (const Symbol row : grammar_.nonterminals()) {
      overlap.reset();
      for (const RuleId rule : grammar_.rules_of(row)) {
        predict.clear(0);
        if (sets_.add_first(grammar_.rhs(rule), predict, 0)) predict.unite(0, sets_.follow(row));
        overlap.claim(predict[0]);
      }
      const std::vector<Symbol> terminals = overlap.contested().members();
      cells_ += terminals.size();
      if (!terminals.empty()) conflicts_.push_back({now_.origin[row], row, terminals.front()});
    }
    const SymbolFlags recursive = left_recursive_symbols(grammar_, sets_.nullable());
    is_left_recursive_ = std::find(recursive.begin(), recursive.end(), true) != recursive.end();
  }

  /// One conflict for each nonterminal that has any.
  [[nodiscard]] const std::vector<Conflict>& conflicts() const { return conflicts_; }
  [[nodiscard]] std::size_t cells() const { return cells_; }
  [[nodiscard]] bool is_left_recursive() const { return is_left_recursive_; }

  /// If several alternatives can begin with the terminal: the leading nonterminal to substitute first,
  /// which is one that none of the others begins with.
  [[nodiscard]] std::optional<Symbol> hiding_prefix(const Conflict& conflict) const {
    std::vector<Symbol> leading;
    std::size_t beginning = 0;
    for (const RuleId rule : grammar_.rules_of(conflict.row)) {
      if (!begins_with(grammar_.rhs(rule), conflict.terminal)) continue;
      ++beginning;
      if (grammar_.is_nonterminal(grammar_.rhs(rule).front())) leading.push_back(grammar_.rhs(rule).front());
    }
    if (beginning < 2 || leading.empty()) return std::nullopt;
    const SymbolFlags below = left_corners(leading);
    const auto top =
        std::find_if(leading.begin(), leading.end(), [&](Symbol symbol) { return !below[symbol]; });
    return now_.origin[top == leading.end() ? leading.front() : *top];
  }

  /// Two symbols side by side in some rule, which put the terminal into FOLLOW of the nonterminal.
  [[nodiscard]] std::optional<std::pair<Symbol, Symbol>> follow_source(const Conflict& conflict) const {
    const SymbolFlags ending = ending_in(conflict.row);
    for (const RuleId rule : grammar_.rules()) {
      const auto rhs = grammar_.rhs(rule);
      for (std::size_t at = 1; at < rhs.size(); ++at) {
        if (ending[rhs[at - 1]] && begins_with(rhs.subspan(at), conflict.terminal))
          return {{now_.origin[rhs[at - 1]], now_.origin[rhs[at]]}};
      }
    }
    return std::nullopt;
  }

 private:
  [[nodiscard]] bool begins_with(std::span<const Symbol> symbols, Symbol terminal) const {
    for (const Symbol symbol : symbols) {
      if (grammar_.is_terminal(symbol)) return symbol == terminal;
      if (sets_.first(symbol).contains(terminal)) return true;
      if (!sets_.nullable()[symbol]) break;
    }
    return false;
  }

  [[nodiscard]] SymbolFlags left_corners(std::vector<Symbol> pending) const {
    SymbolFlags found(grammar_.symbol_count());
    while (!pending.empty()) {
      const Symbol lhs = pending.back();
      pending.pop_back();
      for (const RuleId rule : grammar_.rules_of(lhs)) {
        for (const Symbol symbol : grammar_.rhs(rule)) {
          if (!found[symbol] && grammar_.is_nonterminal(symbol)) pending.push_back(symbol);
          found[symbol] = true;
          if (!sets_.nullable()[symbol]) break;
        }
      }
    }
    return found;
  }

  [[nodiscard]] SymbolFlags ending_in(Symbol nonterminal) const {
    std::vector<std::pair<Symbol, Symbol>> ends;
    for (const RuleId rule : grammar_.rules()) {
      const auto rhs = grammar_.rhs(rule);
      for (auto symbol = rhs.rbegin(); symbol != rhs.rend(); ++symbol) {
        ends.emplace_back(*symbol, grammar_.lhs(rule));
        if (!sets_.nullable()[*symbol]) break;
      }
    }
    const Rows<Symbol, Symbol> ended(grammar_.symbol_count(), ends);
    SymbolFlags found(grammar_.symbol_count());
    for (std::vector<Symbol> pending{nonterminal}; !pending.empty();) {
      const Symbol symbol = pending.back();
      pending.pop_back();
      if (found[symbol]) continue;
      found[symbol] = true;
      pending.insert(pending.end(), ended[symbol].begin(), ended[symbol].end());
    }
    return found;
  }

  Snapshot now_;
  const Grammar& grammar_;
  FirstFollow sets_;
  std::vector<Conflict> conflicts_;
  std::size_t cells_ = 0;
  bool is_left_recursive_ = false;
};

/// The rounds for one nonterminal, on a copy of the workbench.
class Trial {
 public:
  explicit Trial(Workbench bench) : bench_(std::move(bench)) {}

  /// True if the result has fewer conflicts than `before`.
  bool run(const Ll1Conflicts& before, Ll1Conflicts::Conflict conflict) {
    std::unordered_set<Symbol> others;
    for (const Ll1Conflicts::Conflict& each : before.conflicts()) others.insert(each.nonterminal);
    others.erase(conflict.nonterminal);
    const std::size_t largest = bench_.size() + tolerated_growth;
    std::optional<Ll1Conflicts> now;
    for (int round = 0; round < rounds_for_a_conflict && bench_.size() < largest; ++round) {
      if (!move(now ? *now : before, conflict)) return false;
      remove_unreachable(bench_);
      now.emplace(bench_);
      // Reusing a known nonterminal for its alternatives is valid only if that creates no left recursion.
      if (now->is_left_recursive()) return false;
      const auto next = std::find_if(
          now->conflicts().begin(), now->conflicts().end(),
          [&](const Ll1Conflicts::Conflict& each) { return !others.contains(each.nonterminal); });
      if (next == now->conflicts().end()) break;
      conflict = *next;
    }
    return now && now->cells() < before.cells();
  }

  [[nodiscard]] Workbench& bench() { return bench_; }

 private:
  bool move(const Ll1Conflicts& survey, const Ll1Conflicts::Conflict& conflict) {
    const Symbol nonterminal = conflict.nonterminal;
    Alternatives key = bench_[nonterminal];
    std::sort(key.begin(), key.end());
    known_.emplace(std::move(key), nonterminal);
    if (const auto hiding = survey.hiding_prefix(conflict)) {
      substitute_leading(bench_, *hiding, nonterminal);
      bench_.step("Two alternatives of " + bench_.text(nonterminal) +
                  " can begin alike, so replace the leading " + bench_.text(*hiding) +
                  " by its own alternatives.");
      factor(bench_, Side::left, nonterminal, &known_);
      return true;
    }
    const auto pair = survey.follow_source(conflict);
    if (pair) merge(pair->first, pair->second, nonterminal);
    return pair.has_value();
  }

  void merge(Symbol first, Symbol second, Symbol nullable) {
    const Alternatives key{{first, second}};
    const bool is_new = !known_.contains(key) || bench_[known_[key]].empty();
    const Symbol both = is_new ? known_[key] = bench_.add_nonterminal(first) : known_[key];
    if (is_new) {
      Alternatives alternatives;
      for (const Alternative& each : bench_[first]) alternatives.push_back(joined(each, {&second, 1}));
      bench_.set(both, std::move(alternatives));
    }
    const std::vector<Symbol> users = bench_.nonterminals();
    for (const Symbol user : users) {
      Alternatives alternatives = bench_[user];
      for (Alternative& each : alternatives) {
        for (std::size_t at = 0; at + 1 < each.size(); ++at) {
          if (each[at] == first && each[at + 1] == second)
            *(each.erase(each.begin() + static_cast<std::ptrdiff_t>(at))) = both;
        }
      }
      bench_.set(user, std::move(alternatives));
    }
    bench_.step(bench_.text(nullable) + " can be empty or begin with what follows it, so let " +
                bench_.text(both) + " stand for " + bench_.text(key.front()) + ".");
    for (const Symbol user : users) factor(bench_, Side::left, user, &known_);
  }

  Workbench bench_;
  Definitions known_;
};

/// The same rules, with every terminal left-associative on one level.
Grammar with_one_level(const Grammar& grammar) {
  GrammarDefinition definition;
  for (const Symbol symbol : IdRange<Symbol>(0, grammar.terminal_count() + grammar.nonterminals().size())) {
    const Precedence precedence =
        symbol < grammar.end_marker() ? Precedence{1, Associativity::left} : Precedence{};
    definition.symbols.add({grammar.name(symbol), precedence, {}, grammar.text(symbol)});
  }
  definition.terminal_count = grammar.terminal_count();
  definition.start = grammar.start();
  definition.level_names = {""};
  for (const RuleId rule : grammar.rules())
    definition.rules.push_back(
        {grammar.lhs(rule), {grammar.rhs(rule).begin(), grammar.rhs(rule).end()}, 1, {}, {}});
  return Grammar(std::move(definition));
}

bool is_ll1_after_layering(const Grammar& grammar) {
  try {
    Workbench bench(grammar, true);
    layer_precedence(bench, grammar);
    if (bench.step_count() == 0) return false;
    make_ll1(bench);
    return Ll1Conflicts(bench).cells() == 0;
  } catch (const Error&) {
    return false;
  }
}

}  // namespace

std::optional<Layering> layering_for_ll1(const Grammar& grammar) {
  if (is_ll1_after_layering(grammar)) return Layering::as_declared;
  if (is_ll1_after_layering(with_one_level(grammar))) return Layering::once_declared;
  return std::nullopt;
}

void make_ll1(Workbench& bench) {
  if (const Ll1Conflicts first(bench); first.cells() == 0 && !first.is_left_recursive()) return;
  remove_useless(bench);
  remove_left_recursion(bench);
  factor(bench, Side::left);
  remove_unreachable(bench);

  std::unordered_set<Symbol> hopeless;
  for (Budget budget(limits::ll1_search_work);
       !budget.is_used_up() && bench.spent() < limits::transform_work / 2;) {
    const std::size_t spent = bench.spent();
    const Ll1Conflicts survey(bench);
    const auto conflict = std::find_if(
        survey.conflicts().begin(), survey.conflicts().end(),
        [&](const Ll1Conflicts::Conflict& each) { return !hopeless.contains(each.nonterminal); });
    if (conflict == survey.conflicts().end()) return;
    Trial trial(bench);
    bool has_helped = false;
    try {
      has_helped = trial.run(survey, *conflict);
    } catch (const Error&) {
      return;
    }
    budget.add(trial.bench().spent() - spent + bench.size());
    if (has_helped) {
      bench = std::move(trial.bench());
    } else {
      hopeless.insert(conflict->nonterminal);
    }
  }
}

}  // namespace sentential
