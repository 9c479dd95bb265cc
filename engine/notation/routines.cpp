#include "notation/routines.hpp"

#include <algorithm>
#include <set>
#include <tuple>
#include <unordered_map>

#include "notation/directives.hpp"
#include "notation/escapes.hpp"
#include "support/unicode.hpp"

namespace sentential {
namespace {

bool is_number(std::string_view text) {
  return !text.empty() && text.size() < 10 && text.find_first_not_of("0123456789") == std::string_view::npos;
}

std::string spelled(const std::string& name) {
  const bool is_plain = name.find_first_of(" \"`\\") == std::string::npos && name.front() != '\'' &&
                        name.front() != '<' && name.front() != '/' &&
                        (name.size() == 1 || name.back() != ',') && !is_number(name);
  return is_plain ? name : quoted(name, '"');
}

}  // namespace

void read_routine(Cursor& cursor, std::size_t from, Draft& draft) {
  std::vector<Mention> words;
  Span span = cursor.since(from);
  for (; find_argument(cursor); span = cursor.since(from)) words.push_back(read_argument(cursor));
  const std::optional<Remedy> remedy = words.size() < 3 ? std::nullopt : value_named<Remedy>(words[2].text);
  DraftRoutine routine;
  routine.remedy = remedy.value_or(Remedy::pop);
  const std::size_t needed = routine.remedy == Remedy::insert || routine.remedy == Remedy::replace ? 4 : 3;
  const bool has_message = words.size() == needed + 1 && words.back().kind == Mention::Kind::literal;
  if (!remedy || (words.size() != needed && !has_message)) {
    syntax_error(
        "“%recover” takes a row, a terminal, then skip, pop, insert t or replace t, and perhaps a message in "
        "quotes.",
        span);
  }
  routine.span = span;
  routine.symbols = {words[0], words[1]};
  if (needed == 4) routine.symbols.push_back(words[3]);
  draft.mark(words[2].span, MarkKind::directive);
  if (has_message) {
    routine.message = words.back().text;
    draft.mark(words.back().span, MarkKind::code);
  }
  draft.routines.push_back(std::move(routine));
}

std::vector<RecoveryRoutine> resolve_routines(const GrammarDefinition& grammar, Draft& draft) {
  if (draft.routines.empty()) return {};
  std::unordered_map<std::string_view, Symbol> named;
  for (const Symbol symbol : IdRange<Symbol>(0, size_of(grammar.symbols)))
    named.emplace(grammar.symbols[symbol].name, symbol);
  const auto is_terminal = [&](Symbol symbol) { return index_of(symbol) < grammar.terminal_count; };
  const auto find = [&](const Mention& mention) {
    const auto found = named.find(mention.text);
    if (found == named.end()) return none<Symbol>;
    draft.marks.push_back({mention.span,
                           is_terminal(found->second) ? MarkKind::terminal : MarkKind::nonterminal,
                           found->second});
    return found->second;
  };

  std::vector<RecoveryRoutine> routines;
  std::set<std::tuple<Symbol, StateId, Symbol>> cells;
  const auto end_marker = id_at<Symbol>(grammar.terminal_count - 1);
  for (const DraftRoutine& written : draft.routines) {
    const Mention& row = written.symbols[0];
    const bool is_state = row.kind == Mention::Kind::name && is_number(row.text);
    RecoveryRoutine routine{is_state ? none<Symbol> : find(row),
                            is_state ? id_at<StateId>(std::stoul(row.text)) : none<StateId>,
                            find(written.symbols[1]),
                            written.remedy,
                            none<Symbol>,
                            written.message,
                            written.span};
    if (written.symbols.size() > 2) routine.terminal = find(written.symbols[2]);
    std::string fault;
    if (!is_state && routine.top == none<Symbol>) {
      fault = cite(row.text) + " is neither a symbol of the grammar nor the number of a state";
    } else if (!is_terminal(routine.lookahead)) {
      fault = cite(written.symbols[1].text) + " is no terminal of the grammar";
    } else if (written.symbols.size() > 2 && !(routine.terminal < end_marker)) {
      fault = cite(written.symbols[2].text) + " is no terminal that can be put into the input";
    } else if (routine.lookahead == end_marker &&
               (routine.remedy == Remedy::skip || routine.remedy == Remedy::replace)) {
      fault = "The end of the input can be neither skipped nor replaced";
    } else if (!cells.emplace(routine.top, routine.state, routine.lookahead).second) {
      fault = "This cell already has a routine";
    }
    if (fault.empty()) {
      routines.push_back(std::move(routine));
    } else {
      draft.warn(fault + ", so this routine is ignored.", written.span,
                 replacing("Remove it", written.span, ""));
    }
  }
  return routines;
}

std::string write_routine(const Grammar& grammar, const RecoveryRoutine& routine) {
  std::string text = "%recover ";
  text += routine.top == none<Symbol> ? std::to_string(index_of(routine.state))
                                      : spelled(grammar.name(routine.top));
  text.append(" ").append(spelled(grammar.name(routine.lookahead))).append(" ");
  text += name_of(routine.remedy);
  if (routine.terminal != none<Symbol>) text += " " + spelled(grammar.name(routine.terminal));
  if (!routine.message.empty()) text += " " + quoted(routine.message, '"');
  return text;
}

}  // namespace sentential
