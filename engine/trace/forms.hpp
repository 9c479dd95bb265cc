// The sentential form of a configuration: the tokens read and then the stack (top-down), or the stack
// and then the tokens to come (bottom-up).
#pragma once

#include <optional>

#include "grammar/grammar.hpp"
#include "lexer/token.hpp"
#include "trace/trace.hpp"

namespace sentential {

/// The part of a form around the place where the stack meets the input.
struct Form {
  /// A symbol from the stack, or a token by its index.
  struct Entry {
    Symbol symbol;
    std::optional<std::uint32_t> token;
  };

  std::vector<Entry> entries;
  /// The entries that the step replaces: the nonterminal to expand, or the handle.
  std::optional<std::pair<std::uint32_t, std::uint32_t>> replaced;
  /// How many entries lie before the meeting place.
  std::uint32_t split = 0;
  std::uint32_t cut_before = 0;
  std::uint32_t cut_after = 0;
};

[[nodiscard]] Form form_at(const Grammar& grammar, const Tokens& tokens, const Trace& trace,
                           std::uint32_t step);

/// The steps that apply a rule, and then the last step. Their forms are the derivation.
[[nodiscard]] std::vector<std::uint32_t> derivation_steps(const Trace& trace);

}  // namespace sentential
