// Rows of differing lengths in one flat array.
#pragma once

#include <cassert>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include "support/ids.hpp"

namespace sentential {

template <class Id, class T>
class Rows {
 public:
  Rows() = default;

  /// Sorts `pairs` into `count` rows. Each row keeps the order in which its values were given.
  Rows(std::size_t count, const std::vector<std::pair<Id, T>>& pairs)
      : starts_(count + 1), values_(pairs.size()) {
    for (const auto& pair : pairs) ++starts_[index_of(pair.first) + 1];
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    std::vector<std::uint32_t> next(starts_);
    for (const auto& [row, value] : pairs) values_[next[index_of(row)]++] = value;
  }

  void reserve(std::size_t rows, std::size_t values) {
    starts_.reserve(rows + 1);
    values_.reserve(values);
  }

  /// Adds to the row that the next `end_row` completes.
  void add(T value) { values_.push_back(value); }
  void add_all(std::span<const T> values) { values_.insert(values_.end(), values.begin(), values.end()); }
  void end_row() { starts_.push_back(size_of(values_)); }

  void add_row(std::span<const T> row) {
    add_all(row);
    end_row();
  }

  [[nodiscard]] std::span<const T> operator[](Id row) const {
    const std::uint32_t at = index_of(row);
    assert(at < size());
    return {values_.data() + starts_[at], starts_[at + 1] - starts_[at]};
  }

  [[nodiscard]] std::uint32_t size() const { return size_of(starts_) - 1; }
  /// The index in `values()` at which a row begins.
  [[nodiscard]] std::uint32_t start(Id row) const { return starts_[index_of(row)]; }
  [[nodiscard]] const std::vector<T>& values() const { return values_; }

 private:
  std::vector<std::uint32_t> starts_{0};
  std::vector<T> values_;
};

}  // namespace sentential
