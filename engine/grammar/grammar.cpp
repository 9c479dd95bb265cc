#include "grammar/grammar.hpp"

#include <algorithm>

namespace sentential {
namespace {

/// Whether the start symbol stands only at the ends of its own rules, so that only `$` follows it.
bool nothing_follows_start(const GrammarDefinition& definition) {
  return std::all_of(definition.rules.begin(), definition.rules.end(), [&](const RuleDefinition& rule) {
    const auto use = std::find(rule.rhs.begin(), rule.rhs.end(), definition.start);
    return use == rule.rhs.end() || (rule.lhs == definition.start && use + 1 == rule.rhs.end());
  });
}

}  // namespace

Grammar::Grammar(GrammarDefinition definition)
    : symbols_(std::move(definition.symbols)),
      terminal_count_(definition.terminal_count),
      level_names_(std::move(definition.level_names)),
      lexicon_(std::move(definition.lexicon)),
      routines_(std::move(definition.routines)),
      other_starts_(std::move(definition.other_starts)),
      error_token_(is_terminal(find("error")) ? find("error") : none<Symbol>),
      reserves_error_(definition.reserves_error),
      prefers_earlier_rules_(definition.prefers_earlier_rules),
      ranks_reductions_(definition.ranks_reductions),
      is_written_augmented_(definition.is_augmented),
      conventions_(definition.conventions) {
  if (!is_written_augmented_) {
    std::string augmented = name(definition.start) + "'";
    while (find(augmented) != none<Symbol>) augmented += "'";
    add_rule({symbols_.add({augmented, {}, {}, {}}), {definition.start}, 0, {}, {}}, false);
  }

  const bool start_is_last = nothing_follows_start(definition);
  for (const RuleDefinition& rule : definition.rules) {
    // Bison shifts the `$` of any rule but its own rule 0.
    const bool may_close = conventions_ != Conventions::bison || rules_.empty();
    add_rule(rule, may_close && start_is_last && rule.lhs == definition.start && !rule.rhs.empty() &&
                       rule.rhs.back() == end_marker());
  }

  std::vector<std::pair<std::uint32_t, RuleId>> owners;
  for (const RuleId rule : augmented_rules()) owners.emplace_back(row(lhs(rule)), rule);
  rules_by_lhs_ = {nonterminal_count(), owners};
}

void Grammar::add_rule(const RuleDefinition& rule, bool closes_input) {
  const RuleId id = rules_.add({rule.lhs, id_at<Item>(item_count()), size_of(rule.rhs), rule.precedence_level,
                                rule.source, closes_input});
  next_symbols_.insert(next_symbols_.end(), rule.rhs.begin(), rule.rhs.end());
  next_symbols_.push_back(none<Symbol>);
  item_rules_.resize(next_symbols_.size(), id);
  actions_.push_back(rule.action);
}

bool Grammar::has_inner_end_marker() const {
  for (const Item item : IdRange<Item>(0, item_count())) {
    if (next_symbol(item) == end_marker() && !is_complete(item)) return true;
  }
  return false;
}

bool have_same_rules(const Grammar& one, const Grammar& other) {
  if (one.rule_count() != other.rule_count() || one.symbol_count() != other.symbol_count()) return false;
  for (const Symbol symbol : IdRange<Symbol>(0, other.symbol_count())) {
    if (one.name(symbol) != other.name(symbol)) return false;
  }
  for (const RuleId rule : other.augmented_rules()) {
    const auto rhs = other.rhs(rule);
    if (one.lhs(rule) != other.lhs(rule) ||
        !std::equal(rhs.begin(), rhs.end(), one.rhs(rule).begin(), one.rhs(rule).end()))
      return false;
  }
  return true;
}

Symbol Grammar::find(std::string_view name) const {
  const auto found = std::find_if(symbols_.begin(), symbols_.end(),
                                  [&](const SymbolDefinition& symbol) { return symbol.name == name; });
  return found == symbols_.end() ? none<Symbol> : id_at<Symbol>(found - symbols_.begin());
}

}  // namespace sentential
