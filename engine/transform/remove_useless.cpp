// Unproductive symbols go first, since removing their rules can make others unreachable.
#include <algorithm>

#include "transform/passes.hpp"

namespace sentential {
namespace {

std::vector<Symbol> nonterminals_without(const Workbench& bench, const SymbolFlags& flags) {
  std::vector<Symbol> lacking = bench.nonterminals();
  std::erase_if(lacking, [&](Symbol symbol) { return flags[symbol]; });
  return lacking;
}

}  // namespace

void remove_unproductive(Workbench& bench) {
  const Snapshot now = bench.snapshot();
  const SymbolFlags productive = now.translate(productive_symbols(now.grammar), bench.symbol_count());
  if (!productive[bench.start()]) {
    throw Error(ErrorCode::not_applicable, cite(bench.name(bench.start())) +
                                               " derives no string of terminals, so no rule would be left.");
  }
  const std::vector<Symbol> useless = nonterminals_without(bench, productive);
  for (const Symbol nonterminal : bench.nonterminals()) {
    Alternatives kept = bench[nonterminal];
    if (std::erase_if(kept, [&](const Alternative& each) { return !all_flagged(productive, each); }) > 0)
      bench.set(nonterminal, std::move(kept));
  }
  bench.step(useless.empty() ? "Remove the rules that use a nonterminal with no rule left."
                             : "Remove " + bench.list(useless) +
                                   (useless.size() == 1 ? ", which derives" : ", which derive") +
                                   " no string of terminals, with every rule that uses " +
                                   (useless.size() == 1 ? "it." : "them."));
}

void remove_unreachable(Workbench& bench) {
  const Snapshot now = bench.snapshot();
  const auto useless =
      nonterminals_without(bench, now.translate(reachable_symbols(now.grammar), bench.symbol_count()));
  for (const Symbol nonterminal : useless) bench.set(nonterminal, {});
  bench.step("Remove " + bench.list(useless) + ", which no derivation from " + bench.text(bench.start()) +
             " reaches.");
}

void remove_useless(Workbench& bench) {
  remove_unproductive(bench);
  remove_unreachable(bench);
}

}  // namespace sentential
