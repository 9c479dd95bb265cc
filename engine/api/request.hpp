// The fields of a request, checked as they are read.
#pragma once

#include <nlohmann/json.hpp>
#include <span>
#include <string_view>

#include "support/ids.hpp"
#include "support/names.hpp"

namespace sentential {

using Json = nlohmann::json;

[[noreturn]] void bad_request(const std::string& message);

/// A field that is null counts as absent.
class Request {
 public:
  explicit Request(std::string_view text);
  void set(const char* field, std::string&& text) { fields_[field] = std::move(text); }

  [[nodiscard]] bool has(const char* field) const;
  [[nodiscard]] const std::string& text(const char* field) const;
  [[nodiscard]] std::vector<std::string_view> texts(const char* field) const;
  /// The members of an object of strings. An absent one is empty.
  [[nodiscard]] std::vector<std::pair<std::string_view, std::string_view>> named_texts(
      const char* field) const;
  [[nodiscard]] bool flag(const char* field) const;
  /// A whole number from 0. Very large numbers are capped at a value beyond the size of any result.
  [[nodiscard]] std::uint32_t number(const char* field) const;
  [[nodiscard]] std::uint32_t number_or(const char* field, std::uint32_t fallback) const;
  [[nodiscard]] std::uint32_t number_below(const char* field, std::size_t bound) const;
  /// Like `number_below`, for a bound of up to 2⁵³.
  [[nodiscard]] std::uint64_t large_number_below(const char* field, std::uint64_t bound) const;

  /// The enumerator whose name the field holds.
  template <class Enum>
  [[nodiscard]] Enum choice(const char* field) const {
    static constexpr auto names = names_of<Enum>();
    return all_values<Enum>()[position_in(field, names)];
  }
  /// The index of the name that the field holds.
  [[nodiscard]] std::size_t position_in(const char* field, std::span<const std::string_view> names) const;

  /// The part of `total` rows that `from` and `count` choose.
  [[nodiscard]] IdRange<std::uint32_t> window(std::size_t total) const {
    return window(total, number_or("from", 0));
  }
  [[nodiscard]] IdRange<std::uint32_t> window(std::size_t total, std::uint32_t from) const;

 private:
  [[nodiscard]] const Json& required(const char* field) const;
  [[nodiscard]] double whole_number(const char* field) const;

  Json fields_;
};

}  // namespace sentential
