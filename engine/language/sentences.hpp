// The sentences of a grammar, shortest first and then in the order of the terminals, each of them once.
#pragma once

#include "grammar/grammar.hpp"

namespace sentential {

struct Sentences {
  std::vector<std::vector<Symbol>> found;
  /// Whether the language has no others.
  bool is_complete = false;
  bool is_out_of_budget = false;
};

/// At most `count`, none of them with the terminal `avoided`.
[[nodiscard]] Sentences shortest_sentences(const Grammar& grammar, std::size_t count,
                                           Symbol avoided = none<Symbol>);

}  // namespace sentential
