// The tokens that a parser reads: the input, with whatever error recovery has inserted, replaced or
// marked to be skipped. Changes are planned ahead of the parser. Each is visible only from the step that
// announces it, so that earlier configurations still show the input as it was.
#pragma once

#include <algorithm>

#include "grammar/annotations.hpp"
#include "lexer/token.hpp"

namespace sentential {

inline constexpr std::uint32_t no_step = UINT32_MAX;

/// One change to the input. `remedy` is never `pop`.
struct TokenEdit {
  /// The index of the token that it changes, or that an insertion goes before.
  std::uint32_t position;
  Remedy remedy;
  Symbol terminal = none<Symbol>;
};

class Tape {
 public:
  struct Change {
    std::uint32_t at;
    Remedy remedy;
    /// What a replaced token was.
    Symbol original;
    /// How many insertions lie before it.
    std::uint32_t inserted_before;
    std::uint32_t announced = no_step;
  };

  explicit Tape(Tokens tokens) : tokens_(std::move(tokens)) {}

  [[nodiscard]] const Token& operator[](std::uint32_t at) const { return tokens_[at]; }
  /// With the `$` at the end.
  [[nodiscard]] std::uint32_t size() const { return size_of(tokens_); }
  [[nodiscard]] const std::vector<Change>& changes() const { return changes_; }

  /// The positions of `edits` are places on the tape as it is now, in order, after all earlier changes.
  void plan(const std::vector<TokenEdit>& edits);
  void announce(const Change& change, std::uint32_t step) {
    changes_[static_cast<std::size_t>(&change - changes_.data())].announced = step;
  }

  [[nodiscard]] const Change* change_at(std::uint32_t at) const {
    if (changes_.empty() || changes_.back().at < at) return nullptr;
    const auto found = first_from(at);
    return found->at == at ? &*found : nullptr;
  }

  [[nodiscard]] bool is(std::uint32_t at, Remedy remedy) const {
    const Change* change = change_at(at);
    return change != nullptr && change->remedy == remedy;
  }

  /// How many tokens of the input lie before `at`.
  [[nodiscard]] std::uint32_t input_position(std::uint32_t at) const {
    const auto next = first_from(at);
    return at - (next == changes_.end() ? inserted_ : next->inserted_before);
  }

  /// The terminal at `at` in the configuration before `step`. Absent if it is not inserted yet, or
  /// already skipped.
  [[nodiscard]] std::optional<Symbol> seen_at(std::uint32_t at, std::uint32_t step) const;

 private:
  [[nodiscard]] std::vector<Change>::const_iterator first_from(std::uint32_t at) const {
    return std::partition_point(changes_.begin(), changes_.end(),
                                [&](const Change& change) { return change.at < at; });
  }

  Tokens tokens_;
  std::vector<Change> changes_;
  std::uint32_t inserted_ = 0;
};

}  // namespace sentential
