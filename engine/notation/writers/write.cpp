// The readers judge by the whole text whether `aS` is two symbols or a last `;` is a terminal. Rather than
// repeat every such judgement, the writer tries the plainest text first, reads it back, and adds quotes only
// as needed. Marks are also quoted if that avoids a diagnostic.
#include "notation/writers/write.hpp"

#include <algorithm>

#include "notation/reading.hpp"
#include "notation/writers/formats.hpp"

namespace sentential {
namespace {

/// How many diagnostics the text gets, if it reads back to the grammar.
std::optional<std::size_t> doubts_about(const std::string& text, Format format, const Grammar& grammar) {
  try {
    const Reading reading = read_grammar(text);
    if (reading.notation != (format == Format::yacc ? Notation::yacc : Notation::textbook))
      return std::nullopt;
    if (!have_same_rules(reading.grammar, grammar)) return std::nullopt;
    // The note that a grammar is augmented does not count, since no quoting removes it.
    const Span start = reading.grammar.source(reading.grammar.start());
    return std::count_if(reading.diagnostics.begin(), reading.diagnostics.end(), [&](const Diagnostic& each) {
      return !grammar.is_written_augmented() || each.span.from != start.from;
    });
  } catch (const Error& error) {
    if (error.code == ErrorCode::limit) throw Error(error.code, error.what());
    return std::nullopt;
  }
}

}  // namespace

std::string write_grammar(const Grammar& grammar, Format format) {
  std::string best;
  std::size_t fewest_doubts = SIZE_MAX;
  for (const Quoting quoting : {Quoting::least, Quoting::marks, Quoting::everything}) {
    if (quoting == Quoting::everything && !best.empty()) break;
    for (const bool says_words : {false, true}) {
      std::string text = format == Format::yacc ? write_yacc(grammar)
                                                : write_textbook(grammar, format, {quoting, says_words});
      const auto doubts = doubts_about(text, format, grammar);
      if (doubts && (*doubts == 0 || format == Format::yacc)) return text;
      if (doubts && *doubts < fewest_doubts) {
        fewest_doubts = *doubts;
        best = std::move(text);
      }
    }
  }
  if (!best.empty()) return best;
  throw Error(ErrorCode::not_applicable, "This format cannot hold the names of these symbols.");
}

}  // namespace sentential
