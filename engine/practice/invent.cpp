// Shared links contain seeds, so the grammar for a seed must never change. A test checks that.
#include "practice/invent.hpp"

#include <algorithm>
#include <functional>

#include "ll/ll1_table.hpp"
#include "notation/reading.hpp"
#include "practice/hasty_sets.hpp"
#include "practice/parsing_exercise.hpp"
#include "precedence/operator_table.hpp"

namespace sentential::practice {
namespace {

/// SplitMix64. The standard library's distributions differ from one platform to another.
class Dice {
 public:
  explicit Dice(std::uint32_t seed) : state_(seed) {}

  std::uint32_t below(std::size_t bound) {
    std::uint64_t mixed = state_ += 0x9E3779B97F4A7C15U;
    mixed = (mixed ^ (mixed >> 30U)) * 0xBF58476D1CE4E5B9U;
    mixed = (mixed ^ (mixed >> 27U)) * 0x94D049BB133111EBU;
    return static_cast<std::uint32_t>((mixed ^ (mixed >> 31U)) % bound);
  }
  char pick(std::string_view letters) { return letters[below(letters.size())]; }

 private:
  std::uint64_t state_;
};

struct Recipe {
  std::size_t nonterminals;
  /// One nonterminal in this many has an empty rule. 0 is none.
  std::size_t empty_one_in;
  bool is_operator_grammar = false;
};

/// The text of a random grammar. Empty if some nonterminal is not used by an earlier one: a cheap early
/// check.
std::string draw(Dice& dice, Recipe recipe) {
  const std::string_view nonterminals = std::string_view("SABC").substr(0, recipe.nonterminals);
  std::string text;
  for (const char lhs : nonterminals) {
    if (lhs != 'S' && text.find(lhs) == std::string::npos) return "";
    std::vector<std::string> sides;
    const bool has_empty = lhs != 'S' && recipe.empty_one_in > 0 && dice.below(recipe.empty_one_in) == 0;
    for (const std::size_t count = has_empty || dice.below(4) == 0 ? 1 : 2; sides.size() < count;) {
      std::string side;
      for (std::size_t left = 1 + dice.below(3); left > 0; --left) {
        const bool needs_terminal = recipe.is_operator_grammar && !side.empty() && side.back() <= 'Z';
        add_part(side, " ",
                 std::string(1, dice.pick(needs_terminal || dice.below(2) == 0 ? "abcd" : nonterminals)));
      }
      if (sides.empty() || side != sides.front()) sides.push_back(side);
    }
    if (has_empty) sides.emplace_back("ε");
    text.append(1, lhs)
        .append(" -> ")
        .append(sides.front())
        .append(sides.size() > 1 ? " | " + sides.back() : "")
        .append("\n");
  }
  return text;
}

/// The first random grammar that `suits`, has no useless or cyclic symbols, and has a long enough sentence.
Invention first_that(std::uint32_t seed, Recipe recipe, const std::function<bool(const Grammar&)>& suits) {
  for (Dice dice(seed);;) {
    const std::string text = draw(dice, recipe);
    if (text.empty()) continue;
    const Grammar grammar = read_grammar(text, {Notation::textbook}).grammar;
    if (grammar.terminals().size() < 3 || !symbol_warnings(grammar).empty() || !suits(grammar)) continue;
    if (const auto sentence = sentence_to_parse(grammar, none<Symbol>); sentence && sentence->size() >= 5)
      return {text};
  }
}

/// Whether some FIRST set, and some FOLLOW set, needs a look past a nullable symbol.
bool hides_members(const Grammar& grammar) {
  const FirstFollow sets(grammar);
  const HastySets hasty(grammar);
  bool in_first = false;
  bool in_follow = false;
  for (const Symbol each : grammar.nonterminals()) {
    sets.first(each).for_each([&](Symbol terminal) { in_first = in_first || !hasty.begins(each, terminal); });
    sets.follow(each).for_each(
        [&](Symbol terminal) { in_follow = in_follow || !hasty.follows(each, terminal); });
  }
  return in_first && in_follow;
}

/// Whether the grammar is a good exercise for the method: small, free of conflicts, and showing how the
/// method differs from the weaker one.
bool needs_method(const Grammar& grammar, Method method) {
  Analysis analysis(grammar);
  const LrTable& table = analysis.lr_table(method);
  const bool is_canonical = has_canonical_states(method);
  const std::uint32_t states = table.automaton().states().size();
  if (table.conflicts().contested > 0 || states < 7 || states > (is_canonical ? 13 : 10)) return false;
  if (is_canonical) return states > analysis.lr_table(Method::lalr1).automaton().states().size() + 1;
  for (const Method weaker : all_values<Method>()) {
    if (facts_of(weaker).stronger == method) return analysis.lr_table(weaker).conflicts().contested > 0;
  }
  return true;
}

/// In a template, 1, 2 and 3 stand for three different terminals.
constexpr std::array<std::array<std::string_view, 2>, 12> languages{{
    {"S -> 1 S 2 | ε", "1ⁿ 2ⁿ for n ≥ 0"},
    {"S -> 1 S 2 2 | 1 2 2", "1ⁿ 2²ⁿ for n ≥ 1"},
    {"S -> 1 S 2 | 1 S | 1", "1ⁿ 2ᵐ for n > m ≥ 0"},
    {"S -> 1 S 2 | S 2 | ε", "1ⁿ 2ᵐ for 0 ≤ n ≤ m"},
    {"S -> 1 S 3 | 1 A 3\nA -> 2 A | ε", "1ⁿ 2ᵐ 3ⁿ for n ≥ 1 and m ≥ 0"},
    {"S -> 1 S 3 | A\nA -> 2 A 3 | ε", "1ⁿ 2ᵐ 3ⁿ⁺ᵐ for n, m ≥ 0"},
    {"S -> A B\nA -> 1 A 2 | ε\nB -> 2 B 3 | ε", "1ⁿ 2ⁿ⁺ᵐ 3ᵐ for n, m ≥ 0"},
    {"S -> 1 S 1 | 2 S 2 | ε", "the palindromes of even length over 1 and 2, the empty one included"},
    {"S -> 1 S 1 | 2 S 2 | 3", "any string of 1 and 2, then one 3, then that string reversed"},
    {"S -> 1 S 2 S | ε", "the balanced strings in which 1 opens and 2 closes, the empty one included"},
    {"S -> 1 3 S | 2 3 S | 1 | 2", "lists of one or more elements, each 1 or 2, with 3 between them"},
    {"S -> 2 S | 1 A | ε\nA -> 2 A | 1 S",
     "the strings over 1 and 2 in which 1 occurs an even number of times"},
}};

Invention invent_language(std::uint32_t seed) {
  Dice dice(seed);
  const auto& [grammar, words] = languages[dice.below(languages.size())];
  const std::string_view letters = std::string_view("abcabxyzxy").substr(5 * dice.below(2));
  const std::uint32_t first = dice.below(3);
  const auto filled = [&](std::string_view pattern) {
    std::string text(pattern);
    for (std::size_t at = 0; at < text.size(); ++at) {
      const bool is_count = at >= 4 && pattern.substr(at - 4, 4) == "≥ ";
      if (text[at] >= '1' && text[at] <= '3' && !is_count) text[at] = letters[first + text[at] - '1'];
    }
    return text;
  };
  return {filled(grammar) + "\n", "Write a grammar for this language: " + filled(words) + "."};
}

/// An ambiguous expression grammar with precedence declarations. An answer in an LR class has to replace them
/// by a nonterminal for each level.
Invention invent_expressions(std::uint32_t seed) {
  Dice dice(seed);
  std::vector<std::string_view> operators{"=", "&", "+-", "*/", "^"};
  std::string declarations;
  std::string rule = "E ->";
  for (std::uint32_t levels = 2 + dice.below(2); levels > 0; --levels) {
    const std::size_t at = dice.below(operators.size() + 1 - levels);
    const std::string_view signs = operators[at].substr(0, 1 + dice.below(2));
    operators.erase(operators.begin(), operators.begin() + static_cast<std::ptrdiff_t>(at) + 1);
    declarations.append(signs == "^" || signs == "=" ? "%right" : "%left");
    for (const char sign : signs) {
      declarations.append(" ").append(1, sign);
      rule.append(" E ").append(1, sign).append(" E |");
    }
    declarations.append("\n");
  }
  return {declarations + rule + (dice.below(3) == 0 ? " id\n" : " ( E ) | id\n")};
}

Invention invent_for_sets(std::uint32_t seed) { return first_that(seed, {4, 2}, hides_members); }

Invention invent_for_ll1(std::uint32_t seed) {
  return first_that(seed, {3, 2}, [](const Grammar& grammar) {
    return shortfall(grammar, Goal::no_epsilon) && !shortfall(grammar, Goal::ll1);
  });
}

Invention invent_for_lr(std::uint32_t seed, Method method) {
  // LALR(1) does better than SLR(1) only on a larger grammar with more empty rules.
  Recipe recipe{2, facts_of(method).reducing == Reducing::on_any ? 0U : 4U};
  if (merges_states(method)) recipe = {3, 2};
  return first_that(seed, recipe, [&](const Grammar& grammar) { return needs_method(grammar, method); });
}

Invention invent_for_precedence(std::uint32_t seed) {
  return first_that(seed, {3, 0, true},
                    [](const Grammar& grammar) { return OperatorTable(grammar).conflicts().contested == 0; });
}

Invention invent_for_parsing(std::uint32_t seed) {
  return first_that(seed, {3, 3}, [](const Grammar& grammar) { return grammar.rules().size() == 6; });
}

Invention invent_for_writing(std::uint32_t seed, Goal goal) {
  if (goal == Goal::language) return invent_language(seed);
  if (lr_class_of(goal)) return invent_expressions(seed);
  return first_that(seed, {goal == Goal::no_epsilon ? 3U : 2U, goal == Goal::no_epsilon ? 2U : 0U},
                    [&](const Grammar& grammar) {
                      if (!shortfall(grammar, goal)) return false;
                      const std::optional<std::string> model = model_answer(grammar, goal);
                      return model && read_grammar(*model).grammar.rules().size() <= 10;
                    });
}

Invention invent_for_table(std::uint32_t seed, Method method) {
  switch (facts_of(method).table) {
    case TableKind::ll1: return invent_for_ll1(seed);
    case TableKind::precedence: return invent_for_precedence(seed);
    case TableKind::lr: return invent_for_lr(seed, method);
    case TableKind::llk:
    case TableKind::none: break;
  }
  unreachable();
}

}  // namespace

Invention invent(Topic topic, std::uint32_t seed) {
  switch (topic.kind) {
    case ExerciseKind::sets: return invent_for_sets(seed);
    case ExerciseKind::table:
    case ExerciseKind::items: return invent_for_table(seed, topic.method);
    case ExerciseKind::leftmost:
    case ExerciseKind::rightmost:
    case ExerciseKind::shift_reduce: return invent_for_parsing(seed);
    case ExerciseKind::write: return invent_for_writing(seed, topic.goal);
  }
  unreachable();
}

}  // namespace sentential::practice
