#include "notation/reading.hpp"

#include <algorithm>

#include "grammar/unicode.hpp"
#include "notation/assemble.hpp"
#include "notation/cursor.hpp"
#include "notation/latex.hpp"
#include "notation/readers.hpp"

namespace sentential {
namespace {

std::optional<Notation> stated_notation(std::string_view text) {
  for (Cursor cursor(text); !cursor.at_end(); cursor.skip_line()) {
    cursor.skip_space();
    const std::size_t from = cursor.at();
    if (!cursor.take("%notation")) continue;
    cursor.take_while([](char32_t c) { return c == ' ' || c == '\t'; });
    const std::string name = lower_case(cursor.take_while(is_word_character));
    if (!is_among(name, "textbook yacc ebnf"))
      syntax_error("“%notation” is followed by textbook, ebnf or yacc.", cursor.since(from));
    return static_cast<Notation>(std::find(notation_names.begin(), notation_names.end(), name) -
                                 notation_names.begin());
  }
  return std::nullopt;
}

Notation detect(std::string_view text) {
  if (looks_like_jflap(text)) return Notation::jflap;
  if (const auto stated = stated_notation(text)) return *stated;
  if (looks_like_antlr(text)) return Notation::antlr;
  if (looks_like_yacc(text)) return Notation::yacc;
  return !is_latex(text) && looks_like_ebnf(text) ? Notation::ebnf : Notation::textbook;
}

std::vector<Mark> in_order(std::vector<Mark> marks) {
  std::stable_sort(marks.begin(), marks.end(),
                   [](const Mark& a, const Mark& b) { return a.span.from < b.span.from; });
  std::uint32_t covered = 0;
  std::erase_if(marks, [&](const Mark& mark) {
    if (mark.span.from < covered || mark.span.from >= mark.span.to) return true;
    covered = mark.span.to;
    return false;
  });
  return marks;
}

}  // namespace

Reading read_grammar(std::string_view text, std::optional<Notation> notation) {
  if (text.size() > limits::grammar_bytes)
    exceed(limits::grammar_bytes / limits::megabyte, "MB of grammar text");
  const Notation chosen = notation ? *notation : detect(text);
  constexpr std::array readers{read_textbook, read_yacc, read_ebnf, read_antlr, read_jflap};
  Draft draft = readers[static_cast<std::size_t>(chosen)](text);
  Grammar grammar = assemble(draft);
  return {chosen, std::move(grammar), in_order(std::move(draft.marks)), std::move(draft.diagnostics),
          draft.has_actions};
}

}  // namespace sentential
