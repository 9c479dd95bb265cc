#include "generate/generate.hpp"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "generate/code.hpp"
#include "generate/lr_code.hpp"
#include "lexer/lexer.hpp"
#include "notation/escapes.hpp"
#include "regular/matcher.hpp"
#include "support/unicode.hpp"

namespace sentential {
namespace {

/// Loops nest this deep at most. A tail that lies deeper is written as a procedure.
constexpr int deepest_loop = 2;

/// R → α R | β R | ε, with R nowhere else in those rules.
bool is_tail(const Grammar& grammar, Symbol symbol) {
  if (!grammar.is_nonterminal(symbol)) return false;
  const auto rules = grammar.rules_of(symbol);
  const auto repeats = std::count_if(rules.begin(), rules.end(), [&](RuleId rule) {
    const auto rhs = grammar.rhs(rule);
    return rhs.size() > 1 && std::find(rhs.begin(), rhs.end(), symbol) == rhs.end() - 1;
  });
  const auto ends =
      std::count_if(rules.begin(), rules.end(), [&](RuleId rule) { return grammar.rhs(rule).empty(); });
  return repeats > 0 && ends == 1 && static_cast<std::size_t>(repeats + ends) == rules.size();
}

std::string words(const Grammar& grammar, const Target& target) {
  Code code(target);
  const auto add = [&](const std::string& text, Symbol terminal) {
    code.line(target.word, {target.string(text), target.string(grammar.name(terminal))});
  };
  for (const Spelling& spelling : spellings_of(grammar)) add(spelling.text, spelling.terminal);
  // In generated code a word wins a tie with a pattern, so a fallback spelling that a pattern matches is left
  // out.
  const Lexer lexer(grammar);
  for (const auto& [text, terminal] : fallback_spellings(grammar)) {
    const Token token = lexer.split(text).front();
    if (token.terminal == terminal && token.span.to == text.size()) add(text, terminal);
  }
  return code.take();
}

/// As a string literal, the characters that the engine's lexer skips where no token starts.
std::string blanks(const Grammar& grammar, const Target& target) {
  if (grammar.lexicon().is_exact) return target.string("");
  constexpr char32_t last_blank = 0xFEFF;
  std::string text;
  for (char32_t c = 0; c <= last_blank; ++c) {
    if (is_space(c) || is_invisible(c)) append(text, c);
  }
  return target.string(text);
}

/// As a string literal, the characters that stand for the empty input.
std::string empty_signs(const Target& target) {
  std::string text(empty_inputs);
  std::erase(text, ' ');
  return target.string(text);
}

/// The token patterns as DFAs, since the target languages' regular expressions take the first match and not
/// the longest.
std::string patterns(const Grammar& grammar, const Target& target) {
  Code code(target);
  for (const TokenPattern& token : grammar.lexicon().patterns) {
    Nfa nfa;
    nfa.add_pattern(token.pattern);
    // A token that no rule uses must not pass for one that some rule does.
    const std::string name =
        token.terminal == none<Symbol> ? token.name + " (unused)" : grammar.name(token.terminal);
    code.line(target.comment,
              {make_visible(token.pattern.text) + (token.skipped ? " is skipped" : " is a token")});
    code.open(target.pattern_open, {token.skipped ? std::string(target.skipped) : target.string(name)});
    for (const DfaState& state : Matcher(nfa, "").determinise(limits::generated_states)) {
      std::vector<std::string> moves;
      for (const auto& [range, next] : state.moves) {
        moves.push_back(fill(target.move, {target.character(range.first), target.character(range.last),
                                           std::to_string(next)}));
      }
      code.line(target.state, {std::string(state.accepts ? target.yes : target.no), code.list(moves)});
    }
    code.close(target.pattern_close);
  }
  return code.take();
}

class ProcedureWriter {
 public:
  ProcedureWriter(const Grammar& grammar, const Ll1Table& table, const Target& target, Tails tails)
      : grammar_(grammar),
        table_(table),
        target_(target),
        tails_(tails),
        code_(target),
        names_(grammar.symbol_count()),
        texts_(grammar.symbol_count()) {}

  /// The code that calls the nonterminal's procedure. It also queues that procedure to be written.
  std::string call(Symbol nonterminal) {
    if (names_[nonterminal].empty()) {
      names_[nonterminal] = procedure_name(grammar_.name(nonterminal));
      pending_.push_back(nonterminal);
    }
    return fill(target_.call, {names_[nonterminal]});
  }

