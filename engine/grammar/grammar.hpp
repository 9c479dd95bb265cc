// An immutable context-free grammar, augmented with rule 0, S' → S.
//
// Symbols are numbered: the terminals in order of first appearance, `$`, the nonterminals in the order
// of their first rules, and S'. All right sides lie in one array, so that an item is an offset into it.
//
// If the author wrote S' → S, nothing is added. That rule is rule 0, and S' is the first nonterminal and the
// start symbol. A top-down parser expands it like any other, and an LR parser accepts by it.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "grammar/annotations.hpp"
#include "grammar/conventions.hpp"
#include "grammar/lexicon.hpp"
#include "grammar/precedence.hpp"
#include "support/diagnostic.hpp"
#include "support/ids.hpp"
#include "support/rows.hpp"

namespace sentential {

struct SymbolDefinition {
  std::string name;
  Precedence precedence;
  /// A terminal's first use, or the left side of a nonterminal's first rule.
  Span source;
  /// What a terminal looks like in input. Its name differs if it kept its quotes or has escapes.
  std::string text;
  /// The offset at which the text first declares it. Bison numbers symbols in that order.
  std::uint32_t declared_at = 0;
  /// Whether the reader made this nonterminal up for a part of a rule, such as a repetition in EBNF.
  bool is_helper = false;
};

struct RuleDefinition {
  Symbol lhs;
  std::vector<Symbol> rhs;
  std::uint32_t precedence_level = 0;
  Span source;
  RuleAction action;
};

/// What a grammar is made from. `symbols` are in the order given above, without S'.
struct GrammarDefinition {
  IdVector<Symbol, SymbolDefinition> symbols;
  /// `$` included.
  std::uint32_t terminal_count = 0;
  Symbol start{};
  std::vector<RuleDefinition> rules;
  /// For each level of precedence from 1, the first name declared at it.
  std::vector<std::string> level_names;
  Lexicon lexicon;
  std::vector<RecoveryRoutine> routines;
  /// Whether the first rule is S' → S, with S' the start symbol, and is to be rule 0.
  bool is_augmented = false;
  /// Whether `error` is yacc's, and so never stands in an input.
  bool reserves_error = false;
  /// Whether precedence also chooses between two reductions, as in Happy and Lemon.
  bool ranks_reductions = false;
  /// Whether the first of an input's trees is the one that takes the earliest rule at each choice, as in
  /// ANTLR.
  bool prefers_earlier_rules = false;
  Conventions conventions = Conventions::dragon;
  /// The start symbols that the text declares after the first.
  std::vector<Symbol> other_starts;
};

inline constexpr RuleId start_rule{0};

class Grammar {
 public:
  explicit Grammar(GrammarDefinition definition);

  /// `$` included.
  [[nodiscard]] std::uint32_t terminal_count() const { return terminal_count_; }
  /// S' included.
  [[nodiscard]] std::uint32_t nonterminal_count() const { return symbol_count() - terminal_count_; }
  [[nodiscard]] std::uint32_t symbol_count() const { return size_of(symbols_); }
  /// Rule 0 included.
  [[nodiscard]] std::uint32_t rule_count() const { return size_of(rules_); }
  [[nodiscard]] std::uint32_t item_count() const { return size_of(next_symbols_); }

  [[nodiscard]] Conventions conventions() const { return conventions_; }

  /// Whether the author wrote rule 0.
  [[nodiscard]] bool is_written_augmented() const { return is_written_augmented_; }

  /// The author's own terminals, nonterminals and rules: without `$`, and without an added S' and rule 0.
  [[nodiscard]] IdRange<Symbol> terminals() const { return {0, terminal_count_ - 1}; }
  [[nodiscard]] IdRange<Symbol> nonterminals() const {
    return {terminal_count_, symbol_count() - (is_written_augmented_ ? 0 : 1)};
  }
  [[nodiscard]] IdRange<RuleId> rules() const { return {is_written_augmented_ ? 0U : 1U, rule_count()}; }
  [[nodiscard]] IdRange<RuleId> augmented_rules() const { return {0, rule_count()}; }

  [[nodiscard]] Symbol end_marker() const { return id_at<Symbol>(terminal_count_ - 1); }
  /// The author's start symbol: S' if the author wrote rule 0, and otherwise S.
  [[nodiscard]] Symbol start() const { return is_written_augmented_ ? augmented_start() : inner_start(); }
  /// The start symbols that the text declares after the first. No table or set takes them into account.
  [[nodiscard]] const std::vector<Symbol>& other_starts() const { return other_starts_; }
  /// The S' and the S of rule 0.
  [[nodiscard]] Symbol augmented_start() const { return lhs(start_rule); }
  [[nodiscard]] Symbol inner_start() const { return rhs(start_rule).front(); }
  /// Whether the rule is an S' → S that the author did not write.
  [[nodiscard]] bool is_added(RuleId rule) const { return rule == start_rule && !is_written_augmented_; }

  /// Both are false for `none<Symbol>`.
  [[nodiscard]] bool is_terminal(Symbol symbol) const { return index_of(symbol) < terminal_count_; }
  [[nodiscard]] bool is_nonterminal(Symbol symbol) const { return row(symbol) < nonterminal_count(); }

  /// A nonterminal's place among the nonterminals, and back.
  [[nodiscard]] std::uint32_t row(Symbol nonterminal) const {
    return index_of(nonterminal) - terminal_count_;
  }
  [[nodiscard]] Symbol nonterminal_in(std::uint32_t row) const {
    return id_at<Symbol>(terminal_count_ + row);
  }

