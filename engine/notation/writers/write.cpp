// The readers judge by the whole text whether `aS` is two symbols or a last `;` is a terminal. Rather than
// mirror every such judgement, the plainest text is tried first and read back, and only as much is
// quoted as that shows to be needed.
#include "notation/writers/write.hpp"

#include <algorithm>

#include "notation/reading.hpp"
#include "notation/writers/formats.hpp"

namespace sentential {
namespace {

bool reads_back(const std::string& text, const Grammar& grammar) {
  try {
    const Grammar read = read_grammar(text).grammar;
    if (read.rule_count() != grammar.rule_count() || read.symbol_count() != grammar.symbol_count())
      return false;
    for (const Symbol symbol : IdRange<Symbol>(0, grammar.symbol_count())) {
      if (read.name(symbol) != grammar.name(symbol)) return false;
    }
    for (const RuleId rule : grammar.augmented_rules()) {
      const auto rhs = grammar.rhs(rule);
      if (read.lhs(rule) != grammar.lhs(rule) ||
          !std::equal(rhs.begin(), rhs.end(), read.rhs(rule).begin(), read.rhs(rule).end()))
        return false;
    }
    return true;
  } catch (const Error& error) {
    if (error.code == ErrorCode::limit) throw Error(error.code, error.what());
    return false;
  }
}

}  // namespace

std::string write_grammar(const Grammar& grammar, Format format) {
  for (const Quoting quoting : {Quoting::least, Quoting::marks, Quoting::everything}) {
    for (const bool says_words : {false, true}) {
      std::string text = format == Format::yacc ? write_yacc(grammar)
                                                : write_textbook(grammar, format, {quoting, says_words});
      if (reads_back(text, grammar)) return text;
    }
  }
  throw Error(ErrorCode::not_applicable, "This format cannot hold the names of these symbols.");
}

}  // namespace sentential
