#include "notation/review.hpp"

#include <algorithm>
#include <functional>

#include "analysis/symbol_facts.hpp"
#include "notation/escapes.hpp"
#include "notation/repeats.hpp"
#include "support/interner.hpp"

namespace sentential {
namespace {

/// Flags what `root` reaches and is not flagged yet, and tells how many nonterminals that is.
std::size_t flag_reachable(const Grammar& grammar, Symbol root, SymbolFlags& reached) {
  std::size_t count = 0;
  reached[root] = true;
  for (std::vector<Symbol> pending{root}; !pending.empty(); ++count) {
    const Symbol lhs = pending.back();
    pending.pop_back();
    for (const RuleId rule : grammar.rules_of(lhs)) {
      for (const Symbol symbol : grammar.rhs(rule)) {
        if (grammar.is_nonterminal(symbol) && !reached[symbol]) pending.push_back(symbol);
        reached[symbol] = true;
      }
    }
  }
  return count;
}

struct LaterStart {
  Symbol symbol = none<Symbol>;
  SymbolFlags reached;
  std::size_t count = 0;
};

/// A nonterminal that reaches all the others, or else one that reaches most of them and twice as many as the
/// start symbol does.
LaterStart find_later_start(const Grammar& grammar) {
  // A symbol that reaches all the others is the last root of a search that starts at each in turn. The roots
  // that add the most are the other candidates.
  SymbolFlags seen(grammar.symbol_count());
  const std::size_t from_start = flag_reachable(grammar, grammar.start(), seen);
  std::vector<std::pair<std::size_t, Symbol>> roots;
  for (const Symbol symbol : grammar.nonterminals()) {
    if (!seen[symbol]) roots.emplace_back(flag_reachable(grammar, symbol, seen), symbol);
  }
  constexpr std::size_t most_tried = 16;
  if (roots.size() > most_tried) {
    std::sort(roots.begin(), roots.end() - most_tried / 2, std::greater<>());
    roots.erase(roots.begin() + most_tried / 2, roots.end() - most_tried / 2);
  }
  LaterStart best;
  for (const auto& [added, root] : roots) {
    SymbolFlags reached(grammar.symbol_count());
    const std::size_t count = flag_reachable(grammar, root, reached);
    if (count > best.count) best = {root, std::move(reached), count};
  }
  const std::size_t all = grammar.nonterminals().size();
  constexpr std::size_t fewest_for_most = 5;
  const bool reaches_most =
      best.count >= fewest_for_most && best.count >= 2 * from_start && 3 * best.count >= 2 * all;
  return best.count == all || reaches_most ? best : LaterStart{};
}

Diagnostic offer_of(const LaterStart& later, const Reading& reading) {
  const Grammar& grammar = reading.grammar;
  const std::string& name = grammar.name(later.symbol);
  const bool is_one_word = name.front() == '<' || name.find_first_of(" `") == std::string::npos;
  const std::string extent = later.count == grammar.nonterminals().size() ? "all" : "most of";
  return {Severity::warning,
          "The first rule makes " + cite(grammar.name(grammar.start())) + " the start symbol, but it is " +
              cite(name) + " that reaches " + extent + " the other rules.",
          grammar.source(grammar.start()),
          replacing("Start at " + name, {}, "%start " + (is_one_word ? name : quoted(name, '`')) + "\n"),
          true};
}

/// With the bar before it, if there is one.
std::optional<Fix> removal_of(Span alternative, std::string_view text) {
  constexpr std::string_view blanks = " \t\r\n";
  const std::size_t bar = text.substr(0, alternative.from).find_last_not_of(blanks);
  if (bar == std::string_view::npos || text[bar] != '|') return std::nullopt;
  const std::size_t before = text.substr(0, bar).find_last_not_of(blanks);
  const std::size_t from = before == std::string_view::npos ? bar : before + 1;
  const std::size_t next = text.find_first_not_of(" \t", alternative.to);
  const bool ends_line = next == std::string_view::npos || text[next] == '\n' || text[next] == '\r';
  return replacing("Remove it", span_of(ends_line ? from : bar, alternative.to), "");
}

void add_repeated_alternatives(const Reading& reading, std::string_view text,
                               std::vector<Diagnostic>& found) {
  const Grammar& grammar = reading.grammar;
  Interner<Symbol> written;
  std::vector<Span> first_sources;
  std::vector<Symbol> symbols;
  for (const RuleId rule : grammar.rules()) {
    symbols.assign(grammar.rhs(rule).begin(), grammar.rhs(rule).end());
    symbols.push_back(grammar.lhs(rule));
    const auto [number, is_new] = written.intern(symbols);
    const Span source = grammar.source(rule);
    if (is_new) first_sources.push_back(source);
    // Expanding one alternative, as Menhir's %inline does, may give a rule twice.
    if (is_new || first_sources[number].from == source.from || found.size() > limits::diagnostics) continue;
    found.push_back({Severity::warning,
                     cite(grammar.name(grammar.lhs(rule))) +
                         " has this alternative already. Written twice, it makes the grammar ambiguous.",
                     source,
                     facts_of(reading.notation).is_extended ? std::nullopt : removal_of(source, text)});
  }
}

/// A grammar of some size in which nothing ends is more often misread than meant.
void doubt_if_nothing_ends(const Grammar& grammar, std::vector<Diagnostic>& found) {
  constexpr std::size_t fewest_nonterminals = 3;
  const SymbolFlags productive = productive_symbols(grammar);
  if (grammar.nonterminals().size() < fewest_nonterminals) return;
  for (const Symbol symbol : grammar.nonterminals()) {
    if (productive[symbol]) return;
  }
  found.push_back(
      {Severity::warning,
       "No alternative consists of terminals alone. Are the bars between the alternatives missing?",
       grammar.source(grammar.start()),
       {},
       true});
}

}  // namespace

std::vector<Diagnostic> review(const Reading& reading, std::string_view text) {
  const Grammar& grammar = reading.grammar;
  std::vector<Diagnostic> found = reading.diagnostics;
  const bool was_cut = found.size() > limits::diagnostics;
  merge_repeated_doubts(found);
  add_repeated_alternatives(reading, text, found);
  doubt_if_nothing_ends(grammar, found);
  const LaterStart later = reading.states_start ? LaterStart{} : find_later_start(grammar);
  // The offer names the cause, so the symbols that the later start reaches need no warnings of their own.
  SymbolFlags excused = later.reached;
  if (later.symbol != none<Symbol>) excused[later.symbol] = false;
  for (Diagnostic& warning : symbol_warnings(grammar, excused)) found.push_back(std::move(warning));

  const std::size_t room = limits::diagnostics - (later.symbol == none<Symbol> ? 0 : 1);
  const bool too_many = was_cut || found.size() > room;
  if (found.size() > room) found.resize(room);
  std::stable_sort(found.begin(), found.end(),
                   [](const Diagnostic& a, const Diagnostic& b) { return a.span.from < b.span.from; });
  if (later.symbol != none<Symbol>) found.insert(found.begin(), offer_of(later, reading));
  if (too_many) {
    found.push_back({Severity::note, "There are more problems than those listed.", found.back().span, {}});
  }
  return found;
}

}  // namespace sentential
