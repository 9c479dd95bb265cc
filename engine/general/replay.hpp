// Traces for trees that were found without a deterministic parser, so that the same views can show them.
#pragma once

#include "general/earley_parse.hpp"
#include "general/glr.hpp"
#include "parse/trace.hpp"

namespace sentential {

/// The trace of a top-down parser that is told each rule of the input's leftmost derivation.
[[nodiscard]] Trace replay(const Grammar& grammar, const Tokens& tokens,
                           const std::vector<RuleId>& derivation, const std::vector<TokenEdit>& edits = {});

/// The trace of the forest's tree number `tree`. If the input is rejected, the trace is one step that rejects
/// where the chart ends.
[[nodiscard]] Trace replay(const Grammar& grammar, const Tokens& tokens, const EarleyParse& earley,
                           std::uint64_t tree, const std::vector<TokenEdit>& edits = {});

/// The same for a GLR parse. The trace is that of an LR parser which is told what to do at each conflict.
[[nodiscard]] Trace replay(const Grammar& grammar, const Automaton& automaton, const Tokens& tokens,
                           const GlrParse& glr, std::uint64_t tree, const std::vector<TokenEdit>& edits = {});

/// The terminals that a parser reads after the edits, without `$`.
[[nodiscard]] std::vector<Symbol> terminals_of(const Tokens& tokens,
                                               const std::vector<TokenEdit>& edits = {});

}  // namespace sentential
