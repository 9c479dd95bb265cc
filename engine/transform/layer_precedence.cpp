// Writes declared precedence into the rules, so that the grammar has just the trees that a yacc parser
// builds.
//
// An operand lies between the rule to its left and the operator to its right. Each operator along its left
// edge has to be shifted before that rule is reduced, and each rule along its right edge has to be reduced
// before that operator is shifted. So there is a nonterminal for each such pair of levels. Most of them come
// out alike and are merged, which leaves the textbook's layers. A loose prefix operator needs a few more, and
// keeps `a * not b` in the language.
#include <algorithm>
#include <numeric>

#include "transform/passes.hpp"

namespace sentential {
namespace {

class Layers {
 public:
  Layers(Workbench& bench, const Grammar& grammar, Symbol nonterminal)
      : bench_(bench), grammar_(grammar), nonterminal_(nonterminal), rules_(grammar.rules_of(nonterminal)) {}

  /// Whether a rule that ends in the nonterminal can meet an operator that follows it.
  [[nodiscard]] bool has_clashes() const {
    const auto any = [&](auto is) { return std::any_of(rules_.begin(), rules_.end(), is); };
    return any([&](RuleId rule) { return opens_left(rule); }) &&
           any([&](RuleId rule) { return opens_right(rule); }) &&
           any([&](RuleId rule) { return is_atom(rule); });
  }

  [[nodiscard]] bool has_declarations() const {
    return std::any_of(rules_.begin(), rules_.end(), [&](RuleId rule) {
      return (opens_right(rule) && grammar_.precedence_level(rule) > 0) ||
             (opens_left(rule) && operator_of(rule).level > 0);
    });
  }

  /// A rule whose operator is a nonterminal, or `none<RuleId>`.
  [[nodiscard]] RuleId hidden_operator() const {
    const auto found = std::find_if(rules_.begin(), rules_.end(), [&](RuleId rule) {
      return opens_left(rule) && grammar_.is_nonterminal(grammar_.body(rule)[1]);
    });
    return found == rules_.end() ? none<RuleId> : *found;
  }

  /// Writes the layers to the workbench. True if `%nonassoc` removed sentences.
  bool write() {
    find_operands();
    merge_alike();
    name_and_set();
    return is_narrowed_;
  }

 private:
  /// A rule, and the layers of the operands at its two ends.
  using Choice = std::tuple<RuleId, std::uint32_t, std::uint32_t>;
  using Layer = std::vector<Choice>;
  /// The level of the rule on the left, and the operator on the right or `none<Symbol>`.
  using Neighbours = std::pair<std::uint32_t, Symbol>;

  [[nodiscard]] bool opens_left(RuleId rule) const {
    return grammar_.body(rule).size() > 1 && grammar_.body(rule).front() == nonterminal_;
  }
  [[nodiscard]] bool opens_right(RuleId rule) const {
    return grammar_.body(rule).size() > 1 && grammar_.body(rule).back() == nonterminal_;
  }
  [[nodiscard]] bool is_atom(RuleId rule) const { return !opens_left(rule) && !opens_right(rule); }
  [[nodiscard]] Precedence operator_of(RuleId rule) const {
    return grammar_.precedence(grammar_.body(rule)[1]);
  }

  /// Where the declarations do not decide, a yacc parser shifts.
  Settlement::Winner winner(std::uint32_t level, Precedence next) {
    const auto settled = decide(none<RuleId>, level, next);
    is_narrowed_ = is_narrowed_ || (settled && settled->winner == Settlement::Winner::error);
    return settled ? settled->winner : Settlement::Winner::shift;
  }

  void find_operands() {
    std::vector<Neighbours> places;
    std::map<std::pair<std::uint32_t, std::uint32_t>, std::uint32_t> numbers;
    const auto number = [&](std::uint32_t level, Symbol next) {
      const auto [known, is_new] = numbers.try_emplace(
          {level, next == none<Symbol> ? no_place : grammar_.precedence(next).level}, size_of(places));
      if (is_new) places.emplace_back(level, next);
      return known->second;
    };
    for (number(0, none<Symbol>); layers_.size() < places.size();) {
      const auto [level, next] = places[layers_.size()];
      Layer layer;
      for (const RuleId rule : rules_) {
        const std::uint32_t own = grammar_.precedence_level(rule);
        if (opens_left(rule) && winner(level, operator_of(rule)) != Settlement::Winner::shift) continue;
        if (opens_right(rule) && next != none<Symbol> &&
            winner(own, grammar_.precedence(next)) != Settlement::Winner::reduce)
          continue;
        const std::uint32_t left = opens_left(rule) ? number(level, grammar_.body(rule)[1]) : no_place;
        layer.emplace_back(rule, left, opens_right(rule) ? number(own, next) : no_place);
      }
      bench_.spend(4 * rules_.size());
      layers_.push_back(std::move(layer));
    }
  }

