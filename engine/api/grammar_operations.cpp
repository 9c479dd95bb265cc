// The operations on the text of a grammar: how it was read, and the same rules in another notation.
#include <algorithm>

#include "api/operations.hpp"
#include "notation/review.hpp"
#include "notation/routines.hpp"
#include "notation/writers/write.hpp"
#include "workspace/bison_options.hpp"

namespace sentential {
namespace {

Json routines_json(Call& call) {
  Json list = Json::array();
  for (const RecoveryRoutine& routine : call.grammar.routines()) {
    Json& entry = list.emplace_back(range_json(call.workspace.index(), routine.source));
    entry["row"] = routine.top == none<Symbol> ? Json(index_of(routine.state)) : call.name(routine.top);
    entry["symbol"] = call.name(routine.lookahead);
    entry["remedy"] = name_of(routine.remedy);
    if (routine.terminal != none<Symbol>) entry["terminal"] = call.name(routine.terminal);
    entry["message"] = routine.message;
  }
  return list;
}

Json marks_json(Call& call) {
  const Grammar& grammar = call.grammar;
  const TextIndex& index = call.workspace.index();
  call.spend(call.workspace.reading().marks.size() / 2);
  std::vector<std::int64_t> numbers;
  for (const Mark& mark : call.workspace.reading().marks) {
    std::int64_t symbol = -1;
    if (grammar.is_nonterminal(mark.symbol)) symbol = grammar.row(mark.symbol);
    if (mark.symbol < grammar.end_marker()) symbol = index_of(mark.symbol);
    numbers.insert(numbers.end(), {index.at(mark.span.from).units, index.at(mark.span.to).units,
                                   static_cast<std::int64_t>(mark.kind), symbol});
  }
  return numbers;
}

/// The member `rules`, and `startRule` if the text has rule 0.
void write_rules(Call& call) {
  const Grammar& grammar = call.grammar;
  const TextIndex& index = call.workspace.index();
  std::string& text = call.written_members;
  IdVector<Symbol, std::string> names(grammar.symbol_count());
  const auto write_name = [&](Symbol symbol) {
    if (names[symbol].empty())
      names[symbol] = Json(grammar.name(symbol)).dump(-1, ' ', false, Json::error_handler_t::replace);
    call.spend(1 + grammar.name(symbol).size() / 64);
    text += names[symbol];
  };
  // The last comma of a list gives way to its bracket.
  const auto close_list = [&] {
    if (text.back() == ',') text.pop_back();
    text += ']';
  };
  text += grammar.is_added(start_rule) ? R"(,"rules":[)" : R"(,"startRule":)";
  for (const RuleId rule : grammar.rules()) {
    text.append(R"({"from":)").append(std::to_string(index.at(grammar.source(rule).from).units));
    text.append(R"(,"to":)").append(std::to_string(index.at(grammar.source(rule).to).units));
    text += R"(,"lhs":)";
    write_name(grammar.lhs(rule));
    text += R"(,"rhs":[)";
    for (const Symbol symbol : grammar.rhs(rule)) {
      write_name(symbol);
      text += ',';
    }
    close_list();
    text += rule == start_rule ? R"(},"rules":[)" : "},";
  }
  close_list();
}

Json diagnostic_json(const Diagnostic& diagnostic, const TextIndex& index) {
  Json entry = place_json(index, diagnostic.span);
  entry["severity"] = diagnostic.severity == Severity::note ? "note" : "warning";
  entry["message"] = diagnostic.message;
  if (diagnostic.is_doubt) entry["doubt"] = true;
  if (diagnostic.fix) entry["fix"] = fix_json(index, *diagnostic.fix);
  return entry;
}

Json lexer_diagnostics_json(const Workspace& workspace) {
  const TextIndex index(workspace.options().lexer);
  Json list = Json::array();
  for (const Diagnostic& diagnostic : workspace.reading().lexer_diagnostics)
    list.push_back(diagnostic_json(diagnostic, index));
  return list;
}

}  // namespace

Json diagnostics_json(const Reading& reading, const TextIndex& index) {
  Json list = Json::array();
  for (const Diagnostic& diagnostic : review(reading, index.text()))
    list.push_back(diagnostic_json(diagnostic, index));
  return list;
}

Json op::read(Call& call) {
  const Grammar& grammar = call.grammar;
  Json reply;
  write_rules(call);
  reply["notation"] = name_of(call.workspace.reading().notation);
  if (const auto method = bison_options(call.workspace.text(), call.workspace.reading()).method())
    reply["method"] = name_of(*method);
  // ANTLR looks ahead as far as it needs, so few of its grammars suit a table.
  if (call.workspace.reading().notation == Notation::antlr) reply["method"] = name_of(Method::earley);
  if (!call.workspace.options().lexer.empty())
    reply["lexerDiagnostics"] = lexer_diagnostics_json(call.workspace);
  if (grammar.conventions() == Conventions::bison) reply["shiftsEndMarker"] = true;
  reply["start"] = call.name(grammar.inner_start());
  reply["augmentedStart"] = call.name(grammar.augmented_start());
  reply["terminals"] = call.names(grammar.terminals());
  reply["nonterminals"] = call.names(grammar.nonterminals());
  reply["routines"] = routines_json(call);
  reply["diagnostics"] = diagnostics_json(call.workspace.reading(), call.workspace.index());
  if (call.request.flag("marks")) reply["marks"] = marks_json(call);
  return reply;
}

Json omitted_json(const Reading& reading) {
  Json omitted = Json::array();
  if (reading.has_actions) omitted.push_back("actions");
  const auto is_comment = [](const Mark& mark) { return mark.kind == MarkKind::comment; };
  if (std::any_of(reading.marks.begin(), reading.marks.end(), is_comment)) omitted.push_back("comments");
  if (reading.has_lexer_modes) omitted.push_back("lexer modes");
  return omitted;
}

Json op::write(Call& call) {
  Json reply;
  reply["text"] = write_grammar(call.grammar, call.request.choice<Format>("format"));
  reply["omitted"] = omitted_json(call.workspace.reading());
  return reply;
}

}  // namespace sentential
