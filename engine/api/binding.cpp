// The only file that knows Emscripten. Strings cross the boundary; no pointer does.
#include <emscripten/bind.h>

#include "api/engine.hpp"

namespace {

std::string call(const std::string& request) {
  static sentential::Engine engine;
  return engine.call(request);
}

}  // namespace

EMSCRIPTEN_BINDINGS(sentential) { emscripten::function("call", &call); }
