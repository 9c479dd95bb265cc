#include "workspace/advice/expectations.hpp"

#include <algorithm>
#include <map>

#include "analysis/symbol_facts.hpp"
#include "support/unicode.hpp"
#include "workspace/analysis.hpp"
#include "workspace/bison_options.hpp"

namespace sentential {
namespace {

struct Counts {
  std::uint32_t shift_reduce = 0;
  std::uint32_t reduce_reduce = 0;
};

/// Bison drops the useless rules before it builds its tables. `origins` gets the number that each rule had.
Grammar without_unproductive_rules(const Grammar& grammar, Conventions conventions,
                                   IdVector<RuleId, RuleId>& origins) {
  GrammarDefinition definition;
  definition.conventions = conventions;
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

/// The conflicts that Bison counts: in all, under `none<RuleId>`, and for each rule.
std::map<RuleId, Counts> bison_counts(const Grammar& grammar, Method method, bool keeps_unreachable) {
  IdVector<RuleId, RuleId> origins;
  const Grammar reduced = without_unproductive_rules(
      grammar, keeps_unreachable ? Conventions::dragon : Conventions::bison, origins);
  Analysis analysis(reduced);
  const LrTable& table = analysis.lr_table(method);

  std::map<RuleId, Counts> counts;
  LrCell cell;
  for (const CellPlace place : table.conflicts().remaining) {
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

/// The rule that an `%expect` at that place belongs to, or `none<RuleId>` for the whole grammar.
RuleId rule_around(const Grammar& grammar, Span place) {
  for (const RuleId rule : grammar.rules()) {
    if (grammar.source(rule).from <= place.from && place.to <= grammar.source(rule).to) return rule;
  }
  return none<RuleId>;
}

}  // namespace

std::vector<Expectation> expectations_of(std::string_view text, const Reading& reading,
                                         const Grammar& grammar) {
  std::vector<Expectation> found;
  if (reading.declarations() != Declarations::yacc) return found;
  for (std::size_t at = 0; at + 1 < reading.marks.size(); ++at) {
    const std::string_view directive = text_of(text, reading.marks[at].span);
    if (reading.marks[at].kind != MarkKind::directive ||
        !is_among(directive, "%expect %expect-rr %expect_rr"))
      continue;
    std::size_t next = at + 1;
    while (next + 1 < reading.marks.size() && reading.marks[next].kind == MarkKind::comment) ++next;
    const Span number = reading.marks[next].span;
    const std::string digits(text_of(text, number));
    constexpr std::size_t most_digits = 9;
    if (!is_digit(static_cast<unsigned char>(digits[0])) || digits.size() > most_digits) continue;
    const auto expected =
        static_cast<std::uint32_t>(std::stoul(digits, nullptr, digits.starts_with("0x") ? 16 : 10));
    found.push_back({directive == "%expect", rule_around(reading.grammar, number), expected, 0,
                     reading.marks[at].span, number});
  }
  if (found.empty()) return found;

  // Where a file gives one of the two numbers for the whole grammar, Bison takes the other to be 0.
  const auto is_whole = [](const Expectation& each) { return each.rule == none<RuleId>; };
  if (std::count_if(found.begin(), found.end(), is_whole) == 1) {
    const Expectation given = *std::find_if(found.begin(), found.end(), is_whole);
    found.push_back({!given.is_shift_reduce, none<RuleId>, 0, 0, given.directive, std::nullopt});
  }
  const BisonOptions options = bison_options(text, reading);
  std::map<RuleId, Counts> counts =
      bison_counts(grammar, options.table.value_or(Method::lalr1), options.keeps_unreachable_states);
  for (Expectation& each : found)
    each.found = each.is_shift_reduce ? counts[each.rule].shift_reduce : counts[each.rule].reduce_reduce;
  return found;
}

void update_expectations(std::string_view text, const Reading& reading, const Grammar& edited, Fix& fix) {
  for (const Expectation& each : expectations_of(text, reading, edited)) {
    if (each.expected == each.found || !each.number) continue;
    fix.edits.push_back({*each.number, std::to_string(each.found)});
    fix.title +=
        ", with " + cite(std::string(text_of(text, each.directive)) + " " + std::to_string(each.found));
  }
  std::stable_sort(fix.edits.begin(), fix.edits.end(),
                   [](const Edit& a, const Edit& b) { return a.span.from < b.span.from; });
}

}  // namespace sentential
