// The left contexts of a derivation. The counterexample search grows a derivation outward from a conflict
// item, and may use only contexts from which the parser reaches the conflict's cell.
#pragma once

#include <map>

#include "ll/predictor.hpp"
#include "lr/paths.hpp"
#include "support/budget.hpp"
#include "support/interner.hpp"

namespace sentential {

/// What is known at the left edge of a derivation: a set of LR states, or a row of an LL table.
enum class Context : std::uint32_t {};

/// An item with the dot before a nonterminal, and the context narrowed to where that item occurs.
struct Caller {
  Item item;
  Context context;
};

class Contexts {
 public:
  Contexts() = default;
  virtual ~Contexts() = default;
  Contexts(const Contexts&) = delete;
  Contexts& operator=(const Contexts&) = delete;

  /// True for LL, where the parser has already chosen every rule around the conflict. An LR parser has not.
  [[nodiscard]] virtual bool is_top_down() const = 0;
  [[nodiscard]] virtual Context of_row(std::uint32_t row) = 0;
  /// The context's items with the dot before `nonterminal`. This and the next two methods add their work to
  /// `budget`, and their results stay valid after later calls.
  [[nodiscard]] virtual std::span<const Caller> callers(Context context, Symbol nonterminal,
                                                        Budget& budget) = 0;
  /// The kernel items with any nonterminal after the dot.
  [[nodiscard]] virtual std::span<const Caller> kernel_callers(Context /*context*/, Budget& /*budget*/) {
    return {};
  }
  /// The context one symbol further to the left: for LR, the predecessors of the states.
  [[nodiscard]] virtual Context before(Context context, Budget& /*budget*/) { return context; }
  /// The length of the shortest viable prefix that reaches the context.
  [[nodiscard]] virtual std::uint32_t depth(Context /*context*/) const { return 0; }
};

/// LR contexts. Each is the set of all states that fit, so that the search does not branch on states.
/// Keeps references to the grammar and the paths.
class StateContexts final : public Contexts {
 public:
  StateContexts(const Grammar& grammar, const Paths& paths) : grammar_(grammar), paths_(paths) {}

  [[nodiscard]] bool is_top_down() const override { return false; }
  Context of_row(std::uint32_t row) override { return context_of(std::array{id_at<StateId>(row)}); }
  std::span<const Caller> callers(Context context, Symbol nonterminal, Budget& budget) override;
  std::span<const Caller> kernel_callers(Context context, Budget& budget) override {
    return callers(context, none<Symbol>, budget);
  }
  Context before(Context context, Budget& budget) override;
  /// States are numbered breadth first, so the first state of a set is the nearest to the start.
  [[nodiscard]] std::uint32_t depth(Context context) const override {
    return paths_.depth(sets_[index_of(context)].front());
  }

 private:
  Context context_of(std::span<const StateId> states) { return id_at<Context>(sets_.intern(states).first); }

  const Grammar& grammar_;
  const Paths& paths_;
  Interner<StateId> sets_;
  std::map<std::pair<Context, Symbol>, std::vector<Caller>> callers_;
  std::map<Context, Context> before_;
};

class RowContexts final : public Contexts {
 public:
  RowContexts(const Grammar& grammar, const Predictor& table);

  [[nodiscard]] bool is_top_down() const override { return true; }
  Context of_row(std::uint32_t row) override { return id_at<Context>(row); }
  std::span<const Caller> callers(Context context, Symbol /*nonterminal*/, Budget& /*budget*/) override {
    return callers_[context];
  }

 private:
  Rows<Context, Caller> callers_;
};

}  // namespace sentential
