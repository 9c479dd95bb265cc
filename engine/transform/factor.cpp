// Left factoring (Dragon Book, algorithm 4.21), and its mirror image.
#include <algorithm>
#include <unordered_map>

#include "transform/passes.hpp"

namespace sentential {
namespace {

Alternative seen_from(Side side, Alternative alternative) {
  if (side == Side::right) std::reverse(alternative.begin(), alternative.end());
  return alternative;
}

/// The indices of the alternatives, grouped by their first (or last) symbol. Most groups have one member.
std::vector<std::vector<std::size_t>> groups_of(const Alternatives& alternatives, Side side) {
  std::vector<std::vector<std::size_t>> groups;
  std::unordered_map<Symbol, std::size_t> by_first;
  for (std::size_t at = 0; at < alternatives.size(); ++at) {
    const Alternative& each = alternatives[at];
    const Symbol first = each.empty() ? none<Symbol> : side == Side::left ? each.front() : each.back();
    const auto [group, is_new] = by_first.emplace(first, groups.size());
    if (is_new) groups.emplace_back();
    groups[group->second].push_back(at);
  }
  return groups;
}

/// Returns the new nonterminals, which may need factoring in turn.
std::vector<Symbol> factor_once(Workbench& bench, Side side, Symbol nonterminal, Definitions* known) {
  bench.set(nonterminal, bench[nonterminal]);
  bench.step("Drop the repeated alternatives of " + bench.text(nonterminal) + ".");
  const Alternatives original = bench[nonterminal];
  const auto groups = groups_of(original, side);
  if (groups.size() == original.size()) return {};

  std::vector<Symbol> made;
  std::vector<std::pair<Symbol, Alternatives>> definitions;
  std::string sentence;
  Alternatives factored;
  for (const std::vector<std::size_t>& group : groups) {
    Alternatives rests;
    for (const std::size_t at : group) rests.push_back(seen_from(side, original[at]));
    Alternative common = rests.front();
    for (const Alternative& rest : rests)
      common.erase(std::mismatch(common.begin(), common.end(), rest.begin(), rest.end()).first, common.end());
    if (group.size() > 1) {
      for (Alternative& rest : rests)
        rest = seen_from(side, {rest.begin() + static_cast<std::ptrdiff_t>(common.size()), rest.end()});
      std::stable_partition(rests.begin(), rests.end(),
                            [](const Alternative& rest) { return !rest.empty(); });
      Alternatives key = rests;
      std::sort(key.begin(), key.end());
      const bool is_known = known != nullptr && known->contains(key) && !bench[known->at(key)].empty();
      const Symbol rest = is_known ? known->at(key) : bench.add_nonterminal(nonterminal);
      if (!is_known) {
        made.push_back(rest);
        definitions.emplace_back(rest, std::move(rests));
        if (known != nullptr) (*known)[key] = rest;
      }
      if (sentence.size() < 200)
        sentence += (sentence.empty() ? "" : ", and ") + bench.text(seen_from(side, common)) +
                    (is_known ? ", where what differs is just " : ", leaving what differs to ") +
                    bench.text(rest);
      common.push_back(rest);
    }
    factored.push_back(seen_from(side, std::move(common)));
  }
  bench.set(nonterminal, std::move(factored));
  for (auto& [rest, alternatives] : definitions) bench.set(rest, std::move(alternatives));
  bench.step("In " + bench.text(nonterminal) + ", factor out the common " +
             (side == Side::left ? "prefix " : "suffix ") + sentence + ".");
  return made;
}

}  // namespace

void factor(Workbench& bench, Side side, Symbol nonterminal, Definitions* known) {
  for (std::vector<Symbol> pending{nonterminal}; !pending.empty();) {
    const Symbol next = pending.back();
    pending.pop_back();
    const std::vector<Symbol> made = factor_once(bench, side, next, known);
    pending.insert(pending.end(), made.rbegin(), made.rend());
  }
}

void factor(Workbench& bench, Side side) {
  for (const Symbol nonterminal : bench.nonterminals()) factor(bench, side, nonterminal, nullptr);
}

}  // namespace sentential
