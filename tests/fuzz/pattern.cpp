// The text starts with a pattern, and the rest of it is matched against that.
#include "notation/pattern.hpp"

#include "check_reader.hpp"
#include "regular/matcher.hpp"
#include "support/unicode.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  using namespace sentential;
  const std::string text = "/" + fuzz::as_text(bytes, size);
  try {
    std::size_t at = 0;
    Nfa nfa;
    nfa.add_pattern(read_pattern(text, at));
    Matcher matcher(nfa, text);
    for (std::size_t tries = 0; at < text.size(); decode(text, at), ++tries) {
      const Matcher::Match match = matcher.longest_at(at);
      fuzz::require(match.end >= at && match.end <= text.size(), "a match lies within the text");
      fuzz::require((match.entry == Matcher::no_entry) == (match.end == at), "a match is never empty");
      if (tries % 16 == 15) {
        fuzz::require(Matcher(nfa, text).longest_at(at).end == match.end,
                      "what earlier scans left behind changes no match");
      }
    }
  } catch (const Error& error) {
    fuzz::require(!error.span || (error.span->from <= error.span->to && error.span->to <= text.size()),
                  "an error lies within the text");
  }
  return 0;
}
