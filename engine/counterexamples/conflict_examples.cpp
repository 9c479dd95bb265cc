#include "counterexamples/conflict_examples.hpp"
#include "support/limits.hpp"

namespace sentential {

ConflictExamples::ConflictExamples(const GrammarMeasures& measures, std::shared_ptr<Contexts> contexts,
                                   std::uint32_t row, std::vector<Symbol> lookahead,
                                   std::vector<Choice> choices)
    : contexts_(std::move(contexts)),
      shared_(measures, *contexts_),
      context_(contexts_->of_row(row)),
      lookahead_(std::move(lookahead)),
      choices_(std::move(choices)) {}

FoundExamples ConflictExamples::pair(ExampleSearch::Goal goal, std::size_t budget) {
  std::vector<std::pair<Item, std::uint32_t>> items;
  std::vector<std::vector<Item>> starts;
  for (std::uint32_t choice = 0; choice < choices_.size() && starts.size() < limits::example_pairs;
       ++choice) {
    if (choices_[choice].is_spurious) continue;
    const std::size_t earlier = items.size();
    for (const Item item : choices_[choice].items) {
      for (std::size_t at = 0; at < earlier; ++at) starts.push_back({items[at].first, item});
      items.emplace_back(item, choice);
    }
  }
  ExampleSearch search(shared_, goal, lookahead_, budget);
  const std::optional<SearchResult> way = search.find(context_, starts);
  if (!way) return {{}, !search.is_out_of_budget() && starts.size() < limits::example_pairs};
  FoundExamples findings;
  for (const std::uint8_t side : {0, 1}) {
    std::optional<ExampleTree> tree = example_tree(shared_.measures, shared_.pieces, *way, side);
    if (!tree) return {{}, false};
    const auto source =
        std::find_if(items.begin(), items.end(), [&](auto each) { return each.first == tree->item; });
    findings.examples.push_back({source->second, std::move(*tree)});
  }
  return findings;
}

std::optional<Example> ConflictExamples::example(std::uint32_t choice, std::size_t budget) {
  std::vector<std::vector<Item>> starts;
  for (const Item item : choices_[choice].items) starts.push_back({item});
  for (const bool is_spurious : {false, true}) {
    if (choices_[choice].is_spurious && !is_spurious) continue;
    ExampleSearch search(shared_, ExampleSearch::Goal::nonunifying,
                         is_spurious ? std::vector<Symbol>{} : lookahead_, budget);
    if (const std::optional<SearchResult> way = search.find(context_, starts)) {
      std::optional<ExampleTree> tree = example_tree(shared_.measures, shared_.pieces, *way, 0);
      if (!tree) break;
      return Example{choice, std::move(*tree), is_spurious};
    }
    if (search.is_out_of_budget()) break;
  }
  return std::nullopt;
}

std::vector<Example> ConflictExamples::one_each(std::vector<Example> examples, std::size_t budget) {
  const std::size_t last_work = shared_.budget.spent() + 2 * budget;
  for (std::uint32_t choice = 0;
       choice < std::min(size_of(choices_), limits::examples_in_cell) && shared_.budget.spent() < last_work;
       ++choice) {
    if (std::any_of(examples.begin(), examples.end(),
                    [&](const Example& each) { return each.choice == choice; }))
      continue;
    if (std::optional<Example> found = example(choice, budget)) examples.push_back(std::move(*found));
  }
  std::sort(examples.begin(), examples.end(),
            [](const Example& a, const Example& b) { return a.choice < b.choice; });
  return examples;
}

}  // namespace sentential
