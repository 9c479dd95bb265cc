// What has to hold for every reader on every text.
#pragma once

#include <cstdint>
#include <string>

#include "notation/reading.hpp"

namespace sentential::fuzz {

/// The bytes as valid UTF-8, which is all that the JSON API lets through.
[[nodiscard]] std::string as_text(const std::uint8_t* bytes, std::size_t size);

/// Aborts, which is how libFuzzer learns of a failure.
void require(bool holds, const char* fact);

/// Reads the text in that notation, and again in the one that is detected.
void check_reader(Notation notation, const std::string& text);

}  // namespace sentential::fuzz
