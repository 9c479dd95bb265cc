// The sentential form of a configuration: the tokens read and then the stack (top-down), or the stack
// and then the tokens to come (bottom-up).
#pragma once

#include <optional>

#include "grammar/grammar.hpp"
#include "parse/attempt.hpp"

namespace sentential {

/// The part of a form around the place where the stack meets the input.
struct Form {
  /// A symbol from the stack, or a token with its place on the tape.
  struct Entry {
    Symbol symbol;
    std::uint32_t token = 0;
  };

  std::vector<Entry> entries;
  /// The entries that the step replaces: the nonterminal to expand, or the handle.
  std::optional<std::pair<std::uint32_t, std::uint32_t>> replaced;
  /// How many entries lie before the place where the stack meets the input.
  std::uint32_t split = 0;
  std::uint32_t cut_before = 0;
  std::uint32_t cut_after = 0;
};

[[nodiscard]] Form form_at(const Grammar& grammar, const Trace& trace, std::uint32_t step);

/// At most `count` of the tokens that lie ahead before `step`, with `$` if they reach the end.
[[nodiscard]] std::vector<Form::Entry> input_at(const Trace& trace, std::uint32_t step, std::size_t count);

/// The steps of the attempt that apply a rule, and then its last step. Their forms are the derivation.
[[nodiscard]] std::vector<std::uint32_t> derivation_steps(const Attempt& attempt);

}  // namespace sentential
