// A grammar that is being changed, with a log of the changes. Every transformation works on one.
#pragma once

#include <string>
#include <unordered_map>
#include <unordered_set>

#include "analysis/symbol_facts.hpp"
#include "grammar/grammar.hpp"
#include "support/budget.hpp"

namespace sentential {

using Alternative = std::vector<Symbol>;
using Alternatives = std::vector<Alternative>;

struct NamedRule {
  std::string lhs;
  std::vector<std::string> rhs;
};

/// Encloses each symbol name in a step's text. No name contains a control character.
inline constexpr char name_mark = '\x1F';

/// One logged step: its explanation, and the rules of the affected nonterminals before and after it.
struct TransformStep {
  std::string text;
  std::vector<NamedRule> before;
  std::vector<NamedRule> after;
  /// Whether some rules are left out because there are too many.
  bool is_cut = false;
};

/// The rules of some nonterminals as a `Grammar`, for the analyses to run on.
struct Snapshot {
  Grammar grammar;
  /// The workbench's symbol for each of the grammar's, apart from S'.
  IdVector<Symbol, Symbol> origin;

  /// Converts flags indexed by the snapshot's symbols to flags indexed by the workbench's.
  [[nodiscard]] SymbolFlags translate(const SymbolFlags& flags, std::size_t symbol_count) const;
};

/// Symbols keep their numbers from the source, and new nonterminals come after them. A nonterminal
/// without alternatives is no longer part of the grammar. Keeps a reference to the source.
class Workbench {
 public:
  /// With `keeps_end_marker`, a `$` that ends every start rule is put back at the end, if it still can be.
  Workbench(const Grammar& source, bool keeps_end_marker);

  [[nodiscard]] Symbol start() const { return start_; }
  [[nodiscard]] std::size_t symbol_count() const { return entries_.size(); }
  [[nodiscard]] bool is_nonterminal(Symbol symbol) const { return !source_->is_terminal(symbol); }
  [[nodiscard]] const std::string& name(Symbol symbol) const { return entries_[symbol].name; }
  /// Valid until the next new nonterminal.
  [[nodiscard]] const Alternatives& operator[](Symbol nonterminal) const {
    return entries_[nonterminal].alternatives;
  }
  /// In the order in which they will be written: the start first, and each new one after its parent.
  [[nodiscard]] std::vector<Symbol> nonterminals() const;
  /// The nonterminals that were added to the source's, including those removed since.
  [[nodiscard]] IdRange<Symbol> added_symbols() const {
    return {source_->terminal_count() + source_->nonterminals().size(), size_of(entries_)};
  }
  [[nodiscard]] bool is_used(Symbol symbol) const;
  /// Rules and the symbols on their right sides.
  [[nodiscard]] std::size_t size() const { return rules_ + symbols_; }

  /// Adds a nonterminal named `wanted_action`, or by default `E'` for the parent `E`. Without a parent it is
  /// written last.
  Symbol add_nonterminal(Symbol parent, std::string wanted_action = "");
  /// Adds a new start symbol, with no alternatives yet.
  Symbol add_start();
  /// Drops repeated alternatives. Refuses with a `limit` error if the grammar grows too large.
  void set(Symbol nonterminal, Alternatives alternatives);
  /// Logs all that was set since the last step, if that changed anything.
  void step(const std::string& sentence);
  /// Counts symbols written, and refuses if a list of alternatives under way is already too long.
  void spend(std::size_t work, std::size_t pending_rules = 0);
  [[nodiscard]] std::size_t spent() const { return budget_.spent(); }

  [[nodiscard]] const std::vector<TransformStep>& steps() const { return steps_; }
  /// The number of steps, including those dropped from `steps()` because there were too many.
  [[nodiscard]] std::size_t step_count() const { return step_count_; }

  [[nodiscard]] Snapshot snapshot();
  [[nodiscard]] SymbolFlags nullable();
  /// With the lexicon of the source, and with its precedence if that is wanted. A new rule then has the level
  /// of its last terminal.
  [[nodiscard]] Grammar result(bool keeps_precedence) const;
  /// Whether a rule of the source that has its level from `%prec` is gone.
  [[nodiscard]] bool has_lost_rule_level() const;

  /// Symbols for a step's text, with each name between `name_mark`s: `a`, `a B`, or ε.
  [[nodiscard]] std::string text(Symbol symbol) const { return name_mark + name(symbol) + name_mark; }
  [[nodiscard]] std::string text(std::span<const Symbol> symbols) const;
  /// A list for a step's text: `A, B and C`.
  [[nodiscard]] std::string list(std::span<const Symbol> symbols) const;

 private:
  struct Entry {
    std::string name;
    Alternatives alternatives;
    std::vector<Symbol> children;
    bool is_touched = false;
  };

  [[nodiscard]] GrammarDefinition definition(IdVector<Symbol, Symbol>& origin, bool with_end_marker) const;
  [[nodiscard]] std::uint32_t usual_level(std::span<const Symbol> body) const;
  void describe(Symbol nonterminal, const Alternatives& alternatives, std::vector<NamedRule>& rules,
                bool& is_cut) const;

  const Grammar* source_;
  IdVector<Symbol, Entry> entries_;
  std::vector<Symbol> roots_;
  std::unordered_set<std::string> names_;
  std::unordered_map<std::string, std::size_t> numbers_;
  Symbol start_;
  bool has_end_marker_ = false;
  std::size_t rules_ = 0;
  std::size_t symbols_ = 0;
  Budget budget_{limits::transform_work, "symbols written by one transformation"};
  std::vector<std::pair<Symbol, Alternatives>> touched_;
  std::vector<TransformStep> steps_;
  std::size_t step_count_ = 0;
};

/// `head` and then `tail`.
[[nodiscard]] Alternative joined(std::span<const Symbol> head, std::span<const Symbol> tail);

}  // namespace sentential
