// The operations of the API. web/engine/types.ts has the shape of each reply.
#pragma once

#include "api/request.hpp"
#include "api/workspace.hpp"

namespace sentential {

/// One request being answered, with the pieces of JSON that several operations write.
class Call {
 public:
  Call(const Request& request, Workspace& workspace)
      : request(request), workspace(workspace), grammar(workspace.grammar()) {}

  const Request& request;
  Workspace& workspace;
  const Grammar& grammar;

  [[nodiscard]] Method method() const { return request.choice<Method>("method", method_names); }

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

  /// The actions of a cell, the one that the parser takes first.
  [[nodiscard]] Json actions(Method method, std::uint32_t row, Symbol symbol);
  [[nodiscard]] Json conflict(Method method, CellPlace place);

 private:
  std::size_t spent_ = 0;
};

/// `from` and `to`.
[[nodiscard]] Json range_json(const TextIndex& index, Span span);
/// With `line` and `column` too.
[[nodiscard]] Json place_json(const TextIndex& index, Span span);
[[nodiscard]] Json fix_json(const TextIndex& index, const Fix& fix);

/// The lists of nullable, unreachable, unproductive, left-recursive and cyclic nonterminals.
[[nodiscard]] Json symbol_facts_json(Call& call);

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
Json cell(Call& call);
Json tokens(Call& call);
Json parse(Call& call);
Json steps(Call& call);
Json tree(Call& call);
Json derivation(Call& call);

}  // namespace op
}  // namespace sentential