  [[nodiscard]] const std::string& name(Symbol symbol) const { return symbols_[symbol].name; }
  [[nodiscard]] const std::string& text(Symbol terminal) const { return symbols_[terminal].text; }
  /// Whether precedence also chooses between two reductions.
  [[nodiscard]] bool prefers_earlier_rules() const { return prefers_earlier_rules_; }
  [[nodiscard]] bool ranks_reductions() const { return ranks_reductions_; }
  [[nodiscard]] std::uint32_t level_count() const { return size_of(level_names_); }
  [[nodiscard]] const std::string& level_name(std::uint32_t level) const { return level_names_[level - 1]; }
  [[nodiscard]] Precedence precedence(Symbol symbol) const { return symbols_[symbol].precedence; }
  [[nodiscard]] Span source(Symbol symbol) const { return symbols_[symbol].source; }
  [[nodiscard]] std::uint32_t declared_at(Symbol symbol) const { return symbols_[symbol].declared_at; }
  [[nodiscard]] bool is_helper(Symbol symbol) const { return symbols_[symbol].is_helper; }
  /// The symbol of that name, or `none<Symbol>`. A linear search, meant only for reading requests.
  [[nodiscard]] Symbol find(std::string_view name) const;

  [[nodiscard]] Symbol lhs(RuleId rule) const { return rules_[rule].lhs; }
  [[nodiscard]] std::span<const Symbol> rhs(RuleId rule) const {
    return {next_symbols_.data() + index_of(rules_[rule].first_item), rules_[rule].length};
  }
  [[nodiscard]] std::span<const RuleId> rules_of(Symbol nonterminal) const {
    return rules_by_lhs_[row(nonterminal)];
  }
  [[nodiscard]] std::uint32_t precedence_level(RuleId rule) const { return rules_[rule].precedence_level; }
  [[nodiscard]] Span source(RuleId rule) const { return rules_[rule].source; }

  /// Whether the rule ends in the grammar's own end marker, as S → E $ does, and nothing can follow.
  /// That `$` is the one that every parser already has, so it is neither pushed nor shifted.
  [[nodiscard]] bool closes_input(RuleId rule) const { return rules_[rule].closes_input; }
  /// Whether some rule has a `$` that does not close the input.
  [[nodiscard]] bool has_inner_end_marker() const;
  /// The right side without a closing `$`: what an expansion pushes and a reduction pops.
  [[nodiscard]] std::span<const Symbol> body(RuleId rule) const {
    return rhs(rule).first(rules_[rule].length - (closes_input(rule) ? 1 : 0));
  }

  [[nodiscard]] Item first_item(RuleId rule) const { return rules_[rule].first_item; }
  /// With the dot after the body.
  [[nodiscard]] Item last_item(RuleId rule) const { return advance(first_item(rule), size_of(body(rule))); }
  [[nodiscard]] RuleId rule_of(Item item) const { return item_rules_[item]; }
  [[nodiscard]] std::uint32_t dot(Item item) const {
    return index_of(item) - index_of(first_item(rule_of(item)));
  }
  /// The symbol after the dot, or `none<Symbol>` at the end.
  [[nodiscard]] Symbol next_symbol(Item item) const { return next_symbols_[item]; }
  /// Whether the dot has passed the whole body.
  [[nodiscard]] bool is_complete(Item item) const {
    const Symbol next = next_symbol(item);
    return next == none<Symbol> || (next == end_marker() && next_symbol(advance(item)) == none<Symbol> &&
                                    closes_input(rule_of(item)));
  }
  /// All the symbols after the dot.
  [[nodiscard]] std::span<const Symbol> rest(Item item) const {
    return rhs(rule_of(item)).subspan(dot(item));
  }

  [[nodiscard]] const Lexicon& lexicon() const { return lexicon_; }
  [[nodiscard]] const RuleAction& action(RuleId rule) const { return actions_[rule]; }
  [[nodiscard]] const std::vector<RecoveryRoutine>& routines() const { return routines_; }
  /// The terminal called `error`, which marks where yacc's recovery may resume, or `none<Symbol>`.
  [[nodiscard]] Symbol error_token() const { return error_token_; }
  /// The terminal that no input has: `error` in a yacc file, and otherwise `none<Symbol>`.
  [[nodiscard]] Symbol reserved_token() const { return reserves_error_ ? error_token_ : none<Symbol>; }

 private:
  struct Rule {
    Symbol lhs;
    Item first_item;
    std::uint32_t length;
    std::uint32_t precedence_level;
    Span source;
    bool closes_input;
  };

  void add_rule(const RuleDefinition& rule, bool closes_input);

  IdVector<Symbol, SymbolDefinition> symbols_;
  std::uint32_t terminal_count_;
  IdVector<RuleId, Rule> rules_;
  IdVector<Item, Symbol> next_symbols_;
  IdVector<Item, RuleId> item_rules_;
  Rows<std::uint32_t, RuleId> rules_by_lhs_;
  std::vector<std::string> level_names_;
  Lexicon lexicon_;
  IdVector<RuleId, RuleAction> actions_;
  std::vector<RecoveryRoutine> routines_;
  std::vector<Symbol> other_starts_;
  Symbol error_token_;
  bool reserves_error_;
  bool prefers_earlier_rules_;
  bool ranks_reductions_;
  bool is_written_augmented_;
  Conventions conventions_;
};

/// Whether the two have the same symbols and rules, under the same names and numbers.
[[nodiscard]] bool have_same_rules(const Grammar& one, const Grammar& other);

}  // namespace sentential
