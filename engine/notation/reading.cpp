#include "notation/reading.hpp"

#include <algorithm>
#include <utility>

#include "notation/assemble.hpp"
#include "notation/choice.hpp"
#include "notation/hidden_tokens.hpp"
#include "notation/useless_rules.hpp"
#include "notation/wrapping.hpp"

namespace sentential {
namespace {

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

/// `terminals` are those that a textbook's rules are known to have, or null.
Draft draft_of(const Unwrapped& source, Notation notation,
               const std::vector<std::string>* terminals = nullptr) {
  Draft draft = source.read_as(notation, [&](std::string_view text) {
    if (notation == Notation::textbook && terminals != nullptr) return read_textbook_over(text, *terminals);
    const auto read = facts_of(notation).read;
    return read != nullptr ? read(text) : read_rare(notation, text);
  });
  // Tools have their own ways to settle a tie, so only the patterns of `%token` are compared.
  if (facts_of(notation).read != nullptr) warn_of_hidden_tokens(draft);
  return draft;
}

TrialReading assembled(Notation notation, Draft draft, Conventions conventions) {
  draft.conventions = conventions;
  Grammar grammar = assemble(draft);
  return {notation, std::move(draft), std::move(grammar)};
}

/// Readers take the first left side for the start where the text names none.
bool states_start(const Draft& draft) {
  return draft.start && std::none_of(draft.rules.begin(), draft.rules.end(), [&](const DraftRule& rule) {
           return rule.lhs.span.from == draft.start->span.from;
         });
}

Reading reading_of(TrialReading attempt) {
  Draft& draft = attempt.draft;
  return {attempt.notation,
          std::move(attempt.grammar),
          in_order(std::move(draft.marks)),
          std::move(draft.diagnostics),
          draft.has_actions,
          states_start(draft),
          draft.has_lexer_modes};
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
  const Unwrapped source(text);
  const auto attempt = [&](Notation notation) {
    return assembled(notation, draft_of(source, notation, &terminals), Conventions::dragon);
  };
  if (const auto stated = source.stated_notation()) return reading_of(attempt(*stated));
  TrialReading chosen = choose_notation(source.text(), {}, attempt);
  if (chosen.notation != Notation::ebnf) return reading_of(std::move(chosen));
  // What looks like EBNF's brackets and stars may be the model's terminals.
  try {
    TrialReading plain = attempt(Notation::textbook);
    if (unshared_terminals(plain.grammar, terminals) < unshared_terminals(chosen.grammar, terminals))
      return reading_of(std::move(plain));
  } catch (const Error&) {
    return reading_of(std::move(chosen));
  }
  return reading_of(std::move(chosen));
}

Reading read_grammar(std::string_view text, const ReadingOptions& options) {
  limit_text(text);
  const Unwrapped source(text);
  const auto attempt = [&](Notation each) {
    return assembled(each, draft_of(source, each), options.conventions);
  };
  const std::optional<Notation> stated = options.notation ? options.notation : source.stated_notation();
  TrialReading chosen =
      stated ? attempt(*stated) : choose_notation(source.text(), options.extension, attempt);
  const std::vector<Symbol> useless = options.conventions == Conventions::bison
                                          ? useless_nonterminals(chosen.grammar)
                                          : std::vector<Symbol>();
  if (useless.empty() && options.lexer.empty()) return reading_of(std::move(chosen));

  // Assembling uses a draft up, so the text is read again.
  Draft draft = draft_of(source, chosen.notation);
  limit_text(options.lexer);
  std::vector<Diagnostic> lexer_diagnostics;
  if (!options.lexer.empty()) lexer_diagnostics = read_rare_lexer(options.lexer, text, draft);
  if (!useless.empty()) drop_useless_rules(chosen.grammar, useless, draft);
  Reading reading = reading_of(assembled(chosen.notation, std::move(draft), options.conventions));
  reading.lexer_diagnostics = std::move(lexer_diagnostics);
  return reading;
}

}  // namespace sentential
