// Whose customs the results follow, where books and tools differ.
#pragma once

#include <cstdint>
#include <string_view>

namespace sentential {

enum class Conventions : std::uint8_t {
  dragon,
  /// Useless rules are dropped, `$` is shifted into a state of its own, and the states that precedence cuts
  /// off are dropped. Rules and states have the numbers of Bison's report.
  bison
};

[[nodiscard]] constexpr std::string_view name_of(Conventions conventions) {
  switch (conventions) {
    case Conventions::dragon: return "dragon";
    case Conventions::bison: return "bison";
  }
  return {};
}

}  // namespace sentential
