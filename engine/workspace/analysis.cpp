#include "workspace/analysis.hpp"

#include "lr/fast/lalr.hpp"
#include "lr/fast/lr0.hpp"
#include "lr/items.hpp"
#include "lr/lookaheads.hpp"

namespace sentential {
namespace {

/// Runs `build`, unless it has reached a limit before. Then that error is thrown again.
template <class Build>
void build_unless_refused(std::exception_ptr& refusal, Build build) {
  if (refusal) std::rethrow_exception(refusal);
  try {
    build();
  } catch (const Error&) {
    refusal = std::current_exception();
    throw;
  }
}

/// A small grammar gets the textbook's LR algorithms, and any other the tuned ones. The results are equal.
bool is_small(const Grammar& grammar) { return grammar.item_count() <= limits::textbook_items; }

}  // namespace

const FirstFollow& Analysis::sets() { return sets_ ? *sets_ : sets_.emplace(grammar()); }

const FirstFollow& Analysis::mirrored_sets() {
  return mirrored_sets_ ? *mirrored_sets_ : mirrored_sets_.emplace(grammar(), Direction::backward);
}

const Ll1Table& Analysis::ll1_table() {
  return ll1_table_ ? *ll1_table_ : ll1_table_.emplace(grammar(), sets());
}

const OperatorTable& Analysis::operator_table() {
  return operator_table_ ? *operator_table_ : operator_table_.emplace(grammar());
}

const GrammarMeasures& Analysis::measures() {
  return measures_ ? *measures_ : measures_.emplace(grammar(), sets(), grammar().reserved_token());
}

FirstFollowK& Analysis::sets(std::uint32_t k) {
  if (sets_k_ && sets_k_->k() == k) return *sets_k_;
  llk_table_.reset();
  return sets_k_.emplace(grammar(), k, limits::llk_work);
}

const LlkTable& Analysis::llk_table(std::uint32_t k) {
  // Each table works on a copy, so that its budget does not depend on what was asked before.
  const auto build = [&](LlkTable::Kind kind) {
    FirstFollowK copy = sets(k);
    return LlkTable(grammar(), copy, kind);
  };
  if (sets_k_ && sets_k_->k() == k && llk_table_) return *llk_table_;
  LlkTable strong = build(LlkTable::Kind::strong);
  const bool may_do_better =
      k > 1 && strong.conflicts().contested > 0 && least_lookahead().left_recursive == none<Symbol>;
  return llk_table_.emplace(may_do_better ? build(LlkTable::Kind::full) : std::move(strong));
}

const LeastK& Analysis::least_lookahead() {
  return least_k_ ? *least_k_ : least_k_.emplace(least_k(grammar(), ll1_table().conflicts().contested == 0));
}

const LrTable& Analysis::lr_table(Method method) {
  if (const auto known = lr_tables_.find(method); known != lr_tables_.end()) return known->second;
  switch (facts_of(method).states) {
    case States::lr0: {
      Lookaheads lookaheads = lookaheads_on_lr0(facts_of(method).reducing);
      return lr_tables_.try_emplace(method, grammar_, lr0_automaton_, std::move(lookaheads)).first->second;
    }
    case States::lr1:
      build_unless_refused(lr1_refusal_, [&] { build_lr1({}); });
      return lr_tables_.at(Method::lr1);
    case States::none: break;
  }
  unreachable();
}

Lookaheads Analysis::lookaheads_on_lr0(Reducing reducing) {
  const Automaton& automaton = lr0();
  switch (reducing) {
    case Reducing::on_any: return lr0_lookaheads(grammar_, automaton);
    case Reducing::on_follow: return slr_lookaheads(grammar_, sets(), automaton);
    case Reducing::on_lookaheads:
      return (is_small(grammar_) ? lalr_lookaheads : fast_lalr_lookaheads)(
          grammar_, nullable_symbols(grammar_), automaton);
  }
  unreachable();
}

const Automaton& Analysis::lr0() {
  if (!lr0_automaton_) {
    build_unless_refused(lr0_refusal_, [&] {
      lr0_automaton_ =
          std::make_shared<Automaton>(is_small(grammar_) ? items(grammar_) : fast_lr0_automaton(grammar_));
    });
  }
  return *lr0_automaton_;
}

void Analysis::build_lr1(Lr1Limits most) {
  // LR(1) has at least as many states as LR(0), and those are counted far sooner.
  const auto refuse_by_lr0 = [&] {
    if (is_lalr_merged_lr1() && lr0().states().size() > most.states) exceed(most.states, "LR states");
  };
  if (lr0_automaton_ || lr0_refusal_) refuse_by_lr0();
  Lr1Automaton built = is_small(grammar_) ? lr1_items(grammar_, sets(), most.states)
                                          : fast_lr1_automaton(grammar_, sets(), most, refuse_by_lr0);
  lr_tables_.try_emplace(Method::lr1, grammar_, std::make_shared<Automaton>(std::move(built.automaton)),
                         std::move(built.lookaheads));
}

const LrTable* Analysis::small_lr1_table(std::size_t most_states) {
  if (most_states <= lr1_states_exceed_) return nullptr;
  try {
    if (!lr_tables_.contains(Method::lr1)) build_lr1({most_states, limits::small_lr1_work});
  } catch (const Error&) {
    lr1_states_exceed_ = most_states;
    return nullptr;
  } catch (const std::bad_alloc&) {
    return nullptr;
  }
  const LrTable& table = lr_table(Method::lr1);
  return table.automaton().states().size() <= most_states ? &table : nullptr;
}

bool Analysis::is_lalr_merged_lr1() {
  const IdVector<Item, bool> flags = barren(Method::lr1);
  return std::find(flags.begin(), flags.end(), true) == flags.end();
}

std::optional<bool> Analysis::is_lr1_by_lalr() {
  const Conflicts& conflicts = lr_table(Method::lalr1).conflicts();
  if (conflicts.contested == 0) return true;
  if (conflicts.shift_reduce + conflicts.resolved > 0 && is_lalr_merged_lr1()) return false;
  return std::nullopt;
}

const Paths& Analysis::paths(Method method) {
  const States states = facts_of(method).states;
  if (const auto known = paths_.find(states); known != paths_.end()) return known->second;
  return paths_.try_emplace(states, lr_table(method).automaton()).first->second;
}

IdVector<Item, bool> Analysis::barren(Method method) {
  return has_canonical_states(method) ? barren_items(grammar_, sets()) : IdVector<Item, bool>{};
}

TerminalSet Analysis::kernel_lookaheads(Method method, std::size_t item) {
  switch (facts_of(method).states) {
    case States::lr0:
      if (!lalr_kernels_) lalr_kernels_ = lalr_kernel_lookaheads(grammar_, sets().nullable(), lr0());
      return (*lalr_kernels_)[item];
    case States::lr1: return lr_table(method).kernel_lookaheads(item);
    case States::none: break;
  }
  unreachable();
}

}  // namespace sentential
