// Sets of terminals, as rows of one bit matrix.
#pragma once

#include <algorithm>
#include <bit>
#include <cassert>
#include <cstring>
#include <span>
#include <vector>

#include "support/diagnostic.hpp"
#include "support/ids.hpp"
#include "support/limits.hpp"

namespace sentential {

/// A view of one set.
class TerminalSet {
 public:
  using Word = std::uint64_t;
  static constexpr std::uint32_t word_bits = 64;

  explicit TerminalSet(std::span<const Word> words) : words_(words) {}

  [[nodiscard]] bool contains(Symbol terminal) const {
    return ((words_[index_of(terminal) / word_bits] >> (index_of(terminal) % word_bits)) & 1U) != 0;
  }

  [[nodiscard]] bool empty() const {
    return std::all_of(words_.begin(), words_.end(), [](Word word) { return word == 0; });
  }

  /// Visits the members in order.
  template <class Visit>
  void for_each(Visit visit) const {
    for_each_bit([&](std::uint32_t bit) { visit(id_at<Symbol>(bit)); });
  }

  /// For a set that holds plain numbers in place of terminals.
  template <class Visit>
  void for_each_bit(Visit visit) const {
    for (std::size_t at = 0; at < words_.size(); ++at) {
      for (Word word = words_[at]; word != 0; word &= word - 1) {
        visit(static_cast<std::uint32_t>(at * word_bits + static_cast<std::size_t>(std::countr_zero(word))));
      }
    }
  }

  [[nodiscard]] std::vector<Symbol> members() const {
    std::vector<Symbol> members;
    for_each([&](Symbol terminal) { members.push_back(terminal); });
    return members;
  }

  [[nodiscard]] std::span<const Word> words() const { return words_; }

 private:
  std::span<const Word> words_;
};

/// A number of sets over the same terminals, all empty at first.
class TerminalSets {
 public:
  using Word = TerminalSet::Word;

  TerminalSets(std::size_t sets, std::uint32_t terminals)
      : width_((terminals + TerminalSet::word_bits - 1) / TerminalSet::word_bits) {
    if (std::uint64_t{sets} * width_ * sizeof(Word) > limits::memory_bytes) {
      exceed(limits::memory_bytes / limits::megabyte, "MB of memory");
    }
    words_.resize(sets * width_);
  }

  [[nodiscard]] TerminalSet operator[](std::size_t set) const {
    return TerminalSet({words_.data() + set * width_, width_});
  }

  void insert(std::size_t set, Symbol terminal) { insert_bit(set, index_of(terminal)); }

  void insert_bit(std::size_t set, std::uint32_t bit) {
    assert(bit / TerminalSet::word_bits < width_);
    row(set)[bit / TerminalSet::word_bits] |= Word{1} << (bit % TerminalSet::word_bits);
  }

  void unite(std::size_t set, TerminalSet other) {
    Word* const words = row(set);
    const std::span<const Word> more = other.words();
    std::size_t at = 0;
    for (; at + 1 < more.size(); at += 2) {
      const Pair united = pair_at(words + at) | pair_at(more.data() + at);
      std::memcpy(words + at, &united, sizeof(united));
    }
    if (at < more.size()) words[at] |= more[at];
  }

  /// Adds the terminals that are in both `one` and `other`.
  void unite_common(std::size_t set, TerminalSet one, TerminalSet other) {
    Word* const words = row(set);
    for (std::size_t at = 0; at < width_; ++at) words[at] |= one.words()[at] & other.words()[at];
  }

  void clear(std::size_t set) { std::fill_n(row(set), width_, 0); }

 private:
  /// Two words in a SIMD register. The compiler does not vectorise by itself when it optimises for size.
  using Pair [[gnu::vector_size(2 * sizeof(Word))]] = Word;
  static Pair pair_at(const Word* words) {
    Pair pair;
    std::memcpy(&pair, words, sizeof(pair));
    return pair;
  }

  Word* row(std::size_t set) { return words_.data() + set * width_; }

  std::size_t width_;
  std::vector<Word> words_;
};

/// Finds the terminals that more than one of several sets claim: the conflicts of a table's row.
class Overlap {
 public:
  explicit Overlap(std::uint32_t terminals) : sets_(2, terminals) {}

  void reset() {
    sets_.clear(once);
    sets_.clear(twice);
  }

  void claim(TerminalSet terminals) {
    sets_.unite_common(twice, sets_[once], terminals);
    sets_.unite(once, terminals);
  }

  void claim(Symbol terminal) { sets_.insert(sets_[once].contains(terminal) ? twice : once, terminal); }

  [[nodiscard]] TerminalSet claimed() const { return sets_[once]; }
  [[nodiscard]] TerminalSet contested() const { return sets_[twice]; }

 private:
  static constexpr std::size_t once = 0;
  static constexpr std::size_t twice = 1;
  TerminalSets sets_;
};

}  // namespace sentential