  /// Writes every procedure that is called, in the order of the grammar.
  std::string write_called() {
    std::size_t size = 0;
    while (!pending_.empty()) {
      const Symbol nonterminal = pending_.back();
      pending_.pop_back();
      write_procedure(nonterminal);
      size += (texts_[nonterminal] = code_.take()).size();
      if (size > limits::grammar_bytes)
        exceed(limits::grammar_bytes / limits::megabyte, "MB of generated code");
    }
    std::string text;
    for (const std::string& procedure : texts_) text += procedure;
    return text;
  }

 private:
  std::string procedure_name(const std::string& symbol) {
    std::string stem = "parse_";
    for (const unsigned char c : symbol) {
      if (c == '\'') stem += stem.back() == '_' ? "prime" : "_prime";
      if (is_ascii_letter(c) || is_digit(c)) stem += static_cast<char>(c);
      if (c != '\'' && !is_ascii_letter(c) && !is_digit(c) && stem.back() != '_') stem += '_';
    }
    if (stem == "parse_") stem += "rule";
    if (stem.back() == '_') stem.pop_back();
    std::string name = stem;
    while (!taken_.insert(name).second) name = stem + "_" + std::to_string(++numbers_[stem] + 1);
    return name;
  }

  [[nodiscard]] std::string terminal_list(const std::vector<Symbol>& terminals) const {
    std::vector<std::string> names;
    names.reserve(terminals.size());
    for (const Symbol terminal : terminals) names.push_back(target_.string(grammar_.name(terminal)));
    return code_.list(names);
  }

  [[nodiscard]] std::string test(const std::vector<Symbol>& terminals) const {
    return fill(terminals.size() == 1 ? target_.next_is : target_.next_is_among, {terminal_list(terminals)});
  }

  /// The comment ends in the rule's number, so that a backslash in a name cannot continue it on the next
  /// line.
  void write_rule_comment(RuleId rule) {
    std::string text = grammar_.name(grammar_.lhs(rule)) + " →";
    for (const Symbol symbol : grammar_.rhs(rule)) text += " " + grammar_.name(symbol);
    code_.line(target_.comment, {text + (grammar_.rhs(rule).empty() ? " ε" : "") + "   (" +
                                 std::to_string(index_of(rule)) + ")"});
  }

  void write_procedure(Symbol nonterminal) {
    owner_ = target_.string(grammar_.name(nonterminal));
    code_.blank();
    code_.open(target_.procedure, {names_[nonterminal]});
    code_.line(target_.new_node, {owner_});
    const auto rules = grammar_.rules_of(nonterminal);
    const std::vector<Symbol> expected = table_.expected(nonterminal);
    // A single rule needs no test of the lookahead, unless no terminal predicts it: it might then recurse for
    // ever.
    if (rules.size() == 1 && !expected.empty()) {
      write_rule_comment(rules.front());
      write_symbols(grammar_.body(rules.front()), 0);
    } else {
      bool is_first = true;
      for (const RuleId rule : rules) {
        if (table_.predict(rule).empty()) continue;
        write_branch(rule, is_first);
        write_symbols(grammar_.body(rule), 0);
        if (grammar_.body(rule).empty()) code_.line(target_.nothing);
      }
      if (!is_first) code_.reopen(target_.otherwise);
      code_.line(target_.fail, {terminal_list(expected)});
      if (!is_first) code_.close(target_.close);
    }
    code_.line(target_.return_node);
    code_.close(target_.close);
  }

  void write_branch(RuleId rule, bool& is_first) {
    const std::string condition = test(table_.predict(rule).members());
    if (std::exchange(is_first, false)) {
      code_.open(target_.if_then, {condition});
    } else {
      code_.reopen(target_.else_if, {condition});
    }
    write_rule_comment(rule);
  }

  void write_symbols(std::span<const Symbol> symbols, int loops) {
    for (std::size_t at = 0; at < symbols.size(); ++at) {
      const Symbol symbol = symbols[at];
      if (grammar_.is_terminal(symbol)) {
        code_.line(target_.add_child, {fill(target_.scan, {target_.string(grammar_.name(symbol))})});
      } else if (const auto repeats = repeating_rules(symbol); !repeats.empty() && loops < deepest_loop) {
        // A tail that follows an operand and ends its rule builds a left-associative tree: each iteration
        // takes all before it as its left operand.
        write_loop(repeats, loops == 0 && at > 0 && at + 1 == symbols.size(), loops + 1);
      } else {
        code_.line(target_.add_child, {call(symbol)});
      }
    }
  }

