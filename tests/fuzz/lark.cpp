#include "check_reader.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  using namespace sentential;
  fuzz::check_reader(Notation::lark, fuzz::as_text(bytes, size));
  return 0;
}
