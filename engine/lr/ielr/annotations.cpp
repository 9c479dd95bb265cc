#include "lr/ielr/annotations.hpp"

#include "lr/fast/lalr.hpp"

namespace sentential {

Annotations::Annotations(const Grammar& grammar, const SymbolFlags& nullable, const LrTable& lalr)
    : grammar_(grammar),
      nullable_(nullable),
      lr0_(lalr.automaton()),
      follows_(grammar, nullable, lr0_),
      annotations_(lr0_.states().size()) {
  for (const auto* places : {&lalr.conflicts().remaining, &lalr.conflicts().settled}) {
    for (const CellPlace place : *places) {
      const auto state = id_at<StateId>(place.row);
      Inadequacy& inadequacy = inadequacies_.emplace_back(Inadequacy{id_at<Symbol>(place.column), {}});
      lalr.read_unsettled(state, inadequacy.terminal, inadequacy.cell);
      Annotation annotation{&inadequacy, {}};
      for (const RuleId rule : inadequacy.cell.reductions) {
        // The paper finds this out only where the rule begins. Asking first spares a walk from each conflict
        // between operators, and those are most.
        const bool is_always = follows_.follows_everywhere(grammar.lhs(rule), inadequacy.terminal);
        annotation.contributions.push_back(
            is_always ? Contribution{true}
            : grammar.body(rule).empty()
                ? of_closure(state, grammar.lhs(rule), inadequacy.terminal)
                : of_kernel_item(state, grammar.last_item(rule), inadequacy.terminal));
      }
      annotate_backward(state, std::move(annotation));
    }
  }
}

bool Annotations::can_have(StateId state, std::uint32_t place, Symbol terminal) {
  if (!lalr_kernels_) lalr_kernels_ = lalr_kernel_lookaheads(grammar_, nullable_, lr0_);
  return (*lalr_kernels_)[lr0_.kernels.start(state) + place].contains(terminal);
}

Contribution Annotations::of_kernel_item(StateId state, Item item, Symbol terminal) {
  if (grammar_.rule_of(item) == start_rule) return {terminal == grammar_.end_marker()};
  const auto kernel = lr0_.kernels[state];
  const auto place =
      static_cast<std::uint32_t>(std::find(kernel.begin(), kernel.end(), item) - kernel.begin());
  return can_have(state, place, terminal) ? Contribution{false, {place}} : Contribution{};
}

Contribution Annotations::of_closure(StateId state, Symbol lhs, Symbol terminal) {
  if (follows_.always_follows(state, lhs, terminal)) return {true};
  Contribution contribution;
  for (const std::uint32_t place : follows_.kernel_items(state, lhs)) {
    if (can_have(state, place, terminal)) contribution.items.push_back(place);
  }
  return contribution;
}

Contribution Annotations::seen_from(StateId source, StateId state, std::uint32_t place, Symbol terminal) {
  budget_.spend();
  const Item before = retreat(lr0_.kernels[state][place]);
  const RuleId rule = grammar_.rule_of(before);
  return grammar_.dot(before) > 0 || rule == start_rule ? of_kernel_item(source, before, terminal)
                                                        : of_closure(source, grammar_.lhs(rule), terminal);
}

// The parser does the same whichever of the possible reductions are there, so no split can matter.
bool Annotations::is_split_stable(const Annotation& annotation) {
  const std::vector<Contribution>& contributions = annotation.contributions;
  std::vector<std::uint32_t> bits(contributions.size());
  std::uint32_t subsets = 1;
  for (std::size_t at = 0; at < contributions.size(); ++at) {
    if (contributions[at].items.empty()) continue;
    // To keep an annotation is always safe.
    constexpr std::uint32_t most_subsets = 64;
    if (subsets == most_subsets) return false;
    bits[at] = subsets;
    subsets *= 2;
  }
  const auto action_with = [&](std::uint32_t subset) {
    return dominant(*annotation.inadequacy,
                    [&](std::size_t at) { return contributions[at].is_always || (bits[at] & subset) != 0; });
  };
  const std::uint32_t action = subsets > 1 ? action_with(0) : 0;
  for (std::uint32_t subset = 1; subset < subsets; ++subset) {
    if (action_with(subset) != action) return false;
  }
  return true;
}

void Annotations::annotate_backward(StateId state, Annotation annotation) {
  const Inadequacy* inadequacy = annotation.inadequacy;
  // The annotations whose predecessors are still to do, by state and index.
  std::vector<std::pair<StateId, std::size_t>> pending;
  const auto add = [&](StateId to, Annotation added) {
    if (is_split_stable(added)) return;
    std::vector<Annotation>& list = annotations_[to];
    for (auto each = list.rbegin(); each != list.rend() && each->inadequacy == inadequacy; ++each) {
      budget_.spend();
      if (each->contributions == added.contributions) return;
    }
    if (++count_ > limits::ielr_annotations) exceed(limits::ielr_annotations, "annotations of IELR(1)");
    pending.emplace_back(to, list.size());
    list.push_back(std::move(added));
  };
  add(state, std::move(annotation));
  while (!pending.empty()) {
    const auto [here, index] = pending.back();
    pending.pop_back();
    if (!paths_) paths_.emplace(lr0_);
    for (const StateId source : paths_->sources(here)) {
      Annotation earlier{inadequacy, {}};
      for (const Contribution& later : annotations_[here][index].contributions) {
        Contribution& all = earlier.contributions.emplace_back(Contribution{later.is_always});
        for (const std::uint32_t place : later.items) {
          const Contribution one = seen_from(source, here, place, inadequacy->terminal);
          all.is_always = all.is_always || one.is_always;
          all.items.insert(all.items.end(), one.items.begin(), one.items.end());
        }
        if (all.is_always) all.items.clear();
        std::sort(all.items.begin(), all.items.end());
        all.items.erase(std::unique(all.items.begin(), all.items.end()), all.items.end());
      }
      add(source, std::move(earlier));
    }
  }
}

}  // namespace sentential
