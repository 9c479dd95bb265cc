#include "notation/reading.hpp"

#include <algorithm>
#include <utility>

#include "notation/assemble.hpp"
#include "notation/cursor.hpp"
#include "support/unicode.hpp"

#include "notation/readers.hpp"

namespace sentential {
namespace {

bool can_be_stated(Notation notation) { return facts_of(notation).declarations != Declarations::none; }

/// As “textbook, ebnf or yacc”.
std::string statable_names() {
  std::string names;
  for (const Notation notation : all_values<Notation>()) {
    if (can_be_stated(notation)) names.append(names.empty() ? "" : ", ").append(name_of(notation));
  }
  return names.replace(names.rfind(", "), 2, " or ");
}

std::optional<Notation> stated_notation(std::string_view text) {
  for (Cursor cursor(text); !cursor.at_end(); cursor.skip_line()) {
    cursor.skip_space();
    const std::size_t from = cursor.at();
    if (!cursor.take("%notation")) continue;
    cursor.take_while([](char32_t c) { return c == ' ' || c == '\t'; });
    const std::string name = lower_case(cursor.take_while(is_word_character));
    const std::optional<Notation> notation = value_named<Notation>(name);
    if (!notation || !can_be_stated(*notation))
      syntax_error("“%notation” is followed by " + statable_names() + ".", cursor.since(from));
    return notation;
  }
  return std::nullopt;
}

Draft draft_of(Notation notation, std::string_view text) {
  const auto read = facts_of(notation).read;
  return read != nullptr ? read(text) : read_rare(notation, text);
}

bool is_readable(Notation notation, std::string_view text) {
  try {
    return !draft_of(notation, text).rules.empty();
  } catch (const Error&) {
    return false;
  }
}

Notation detect(std::string_view text, std::string_view extension = {}) {
  const Sample sample(text);
  if (evidence_of_jflap(sample) != Evidence::none) return Notation::jflap;
  if (const auto stated = stated_notation(text)) return *stated;
  Notation best = Notation::textbook;
  Evidence most = Evidence::weak;
  for (const Notation notation : all_values<Notation>()) {
    Evidence evidence = facts_of(notation).evidence(sample);
    if (evidence > Evidence::weak && is_among(lower_case(extension), facts_of(notation).extensions))
      evidence = Evidence::signature;
    if (evidence < most || evidence == Evidence::weak) continue;
    if (evidence == Evidence::strong && notation != Notation::ebnf && !is_readable(notation, text)) continue;
    best = notation;
    most = evidence;
  }
  return best;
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

Reading read_grammar(std::string_view text, std::optional<Notation> notation, std::string_view extension) {
  limit_text(text);
  const Notation chosen = notation ? *notation : detect(text, extension);
  return reading_of(chosen, draft_of(chosen, text));
}

}  // namespace sentential
