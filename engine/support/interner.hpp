// Gives each distinct sequence a number. Automata use it to look up their states.
#pragma once

#include <algorithm>
#include <cstring>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

#include "support/rows.hpp"

namespace sentential {

/// `T` is an integer or an id. Numbers count from 0 in order of first sight.
template <class T>
class Interner {
 public:
  /// The number of `sequence`, and whether it is new.
  std::pair<std::uint32_t, bool> intern(std::span<const T> sequence) {
    const std::uint32_t hash = hash_of(sequence);
    const std::size_t at = slot_of(sequence, hash);
    if (slots_[at].number != vacant) return {slots_[at].number, false};
    const std::uint32_t number = sequences_.size();
    slots_[at] = {hash, number};
    sequences_.add_row(sequence);
    if (std::size_t{2} * size() > slots_.size()) grow();
    return {number, true};
  }

  [[nodiscard]] bool contains(std::span<const T> sequence) const {
    return slots_[slot_of(sequence, hash_of(sequence))].number != vacant;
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

  /// Hashes eight bytes at a time.
  static std::uint32_t hash_of(std::span<const T> sequence) {
    std::uint64_t hash = sequence.size();
    const auto mix = [&](std::uint64_t word) {
      hash = (hash ^ word) * 0x9E3779B97F4A7C15U;
      hash ^= hash >> 32U;
    };
    // NOLINTNEXTLINE(bugprone-sizeof-expression): T may itself be a whole word.
    constexpr std::size_t step = sizeof(hash) / sizeof(T);
    std::size_t at = 0;
    for (std::uint64_t word = 0; at + step <= sequence.size(); at += step) {
      std::memcpy(&word, sequence.data() + at, sizeof(word));
      mix(word);
    }
    for (; at < sequence.size(); ++at) mix(static_cast<std::uint64_t>(sequence[at]));
    return static_cast<std::uint32_t>(hash);
  }

  /// The slot that holds the sequence, or else the vacant slot where it belongs.
  [[nodiscard]] std::size_t slot_of(std::span<const T> sequence, std::uint32_t hash) const {
    for (std::size_t at = hash & (slots_.size() - 1);; at = (at + 1) & (slots_.size() - 1)) {
      if (slots_[at].number == vacant) return at;
      if (slots_[at].hash != hash) continue;
      const std::span<const T> known = sequences_[slots_[at].number];
      if (known.size() != sequence.size()) continue;
      // No early exit, so that the loop is vectorised. The hashes agree, so a difference is rare anyway.
      std::make_unsigned_t<T> differences = 0;
      for (std::size_t each = 0; each < known.size(); ++each)
        differences |= static_cast<decltype(differences)>(known[each]) ^
                       static_cast<decltype(differences)>(sequence[each]);
      if (differences == 0) return at;
    }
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
