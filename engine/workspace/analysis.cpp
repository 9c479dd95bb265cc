#include "workspace/analysis.hpp"

#include "lr/bison_numbers.hpp"
#include "lr/fast/lalr.hpp"
#include "lr/fast/lr0.hpp"
#include "lr/ielr/ielr.hpp"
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
  if (method == Method::glr) method = Method::lalr1;
  if (const auto known = lr_tables_.find(method); known != lr_tables_.end()) return known->second;
  switch (facts_of(method).states) {
    case States::lr0: return keep(method, table_on_lr0(facts_of(method).reducing));
    case States::ielr1:
      build_unless_refused(ielr_refusal_, [&] { keep(method, ielr_table()); });
      return lr_tables_.at(method);
    case States::lr1:
      build_unless_refused(lr1_refusal_, [&] { build_lr1({}); });
      return lr_tables_.at(method);
    case States::none: break;
  }
  unreachable();
}

const LrTable& Analysis::keep(Method method, LrTable table) {
  // LR(0) and SLR(1) take LALR(1)'s numbers, and have rows for the states that it cuts off.
  const bool cuts = grammar_.conventions() == Conventions::bison && has_item_lookaheads(method);
  return lr_tables_
      .try_emplace(method, cuts ? without_cut_off_states(grammar_, std::move(table)) : std::move(table))
      .first->second;
}

LrTable Analysis::lalr_table_on(std::shared_ptr<const Automaton> automaton) const {
  Lookaheads lookaheads = (is_small(grammar_) ? lalr_lookaheads : fast_lalr_lookaheads)(
      grammar_, nullable_symbols(grammar_), *automaton);
  return {grammar_, std::move(automaton), std::move(lookaheads)};
}

LrTable Analysis::table_on_lr0(Reducing reducing) {
  const auto automaton = [&] {
    return grammar_.conventions() == Conventions::bison ? lr_table(Method::lalr1).shared_automaton() : lr0();
  };
  switch (reducing) {
    case Reducing::on_any: return {grammar_, automaton(), lr0_lookaheads(grammar_, *automaton())};
    case Reducing::on_follow: return {grammar_, automaton(), slr_lookaheads(grammar_, sets(), *automaton())};
    case Reducing::on_lookaheads: return lalr_table_on(lr0());
  }
  unreachable();
}

LrTable Analysis::ielr_table() {
  const LrTable& shown = lr_table(Method::lalr1);
  // A state that LALR(1) cuts off may be reached once another is split.
  LrTable lalr = shown.shared_automaton() == lr0() ? shown : lalr_table_on(lr0());
  std::optional<Automaton> split = ielr_automaton(grammar_, nullable_symbols(grammar_), lalr);
  return split ? lalr_table_on(std::make_shared<Automaton>(std::move(*split))) : std::move(lalr);
}

const std::shared_ptr<const Automaton>& Analysis::lr0() {
  if (!lr0_automaton_) {
    build_unless_refused(lr0_refusal_, [&] {
      Automaton built = is_small(grammar_) ? items(grammar_) : fast_lr0_automaton(grammar_);
      if (grammar_.conventions() == Conventions::bison)
        built = with_bison_numbers(grammar_, {std::move(built), {{0, 0}, {}}}).automaton;
      lr0_automaton_ = std::make_shared<Automaton>(std::move(built));
    });
  }
  return lr0_automaton_;
}

void Analysis::build_lr1(Lr1Limits most) {
  // LR(1) has at least as many states as LR(0), and those are counted far sooner.
  const auto refuse_by_lr0 = [&] {
    if (is_lalr_merged_lr1() && lr0()->states().size() > most.states) exceed(most.states, "LR states");
  };
  if (lr0_automaton_ || lr0_refusal_) refuse_by_lr0();
  Lr1Automaton built = is_small(grammar_) ? lr1_items(grammar_, sets(), most.states)
                                          : fast_lr1_automaton(grammar_, sets(), most, refuse_by_lr0);
  if (grammar_.conventions() == Conventions::bison) built = with_bison_numbers(grammar_, std::move(built));
  keep(Method::lr1,
       {grammar_, std::make_shared<Automaton>(std::move(built.automaton)), std::move(built.lookaheads)});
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
    case States::ielr1: {
      const States states = facts_of(method).states;
      if (!kernel_lookaheads_.contains(states))
        kernel_lookaheads_.emplace(
            states, lalr_kernel_lookaheads(grammar_, sets().nullable(), lr_table(method).automaton()));
      return kernel_lookaheads_.at(states)[item];
    }
    case States::lr1: return lr_table(method).kernel_lookaheads(item);
    case States::none: break;
  }
  unreachable();
}

}  // namespace sentential