  [[nodiscard]] std::vector<RuleId> repeating_rules(Symbol nonterminal) const {
    if (tails_ != Tails::loops || !is_tail(grammar_, nonterminal)) return {};
    std::vector<RuleId> rules(grammar_.rules_of(nonterminal).begin(), grammar_.rules_of(nonterminal).end());
    std::erase_if(rules,
                  [&](RuleId rule) { return grammar_.rhs(rule).empty() || table_.predict(rule).empty(); });
    return rules;
  }

  void write_loop(const std::vector<RuleId>& rules, bool associates_left, int loops) {
    TerminalSets first(1, grammar_.terminal_count());
    for (const RuleId rule : rules) first.unite(0, table_.predict(rule));
    code_.open(target_.while_loop, {test(first[0].members())});
    if (rules.size() == 1) write_rule_comment(rules.front());
    if (associates_left) code_.line(target_.wrap_node, {owner_});
    bool is_first = true;
    for (const RuleId rule : rules) {
      if (rules.size() > 1) write_branch(rule, is_first);
      write_symbols(grammar_.rhs(rule).first(grammar_.rhs(rule).size() - 1), loops);
    }
    if (!is_first) code_.close(target_.close);
    code_.close(target_.close);
  }

  const Grammar& grammar_;
  const Ll1Table& table_;
  const Target& target_;
  Tails tails_;
  Code code_;
  IdVector<Symbol, std::string> names_;
  IdVector<Symbol, std::string> texts_;
  std::unordered_set<std::string> taken_;
  std::unordered_map<std::string, int> numbers_;
  std::vector<Symbol> pending_;
  /// The name of the nonterminal being written, as a literal.
  std::string owner_;
};

std::string lexer_code(const Grammar& grammar, const Target& target) {
  return fill(target.lexer, {words(grammar, target), patterns(grammar, target), blanks(grammar, target),
                             empty_signs(target)});
}

const Target& target_for(Language language) {
  switch (language) {
    case Language::python: return python_target;
    case Language::javascript: return javascript_target;
    case Language::cpp: return cpp_target;
  }
  unreachable();
}

void refuse_conflicts(const Grammar& grammar, const Ll1Table& table) {
  if (!table.conflicts().remaining.empty()) {
    const CellPlace place = table.conflicts().remaining.front();
    const Symbol nonterminal = grammar.nonterminal_in(place.row);
    std::vector<RuleId> rules;
    table.cell(nonterminal, id_at<Symbol>(place.column), rules);
    const bool is_recursive = left_recursive_symbols(grammar, nullable_symbols(grammar))[nonterminal];
    throw Error(ErrorCode::not_applicable,
                "The grammar is not LL(1), so a procedure could not choose by the next token: for " +
                    cite(grammar.name(nonterminal)) +
                    (is_recursive ? ", which is left-recursive, on " : " on ") +
                    cite(grammar.name(id_at<Symbol>(place.column))) + " both rule " +
                    std::to_string(index_of(rules[0])) + " and rule " + std::to_string(index_of(rules[1])) +
                    " apply. “Make it LL(1)” may mend that.",
                grammar.source(rules[1]));
  }
}

}  // namespace

std::string generate_parser(const Grammar& grammar, const Ll1Table& table, Language language, Tails tails) {
  refuse_conflicts(grammar, table);
  const Target& target = target_for(language);
  ProcedureWriter procedures(grammar, table, target, tails);
  const std::string start = procedures.call(grammar.start());
  return fill(target.descent_file,
              {lexer_code(grammar, target), procedures.write_called(), start, std::string(target.printer)});
}

std::string generate_parser(const Grammar& grammar, const LrTable& table, std::string_view method,
                            Language language) {
  const Target& target = target_for(language);
  return fill(target.lr_file, {std::string(method), lexer_code(grammar, target),
                               conflicts_comment(table, target), rule_list_code(grammar, target),
                               lr_table_code(grammar, table, target), std::string(target.printer)});
}

bool has_tails(const Grammar& grammar) {
  for (const RuleId rule : grammar.rules()) {
    for (const Symbol symbol : grammar.rhs(rule)) {
      if (symbol != grammar.lhs(rule) && is_tail(grammar, symbol)) return true;
    }
  }
  return false;
}

}  // namespace sentential
