// The readers that a first visit does not download. This file is compiled on its own, so that the starter
// module can link other functions in place of these.
#include "notation/notations.hpp"

namespace sentential {

Draft read_rare(Notation notation, std::string_view text) {
  switch (notation) {
    case Notation::menhir: return read_menhir(text);
    case Notation::cup: return read_cup(text);
    case Notation::happy: return read_happy(text);
    case Notation::jison: return read_jison(text);
    case Notation::lemon: return read_lemon(text);
    case Notation::abnf: return read_abnf(text);
    case Notation::lark: return read_lark(text);
    case Notation::nearley: return read_nearley(text);
    case Notation::antlr: return read_antlr(text);
    case Notation::jflap: return read_jflap(text);
    case Notation::textbook:
    case Notation::ebnf:
    case Notation::yacc: break;
  }
  unreachable();
}

std::vector<Diagnostic> read_rare_lexer(std::string_view text, std::string_view grammar, Draft& draft) {
  return read_flex(text, grammar, draft);
}

}  // namespace sentential
