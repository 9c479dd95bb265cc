// A `WantedAction` orders a rule and a terminal, but a declaration also ranks them against every other level.
// So there are several places for it. Binary operators get their customary level, or else share one, so that
// choosing Reduce at each of their conflicts makes them all left-associative. Anything else goes to the top
// or the bottom, so that the other cells which it decides get the same action as the chosen cell.
#include "workspace/advice/precedence_edits.hpp"

#include <algorithm>

#include "workspace/advice/declared_levels.hpp"
#include "workspace/advice/operators.hpp"

namespace sentential {
namespace {

/// Level n has the place 2n. An odd place is a new level between two others.
using Place = std::uint32_t;

struct Placement {
  Place rules;
  Place terminal;
  /// Whether the rules and the terminal share one new level, if they have the same odd place.
  bool shares;
};

/// The ways in which one placement can be written.
struct DeclarationStyle {
  /// Whether a rule gets a `%prec` of its own, instead of a level for the token that it has now.
  bool uses_prec;
  bool quotes;
  /// Whether a new top level goes to the end of the text.
  bool appends;
};

class PrecedenceEditor {
 public:
  PrecedenceEditor(std::string_view text, const Reading& reading, const DeclaredLevels& levels,
                   const WantedAction& wanted_action, DeclarationStyle manner)
      : text_(text),
        grammar_(reading.grammar),
        levels_(levels),
        wanted_action_(wanted_action),
        manner_(manner),
        terminal_level_(grammar_.precedence(wanted_action.terminal).level),
        top_(2 * grammar_.level_count() + 1) {
    for (const RuleId rule : wanted_action.rules) add_rule(rule);
  }

  [[nodiscard]] std::vector<Placement> placements() const {
    if (!is_possible_) return {};
    std::vector<Placement> found;
    const Place rules = names_.empty() ? 2 * rule_level_ : 0;
    const Place terminal = 2 * terminal_level_;
    const RuleId rule = wanted_action_.rules.front();
    const bool are_binary = wanted_action_.rules.size() == 1 && !manner_.uses_prec &&
                            is_infix(grammar_, rule) && infix_operators(grammar_)[wanted_action_.terminal];
    if (rules != 0 && terminal != 0) return {{rules, terminal, true}};
    if (are_binary) {
      const std::uint32_t left = customary_rank(grammar_, last_terminal(grammar_, rule));
      const std::uint32_t right = customary_rank(grammar_, wanted_action_.terminal);
      if (left != 0 && right != 0 && (left == right || (left < right) == wanted_action_.shifts))
        found.push_back({rules != 0 ? rules : customary_place(left),
                         terminal != 0 ? terminal : customary_place(right), left == right});
      const Place shared = rules + terminal != 0 ? rules + terminal : like_level();
      found.push_back({shared, shared, true});
    }
    if (rules != 0) {
      if (!are_binary) found.push_back({rules, wanted_action_.shifts ? top_ : 1, false});
      found.push_back({rules, wanted_action_.shifts ? rules + 1 : rules - 1, false});
    } else if (terminal != 0) {
      if (!are_binary) found.push_back({wanted_action_.shifts ? 1 : top_, terminal, false});
      found.push_back({wanted_action_.shifts ? terminal - 1 : terminal + 1, terminal, false});
    } else {
      found.push_back({top_, top_, false});
    }
    return found;
  }

  [[nodiscard]] Fix write(Placement placement) && {
    const std::string terminal = terminal_level_ == 0 ? " " + spelling(wanted_action_.terminal) : "";
    const bool shares =
        placement.rules == placement.terminal && (placement.shares || placement.rules % 2 == 0);
    if (shares) {
      declare(placement.terminal, names_ + terminal, true);
    } else if (placement.rules < placement.terminal ||
               (placement.rules == placement.terminal && wanted_action_.shifts)) {
      declare(placement.rules, names_, false);
      declare(placement.terminal, terminal, meets_itself_);
    } else {
      declare(placement.terminal, terminal, meets_itself_);
      declare(placement.rules, names_, false);
    }
    std::stable_sort(fix_.edits.begin(), fix_.edits.end(),
                     [](const Edit& a, const Edit& b) { return a.span.from < b.span.from; });
    for (const std::string& part : told_)
      fix_.title += (fix_.title.empty() ? "Write " : &part == &told_.back() ? " and " : ", ") + part;
    return std::move(fix_);
  }