  /// Merges equivalent layers by partition refinement, as in DFA minimisation.
  void merge_alike() {
    std::vector<std::uint32_t> classes(layers_.size());
    for (std::size_t count = 1;;) {
      std::map<Layer, std::uint32_t> numbers;
      std::vector<std::uint32_t> finer;
      for (Layer layer : layers_) {
        for (auto& [rule, left, right] : layer) {
          if (left != no_place) left = classes[left];
          if (right != no_place) right = classes[right];
        }
        bench_.spend(4 * layer.size());
        finer.push_back(numbers.try_emplace(std::move(layer), size_of(numbers)).first->second);
      }
      classes = std::move(finer);
      if (std::exchange(count, numbers.size()) != numbers.size()) continue;
      layers_.resize(count);
      for (const auto& [layer, number] : numbers) layers_[number] = layer;
      return;
    }
  }

  /// The largest layer whose choices are a proper subset of this one's, so that a unit rule can stand for
  /// them.
  [[nodiscard]] std::uint32_t next_layer(const Layer& layer) const {
    std::uint32_t best = no_place;
    for (std::uint32_t at = 0; at < layers_.size(); ++at) {
      const Layer& other = layers_[at];
      bench_.spend(layer.size());
      if (other.size() < layer.size() && (best == no_place || other.size() > layers_[best].size()) &&
          std::includes(layer.begin(), layer.end(), other.begin(), other.end()))
        best = at;
    }
    return best;
  }

  void name_and_set() {
    if (std::count_if(layers_.begin(), layers_.end(),
                      [&](const Layer& each) { return next_layer(each) == no_place; }) > 1) {
      Layer atoms = layers_.front();
      std::erase_if(atoms, [&](Choice choice) { return !is_atom(std::get<RuleId>(choice)); });
      if (std::find(layers_.begin(), layers_.end(), atoms) == layers_.end())
        layers_.push_back(std::move(atoms));
    }
    std::vector<std::uint32_t> order(layers_.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin() + 1, order.end(),
                     [&](std::uint32_t a, std::uint32_t b) { return layers_[a].size() > layers_[b].size(); });
    std::vector<Symbol> names(layers_.size(), nonterminal_);
    for (const std::uint32_t at : std::span(order).subspan(1))
      names[at] = bench_.add_nonterminal(nonterminal_, bench_.name(nonterminal_));
    for (const std::uint32_t at : order) set_layer(at, names);
  }

  void set_layer(std::uint32_t at, const std::vector<Symbol>& names) {
    const std::uint32_t next = next_layer(layers_[at]);
    Alternatives alternatives;
    std::vector<Symbol> operators;
    for (const Choice& choice : layers_[at]) {
      if (next != no_place && std::binary_search(layers_[next].begin(), layers_[next].end(), choice))
        continue;
      const auto [rule, left, right] = choice;
      Alternative& body = alternatives.emplace_back(joined({}, grammar_.body(rule)));
      if (left != no_place) body.front() = names[left];
      if (right != no_place) body.back() = names[right];
      if (!is_atom(rule)) operators.push_back(body[left == no_place ? 0 : 1]);
    }
    if (next != no_place) alternatives.push_back({names[next]});
    bench_.set(names[at], std::move(alternatives));
    const std::string name = bench_.text(names[at]);
    std::string sentence = operators.empty() ? "Give " + name + " the operands, which no operator can split"
                                             : "Give " + name + " the rules for " + bench_.list(operators);
    if (next != no_place) sentence += ", and leave what binds tighter to " + bench_.text(names[next]);
    bench_.step(sentence + ".");
  }

  Workbench& bench_;
  const Grammar& grammar_;
  Symbol nonterminal_;
  std::span<const RuleId> rules_;
  /// The first layer is that of an expression with no operator on either side.
  std::vector<Layer> layers_;
  bool is_narrowed_ = false;
};

void refuse_hidden_operator(const Grammar& grammar, RuleId rule) {
  if (rule == none<RuleId>) return;
  throw Error(ErrorCode::not_applicable,
              "Rule " + std::to_string(index_of(rule)) +
                  " has a nonterminal where its operator should be. Put the grammar in operator form first.",
              grammar.source(rule));
}

}  // namespace

bool layer_precedence(Workbench& bench, const Grammar& source) {
  bool is_narrowed = false;
  Symbol undeclared = none<Symbol>;
  for (const Symbol nonterminal : source.nonterminals()) {
    Layers layers(bench, source, nonterminal);
    if (!layers.has_clashes()) continue;
    if (layers.has_declarations()) {
      refuse_hidden_operator(source, layers.hidden_operator());
      is_narrowed = layers.write() || is_narrowed;
    } else {
      undeclared = std::min(undeclared, nonterminal);
    }
  }
  if (bench.step_count() == 0 && undeclared != none<Symbol>) {
    refuse_hidden_operator(source, Layers(bench, source, undeclared).hidden_operator());
    throw Error(
        ErrorCode::not_applicable,
        "The operators of " + cite(source.name(undeclared)) +
            " have no precedence. Declare them with “%left”, “%right” or “%nonassoc”, the loosest first.",
        source.source(undeclared));
  }
  return is_narrowed;
}

}  // namespace sentential
