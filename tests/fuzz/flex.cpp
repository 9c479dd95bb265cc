#include "check_reader.hpp"
#include "lexer/lexer.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  using namespace sentential;
  const std::string text = fuzz::as_text(bytes, size);
  const Reading reading = read_grammar("%token KEY ID NUM STR\n%%\ns: KEY ID NUM STR '(';", {.lexer = text});
  const auto lies_in_text = [&](Span span) { return span.from <= span.to && span.to <= text.size(); };
  for (const Diagnostic& diagnostic : reading.lexer_diagnostics)
    fuzz::require(lies_in_text(diagnostic.span), "a diagnostic lies in the lexer's text");
  try {
    const Lexer lexer(reading.grammar);
    for (const Token& token : lexer.split(text))
      fuzz::require(lies_in_text(token.span), "a token lies in the input");
    static_cast<void>(lexer.text_for(reading.grammar.rhs(RuleId{1})));
  } catch (const Error& error) {
    fuzz::require(error.code == ErrorCode::limit, "a lexer that was read splits any text");
  }
  return 0;
}
