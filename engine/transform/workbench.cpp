#include "transform/workbench.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "notation/augmentation.hpp"
#include "support/interner.hpp"
#include "support/limits.hpp"

namespace sentential {
namespace {

constexpr std::size_t rules_in_a_step = 40;
constexpr std::size_t symbols_in_a_sentence = 12;
/// After A''' come A1, A2 and so on.
constexpr std::size_t most_primes = 3;

void check_size(std::size_t rules, std::size_t symbols) {
  if (rules > limits::rules) exceed(limits::rules, "rules in the transformed grammar");
  if (symbols > limits::transform_symbols)
    exceed(limits::transform_symbols, "symbols in the transformed grammar");
}

}  // namespace

Alternative joined(std::span<const Symbol> head, std::span<const Symbol> tail) {
  Alternative both(head.begin(), head.end());
  both.insert(both.end(), tail.begin(), tail.end());
  return both;
}

SymbolFlags Snapshot::translate(const SymbolFlags& flags, std::size_t symbol_count) const {
  SymbolFlags translated(symbol_count);
  for (const Symbol symbol : IdRange<Symbol>(0, size_of(origin))) translated[origin[symbol]] = flags[symbol];
  return translated;
}

Workbench::Workbench(const Grammar& source, bool keeps_end_marker)
    : source_(&source), roots_{source.start()}, start_(source.start()) {
  for (const Symbol symbol : IdRange<Symbol>(0, source.terminal_count() + source.nonterminals().size())) {
    entries_.push_back({source.name(symbol), {}, {}});
    names_.insert(source.name(symbol));
    if (source.is_nonterminal(symbol) && symbol != start_) roots_.push_back(symbol);
  }
  for (const TokenPattern& token : source.lexicon().patterns) names_.insert(token.name);
  for (const RuleId rule : source.rules()) {
    const auto body = source.body(rule);
    entries_[source.lhs(rule)].alternatives.emplace_back(body.begin(), body.end());
    ++rules_;
    symbols_ += body.size();
  }
  const auto first = source.rules_of(start_);
  has_end_marker_ =
      keeps_end_marker && !is_used(start_) &&
      std::all_of(first.begin(), first.end(), [&](RuleId rule) { return source.closes_input(rule); });
}

std::vector<Symbol> Workbench::nonterminals() const {
  std::vector<Symbol> order;
  for (std::vector<Symbol> pending(roots_.rbegin(), roots_.rend()); !pending.empty();) {
    const Symbol symbol = pending.back();
    pending.pop_back();
    if (!entries_[symbol].alternatives.empty()) order.push_back(symbol);
    pending.insert(pending.end(), entries_[symbol].children.rbegin(), entries_[symbol].children.rend());
  }
  return order;
}

bool Workbench::is_used(Symbol symbol) const {
  return std::any_of(entries_.begin(), entries_.end(), [&](const Entry& entry) {
    return std::any_of(entry.alternatives.begin(), entry.alternatives.end(), [&](const Alternative& each) {
      return std::find(each.begin(), each.end(), symbol) != each.end();
    });
  });
}

Symbol Workbench::add_nonterminal(Symbol parent, std::string wanted_action) {
  std::string stem = wanted_action.empty() ? name(parent) : wanted_action;
  const bool is_angled = stem.size() > 2 && stem.front() == '<' && stem.back() == '>';
  if (is_angled) stem.pop_back();
  const auto is_free = [&](const std::string& candidate) {
    wanted_action = candidate + (is_angled ? ">" : "");
    return names_.insert(wanted_action).second;
  };
  const bool is_wished = !wanted_action.empty();
  bool found = is_wished && is_free(stem);
  stem.resize(std::max<std::size_t>(stem.find_last_not_of('\'') + 1, 1));
  for (std::size_t primes = 1; !found && !is_wished && primes <= most_primes; ++primes)
    found = is_free(stem + std::string(primes, '\''));
  if (!found) {
    stem.resize(std::max<std::size_t>(stem.find_last_not_of("0123456789") + 1, 1));
    std::size_t& number = numbers_[stem];
    while (!is_free(stem + std::to_string(++number))) spend(1);
  }
  const Symbol added = entries_.add({wanted_action, {}, {}});
  (parent == none<Symbol> ? roots_ : entries_[parent].children).push_back(added);
  return added;
}

Symbol Workbench::add_start() {
  const Symbol old = start_;
  start_ = add_nonterminal(old);
  entries_[old].children.pop_back();
  roots_.insert(roots_.begin(), start_);
  return start_;
}

void Workbench::spend(std::size_t work, std::size_t pending_rules) {
  check_size(pending_rules, 0);
  budget_.spend(work);
}

void Workbench::set(Symbol nonterminal, Alternatives alternatives) {
  if (alternatives.size() > 1) {
    Interner<Symbol> seen;
    std::erase_if(alternatives, [&](const Alternative& each) { return !seen.intern(each).second; });
  }
  Entry& entry = entries_[nonterminal];
  const std::size_t before = symbols_;
  for (const Alternative& each : alternatives) symbols_ += each.size();
  spend(symbols_ - before + alternatives.size());
  for (const Alternative& each : entry.alternatives) symbols_ -= each.size();
  rules_ += alternatives.size() - entry.alternatives.size();
  check_size(rules_, symbols_);
  entry.alternatives.swap(alternatives);
  if (!std::exchange(entry.is_touched, true)) touched_.emplace_back(nonterminal, std::move(alternatives));
}

void Workbench::describe(Symbol nonterminal, const Alternatives& alternatives, std::vector<NamedRule>& rules,
                         bool& is_cut) const {
  for (const Alternative& alternative : alternatives) {
    if (rules.size() == rules_in_a_step || alternative.size() > 4 * rules_in_a_step) {
      is_cut = true;
      return;
    }
    rules.push_back({name(nonterminal), {}});
    for (const Symbol symbol : alternative) rules.back().rhs.push_back(name(symbol));
    if (has_end_marker_ && nonterminal == start_) rules.back().rhs.emplace_back("$");
  }
}

void Workbench::step(const std::string& sentence) {
  TransformStep step{sentence, {}, {}};
  bool has_changed = false;
  for (const auto& [nonterminal, before] : touched_) {
    entries_[nonterminal].is_touched = false;
    if (before == (*this)[nonterminal]) continue;
    has_changed = true;
    if (steps_.size() == limits::transform_steps) continue;
    describe(nonterminal, before, step.before, step.is_cut);
    describe(nonterminal, (*this)[nonterminal], step.after, step.is_cut);
  }
  touched_.clear();
  if (has_changed && step_count_++ < limits::transform_steps) steps_.push_back(std::move(step));
}

GrammarDefinition Workbench::definition(IdVector<Symbol, Symbol>& origin, bool with_end_marker) const {
  GrammarDefinition definition;
  IdVector<Symbol, Symbol> renumbered(entries_.size(), none<Symbol>);
  const auto number = [&](Symbol symbol) {
    if (renumbered[symbol] != none<Symbol>) return;
    renumbered[symbol] =
        definition.symbols.add({name(symbol), {}, {}, is_nonterminal(symbol) ? "" : source_->text(symbol)});
    origin.push_back(symbol);
  };
  const std::vector<Symbol> order = nonterminals();
  for (const Symbol lhs : order) {
    for (const Alternative& alternative : (*this)[lhs]) {
      for (const Symbol symbol : alternative) {
        if (symbol < source_->end_marker()) number(symbol);
      }
    }
  }
  number(source_->end_marker());
  definition.terminal_count = size_of(origin);
  for (const Symbol lhs : order) number(lhs);
  number(start_);
  definition.start = renumbered[start_];
  for (const Symbol lhs : order) {
    for (const Alternative& alternative : (*this)[lhs]) {
      RuleDefinition& rule = definition.rules.emplace_back(RuleDefinition{renumbered[lhs], {}, 0, {}, {}});
      for (const Symbol symbol : alternative) {
        // A nonterminal that has just lost its last alternative may still be mentioned.
        number(symbol);
        rule.rhs.push_back(renumbered[symbol]);
      }
      if (with_end_marker && lhs == start_) rule.rhs.push_back(renumbered[source_->end_marker()]);
    }
  }
  return definition;
}

Snapshot Workbench::snapshot() {
  spend(size() + symbol_count());
  IdVector<Symbol, Symbol> origin;
  Grammar grammar(definition(origin, false));
  return {std::move(grammar), std::move(origin)};
}

SymbolFlags Workbench::nullable() {
  const Snapshot now = snapshot();
  return now.translate(nullable_symbols(now.grammar), symbol_count());
}

std::uint32_t Workbench::usual_level(std::span<const Symbol> body) const {
  const auto last =
      std::find_if(body.rbegin(), body.rend(), [&](Symbol symbol) { return !is_nonterminal(symbol); });
  return last == body.rend() ? 0 : source_->precedence(*last).level;
}

bool Workbench::has_lost_rule_level() const {
  for (const Symbol lhs : source_->nonterminals()) {
    const std::set<Alternative> kept((*this)[lhs].begin(), (*this)[lhs].end());
    for (const RuleId rule : source_->rules_of(lhs)) {
      const auto body = source_->body(rule);
      if (source_->precedence_level(rule) != usual_level(body) && !kept.contains(joined({}, body)))
        return true;
    }
  }
  return false;
}

Grammar Workbench::result(bool keeps_precedence) const {
  IdVector<Symbol, Symbol> origin;
  GrammarDefinition made = definition(origin, has_end_marker_ && !is_used(start_));
  made.is_augmented = source_->is_written_augmented() && could_be_augmented(made);
  IdVector<Symbol, Symbol> renumbered(entries_.size(), none<Symbol>);
  for (const Symbol symbol : IdRange<Symbol>(0, size_of(origin))) renumbered[origin[symbol]] = symbol;

  made.lexicon.is_exact = source_->lexicon().is_exact;
  for (const Spelling& spelling : source_->lexicon().spellings) {
    if (renumbered[spelling.terminal] != none<Symbol>)
      made.lexicon.spellings.push_back({spelling.text, renumbered[spelling.terminal]});
  }
  for (TokenPattern token : source_->lexicon().patterns) {
    if (token.terminal != none<Symbol>) token.terminal = renumbered[token.terminal];
    if (token.terminal != none<Symbol> || !token.is_usual) made.lexicon.patterns.push_back(std::move(token));
  }
  if (!keeps_precedence) return Grammar(std::move(made));

  std::map<Alternative, std::uint32_t> levels;
  for (const RuleId rule : source_->rules()) {
    const Symbol lhs = source_->lhs(rule);
    levels.emplace(joined({&lhs, 1}, source_->body(rule)), source_->precedence_level(rule));
  }
  for (const Symbol terminal : IdRange<Symbol>(0, made.terminal_count))
    made.symbols[terminal].precedence = source_->precedence(origin[terminal]);
  auto rule = made.rules.begin();
  for (const Symbol lhs : nonterminals()) {
    for (const Alternative& alternative : (*this)[lhs]) {
      const auto known = levels.find(joined({&lhs, 1}, alternative));
      (rule++)->precedence_level = known == levels.end() ? usual_level(alternative) : known->second;
    }
  }
  for (std::uint32_t level = 1; level <= source_->level_count(); ++level)
    made.level_names.push_back(source_->level_name(level));
  return Grammar(std::move(made));
}

std::string Workbench::text(std::span<const Symbol> symbols) const {
  std::string words = symbols.empty() ? "ε" : "";
  for (const Symbol symbol : symbols.first(std::min(symbols.size(), symbols_in_a_sentence)))
    words += (words.empty() ? "" : " ") + text(symbol);
  return symbols.size() > symbols_in_a_sentence ? words + " …" : words;
}

std::string Workbench::list(std::span<const Symbol> symbols) const {
  std::string words;
  const std::size_t shown = std::min(symbols.size(), symbols_in_a_sentence);
  for (std::size_t at = 0; at < shown; ++at) {
    if (at > 0) words += at + 1 == symbols.size() ? " and " : ", ";
    words += text(symbols[at]);
  }
  return shown < symbols.size() ? words + " and " + std::to_string(symbols.size() - shown) + " more" : words;
}

}  // namespace sentential
