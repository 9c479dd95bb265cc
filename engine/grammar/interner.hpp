// Numbers sequences, so that equal ones get one number. Automata find their states with it.
#pragma once

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "grammar/rows.hpp"

namespace sentential {

/// `T` is an integer or an id. Numbers count from 0 in order of first sight.
template <class T>
class Interner {
 public:
  /// The number of `sequence`, and whether it is new.
  std::pair<std::uint32_t, bool> intern(std::span<const T> sequence) {
    const std::uint32_t hash = hash_of(sequence);
    std::size_t at = hash & (slots_.size() - 1);
    for (; slots_[at].number != vacant; at = (at + 1) & (slots_.size() - 1)) {
      if (slots_[at].hash != hash) continue;
      const std::span<const T> known = sequences_[slots_[at].number];
      if (std::equal(known.begin(), known.end(), sequence.begin(), sequence.end())) {
        return {slots_[at].number, false};
      }
    }
    const std::uint32_t number = sequences_.size();
    slots_[at] = {hash, number};
    sequences_.add_row(sequence);
    if (std::size_t{2} * size() > slots_.size()) grow();
    return {number, true};
  }

  /// Valid until the next `intern`.
  [[nodiscard]] std::span<const T> operator[](std::uint32_t number) const { return sequences_[number]; }
  [[nodiscard]] std::uint32_t size() const { return sequences_.size(); }
  [[nodiscard]] std::size_t total_length() const { return sequences_.values().size(); }

 private:
  static constexpr std::uint32_t vacant = UINT32_MAX;
  struct Slot {
    std::uint32_t hash = 0;
    std::uint32_t number = vacant;
  };

  static std::uint32_t hash_of(std::span<const T> sequence) {
    std::uint64_t hash = sequence.size();
    for (const T value : sequence) {
      hash = (hash ^ static_cast<std::uint64_t>(value)) * 0x9E3779B97F4A7C15U;
      hash ^= hash >> 32U;
    }
    return static_cast<std::uint32_t>(hash);
  }

  void grow() {
    std::vector<Slot> larger(slots_.size() * 2);
    for (const Slot slot : slots_) {
      if (slot.number == vacant) continue;
      std::size_t at = slot.hash & (larger.size() - 1);
      while (larger[at].number != vacant) at = (at + 1) & (larger.size() - 1);
      larger[at] = slot;
    }
    slots_ = std::move(larger);
  }

  Rows<std::uint32_t, T> sequences_;
  std::vector<Slot> slots_ = std::vector<Slot>(16);
};

}  // namespace sentential
