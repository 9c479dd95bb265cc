#include "notation/ebnf/overlaps.hpp"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "notation/character_sets.hpp"
#include "notation/ebnf/positions.hpp"
#include "support/unicode.hpp"

namespace sentential {
namespace {

/// FIRST and FOLLOW, with characters in place of terminals.
struct Surroundings {
  RoughSet first;
  RoughSet follow;
  bool is_nullable = false;
};

struct Lexeme {
  enum class Kind : std::uint8_t { character, word, token };

  Kind kind;
  std::string text;
  PositionAutomaton automaton;
  Surroundings around;
};

Pattern pattern_of_leaf(const Expression& leaf) {
  Pattern pattern;
  if (leaf.kind == Expression::Kind::characters) pattern.sets.push_back(leaf.set);
  for (const char32_t c : to_utf32(leaf.kind == Expression::Kind::symbol ? leaf.symbol.text : ""))
    pattern.sets.push_back(leaf.any_case ? in_both_cases({{c, c}}) : CharacterSet{{c, c}});
  for (std::uint32_t set = 0; set < pattern.sets.size(); ++set) {
    pattern.operations.push_back({Pattern::Kind::characters, false, set});
    if (set > 0) pattern.operations.push_back({Pattern::Kind::sequence});
  }
  return pattern;
}

class OverlapSearch {
 public:
  OverlapSearch(const std::vector<Definition*>& rules, const TokenRules& tokens, Budget& budget)
      : budget_(budget) {
    for (const Definition* rule : rules) named_.try_emplace(rule->name.text);
    for (const Definition* rule : rules)
      for_each_part(rule->body, [&](const Expression& part) { add_leaf(part, tokens); });
    // FIRST flows up and FOLLOW down, so the rounds go in both directions.
    for (bool is_upward = true; std::exchange(has_changed_, false) && !budget_.is_exceeded();
         is_upward = !is_upward) {
      for (std::size_t at = 0; at < rules.size(); ++at)
        update(*rules[is_upward ? rules.size() - 1 - at : at]);
    }
  }

  Overlaps run() {
    Overlaps overlaps;
    overlaps.expects_lexer = expects_lexer();
    for (const auto& [key, lexeme] : lexemes_) {
      if (lexeme.kind != Lexeme::Kind::character && !is_safe(lexeme))
        (lexeme.kind == Lexeme::Kind::word ? overlaps.words : overlaps.tokens).insert(lexeme.text);
    }
    return overlaps;
  }

 private:
  void add_leaf(const Expression& leaf, const TokenRules& tokens) {
    const bool is_class = leaf.kind == Expression::Kind::characters;
    if (!is_class && leaf.kind != Expression::Kind::symbol) return;
    budget_.add();
    const std::string& text = leaf.symbol.text;
    const bool is_name = !is_class && leaf.symbol.kind != Mention::Kind::literal;
    const auto token = is_name ? tokens.find(text) : tokens.end();
    if (is_name && token == tokens.end()) {
      leaves_[&leaf] = &named_[text];
      return;
    }
    const std::string key = is_class ? pattern_for(leaf.set)
                                     : (is_name         ? "="
                                        : leaf.any_case ? "i"
                                                        : "'") +
                                           text;
    auto known = lexemes_.find(key);
    if (known == lexemes_.end()) {
      const bool is_word = !is_class && to_utf32(text).size() > 1;
      const auto kind = is_name   ? Lexeme::Kind::token
                        : is_word ? Lexeme::Kind::word
                                  : Lexeme::Kind::character;
      PositionAutomaton automaton(is_name ? token->second : pattern_of_leaf(leaf), budget_);
      const Surroundings around{automaton.first(), {}, false};
      known = lexemes_.emplace(key, Lexeme{kind, text, std::move(automaton), around}).first;
    }
    leaves_[&leaf] = &known->second.around;
  }

  void widen(RoughSet& set, const RoughSet& more) {
    has_changed_ = has_changed_ || (more & ~set).any();
    set |= more;
  }

