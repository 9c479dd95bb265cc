// The operations of the API. web/engine/types.ts has the shape of each reply.
#pragma once

#include "api/names.hpp"
#include "api/request.hpp"
#include "language/compare.hpp"
#include "support/budget.hpp"
#include "workspace/workspace.hpp"

namespace sentential {

/// One request being answered, with the pieces of JSON that several operations write.
class Call {
 public:
  Call(const Request& request, Workspace& workspace)
      : request(request), workspace(workspace), grammar(workspace.grammar()) {}

  const Request& request;
  Workspace& workspace;
  const Grammar& grammar;

  [[nodiscard]] Method method() const { return request.choice<Method>("method"); }

  /// The method, with its k if it takes one.
  [[nodiscard]] MethodAndK method_and_k() const { return {method(), facts_of(method()).takes_k() ? k() : 1}; }

  /// Refuses with `not-applicable` a method that has no LR automaton.
  [[nodiscard]] Method lr_method() const;

  /// The symbol that the field names. `$` is a terminal.
  [[nodiscard]] Symbol symbol(const char* field) const;
  [[nodiscard]] Symbol terminal(const char* field) const;
  [[nodiscard]] Symbol nonterminal(const char* field) const;

  /// The request's k, from 1 to 4. By default the least k without conflicts, or else 2.
  [[nodiscard]] std::uint32_t k() const;

  /// Counts entries of the reply against its limit.
  void spend(std::size_t entries);

  [[nodiscard]] Json name(Symbol symbol) {
    spend(1 + grammar.name(symbol).size() / 64);
    return grammar.name(symbol);
  }

  template <class Symbols>
  [[nodiscard]] Json names(const Symbols& symbols) {
    Json list = Json::array();
    for (const Symbol symbol : symbols) list.push_back(name(symbol));
    return list;
  }

  [[nodiscard]] Json names(TerminalSet set) { return names(set.members()); }

  /// More members of the reply as JSON text, each after a comma. A long list is written several times faster
  /// than it is built as a `Json`.
  std::string written_members;

  /// `rule` and `dot`.
  [[nodiscard]] Json item(Item item);

  /// Input text for the terminals. See `Workspace::input_text`.
  [[nodiscard]] std::string input(std::span<const Symbol> terminals);
  /// The terminals with spaces between them.
  [[nodiscard]] std::string text(std::span<const Symbol> terminals);

 private:
  Budget budget_{limits::reply_entries, "entries in one reply"};
};

/// A reply gives the end of a viable prefix, up to this many symbols.
inline constexpr std::size_t prefix_shown = 200;

/// `nullable` and `first` of a string of symbols.
[[nodiscard]] Json first_json(Call& call, std::span<const Symbol> symbols);
/// The rules of any grammar, by the names of their symbols.
[[nodiscard]] Json rules_json(Call& call, const Grammar& grammar);

/// `from` and `to`.
[[nodiscard]] Json range_json(const TextIndex& index, Span span);
/// Like `range_json`, with `line` and `column` too.
[[nodiscard]] Json place_json(const TextIndex& index, Span span);
[[nodiscard]] Json fix_json(const TextIndex& index, const Fix& fix);
/// The whole reply for an error in that text.
[[nodiscard]] Json error_json(const Error& error, std::string_view text);

/// A page of a list: `total`, and under `field` the rows that the request asks for.
template <class Row>
[[nodiscard]] Json window_json(Call& call, const char* field, std::size_t total, Row row) {
  Json reply;
  reply["total"] = total;
  Json& rows = reply[field] = Json::array();
  for (const std::uint32_t at : call.request.window(total)) rows.push_back(row(at));
  return reply;
}

/// For numbers that count from 1, where 0 is none.
[[nodiscard]] inline Json number_or_null(std::uint32_t number) { return number == 0 ? Json() : Json(number); }

/// The reader's diagnostics and the warnings about useless symbols, in the order of the text.
[[nodiscard]] Json diagnostics_json(const Reading& reading, const TextIndex& index);

/// The parts of the text that are lost when the grammar is written in another format.
[[nodiscard]] Json omitted_json(const Reading& reading);

/// The lists of nullable, unreachable, unproductive, left-recursive and cyclic nonterminals.
[[nodiscard]] Json symbol_facts_json(Call& call);

[[nodiscard]] Json violation_json(Violation violation);

/// The comparison with its witness as terminals, but not as input text.
[[nodiscard]] Json comparison_json(const Comparison& comparison, const Grammar& first, const Grammar& second);

namespace op {

Json read(Call& call);
Json write(Call& call);
Json analyze(Call& call);
Json sets(Call& call);
Json rule_sets(Call& call);
Json suffixes(Call& call);
Json classify(Call& call);
Json table(Call& call);
Json conflicts(Call& call);
Json conflict(Call& call);
Json conflict_groups(Call& call);
Json prefer(Call& call);
Json settled(Call& call);
Json ambiguity(Call& call);
Json cell(Call& call);
Json tokens(Call& call);
Json recoveries(Call& call);
Json parse(Call& call);
Json steps(Call& call);
Json tree(Call& call);
Json derivation(Call& call);
Json some_tree(Call& call);
Json sets_k(Call& call);
Json procedures(Call& call);
Json set_routine(Call& call);
Json transform(Call& call);
Json generate(Call& call);
Json diagrams(Call& call);
Json why(Call& call);
Json rounds(Call& call);
Json states(Call& call);
Json neighbourhood(Call& call);
Json merged(Call& call);
Json splits(Call& call);
Json expectations(Call& call);
Json stacks(Call& call);
Json operators(Call& call);
Json chart(Call& call);
Json recognize(Call& call);
Json sentences(Call& call);
Json compare(Call& call);
Json exercise(Call& call);
Json mark(Call& call);
Json hint(Call& call);
Json solution(Call& call);
/// These take no grammar.
Json catalog(const Request& request);
Json invent(const Request& request);

}  // namespace op
}  // namespace sentential
