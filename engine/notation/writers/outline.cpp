#include "notation/writers/outline.hpp"

#include <algorithm>

#include <map>
#include <unordered_map>
#include <unordered_set>

#include "notation/assemble.hpp"
#include "notation/augmentation.hpp"
#include "notation/character_sets.hpp"
#include "notation/escapes.hpp"
#include "notation/pattern.hpp"
#include "notation/yacc/scanner.hpp"

namespace sentential {
namespace {

using Names = std::unordered_set<std::string>;

void spell_terminals(const Grammar& grammar, bool short_single_quotes, Outline& outline) {
  Names nonterminals;
  std::unordered_map<std::string, int> sharers;
  for (const Symbol symbol : grammar.nonterminals()) nonterminals.insert(grammar.name(symbol));
  for (const Symbol terminal : grammar.terminals()) ++sharers[make_visible(grammar.text(terminal))];
  for (const Symbol terminal : grammar.terminals()) {
    const std::string& name = grammar.name(terminal);
    const std::string& text = grammar.text(terminal);
    const std::string visible = make_visible(text);
    const char quote = name.front();
    // A name has its quotes again when it is read back only if the clash that required them still exists.
    const bool clashes_again = name == quote + visible + quote && sharers[visible] == 1 &&
                               (needs_quotes(visible) || nonterminals.contains(visible)) &&
                               !(short_single_quotes && quote == '\'' && text.size() != 1);
    outline.terminals.push_back(clashes_again ? WrittenToken{text, quote}
                                              : WrittenToken{name == visible ? text : name});
  }
}

void declare_tokens(const Grammar& grammar, Outline& outline) {
  const Lexicon& lexicon = grammar.lexicon();
  Names texts;
  for (const WrittenToken& terminal : outline.terminals) texts.insert(terminal.text);
  for (const TokenPattern& token : lexicon.patterns) {
    if (grammar.is_terminal(token.terminal) && token.terminal != grammar.end_marker())
      outline.terminals[token.terminal].is_class = true;
  }
  std::unordered_set<Symbol> aliased;
  std::unordered_set<Symbol> patterned;
  for (const Spelling& spelling : lexicon.spellings) {
    if (spelling.terminal == grammar.end_marker() || spelling.text.empty()) continue;
    WrittenToken& token = outline.terminals[spelling.terminal];
    if (spelling.text == token.text) continue;
    if (token.quote == 0 && is_yacc_name(token.text) && aliased.insert(spelling.terminal).second &&
        texts.insert(spelling.text).second) {
      token.is_class = true;
      outline.declarations.push_back({token, "", spelling.text});
    } else {
      outline.declarations.push_back({token, "/" + pattern_for(spelling.text) + "/", ""});
      patterned.insert(spelling.terminal);
    }
  }
  for (const TokenPattern& token : lexicon.patterns) {
    if (token.terminal == grammar.end_marker()) continue;
    Outline::Declaration declaration{{}, token.pattern.text, ""};
    if (token.terminal != none<Symbol>) {
      declaration.token = outline.terminals[token.terminal];
      const bool goes_without_saying =
          token.is_usual && !patterned.contains(token.terminal) && is_yacc_name(declaration.token->text);
      if (goes_without_saying) continue;
    } else if (!token.skipped) {
      declaration.token = {token.name, 0, true};
    }
    outline.declarations.push_back(std::move(declaration));
  }
}

/// A keyword such as "number" would match all numbers in a textbook grammar, unless it has a pattern.
void pin_keywords(const Grammar& grammar, Outline& outline) {
  for (const Symbol terminal : grammar.terminals()) {
    const WrittenToken& token = outline.terminals[terminal];
    if (!token.is_class && usual_pattern(token.text))
      outline.declarations.push_back({token, "/" + pattern_for(token.text) + "/", ""});
  }
}

void declare_precedence(const Grammar& grammar, Outline& outline) {
  std::map<std::uint32_t, Outline::Level> levels;
  Names taken;
  for (const Symbol symbol : grammar.nonterminals()) taken.insert(grammar.name(symbol));
  for (const Symbol terminal : grammar.terminals()) {
    taken.insert(outline.terminals[terminal].text);
    const Precedence precedence = grammar.precedence(terminal);
    if (precedence.level == 0) continue;
    levels[precedence.level].directive = name_of(precedence.associativity);
    levels[precedence.level].tokens.push_back(outline.terminals[terminal]);
  }
  outline.precedences.resize(grammar.rule_count());
  for (const RuleId rule : grammar.rules()) {
    const auto rhs = grammar.rhs(rule);
    const auto last =
        std::find_if(rhs.rbegin(), rhs.rend(), [&](Symbol symbol) { return grammar.is_terminal(symbol); });
    const std::uint32_t level = grammar.precedence_level(rule);
    const bool is_of_last = last != rhs.rend() && *last != grammar.end_marker();
    if (level == (is_of_last ? grammar.precedence(*last).level : 0)) continue;
    if (!levels.contains(level)) {
      std::string name = level == 0 ? "NO_PRECEDENCE" : grammar.level_name(level);
      if (!is_yacc_name(name)) name = "LEVEL";
      while (!taken.insert(name).second) name += std::to_string(level);
      levels[level] = {name_of(Associativity::unset), {{name, 0, true}}};
    }
    outline.precedences[rule] = levels[level].tokens.front();
  }
  for (auto& [level, line] : levels) {
    if (level > 0) outline.levels.push_back(std::move(line));
  }
}

std::string_view augmentation_word(const Grammar& grammar) {
  const auto rules = grammar.rules_of(grammar.start());
  const auto body = rules.size() == 1 ? grammar.body(rules.front()) : std::span<const Symbol>();
  bool looks_augmented = body.size() == 1 && grammar.is_nonterminal(body[0]) &&
                         is_primed_name(grammar.name(grammar.start()), grammar.name(body[0]));
  for (const RuleId rule : grammar.rules()) {
    const auto rhs = grammar.rhs(rule);
    looks_augmented = looks_augmented && std::find(rhs.begin(), rhs.end(), grammar.start()) == rhs.end();
  }
  if (looks_augmented == grammar.is_written_augmented()) return {};
  return looks_augmented ? "no" : "yes";
}

}  // namespace

Outline::Outline(const Grammar& grammar, bool is_yacc) {
  spell_terminals(grammar, is_yacc, *this);
  declare_tokens(grammar, *this);
  if (!is_yacc) pin_keywords(grammar, *this);
  declare_precedence(grammar, *this);
  augmented = augmentation_word(grammar);
  for (std::uint32_t from = index_of(*grammar.rules().begin()), to = from; from < grammar.rule_count();
       from = to) {
    while (to < grammar.rule_count() && grammar.lhs(id_at<RuleId>(to)) == grammar.lhs(id_at<RuleId>(from)))
      ++to;
    groups.emplace_back(from, to);
  }
}

}  // namespace sentential
