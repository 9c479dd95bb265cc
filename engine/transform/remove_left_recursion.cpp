// The textbook's ordered substitution (Dragon Book, algorithm 4.19), within each group of nonterminals that
// are left-recursive through each other. That can be exponential, and where it grows too much the group
// gets the left-corner transformation instead, which is quadratic (Moore, 2000).
#include <algorithm>
#include <unordered_map>

#include "transform/expose_recursion.hpp"
#include "transform/passes.hpp"

namespace sentential {
namespace {

using Group = std::vector<Symbol>;
using Places = std::unordered_map<Symbol, std::size_t>;

/// Courses teach substitution, so it is used unless it gives this many rules more than four times the
/// original.
constexpr std::size_t tolerated_rules = 200;
/// The largest group for substitution. In a longer cycle the rules stay few, but become very long.
constexpr std::size_t largest_substituted = 100;

Places places_in(const Group& group) {
  Places places;
  for (const Symbol member : group) places.emplace(member, places.size());
  return places;
}

/// The place of the alternative's first symbol in the group, or the group's size.
std::size_t first_place(const Alternative& alternative, const Places& places) {
  const auto found = alternative.empty() ? places.end() : places.find(alternative.front());
  return found == places.end() ? places.size() : found->second;
}

/// Estimates the result's size by simulating the substitution on counts of rules by first symbol.
bool substitution_stays_small(Workbench& bench, const Group& group, const Places& places) {
  std::size_t before = 0;
  for (const Symbol member : group) before += bench[member].size();
  const std::size_t most = 4 * before + tolerated_rules;
  std::vector<std::map<std::size_t, std::size_t>> counts(group.size());
  std::size_t total = 0;
  for (std::size_t at = 0; at < group.size(); ++at) {
    auto& own = counts[at];
    for (const Alternative& alternative : bench[group[at]]) ++own[first_place(alternative, places)];
    while (!own.empty() && own.begin()->first < at) {
      const auto [earlier, times] = *own.begin();
      own.erase(own.begin());
      if (times > most) return false;
      for (const auto& [first, count] : counts[earlier])
        own[first] += std::min<std::uint64_t>(std::uint64_t{times} * count, most + 1);
      bench.spend(counts[earlier].size());
    }
    for (const auto& [first, count] : own) total += count;
    if (total > most) return false;
    own.erase(at);
  }
  return true;
}

// A → A α | β  becomes  A → β A'  and  A' → α A' | ε.
void remove_direct(Workbench& bench, Symbol nonterminal) {
  const auto is_recursive = [&](const Alternative& each) {
    return !each.empty() && each.front() == nonterminal;
  };
  if (std::none_of(bench[nonterminal].begin(), bench[nonterminal].end(), is_recursive)) return;
  const Symbol tail = bench.add_nonterminal(nonterminal);
  Alternatives starts;
  Alternatives repeats;
  for (const Alternative& each : bench[nonterminal]) {
    const bool repeats_it = is_recursive(each);
    (repeats_it ? repeats : starts)
        .push_back(joined(std::span(each).subspan(repeats_it ? 1 : 0), {&tail, 1}));
  }
  repeats.emplace_back();
  bench.set(nonterminal, std::move(starts));
  bench.set(tail, std::move(repeats));
  const std::string name = bench.text(nonterminal);
  bench.step(name + " begins with itself, so start with the rest and let " + bench.text(tail) +
             " repeat what followed " + name + ".");
}

void substitute_in_order(Workbench& bench, const Group& group, const Places& places) {
  for (std::size_t at = 0; at < group.size(); ++at) {
    while (true) {
      std::size_t earliest = at;
      for (const Alternative& each : bench[group[at]])
        earliest = std::min(earliest, first_place(each, places));
      if (earliest == at) break;
      substitute_leading(bench, group[earliest], group[at]);

      bench.step(bench.text(group[at]) + " is left-recursive through " + bench.text(group[earliest]) +
                 ", so put that one's alternatives in its place at the start.");
    }
    remove_direct(bench, group[at]);
  }
}

/// The members that something other than the group's own recursion uses.
Group used_from_outside(Workbench& bench, const Group& group, const Places& places) {
  std::unordered_set<Symbol> used{bench.start()};
  bench.spend(bench.size());
  for (const Symbol nonterminal : bench.nonterminals()) {
    for (const Alternative& each : bench[nonterminal]) {
      if (!each.empty()) used.insert(each.begin() + (places.contains(nonterminal) ? 1 : 0), each.end());
    }
  }
  Group kept = group;
  std::erase_if(kept, [&](Symbol member) { return !used.contains(member); });
  return kept.empty() ? Group{group.front()} : kept;
}

// With A_B for the rest of an A once a B has been found at its start:
//   B → β, with β not in the group, gives A → β A_B;   C → B γ gives A_B → γ A_C;   and A_A → ε.
void transform_left_corners(Workbench& bench, const Group& group, const Places& places) {
  const Group kept = used_from_outside(bench, group, places);
  std::vector<Alternatives> original;
  for (const Symbol member : group) {
    original.push_back(bench[member]);
    bench.set(member, {});
  }
  for (const Symbol goal : kept) {
    Group rests;
    for (const Symbol member : group)
      rests.push_back(bench.add_nonterminal(goal, bench.name(goal) + "_" + bench.name(member)));
    // The last is for the goal itself.
    std::vector<Alternatives> made(group.size() + 1);
    for (std::size_t at = 0; at < group.size(); ++at) {
      for (const Alternative& each : original[at]) {
        const std::size_t first = first_place(each, places);
        made[first].push_back(joined(std::span(each).subspan(first < group.size() ? 1 : 0), {&rests[at], 1}));
      }
    }
    made[places.at(goal)].emplace_back();
    bench.set(goal, std::move(made.back()));
    for (std::size_t at = 0; at < group.size(); ++at) bench.set(rests[at], std::move(made[at]));
  }
  bench.step("Substitution would blow up on " + bench.list(group) +
             ", so use left corners: A_B is the rest of an A that begins with a B.");
}

}  // namespace

void remove_left_recursion(Workbench& bench) {
  if (left_recursive_groups(bench).empty()) return;
  // Left recursion without a base case cannot be rewritten, so unproductive symbols are removed first.
  remove_unproductive(bench);
  expose_left_recursion(bench);
  for (const Group& group : left_recursive_groups(bench)) {
    const Places places = places_in(group);
    if (group.size() <= largest_substituted && substitution_stays_small(bench, group, places)) {
      substitute_in_order(bench, group, places);
    } else {
      transform_left_corners(bench, group, places);
    }
  }
}

}  // namespace sentential
