// The only file that knows Emscripten. Strings cross the boundary; no pointer does. They go through the
// platform's encoder and decoder, as Embind's own conversions are loops in JavaScript.
#include <emscripten/bind.h>
#include <emscripten/val.h>

#include "api/engine.hpp"
#include "notation/notations.hpp"

/// No part of the engine catches this, as it is no `std::exception`.
struct NeedsFullEngine {};

#ifdef SENTENTIAL_STARTER
sentential::Draft sentential::read_rare(Notation /*notation*/, std::string_view /*text*/) {
  throw NeedsFullEngine();
}

std::vector<sentential::Diagnostic> sentential::read_rare_lexer(std::string_view /*text*/,
                                                                std::string_view /*grammar*/,
                                                                Draft& /*draft*/) {
  throw NeedsFullEngine();
}
#endif

namespace {

using emscripten::val;

val bytes_of(const std::string& text) {
  return val(emscripten::typed_memory_view(text.size(), reinterpret_cast<const unsigned char*>(text.data())));
}

std::string utf8(const val& text) {
  static const val encoder = val::global("TextEncoder").new_();
  const val encoded = encoder.call<val>("encode", text);
  std::string bytes(encoded["length"].as<std::size_t>(), '\0');
  bytes_of(bytes).call<void>("set", encoded);
  return bytes;
}

/// `grammar` and `input` join the request, unless they are undefined. The reply is empty if the starter
/// module lacks a reader that the text needs.
val call_with(const val& request, const val& grammar, const val& input) {
#ifdef SENTENTIAL_STARTER
  static sentential::Engine engine = sentential::Engine::starter();
#else
  static sentential::Engine engine;
#endif
  static const val decoder = val::global("TextDecoder").new_();
  std::string reply;
  try {
    sentential::Engine::Texts texts;
    if (!grammar.isUndefined()) texts.emplace_back("grammar", utf8(grammar));
    if (!input.isUndefined()) texts.emplace_back("input", utf8(input));
    reply = engine.call(utf8(request), std::move(texts));
  } catch (const std::bad_alloc&) {
    reply = sentential::Engine::out_of_memory();
  } catch (const NeedsFullEngine&) {
    reply.clear();
  }
  return decoder.call<val>("decode", bytes_of(reply));
}

val call(const val& request) { return call_with(request, val::undefined(), val::undefined()); }

}  // namespace

EMSCRIPTEN_BINDINGS(sentential) {
  emscripten::function("call", &call);
  emscripten::function("callWith", &call_with);
}
