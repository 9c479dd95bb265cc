// The graph has a node for each f(a) and each g(b). An edge says that one is greater than another, and a
// pair of edges that they are equal. A value is the most strict edges on a path from its node.
#include "precedence/precedence_functions.hpp"

#include <algorithm>

#include "analysis/digraph.hpp"

namespace sentential {
namespace {

class FunctionGraph {
 public:
  FunctionGraph(const Grammar& grammar, const OperatorTable& table) : terminals_(grammar.terminal_count()) {
    Edges greater;
    Edges at_least;
    OperatorCell cell;
    for (const Symbol left : IdRange<Symbol>(0, terminals_)) {
      for (const Symbol right : table.columns(left)) {
        table.read(left, right, cell);
        const std::uint32_t f = index_of(left);
        const std::uint32_t g = terminals_ + index_of(right);
        for (const Order order : cell.orders) {
          if (order != Order::yields) at_least.emplace_back(f, g);
          if (order != Order::takes) at_least.emplace_back(g, f);
          if (order != Order::equals) greater.push_back(at_least.back());
        }
      }
    }
    greater_ = {std::size_t{2} * terminals_, greater};
    at_least_ = {std::size_t{2} * terminals_, at_least};
  }

  PrecedenceFunctions solve() {
    const auto components = strong_components(at_least_);
    std::vector<std::uint32_t> component_of(at_least_.size(), UINT32_MAX);
    std::vector<std::uint32_t> values(at_least_.size());
    for (std::uint32_t component = 0; component < components.size(); ++component) {
      for (const std::uint32_t node : components[component]) component_of[node] = component;
      std::uint32_t value = 0;
      for (const std::uint32_t node : components[component]) {
        for (const std::uint32_t less : greater_[node]) {
          if (component_of[less] == component) return {{}, {}, cycle_through(node, less)};
          value = std::max(value, values[less] + 1);
        }
      }
      for (const std::uint32_t node : components[component]) values[node] = value;
    }
    const auto middle = values.begin() + terminals_;
    return {{values.begin(), middle}, {middle, values.end()}, {}};
  }

 private:
  [[nodiscard]] PrecedenceFunctions::Link link(std::uint32_t from, std::uint32_t to) const {
    const auto less = greater_[from];
    const bool is_strict = std::find(less.begin(), less.end(), to) != less.end();
    const Order strict = from < to ? Order::takes : Order::yields;
    return {id_at<Symbol>(std::min(from, to)), is_strict ? strict : Order::equals,
            id_at<Symbol>(std::max(from, to) - terminals_)};
  }

  /// The cycle made of the strict edge from `more` to `less` and a shortest path back.
  [[nodiscard]] std::vector<PrecedenceFunctions::Link> cycle_through(std::uint32_t more,
                                                                     std::uint32_t less) const {
    std::vector<std::uint32_t> came_from(at_least_.size(), UINT32_MAX);
    came_from[less] = more;
    std::vector<std::uint32_t> queue{less};
    for (std::size_t at = 0; came_from[more] == UINT32_MAX; ++at) {
      for (const std::uint32_t next : at_least_[queue[at]]) {
        if (came_from[next] != UINT32_MAX) continue;
        came_from[next] = queue[at];
        queue.push_back(next);
      }
    }
    std::vector<PrecedenceFunctions::Link> cycle;
    for (std::uint32_t node = more; cycle.empty() || node != more; node = came_from[node])
      cycle.push_back(link(came_from[node], node));
    std::reverse(cycle.begin(), cycle.end());
    return cycle;
  }

  std::uint32_t terminals_;
  Relation greater_;
  Relation at_least_;
};

}  // namespace

PrecedenceFunctions precedence_functions(const Grammar& grammar, const OperatorTable& table) {
  return FunctionGraph(grammar, table).solve();
}

}  // namespace sentential
