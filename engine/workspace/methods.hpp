// The table of parsing methods. What differs between methods is a field of `MethodFacts`. The page gets
// this table through the operation `catalog`.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string_view>

#include "support/names.hpp"

namespace sentential {

/// The page lists them in this order.
enum class Method : std::uint8_t {
  ll1,
  llk,
  descent,
  backtrack,
  precedence,
  lr0,
  slr1,
  lalr1,
  ielr1,
  lr1,
  earley,
  glr
};

enum class Family : std::uint8_t { top_down, bottom_up, general };

/// The routine that reads an input. `Workspace::run` has a case for each.
enum class Driver : std::uint8_t { predictive, backtracking, operator_precedence, lr, earley, glr };

/// `table_of` has a case for each.
enum class TableKind : std::uint8_t { none, ll1, llk, precedence, lr };

/// The item sets of an LR method. Methods with the same ones share their state numbers.
enum class States : std::uint8_t { none, lr0, ielr1, lr1 };

/// On which terminals an LR method reduces. `Analysis::table_on_lr0` has a case for each.
enum class Reducing : std::uint8_t {
  on_any,
  on_follow,
  /// On the item's own lookaheads, which are just the terminals that can follow it in this state.
  on_lookaheads
};

struct MethodFacts {
  /// The identifier used in requests and links.
  std::string_view name;
  std::string_view label;
  /// For the picker, if the label is long.
  std::string_view short_label{};
  Family family{};
  Driver driver{};
  TableKind table = TableKind::none;
  States states = States::none;
  Reducing reducing{};
  /// Whether the method defines a grammar class, such as LL(1), that gets a verdict and an exercise.
  bool is_class = false;
  /// Whether its steps show procedures and calls.
  bool shows_calls = false;
  /// The next stronger method. Its conflicts are a subset of this method's.
  std::optional<Method> stronger{};
  /// For a method without a table, why it has none.
  std::string_view instead_of_table{};
  /// What panic mode and phrase-level recovery need and this parser lacks. Empty if they suit it.
  std::string_view recovery_obstacle{};

  [[nodiscard]] constexpr bool takes_k() const { return table == TableKind::llk; }
  [[nodiscard]] constexpr bool takes_cutoff() const { return driver == Driver::backtracking; }
  [[nodiscard]] constexpr bool counts_trees() const {
    return driver == Driver::earley || driver == Driver::glr;
  }
};

[[nodiscard]] constexpr MethodFacts lr_method_facts(std::string_view name, std::string_view label,
                                                    States states, Reducing reducing,
                                                    std::optional<Method> stronger) {
  return {.name = name,
          .label = label,
          .family = Family::bottom_up,
          .driver = Driver::lr,
          .table = TableKind::lr,
          .states = states,
          .reducing = reducing,
          .is_class = true,
          .stronger = stronger};
}

[[nodiscard]] constexpr MethodFacts facts_of(Method method) {
  switch (method) {
    case Method::ll1:
      return {.name = "ll1",
              .label = "LL(1)",
              .family = Family::top_down,
              .driver = Driver::predictive,
              .table = TableKind::ll1,
              .is_class = true,
              .stronger = Method::llk};
    case Method::llk:
      return {.name = "llk",
              .label = "LL(k)",
              .family = Family::top_down,
              .driver = Driver::predictive,
              .table = TableKind::llk};
    case Method::descent:
      return {.name = "descent",
              .label = "Recursive descent",
              .short_label = "Descent",
              .family = Family::top_down,
              .driver = Driver::predictive,
              .table = TableKind::ll1,
              .shows_calls = true,
              .stronger = Method::llk};
    case Method::backtrack:
      return {.name = "backtrack",
              .label = "Backtracking",
              .short_label = "Backtrack",
              .family = Family::top_down,
              .driver = Driver::backtracking,
              .instead_of_table = "A backtracking parser has no table: it tries each alternative in turn.",
              .recovery_obstacle = "needs a table"};
    case Method::precedence:
      return {.name = "precedence",
              .label = "Precedence",
              .family = Family::bottom_up,
              .driver = Driver::operator_precedence,
              .table = TableKind::precedence,
              .is_class = true,
              .recovery_obstacle = "needs LL or LR"};
    case Method::lr0: return lr_method_facts("lr0", "LR(0)", States::lr0, Reducing::on_any, Method::slr1);
    case Method::slr1:
      return lr_method_facts("slr1", "SLR(1)", States::lr0, Reducing::on_follow, Method::lalr1);
    case Method::lalr1:
      return lr_method_facts("lalr1", "LALR(1)", States::lr0, Reducing::on_lookaheads, Method::lr1);
    case Method::ielr1: {
      // It takes the same grammars as LR(1), so it is no class of its own.
      MethodFacts facts =
          lr_method_facts("ielr1", "IELR(1)", States::ielr1, Reducing::on_lookaheads, std::nullopt);
      facts.is_class = false;
      return facts;
    }
    case Method::lr1:
      return lr_method_facts("lr1", "LR(1)", States::lr1, Reducing::on_lookaheads, std::nullopt);
    case Method::earley:
      return {.name = "earley",
              .label = "Earley",
              .family = Family::general,
              .driver = Driver::earley,
              .instead_of_table = "Earley’s parser has no table: it makes a chart for each input.",
              .recovery_obstacle = "needs a table"};
    case Method::glr:
      return {.name = "glr",
              .label = "GLR",
              .family = Family::general,
              .driver = Driver::glr,
              .table = TableKind::lr,
              .states = States::lr0,
              .reducing = Reducing::on_lookaheads,
              .stronger = Method::lr1,
              .recovery_obstacle = "needs one stack"};
  }
  return {};
}

[[nodiscard]] constexpr std::string_view name_of(Method method) { return facts_of(method).name; }

[[nodiscard]] constexpr bool is_lr(Method method) { return facts_of(method).table == TableKind::lr; }

/// Whether the items of an LR method carry lookaheads.
[[nodiscard]] constexpr bool has_item_lookaheads(Method method) {
  return facts_of(method).reducing == Reducing::on_lookaheads;
}

/// Whether the method's states are the canonical LR(1) item sets.
[[nodiscard]] constexpr bool has_canonical_states(Method method) {
  switch (facts_of(method).states) {
    case States::lr1: return true;
    case States::none:
    case States::lr0:
    case States::ielr1: break;
  }
  return false;
}

/// Whether the method has LR(1) items, but merges the sets that differ only in their lookaheads.
[[nodiscard]] constexpr bool merges_states(Method method) {
  switch (facts_of(method).states) {
    case States::lr0: return has_item_lookaheads(method);
    case States::none:
    case States::ielr1:
    case States::lr1: break;
  }
  return false;
}

inline constexpr auto all_methods = all_values<Method>();
static_assert(std::all_of(all_methods.begin(), all_methods.end(),
                          [](Method method) {
                            const MethodFacts facts = facts_of(method);
                            return facts.table != TableKind::none ||
                                   (!facts.instead_of_table.empty() && !facts.recovery_obstacle.empty());
                          }),
              "A method without a table needs `instead_of_table` and `recovery_obstacle`.");

/// A method with its number of lookahead tokens, which is 1 unless the method takes a k.
struct MethodAndK {
  Method method;
  std::uint32_t k = 1;
};

}  // namespace sentential
