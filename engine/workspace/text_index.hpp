// Turns byte offsets into what users and JavaScript count in: lines, columns and UTF-16 units.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace sentential {

/// Keeps a reference to the text.
class TextIndex {
 public:
  struct Position {
    std::uint32_t units = 0;
    std::uint32_t line = 1;
    std::uint32_t column = 1;
  };

  explicit TextIndex(std::string_view text) : text_(text) {}

  [[nodiscard]] std::string_view text() const { return text_; }

  /// Quickest for offsets in rising order.
  [[nodiscard]] Position at(std::size_t offset) const;

 private:
  void pass(std::size_t offset, Position& position) const;

  std::string_view text_;
  /// The position at the start of each block of the text, as far as it has been read.
  mutable std::vector<Position> checkpoints_{Position{}};
  /// The last offset that was asked for, and its position.
  mutable std::size_t offset_ = 0;
  mutable Position position_;
};

}  // namespace sentential