 private:
  [[nodiscard]] std::string associativity() const { return wanted_action_.shifts ? "%right" : "%left"; }

  /// The level of an operator of that rank, or else a new one among those of other ranks.
  [[nodiscard]] Place customary_place(std::uint32_t rank) const {
    Place above_looser = 0;
    Place below_tighter = top_;
    for (const Symbol terminal : grammar_.terminals()) {
      const Place place = 2 * grammar_.precedence(terminal).level;
      const std::uint32_t other = place == 0 ? 0 : customary_rank(grammar_, terminal);
      if (other == rank) return place;
      if (other > rank) below_tighter = std::min(below_tighter, place - 1);
      if (other != 0 && other < rank) above_looser = std::max(above_looser, place + 1);
    }
    return above_looser != 0 ? above_looser : below_tighter;
  }

  /// The highest level of binary operators with the wanted associativity, or else a new level at the top.
  [[nodiscard]] Place like_level() const {
    const IdVector<Symbol, bool> is_operator = infix_operators(grammar_);
    std::uint32_t level = 0;
    for (const Symbol terminal : grammar_.terminals()) {
      const Precedence has = grammar_.precedence(terminal);
      if (is_operator[terminal] &&
          has.associativity == (wanted_action_.shifts ? Associativity::right : Associativity::left))
        level = std::max(level, has.level);
    }
    return level == 0 ? top_ : 2 * level;
  }

  [[nodiscard]] std::string spelling(Symbol terminal) const {
    if (!manner_.quotes) return std::string(text_of(text_, grammar_.source(terminal)));
    std::string quoted = "'";
    for (const char c : grammar_.text(terminal))
      quoted += c == '\'' || c == '\\' ? std::string{'\\', c} : std::string{c};
    return quoted + "'";
  }

  /// Notes the rule's level or, if it has none, the name that is to give it one.
  void add_rule(RuleId rule) {
    if (const std::uint32_t level = grammar_.precedence_level(rule); level != 0) {
      rule_level_ = std::max(rule_level_, level);
      meets_itself_ = meets_itself_ || level == terminal_level_;
      return;
    }
    const Mark* const prec = levels_.prec_token(rule);
    const Symbol token = prec != nullptr ? prec->symbol : last_terminal(grammar_, rule);
    std::string name;
    if (manner_.uses_prec) {
      name = write_prec(rule, prec);
    } else if (token == wanted_action_.terminal && terminal_level_ == 0) {
      meets_itself_ = true;
    } else if (prec != nullptr) {
      name = text_of(text_, prec->span);
    } else if (token != none<Symbol> && token != grammar_.end_marker() &&
               grammar_.precedence(token).level == 0) {
      name = spelling(token);
    } else {
      is_possible_ = false;
    }
    if (!name.empty() && (names_ + " ").find(" " + name + " ") == std::string::npos) names_ += " " + name;
  }

