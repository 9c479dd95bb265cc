// Seeded random grammars, small enough for naive algorithms and nasty enough to have ε, cycles and
// useless symbols.
#pragma once

#include <cstdlib>
#include <random>
#include <string>

namespace sentential::test {

/// The number of seeds that a test tries, which SENTENTIAL_SEEDS multiplies.
inline unsigned seeds(unsigned count) {
  const char* times = std::getenv("SENTENTIAL_SEEDS");
  return times == nullptr ? count : count * static_cast<unsigned>(std::stoul(times));
}

/// The same numbers on every platform, which the standard distributions do not promise.
class Dice {
 public:
  explicit Dice(unsigned seed) : engine_(seed) {}
  unsigned below(std::size_t bound) { return static_cast<unsigned>(engine_() % bound); }
  bool one_in(unsigned chances) { return below(chances) == 0; }

  template <class List>
  auto pick(const List& list) {
    return list[below(list.size())];
  }

 private:
  std::mt19937 engine_;
};

/// The grammar is in yacc notation, so that Bison can read it too.
inline std::string random_grammar(unsigned seed, bool with_precedence = false) {
  Dice dice(seed);
  const unsigned nonterminals = 1 + dice.below(5);
  const unsigned terminals = 1 + dice.below(4);
  const auto terminal = [](unsigned at) { return std::string{' ', static_cast<char>('a' + at)}; };
  const auto nonterminal = [](unsigned at) { return std::string{' ', static_cast<char>('A' + at)}; };

  std::string text = "%token a b c d\n";
  const std::vector<std::string> levels{"\n%left", "\n%right", "\n%nonassoc", "\n%precedence"};
  for (unsigned at = 0; with_precedence && at < terminals; ++at) {
    if (at == 0 || !dice.one_in(4))
      text += (at == 0 || dice.one_in(2) ? dice.pick(levels) : "") + terminal(at);
  }
  text += "\n%%\n";
  for (unsigned lhs = 0; lhs < nonterminals; ++lhs) {
    for (unsigned rules = 1 + dice.below(3); rules > 0; --rules) {
      text += nonterminal(lhs) + " :";
      for (unsigned length = dice.below(5); length > 0; --length) {
        text += dice.one_in(2) ? terminal(dice.below(terminals)) : nonterminal(dice.below(nonterminals));
      }
      if (with_precedence && dice.one_in(4)) text += " %prec" + terminal(dice.below(terminals));
      text += " ;\n";
    }
  }
  return text;
}

/// Has rules of the form `S: a X b` and short rules for each X, so that one phrase is reached in several
/// contexts. LALR(1) often merges too much in such a grammar.
inline std::string random_grammar_with_contexts(unsigned seed) {
  Dice dice(seed);
  const auto any = [&](const std::string& symbols) { return std::string{' ', dice.pick(symbols)}; };
  std::string text = "%token a b c d\n";
  if (dice.one_in(2)) text += dice.one_in(2) ? "%left a\n%right b\n" : "%nonassoc b\n%left a c\n";
  text += "%%\nS : c c ;\n";
  for (const std::string start : {"c X", "c Y", "d X", "d Y", "b Z"}) {
    if (dice.one_in(6)) continue;
    text += "S : " + start;
    text += (dice.one_in(5) ? any("XYZS") : any("abc")) + " ;\n";
  }
  for (const std::string lhs : {"X", "Y", "Z"}) {
    for (unsigned rules = 1 + dice.below(2); rules > 0; --rules) {
      text += lhs + " :";
      for (unsigned length = dice.one_in(8) ? 0 : 1 + dice.below(2); length > 0; --length)
        text += any("aaaabXYZ");
      text += " ;\n";
    }
  }
  return text;
}

}  // namespace sentential::test
