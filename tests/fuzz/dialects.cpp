// The dialects of yacc share one reader, and most of their syntax, so each text is read as all of them.
#include "check_reader.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  using namespace sentential;
  const std::string text = fuzz::as_text(bytes, size);
  for (const Notation notation :
       {Notation::yacc, Notation::menhir, Notation::cup, Notation::happy, Notation::jison, Notation::lemon})
    fuzz::check_reader(notation, text);
  return 0;
}
