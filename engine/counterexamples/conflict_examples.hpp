// The examples for one cell of an LL or LR table: one sentence with two trees, or else one for each action.
#pragma once

#include "counterexamples/example_search.hpp"
#include "counterexamples/example_trees.hpp"

namespace sentential {

/// One action of a cell.
struct Choice {
  /// Any of them takes it. In an LL table, the rule with the dot at 0.
  std::vector<Item> items;
  /// Whether it is known beforehand that no sentence takes it on this lookahead.
  bool is_spurious = false;
};

struct Example {
  /// An index into the choices.
  std::uint32_t choice;
  ExampleTree tree;
  /// If so, it is taken on another lookahead.
  bool is_spurious = false;
};

struct Findings {
  /// In the order of the choices.
  std::vector<Example> examples;
  /// Whether finding none proves that there are none.
  bool is_complete = true;
};

/// Keeps a reference to the measures.
class ConflictExamples {
 public:
  ConflictExamples(const Measures& measures, std::shared_ptr<Contexts> contexts, std::uint32_t row,
                   std::vector<Symbol> lookahead, std::vector<Choice> choices);

  /// Two trees of one sentence, which the parser cannot tell apart before this cell.
  [[nodiscard]] Findings unifying(std::size_t budget) { return pair(ExampleSearch::Goal::unifying, budget); }
  /// Two choices that are both right after one prefix and on this lookahead. That is an LR(1) conflict.
  [[nodiscard]] Findings nonunifying(std::size_t budget) {
    return pair(ExampleSearch::Goal::nonunifying, budget);
  }
  [[nodiscard]] std::optional<Example> example(std::uint32_t choice, std::size_t budget);
  /// Adds one for each other choice that a sentence takes.
  [[nodiscard]] std::vector<Example> one_each(std::vector<Example> examples, std::size_t budget);

 private:
  [[nodiscard]] Findings pair(ExampleSearch::Goal goal, std::size_t budget);

  std::shared_ptr<Contexts> contexts_;
  SharedSearchData shared_;
  Context context_;
  std::vector<Symbol> lookahead_;
  std::vector<Choice> choices_;
};

}  // namespace sentential
