// The sets and tables of one grammar. Each is computed on first use, and only here.
#pragma once

#include <map>
#include <memory>
#include <optional>

#include "counterexamples/measures.hpp"
#include "ll/ll1_table.hpp"
#include "ll/llk_table.hpp"
#include "lr/fast/lr1.hpp"
#include "lr/lr_table.hpp"
#include "lr/paths.hpp"
#include "precedence/operator_table.hpp"
#include "workspace/methods.hpp"

namespace sentential {

/// Keeps a reference to the grammar. Results live as long as the `Analysis`, unless a comment says otherwise.
class Analysis {
 public:
  explicit Analysis(const Grammar& grammar) : grammar_(grammar) {}
  Analysis(const Analysis&) = delete;
  Analysis& operator=(const Analysis&) = delete;

  [[nodiscard]] const Grammar& grammar() const { return grammar_; }

  [[nodiscard]] const FirstFollow& sets();
  /// LAST and PRECEDE.
  [[nodiscard]] const FirstFollow& mirrored_sets();
  [[nodiscard]] const Ll1Table& ll1_table();
  /// FIRST_k and FOLLOW_k. They and the LL(k) table are kept only until another k is asked for.
  [[nodiscard]] FirstFollowK& sets(std::uint32_t k);
  /// The strong LL(k) table, or the full one if the strong table has conflicts that the full one may avoid.
  [[nodiscard]] const LlkTable& llk_table(std::uint32_t k);
  [[nodiscard]] const LeastK& least_lookahead();
  [[nodiscard]] const OperatorTable& operator_table();
  [[nodiscard]] const GrammarMeasures& measures();

  /// `method` has to be an LR method, here and in the next three.
  [[nodiscard]] const LrTable& lr_table(Method method);
  [[nodiscard]] const Paths& paths(Method method);
  /// Flags the items that add nothing to the method's closures (see `barren_items`). Empty means none.
  [[nodiscard]] IdVector<Item, bool> barren(Method method);
  /// The lookaheads of the item at that index in `kernels.values()`. For a method whose items have some.
  [[nodiscard]] TerminalSet kernel_lookaheads(Method method, std::size_t item);

  /// The canonical LR(1) table, or null if it has more than `most_states` or they are very large.
  [[nodiscard]] const LrTable* small_lr1_table(std::size_t most_states);

  /// Whether LALR(1) is exactly LR(1) with the states of equal cores merged. Merging adds only reduce/reduce
  /// conflicts, so every shift/reduce conflict of LALR(1) is then one of LR(1) too. That fails only where an
  /// unproductive symbol keeps some LR(0) item out of all the LR(1) states.
  [[nodiscard]] bool is_lalr_merged_lr1();
  /// Whether the grammar is LR(1), where the LALR(1) table alone shows that.
  [[nodiscard]] std::optional<bool> is_lr1_by_lalr();

 private:
  /// With all its states, also where a table cuts some off.
  [[nodiscard]] const std::shared_ptr<const Automaton>& lr0();
  [[nodiscard]] LrTable lalr_table_on(std::shared_ptr<const Automaton> automaton) const;
  [[nodiscard]] LrTable table_on_lr0(Reducing reducing);
  [[nodiscard]] LrTable ielr_table();
  const LrTable& keep(Method method, LrTable table);
  void build_lr1(Lr1Limits most);

  const Grammar& grammar_;
  std::optional<FirstFollow> sets_;
  std::optional<FirstFollow> mirrored_sets_;
  std::optional<Ll1Table> ll1_table_;
  std::optional<FirstFollowK> sets_k_;
  std::optional<LlkTable> llk_table_;
  std::optional<LeastK> least_k_;
  std::optional<OperatorTable> operator_table_;
  std::optional<GrammarMeasures> measures_;
  std::shared_ptr<const Automaton> lr0_automaton_;
  std::map<Method, LrTable> lr_tables_;
  std::map<States, Paths> paths_;
  std::map<States, TerminalSets> kernel_lookaheads_;
  /// Reaching a limit takes long, so the error is cached and thrown again.
  std::exception_ptr lr0_refusal_;
  std::exception_ptr ielr_refusal_;
  std::exception_ptr lr1_refusal_;
  /// The largest `most_states` for which `small_lr1_table` has given null.
  std::size_t lr1_states_exceed_ = 0;
};

}  // namespace sentential
