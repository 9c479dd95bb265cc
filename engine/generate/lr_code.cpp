#include "generate/lr_code.hpp"

#include <algorithm>
#include <optional>

#include "generate/code.hpp"

namespace sentential {
namespace {

/// A rule, or with `dot` an item. It ends in the rule's number, so that a backslash in a name cannot continue
/// a comment on the next line.
std::string numbered_rule(const Grammar& grammar, RuleId rule, std::optional<std::size_t> dot = {}) {
  std::vector<Symbol> symbols(grammar.rhs(rule).begin(), grammar.rhs(rule).end());
  if (rule == start_rule && grammar.conventions() == Conventions::bison && symbols.size() == 1)
    symbols.push_back(grammar.end_marker());
  std::string text = grammar.name(grammar.lhs(rule)) + " →";
  for (std::size_t at = 0; at <= symbols.size(); ++at) {
    if (dot == at) text += " •";
    if (at < symbols.size()) text += " " + grammar.name(symbols[at]);
  }
  return text + (symbols.empty() && !dot ? " ε" : "") + "   (" + std::to_string(index_of(rule)) + ")";
}

std::string reduction_words(RuleId rule) { return "reducing by rule " + std::to_string(index_of(rule)); }

std::string settlement_words(const Settlement& settlement) {
  const std::string reason = settlement.associativity == Associativity::unset
                                 ? "Precedence"
                                 : std::string(name_of(settlement.associativity));
  const std::string reduction = reduction_words(settlement.rule);
  switch (settlement.winner) {
    case Settlement::Winner::shift: return reason + " prefers shifting to " + reduction;
    case Settlement::Winner::error: return reason + " forbids both shifting and " + reduction;
    case Settlement::Winner::reduce: break;
  }
  return reason + " prefers " + reduction + " to " +
         (settlement.beaten == none<RuleId> ? "shifting" : reduction_words(settlement.beaten));
}

class RowWriter {
 public:
  RowWriter(const Grammar& grammar, const LrTable& table, const Target& target)
      : grammar_(grammar), table_(table), target_(target), code_(target) {}

  std::string write_all() {
    for (const StateId state : table_.states()) write_row(state);
    return code_.take();
  }

 private:
  /// How a conflict was settled, and the terminals on which it was.
  struct Remark {
    std::string text;
    std::string terminals;
  };

  void write_row(StateId state) {
    std::vector<std::string> cells;
    remarks_.clear();
    for (const Symbol symbol : table_.columns(state)) {
      // No input has yacc's `error`, and the generated parser does not recover.
      if (symbol == grammar_.reserved_token()) continue;
      table_.read(state, symbol, cell_);
      remark_on_cell(symbol);
      if (!cell_.rejects())
        cells.push_back(fill(target_.cell,
                             {target_.string(grammar_.name(symbol)), target_.string(action(state, symbol))}));
    }

    if (state != start_state) code_.blank();
    code_.line(target_.comment, {"State " + std::to_string(index_of(state))});
    const std::size_t past_end_marker = state == table_.automaton().final_state ? 1 : 0;
    for (const Item item : table_.automaton().kernels[state]) {
      code_.line(target_.comment, {"  " + numbered_rule(grammar_, grammar_.rule_of(item),
                                                        grammar_.dot(item) + past_end_marker)});
    }
    for (const Remark& remark : remarks_)
      code_.line(target_.comment, {remark.text + " on" + remark.terminals + "."});
    code_.line(target_.row, {code_.list(cells)});
  }

  /// The action that the parser takes in `cell_`.
  [[nodiscard]] std::string action(StateId state, Symbol symbol) const {
    if (cell_.accept) {
      const StateId final_state = table_.automaton().final_state;
      return final_state == none<StateId> || final_state == state
                 ? "acc"
                 : "s" + std::to_string(index_of(final_state));
    }
    if (!cell_.shifts()) return "r" + std::to_string(index_of(cell_.reductions.front()));
    return (grammar_.is_terminal(symbol) ? "s" : "g") + std::to_string(index_of(cell_.target));
  }

  void remark_on_cell(Symbol symbol) {
    for (const Settlement& settlement : cell_.settled) add_remark(settlement_words(settlement), symbol);
    if (cell_.rejects() || !cell_.is_conflict()) return;
    const std::string winner = cell_.accept     ? "accepting"
                               : cell_.shifts() ? "shifting"
                                                : reduction_words(cell_.reductions.front());
    for (std::size_t loser = cell_.shifts() ? 0 : 1; loser < cell_.reductions.size(); ++loser)
      add_remark("CONFLICT: " + winner + " wins by default over " + reduction_words(cell_.reductions[loser]),
                 symbol);
  }

  void add_remark(const std::string& text, Symbol terminal) {
    const auto known = std::find_if(remarks_.begin(), remarks_.end(),
                                    [&](const Remark& remark) { return remark.text == text; });
    Remark& remark = known == remarks_.end() ? remarks_.emplace_back(Remark{text, ""}) : *known;
    remark.terminals += (remark.terminals.empty() ? " '" : ", '") + grammar_.name(terminal) + "'";
  }

  const Grammar& grammar_;
  const LrTable& table_;
  const Target& target_;
  Code code_;
  LrCell cell_;
  std::vector<Remark> remarks_;
};

}  // namespace

std::string rule_list_code(const Grammar& grammar, const Target& target) {
  Code code(target);
  for (const RuleId rule : grammar.augmented_rules()) {
    code.line(target.rule, {target.string(grammar.name(grammar.lhs(rule))),
                            std::to_string(grammar.body(rule).size()), numbered_rule(grammar, rule)});
  }
  return code.take();
}

std::string lr_table_code(const Grammar& grammar, const LrTable& table, const Target& target) {
  return RowWriter(grammar, table, target).write_all();
}

std::string conflicts_comment(const LrTable& table, const Target& target) {
  const std::size_t count = table.conflicts().remaining.size();
  if (count == 0) return "";
  const auto line = [&](const std::string& text) { return fill(target.comment, {text}) + "\n"; };
  return "\n" +
         line("The table has " + std::to_string(count) + (count == 1 ? " conflict" : " conflicts") +
              ", so this parser may reject sentences of the grammar.") +
         line("As in yacc, a shift wins over a reduction, and an earlier rule over a later one.");
}

}  // namespace sentential
