#include "check_reader.hpp"

#include <cstdio>
#include <cstdlib>

#include "lexer/lexer.hpp"
#include "notation/writers/write.hpp"
#include "support/unicode.hpp"

namespace sentential::fuzz {
namespace {

void check_span(Span span, std::string_view text) {
  require(span.from <= span.to && span.to <= text.size(), "a span lies within the text");
  for (const std::uint32_t at : {span.from, span.to}) {
    require(at == text.size() || (static_cast<unsigned char>(text[at]) & 0xC0U) != 0x80,
            "a span holds whole characters");
  }
}

void check_fix(const std::optional<Fix>& fix, std::string_view text) {
  if (!fix) return;
  std::uint32_t covered = 0;
  for (const Edit& edit : fix->edits) {
    check_span(edit.span, text);
    require(edit.span.from >= covered, "the edits of a fix are in order");
    covered = edit.span.to;
  }
}

std::optional<Reading> checked_reading(std::string_view text, std::optional<Notation> notation) {
  try {
    Reading reading = read_grammar(text, {notation});
    for (const Mark& mark : reading.marks) check_span(mark.span, text);
    for (const RuleId rule : reading.grammar.rules()) check_span(reading.grammar.source(rule), text);
    for (const Diagnostic& diagnostic : reading.diagnostics) {
      check_span(diagnostic.span, text);
      check_fix(diagnostic.fix, text);
    }
    return reading;
  } catch (const Error& error) {
    require(error.span || error.code == ErrorCode::limit, "a syntax error has a place");
    if (error.span) check_span(*error.span, text);
    check_fix(error.fix, text);
    return std::nullopt;
  }
}

}  // namespace

std::string as_text(const std::uint8_t* bytes, std::size_t size) {
  return to_utf8(to_utf32(std::string(bytes, bytes + size)));
}

void require(bool holds, const char* fact) {
  if (holds) return;
  std::fprintf(stderr, "It does not hold that %s.\n", fact);
  std::abort();
}

void check_reader(Notation notation, const std::string& text) {
  static_cast<void>(checked_reading(text, std::nullopt));
  const auto reading = checked_reading(text, notation);
  if (!reading) return;
  // One format for each text keeps a run fast, and the fuzzer soon varies the length.
  const std::size_t format = text.size() % value_count<Format>();
  try {
    static_cast<void>(write_grammar(reading->grammar, all_values<Format>().at(format)));
    for (const Token& token : Lexer(reading->grammar).split(text)) check_span(token.span, text);
  } catch (const Error& error) {
    require(error.code == ErrorCode::limit, "what was read can be written");
  }
}

}  // namespace sentential::fuzz
