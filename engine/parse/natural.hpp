// A natural number of any size, with the two operations that counting trees needs.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace sentential {

class Natural {
 public:
  explicit Natural(std::uint64_t value = 0) {
    for (; value > 0; value /= base) words_.push_back(static_cast<std::uint32_t>(value % base));
  }

  [[nodiscard]] std::size_t size() const { return words_.size(); }

  void add_product(const Natural& one, const Natural& other) {
    for (std::size_t shift = 0; shift < one.size(); ++shift) {
      std::uint64_t carry = 0;
      for (std::size_t at = 0; at < other.size() || carry > 0; ++at) {
        if (shift + at == words_.size()) words_.push_back(0);
        carry += words_[shift + at] +
                 (at < other.size() ? std::uint64_t{one.words_[shift]} * other.words_[at] : 0);
        words_[shift + at] = static_cast<std::uint32_t>(carry % base);
        carry /= base;
      }
    }
  }

  [[nodiscard]] std::string text() const {
    std::string digits;
    for (auto word = words_.rbegin(); word != words_.rend(); ++word)
      digits += digits.empty() ? std::to_string(*word) : std::to_string(base + *word).substr(1);
    return digits.empty() ? "0" : digits;
  }

 private:
  static constexpr std::uint32_t base = 1'000'000'000;
  /// The digits in base `base`, least significant first.
  std::vector<std::uint32_t> words_;
};

}  // namespace sentential
