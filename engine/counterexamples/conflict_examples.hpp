// Counterexamples for one conflict of an LL or LR table. A unifying counterexample is one sentence with two
// parse trees. A nonunifying counterexample has a separate sentence for each action.
#pragma once

#include "counterexamples/example_search.hpp"
#include "counterexamples/example_trees.hpp"

namespace sentential {

/// One action of a cell.
struct Choice {
  /// The conflict items that call for this action. In an LL table, the rule with the dot at 0.
  std::vector<Item> items;
  /// True if it is already known that no sentence needs this action on this lookahead.
  bool is_spurious = false;
};

struct Example {
  /// An index into the choices.
  std::uint32_t choice;
  ExampleTree tree;
  /// True if no sentence needs the action on the cell's lookahead, so the example uses another lookahead.
  bool is_spurious = false;
};

struct FoundExamples {
  /// In the order of the choices.
  std::vector<Example> examples;
  /// True if the search was complete. An empty `examples` then means that no example exists.
  bool is_complete = true;
};

/// Keeps a reference to the measures.
class ConflictExamples {
 public:
  ConflictExamples(const GrammarMeasures& measures, std::shared_ptr<Contexts> contexts, std::uint32_t row,
                   std::vector<Symbol> lookahead, std::vector<Choice> choices);

  /// A unifying counterexample: two trees of one sentence, whose parses first differ at this cell.
  [[nodiscard]] FoundExamples unifying(std::size_t budget) {
    return pair(ExampleSearch::Goal::unifying, budget);
  }
  /// A nonunifying counterexample: two actions that are both right after the same prefix and on this
  /// lookahead. In an LR table, that shows an LR(1) conflict.
  [[nodiscard]] FoundExamples nonunifying(std::size_t budget) {
    return pair(ExampleSearch::Goal::nonunifying, budget);
  }
  [[nodiscard]] std::optional<Example> example(std::uint32_t choice, std::size_t budget);
  /// Adds an example for each choice that has none in `examples` yet, as far as the budget allows.
  [[nodiscard]] std::vector<Example> one_each(std::vector<Example> examples, std::size_t budget);

 private:
  [[nodiscard]] FoundExamples pair(ExampleSearch::Goal goal, std::size_t budget);

  std::shared_ptr<Contexts> contexts_;
  SharedSearchData shared_;
  Context context_;
  std::vector<Symbol> lookahead_;
  std::vector<Choice> choices_;
};

}  // namespace sentential
