#include "practice/goals.hpp"

#include <algorithm>

#include "ll/ll1_table.hpp"
#include "notation/writers/write.hpp"
#include "practice/vocabulary.hpp"
#include "transform/passes.hpp"
#include "workspace/analysis.hpp"

namespace sentential::practice {
namespace {

using Finding = std::optional<Shortfall>;

Finding left_recursion(const Grammar& grammar, const Vocabulary& words) {
  const SymbolFlags nullable = nullable_symbols(grammar);
  const SymbolFlags recursive = left_recursive_symbols(grammar, nullable);
  Finding found;
  for (const RuleId rule : grammar.rules()) {
    const Symbol lhs = grammar.lhs(rule);
    for (const Symbol symbol : grammar.rhs(rule)) {
      if (symbol == lhs)
        return Shortfall{words.text(lhs) + " is left-recursive, by " + words.text(rule) + ".", rule};
      if (!found && recursive[lhs] && recursive[symbol])
        found = {words.text(lhs) + " is left-recursive, by way of other nonterminals.", rule};
      if (!nullable[symbol]) break;
    }
  }
  return found;
}

Finding common_prefix(const Grammar& grammar, const Vocabulary& words) {
  std::map<std::pair<Symbol, Symbol>, RuleId> firsts;
  for (const RuleId rule : grammar.rules()) {
    if (grammar.body(rule).empty()) continue;
    const auto [other, is_new] =
        firsts.emplace(std::pair(grammar.lhs(rule), grammar.body(rule).front()), rule);
    if (!is_new)
      return Shortfall{words.text(other->second) + " and " + words.text(rule) + " begin alike.", rule};
  }
  return std::nullopt;
}

/// Only a start symbol that is on no right side may have an empty rule.
Finding empty_rule(const Grammar& grammar, const Vocabulary& words) {
  bool is_start_used = false;
  for (const RuleId rule : grammar.rules()) {
    const auto body = grammar.body(rule);
    is_start_used = is_start_used || std::find(body.begin(), body.end(), grammar.start()) != body.end();
  }
  for (const RuleId rule : grammar.rules()) {
    if (grammar.body(rule).empty() && (grammar.lhs(rule) != grammar.start() || is_start_used)) {
      return Shortfall{
          words.text(rule) + " is an ε-rule. Only a start symbol that is on no right side may have one.",
          rule};
    }
  }
  return std::nullopt;
}

Finding non_chomsky(const Grammar& grammar, const Vocabulary& words) {
  for (const RuleId rule : grammar.rules()) {
    const auto body = grammar.body(rule);
    const auto terminals =
        std::count_if(body.begin(), body.end(), [&](Symbol symbol) { return grammar.is_terminal(symbol); });
    if (body.size() > 2 || terminals != (body.size() == 1 ? 1 : 0))
      return Shortfall{words.text(rule) + " has neither two nonterminals nor one terminal on its right.",
                       rule};
  }
  return empty_rule(grammar, words);
}

Finding ll1_conflict(const Grammar& grammar, const Vocabulary& words) {
  const FirstFollow sets(grammar);
  const Ll1Table table(grammar, sets);
  if (table.conflicts().remaining.empty()) return std::nullopt;
  if (Finding recursion = left_recursion(grammar, words)) return recursion;
  const CellPlace place = table.conflicts().remaining.front();
  std::vector<RuleId> rules;
  table.cell(grammar.nonterminal_in(place.row), id_at<Symbol>(place.column), rules);
  return Shortfall{"It is not LL(1): " + words.text(id_at<Symbol>(place.column)) + " predicts both " +
                       words.text(rules[0]) + " and " + words.text(rules[1]) + ".",
                   rules[0]};
}

Finding lr_conflict(const Grammar& grammar, const Vocabulary& words, Method method) {
  Analysis analysis(grammar);
  const LrTable& table = analysis.lr_table(method);
  const Conflicts& conflicts = table.conflicts();
  if (conflicts.contested == 0) return std::nullopt;
  const CellPlace place =
      conflicts.remaining.empty() ? conflicts.settled.front() : conflicts.remaining.front();
  LrCell cell;
  table.read_unsettled(id_at<StateId>(place.row), id_at<Symbol>(place.column), cell);
  const std::string rival = cell.accept     ? "accept"
                            : cell.shifts() ? "shift"
                                            : "reduce by " + words.text(cell.reductions[1]);
  return Shortfall{"Its table has a conflict: on " + words.text(id_at<Symbol>(place.column)) +
                       " the parser could reduce by " + words.text(cell.reductions[0]) + ", or " + rival +
                       ".",
                   cell.reductions[0]};
}

}  // namespace

std::optional<Method> lr_class_of(Goal goal) {
  // Such a goal has the name of its method.
  const std::optional<Method> method = value_named<Method>(name_of(goal));
  return method && is_lr(*method) ? method : std::nullopt;
}

std::optional<Shortfall> shortfall(const Grammar& grammar, Goal goal) {
  const Vocabulary words(grammar);
  switch (goal) {
    case Goal::language: return std::nullopt;
    case Goal::no_left_recursion: return left_recursion(grammar, words);
    case Goal::left_factored: return common_prefix(grammar, words);
    case Goal::no_epsilon: return empty_rule(grammar, words);
    case Goal::chomsky: return non_chomsky(grammar, words);
    case Goal::ll1: return ll1_conflict(grammar, words);
    case Goal::slr1: return lr_conflict(grammar, words, Method::slr1);
    case Goal::lalr1: return lr_conflict(grammar, words, Method::lalr1);
    case Goal::lr1: return lr_conflict(grammar, words, Method::lr1);
  }
  unreachable();
}

std::string_view method_for(Goal goal) {
  switch (goal) {
    case Goal::language:
      return "Give each part of a sentence a nonterminal. Where two parts have to match in number, let one "
             "rule add to both, around a recursive middle.";
    case Goal::no_left_recursion:
      return "A → A α | β becomes A → β A' and A' → α A' | ε. If the recursion goes through another "
             "nonterminal, substitute its rules first.";
    case Goal::left_factored:
      return "A → α β | α γ becomes A → α A' and A' → β | γ. Repeat that until no two alternatives begin "
             "alike.";
    case Goal::no_epsilon:
      return "For each rule, add the copies that leave out some of its nullable symbols. Then drop the "
             "ε-rules. If ε is a sentence, a new start symbol keeps it.";
    case Goal::chomsky:
      return "Remove ε-rules and unit rules, give each terminal in a longer rule a nonterminal of its own, "
             "and split long right sides into pairs.";
    case Goal::ll1:
      return "Remove left recursion and factor out common prefixes. Where alternatives clash through a "
             "nonterminal, substitute its rules and factor again.";
    case Goal::slr1:
    case Goal::lalr1:
    case Goal::lr1:
      return "Remove any ambiguity, with a nonterminal for each level of precedence. Where the parser has to "
             "choose too early, substitute rules so that it can wait.";
  }
  unreachable();
}

std::optional<std::string> model_answer(const Grammar& grammar, Goal goal) {
  if (!shortfall(grammar, goal)) return write_grammar(grammar, Format::textbook);
  for (const bool by_layers : {true, false}) {
    if (by_layers && !lr_class_of(goal)) continue;
    try {
      Workbench bench(grammar, goal != Goal::chomsky);
      if (by_layers && layer_precedence(bench, grammar)) continue;
      if (goal == Goal::no_left_recursion) remove_left_recursion(bench);
      if (goal == Goal::left_factored) factor(bench, Side::left);
      if (goal == Goal::no_epsilon) remove_epsilon(bench);
      if (goal == Goal::chomsky) make_chomsky(bench);
      if ((goal == Goal::ll1 || lr_class_of(goal)) && !by_layers) make_ll1(bench);
      if (const Grammar result = bench.result(false); !shortfall(result, goal))
        return write_grammar(result, Format::textbook);
    } catch (const Error&) {
      // The transformation does not apply, or grows too large.
    }
  }
  return std::nullopt;
}

}  // namespace sentential::practice
