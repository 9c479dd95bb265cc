// Reads token patterns: regular expressions between slashes, without what would need backtracking.
#pragma once

#include <optional>
#include <string_view>

#include "grammar/lexicon.hpp"

namespace sentential {

/// Reads the pattern whose opening slash is at `at`, with its flag `i`, and moves `at` past it.
/// Errors have their place in `text`.
[[nodiscard]] Pattern read_pattern(std::string_view text, std::size_t& at);

/// The pattern that `id`, `num` and their usual spellings have unless they are given another.
[[nodiscard]] std::optional<Pattern> usual_pattern(std::string_view terminal);

}  // namespace sentential
