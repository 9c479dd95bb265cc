// LR item sets in the form in which they are compared: the true ones, and those that a student wrote.
#pragma once

#include "practice/exercises.hpp"
#include "practice/vocabulary.hpp"

namespace sentential::practice {

/// Each item with its lookaheads, which LR(0) and SLR(1) leave empty.
using ItemMap = std::map<Item, WrittenSet>;

struct TrueState {
  ItemMap items;
  /// The kernel, and then the closure in the order added.
  std::vector<Item> order;
};

[[nodiscard]] std::vector<TrueState> true_states(LrSubject subject);

/// An item to a line, as `A -> a . B` or `[A → a·B, b/$]`. Throws `Unreadable`.
[[nodiscard]] ItemMap read_items(const Grammar& grammar, const Vocabulary& words, std::string_view text,
                                 bool has_lookaheads);

}  // namespace sentential::practice