  void update(const Definition& rule) {
    Surroundings& known = named_[rule.name.text];
    const Surroundings found = visit(rule.body, RoughSet(known.follow));
    widen(known.first, found.first);
    if (found.is_nullable && !std::exchange(known.is_nullable, true)) has_changed_ = true;
  }

  /// Passes `follow` down to the leaves, and gives the expression's FIRST.
  Surroundings visit(const Expression& expression, const RoughSet& follow) {
    using Kind = Expression::Kind;
    budget_.add();
    if (expression.kind == Kind::symbol || expression.kind == Kind::characters) {
      Surroundings& leaf = *leaves_.at(&expression);
      widen(leaf.follow, follow);
      return leaf;
    }
    Surroundings whole;
    whole.is_nullable = expression.kind != Kind::choice && expression.kind != Kind::plus;
    if (expression.kind == Kind::sequence) {
      for (auto part = expression.parts.rbegin(); part != expression.parts.rend(); ++part) {
        const Surroundings found = visit(*part, whole.is_nullable ? whole.first | follow : whole.first);
        whole.first = found.is_nullable ? found.first | whole.first : found.first;
        whole.is_nullable = whole.is_nullable && found.is_nullable;
      }
      return whole;
    }
    const bool repeats = expression.kind == Kind::star || expression.kind == Kind::plus;
    for (const Expression& part : expression.parts) {
      const Surroundings found = visit(part, repeats ? follow | first_of_repeated_[&part] : follow);
      if (repeats) widen(first_of_repeated_[&part], found.first);
      whole.first |= found.first;
      whole.is_nullable = whole.is_nullable || found.is_nullable;
    }
    return whole;
  }

  bool is_safe(const Lexeme& lexeme) {
    return std::none_of(lexemes_.begin(), lexemes_.end(), [&](const auto& other) {
      return lexeme.automaton.can_capture(other.second.automaton, other.second.around.follow, budget_);
    });
  }

  bool expects_lexer() {
    const RoughSet blanks = rough_set({{'\t', '\t'}, {' ', ' '}});
    const RoughSet white_space = rough_set({{'\t', '\r'}, {' ', ' '}});
    const RoughSet letters = rough_set({{'A', 'Z'}, {'a', 'z'}});
    const RoughSet digits = rough_set({{'0', '9'}});
    std::size_t keywords = 0;
    bool word_follows_keyword = false;
    bool token_follows_itself = false;
    for (const auto& [key, lexeme] : lexemes_) {
      const auto& [first, follow, is_nullable] = lexeme.around;
      if ((first & blanks).any() && (first & ~white_space).none()) return false;
      const bool is_keyword = lexeme.kind == Lexeme::Kind::word &&
                              std::all_of(lexeme.text.begin(), lexeme.text.end(),
                                          [](unsigned char c) { return is_ascii_letter(c); });
      keywords += is_keyword ? 1 : 0;
      const bool precedes_word =
          (follow & letters).count() >= letters.count() / 2 || (digits & ~follow).none();
      word_follows_keyword = word_follows_keyword || (is_keyword && precedes_word);
      token_follows_itself =
          token_follows_itself || (lexeme.kind == Lexeme::Kind::token && (first & ~follow).none() &&
                                   lexeme.automaton.can_capture(lexeme.automaton, follow, budget_));
    }
    return token_follows_itself || (keywords > 1 && word_follows_keyword);
  }

  Budget& budget_;
  std::map<std::string, Lexeme> lexemes_;
  /// The rules, and the names that have none.
  std::unordered_map<std::string, Surroundings> named_;
  std::unordered_map<const Expression*, Surroundings*> leaves_;
  std::unordered_map<const Expression*, RoughSet> first_of_repeated_;
  bool has_changed_ = true;
};

}  // namespace

Overlaps find_overlaps(const std::vector<Definition*>& rules, const TokenRules& tokens, Budget& budget) {
  return OverlapSearch(rules, tokens, budget).run();
}

}  // namespace sentential
