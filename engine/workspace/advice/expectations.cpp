#include "workspace/advice/expectations.hpp"

#include <algorithm>
#include <map>

#include "analysis/symbol_facts.hpp"
#include "support/unicode.hpp"
#include "workspace/analysis.hpp"

namespace sentential {
namespace {

struct Counts {
  std::uint32_t shift_reduce = 0;
  std::uint32_t reduce_reduce = 0;
};

/// Bison drops the useless rules before it builds its tables. `origins` gets the number that each rule had.
Grammar without_unproductive_rules(const Grammar& grammar, IdVector<RuleId, RuleId>& origins) {
  GrammarDefinition definition;
  for (const Symbol symbol : IdRange<Symbol>(0, grammar.symbol_count()))
    definition.symbols.add({grammar.name(symbol), grammar.precedence(symbol), {}, {}});
  definition.terminal_count = grammar.terminal_count();
  definition.start = grammar.start();
  origins = {start_rule};
  const SymbolFlags productive = productive_symbols(grammar);
  for (const RuleId rule : grammar.rules()) {
    const auto rhs = grammar.rhs(rule);
    if (!all_flagged(productive, rhs)) continue;
    definition.rules.push_back(
        {grammar.lhs(rule), {rhs.begin(), rhs.end()}, grammar.precedence_level(rule), {}, {}});
    origins.push_back(rule);
  }
  return Grammar(std::move(definition));
}

/// Bison also drops the states that become unreachable when precedence removes a shift.
IdVector<StateId, bool> reachable_states(const LrTable& table) {
  const Automaton& automaton = table.automaton();
  IdVector<StateId, bool> reached(automaton.states().size());
  reached[start_state] = true;
  LrCell cell;
  for (std::vector<StateId> pending{start_state}; !pending.empty();) {
    const StateId state = pending.back();
    pending.pop_back();
    for (const StateId target : automaton.transitions[state]) {
      if (reached[target]) continue;
      table.read(state, automaton.entered_on[target], cell);
      if (cell.target != target) continue;
      reached[target] = true;
      pending.push_back(target);
    }
  }
  return reached;
}

/// The conflicts that Bison counts: in all, under `none<RuleId>`, and for each rule.
std::map<RuleId, Counts> bison_counts(const Grammar& grammar, Method method, bool keeps_unreachable) {
  IdVector<RuleId, RuleId> origins;
  const Grammar reduced = without_unproductive_rules(grammar, origins);
  Analysis analysis(reduced);
  const LrTable& table = analysis.lr_table(method);
  const IdVector<StateId, bool> reached = reachable_states(table);
  std::map<RuleId, Counts> counts;
  LrCell cell;
  for (const CellPlace place : table.conflicts().remaining) {
    if (!keeps_unreachable && !reached[id_at<StateId>(place.row)]) continue;
    table.read(id_at<StateId>(place.row), id_at<Symbol>(place.column), cell);
    const auto add = [&](RuleId rule) {
      counts[rule].shift_reduce += cell.shifts() ? 1 : 0;
      counts[rule].reduce_reduce += size_of(cell.reductions) - 1;
    };
    add(none<RuleId>);
    for (const RuleId rule : cell.reductions) add(origins[rule]);
  }
  return counts;
}

/// The line that `%define variable` is on, from the variable on, or nothing.
std::string_view definition_of(std::string_view text, const Reading& reading, std::string_view variable) {
  for (const Mark mark : reading.marks) {
    if (mark.kind != MarkKind::directive || text_of(text, mark.span) != "%define") continue;
    const std::string_view rest =
        text.substr(std::min(text.find_first_not_of(" \t", mark.span.to), text.size()));
    if (rest.starts_with(variable)) return rest.substr(0, rest.find('\n'));
  }
  return {};
}

/// The rule that an `%expect` at that place belongs to, or `none<RuleId>` for the whole grammar.
RuleId rule_around(const Grammar& grammar, Span place) {
  for (const RuleId rule : grammar.rules()) {
    if (grammar.source(rule).from <= place.from && place.to <= grammar.source(rule).to) return rule;
  }
  return none<RuleId>;
}

}  // namespace

void update_expectations(std::string_view text, const Reading& reading, const Grammar& edited, Fix& fix) {
  if (reading.declarations() != Declarations::yacc) return;
  std::optional<std::map<RuleId, Counts>> counts;
  for (std::size_t at = 0; at + 1 < reading.marks.size(); ++at) {
    const std::string_view directive = text_of(text, reading.marks[at].span);
    if (reading.marks[at].kind != MarkKind::directive ||
        !is_among(directive, "%expect %expect-rr %expect_rr"))
      continue;
    std::size_t next = at + 1;
    while (next + 1 < reading.marks.size() && reading.marks[next].kind == MarkKind::comment) ++next;
    const Span number = reading.marks[next].span;
    if (!is_digit(static_cast<unsigned char>(text[number.from]))) continue;
    if (!counts) {
      const auto has = [](std::string_view line, std::string_view word) {
        return line.find(word) != std::string_view::npos;
      };
      const std::string_view keeping = definition_of(text, reading, "lr.keep-unreachable-state");
      const bool is_canonical = has(definition_of(text, reading, "lr.type"), "canonical");
      counts = bison_counts(edited, is_canonical ? Method::lr1 : Method::lalr1,
                            !keeping.empty() && !has(keeping, "false"));
    }
    const Counts found = (*counts)[rule_around(reading.grammar, number)];
    const std::string right =
        std::to_string(directive == "%expect" ? found.shift_reduce : found.reduce_reduce);
    if (text_of(text, number) == right) continue;
    fix.edits.push_back({number, right});
    fix.title += ", with " + cite(std::string(directive) + " " + right);
  }
  std::stable_sort(fix.edits.begin(), fix.edits.end(),
                   [](const Edit& a, const Edit& b) { return a.span.from < b.span.from; });
}

}  // namespace sentential
