// Every limit on the size of a request or its work. docs/api.md lists them for users.
#pragma once

#include <cstddef>

namespace sentential::limits {

inline constexpr std::size_t megabyte = std::size_t{1} << 20U;

inline constexpr std::size_t grammar_bytes = 8 * megabyte;
inline constexpr std::size_t input_bytes = 16 * megabyte;
inline constexpr std::size_t memory_bytes = 1024 * megabyte;
inline constexpr std::size_t rules = 100'000;
inline constexpr std::size_t nesting = 256;
inline constexpr std::size_t lr_states = 500'000;
/// Items visited while one LR automaton is built. Few states can still have huge closures.
inline constexpr std::size_t lr_work = 200'000'000;
/// Steps of one parse, and nodes of its tree.
inline constexpr std::size_t parse_steps = 8'000'000;
/// Operations in one token pattern, once counted repetitions are written out.
inline constexpr std::size_t pattern_size = 100'000;
/// Characters and pattern positions visited while one input is split into tokens.
inline constexpr std::size_t lexer_work = 300'000'000;
/// Symbols and cells in one reply.
inline constexpr std::size_t reply_entries = 3'000'000;
inline constexpr std::size_t diagnostics = 200;

}  // namespace sentential::limits
