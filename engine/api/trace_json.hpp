// A trace as JSON: its steps in step_json.cpp, and its trees and values in tree_json.cpp.
#pragma once

#include "api/table_json.hpp"
#include "parse/forms.hpp"

namespace sentential {

/// Keeps references to all that it is given.
class TraceWriter {
 public:
  TraceWriter(Call& call, const Input& input, const Parse& parse)
      : call_(call),
        input_(input),
        parse_(parse),
        trace_(parse.trace),
        method_(facts_of(parse.options.method)) {}

  [[nodiscard]] Json step(std::uint32_t at);
  [[nodiscard]] Json detailed_step(std::uint32_t at);
  [[nodiscard]] Json form(std::uint32_t at);
  [[nodiscard]] Json error(const ParseError& error);
  /// `distance`, `tokens` and the edits among them.
  [[nodiscard]] Json correction(const std::vector<TokenEdit>& edits);

  /// The window that `nodes` and `around` ask for.
  [[nodiscard]] Json tree(const Attempt& attempt);
  /// Adds `value` and `abstractTree`, or else `valueProblem`.
  void add_value(Json& reply);

 private:
  [[nodiscard]] Json relation_below(NodeId terminal);
  [[nodiscard]] Json relations(NodeId top);
  [[nodiscard]] Json text(Span span);
  /// The terminal's name, or the text that no terminal matches.
  [[nodiscard]] Json name(Token token) {
    return token.terminal == none<Symbol> ? text(token.span) : call_.name(token.terminal);
  }
  [[nodiscard]] Json name(Form::Entry entry) {
    return name(Token{entry.symbol, trace_.tape[entry.token].span});
  }
  void add_relation(std::uint32_t at, Json& json);
  void add_cell(std::uint32_t at, Json& json);
  void add_choices(std::uint32_t at, Json& json);
  void add_calls(std::uint32_t at, Json& json);
  [[nodiscard]] Json node(const Attempt& attempt, NodeId id);
  void add_fate(const Node& node, const Step& step, Json& json);
  [[nodiscard]] Json abstract_tree(ValueId root);

  Call& call_;
  const Input& input_;
  const Parse& parse_;
  const Trace& trace_;
  MethodFacts method_;
  std::optional<TableWriter> table_;
};

}  // namespace sentential
