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

void limit_text(std::string_view text) {
  if (text.size() > limits::grammar_bytes)
    exceed(limits::grammar_bytes / limits::megabyte, "MB of grammar text");
}

Reading reading_of(Notation notation, Draft draft) {
  Grammar grammar = assemble(draft);
  return {notation, std::move(grammar), in_order(std::move(draft.marks)), std::move(draft.diagnostics),
          draft.has_actions};
}

/// How many terminals only one of the two has. `terminals` is sorted.
std::size_t unshared_terminals(const Grammar& grammar, const std::vector<std::string>& terminals) {
  std::size_t shared = 0;
  for (const Symbol terminal : grammar.terminals())
    shared += std::binary_search(terminals.begin(), terminals.end(), grammar.text(terminal)) ? 1 : 0;
  return grammar.terminals().size() - shared + terminals.size() - std::min(shared, terminals.size());
}

}  // namespace

Reading read_grammar_like(std::string_view text, const Grammar& model) {
  limit_text(text);
  std::vector<std::string> terminals;
  for (const Symbol terminal : model.terminals()) terminals.push_back(model.text(terminal));
  std::sort(terminals.begin(), terminals.end());
  const Notation detected = detect(text);
  const auto as_textbook = [&] {
    return reading_of(Notation::textbook, read_textbook_over(text, terminals));
  };
  if (detected == Notation::textbook) return as_textbook();
  Reading reading = read_grammar(text, detected);
  if (detected != Notation::ebnf || stated_notation(text)) return reading;
  // What looks like EBNF's brackets and stars may be the model's terminals.
  try {
    Reading plain = as_textbook();
    if (unshared_terminals(plain.grammar, terminals) < unshared_terminals(reading.grammar, terminals))
      return plain;
  } catch (const Error&) {
    return reading;
  }
  return reading;
}

Reading read_grammar(std::string_view text, std::optional<Notation> notation) {
  limit_text(text);
  const Notation chosen = notation ? *notation : detect(text);
  constexpr std::array readers{read_textbook, read_yacc, read_ebnf, read_antlr, read_jflap};
  return reading_of(chosen, readers[static_cast<std::size_t>(chosen)](text));
}

}  // namespace sentential
