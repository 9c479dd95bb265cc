#include "workspace/advice/operators.hpp"

#include <algorithm>
#include <array>

#include "support/unicode.hpp"

namespace sentential {
namespace {

std::uint32_t rank_of_spelling(std::string_view spelling) {
  constexpr std::array<std::string_view, 8> loosest_first{
      "|| ∨ or",
      "&& ∧ and",
      "== != <> ≠ eq ne neq",
      "< > <= >= ≤ ≥ lt gt le ge",
      "<< >> shl shr",
      "+ - plus minus add sub",
      "* / % × ÷ times star mul mult slash div divide mod",
      "^ ** ↑ pow power"};
  const std::string name = lower_case(spelling);
  for (std::uint32_t at = 0; at < loosest_first.size(); ++at) {
    if (is_among(name, loosest_first[at])) return at + 1;
  }
  return 0;
}

}  // namespace

Symbol last_terminal(const Grammar& grammar, RuleId rule) {
  const auto rhs = grammar.rhs(rule);
  const auto last =
      std::find_if(rhs.rbegin(), rhs.rend(), [&](Symbol symbol) { return grammar.is_terminal(symbol); });
  return last == rhs.rend() ? none<Symbol> : *last;
}

bool is_infix(const Grammar& grammar, RuleId rule) {
  const auto rhs = grammar.rhs(rule);
  return last_terminal(grammar, rule) != none<Symbol> && grammar.is_nonterminal(rhs.front()) &&
         grammar.is_nonterminal(rhs.back());
}

IdVector<Symbol, bool> infix_operators(const Grammar& grammar) {
  IdVector<Symbol, bool> flags(grammar.terminal_count());
  for (const RuleId rule : grammar.rules()) {
    if (is_infix(grammar, rule)) flags[last_terminal(grammar, rule)] = true;
  }
  return flags;
}

std::uint32_t customary_rank(const Grammar& grammar, Symbol terminal) {
  std::uint32_t rank = rank_of_spelling(grammar.text(terminal));
  for (const Spelling& spelling : grammar.lexicon().spellings) {
    if (rank == 0 && spelling.terminal == terminal) rank = rank_of_spelling(spelling.text);
  }
  return rank;
}

}  // namespace sentential
