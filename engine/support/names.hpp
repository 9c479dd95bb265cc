// Lists the values of an enum, and finds one by its name.
//
// An enum takes part by having a `name_of` that is one `switch` without a default. A value that is added to
// the enum and not to the switch then fails the build, and no list depends on the order of another.
#pragma once

#include <array>
#include <optional>
#include <string_view>

namespace sentential {

/// `name_of` gives an empty name only for a number that is no enumerator.
template <class Enum>
[[nodiscard]] constexpr std::size_t value_count() {
  std::size_t count = 0;
  while (!name_of(static_cast<Enum>(count)).empty()) ++count;
  return count;
}

template <class Enum>
[[nodiscard]] constexpr auto all_values() {
  std::array<Enum, value_count<Enum>()> values{};
  for (std::size_t at = 0; at < values.size(); ++at) values[at] = static_cast<Enum>(at);
  return values;
}

template <class Enum>
[[nodiscard]] constexpr auto names_of() {
  std::array<std::string_view, value_count<Enum>()> names{};
  for (std::size_t at = 0; at < names.size(); ++at) names[at] = name_of(all_values<Enum>()[at]);
  return names;
}

template <class Enum>
[[nodiscard]] constexpr std::optional<Enum> value_named(std::string_view name) {
  for (const Enum value : all_values<Enum>()) {
    if (name_of(value) == name) return value;
  }
  return std::nullopt;
}

}  // namespace sentential
