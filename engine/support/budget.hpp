// Counts the work of one computation against a limit from limits.hpp.
#pragma once

#include <cstddef>
#include <string_view>

#include "support/diagnostic.hpp"
#include "support/limits.hpp"

namespace sentential {

/// Work that can end with a partial result calls `add` and asks `is_exceeded`. Other work calls `spend`.
class Budget {
 public:
  /// `unit` completes the message "The limit of 1,000 … is exceeded." It has to be a literal.
  explicit Budget(std::size_t limit, std::string_view unit = "steps") : limit_(limit), unit_(unit) {}

  void add(std::size_t work = 1) { spent_ += work; }
  [[nodiscard]] bool is_exceeded() const { return spent_ > limit_; }
  /// Whether nothing is left for another step.
  [[nodiscard]] bool is_used_up() const { return spent_ >= limit_; }
  [[nodiscard]] std::size_t spent() const { return spent_; }

  /// Adds the work, and refuses the request with a `limit` error if the limit is then exceeded.
  void spend(std::size_t work = 1) {
    add(work);
    if (is_exceeded()) exceed(limit_, unit_);
  }

  /// Sets the limit to `work` more than has been spent so far.
  void allow(std::size_t work) { limit_ = spent_ + work; }

 private:
  std::size_t limit_;
  std::string_view unit_;
  std::size_t spent_ = 0;
};

}  // namespace sentential