  /// A rule has one `%prec` at most, so the token of one that is there is replaced.
  std::string write_prec(RuleId rule, const Mark* prec) {
    std::string name = "RULE_" + std::to_string(index_of(rule));
    while (text_.find(name) != std::string_view::npos) name += "_";
    // Bison takes a `%prec` after the action, but it is written before it.
    const Span source = grammar_.source(rule);
    const std::string& action = grammar_.action(rule).code;
    std::size_t end = source.to;
    if (!action.empty() && text_of(text_, source).ends_with(action)) end -= action.size();
    const std::size_t tight = text_.find_last_not_of(" \t", end - 1) + 1;
    // The line before may end in a comment.
    const bool begins_line = text_[tight - 1] == '\n';
    fix_.edits.push_back(
        prec != nullptr ? Edit{prec->span, name}
        : begins_line
            ? Edit{span_of(end, end), "%prec " + name + " "}
            : Edit{span_of(tight, tight), " %prec " + name + (tight == end && end < source.to ? " " : "")});
    told_.push_back(cite("%prec " + name) + " in rule " + std::to_string(index_of(rule)));
    return name;
  }

  /// Declares `names`, each preceded by a space, at that place. With `associates`, the level's associativity
  /// has to give the wanted outcome.
  void declare(Place place, const std::string& names, bool associates) {
    if (place % 2 == 0) return extend(levels_[place / 2], names, associates);
    if (names.empty()) return;
    const std::string line = (associates ? associativity() : "%precedence") + names;
    const std::uint32_t at = place < top_      ? levels_[(place + 1) / 2].directive.from
                             : manner_.appends ? size_of(text_)
                                               : levels_.top();
    if (fix_.edits.empty() || fix_.edits.back().span.from != at) fix_.edits.push_back({{at, at}, ""});
    fix_.edits.back().insert += levels_.line_at(at, line);
    told_.push_back(cite(line));
  }

  void extend(const DeclaredLevels::Level& level, const std::string& names, bool associates) {
    const std::string old(text_of(text_, level.directive));
    const std::string directive = associates && old == "%precedence" ? associativity() : old;
    if (directive != old) fix_.edits.push_back({level.directive, directive});
    if (!names.empty()) fix_.edits.push_back({{level.end, level.end}, names});
    if (directive == old && names.empty()) return;
    told_.push_back(cite(directive + std::string(text_of(text_, {level.directive.to, level.end})) + names));
  }

  std::string_view text_;
  const Grammar& grammar_;
  const DeclaredLevels& levels_;
  const WantedAction& wanted_action_;
  DeclarationStyle manner_;
  std::uint32_t terminal_level_;
  Place top_;
  /// The highest level that any of the rules has, and the names that the others need, each after a space.
  std::uint32_t rule_level_ = 0;
  std::string names_;
  /// Whether some rule has the terminal's own level, so that associativity has to decide.
  bool meets_itself_ = false;
  bool is_possible_ = true;
  Fix fix_;
  std::vector<std::string> told_;
};

/// A level for the `-` of E → - E would also be that of E → E - E.
bool shares_token_with_infix_rule(const Grammar& grammar, RuleId rule) {
  const Symbol token = last_terminal(grammar, rule);
  return token != none<Symbol> && grammar.rhs(rule).front() == token && infix_operators(grammar)[token];
}

}  // namespace

std::vector<Fix> precedence_edits(std::string_view text, const Reading& reading,
                                  const WantedAction& wanted_action) {
  const DeclaredLevels levels(text, reading);
  if (!levels.are_all_found()) return {};
  const RuleId rule = wanted_action.rules.front();
  const bool needs_prec =
      levels.prec_token(rule) == nullptr && shares_token_with_infix_rule(reading.grammar, rule);
  std::vector<Fix> fixes;
  for (const bool uses_prec : {needs_prec, !needs_prec}) {
    for (const unsigned variant : {0U, 1U, 2U, 3U}) {
      // yacc has one way to write a terminal, and nothing can be appended to its last section.
      if (variant > 0 && reading.declarations() == Declarations::yacc) break;
      const PrecedenceEditor editor(text, reading, levels, wanted_action,
                                    {uses_prec, (variant & 1U) != 0, (variant & 2U) != 0});
      for (const Placement placement : editor.placements())
        fixes.push_back(PrecedenceEditor(editor).write(placement));
    }
  }
  return fixes;
}

}  // namespace sentential
