#include "notation/faults.hpp"

#include <algorithm>
#include <unordered_set>

#include "analysis/symbol_facts.hpp"
#include "notation/cursor.hpp"

namespace sentential {
namespace {

using NameSet = std::unordered_set<std::string_view>;

/// Helper rules are left out, since one reading has more of them than another.
int useless_symbol_faults(const Grammar& grammar, const NameSet& written) {
  const SymbolFlags productive = productive_symbols(grammar);
  const SymbolFlags reachable = reachable_from_any_start(grammar);
  const SymbolFlags cyclic = cyclic_symbols(grammar, nullable_symbols(grammar));
  // One alternative that the author forgot can make any number of symbols unproductive.
  constexpr int most_unproductive = 4;
  int unproductive = 0;
  int faults = 0;
  for (const Symbol symbol : grammar.nonterminals()) {
    if (!written.contains(grammar.name(symbol))) continue;
    if (!productive[symbol] && ++unproductive <= most_unproductive) faults += points::unproductive_symbol;
    if (!reachable[symbol]) faults += points::unreachable_symbol;
    if (cyclic[symbol]) faults += points::cyclic_symbol;
  }
  return faults;
}

/// A bracket that is a whole alternative, as in Chomsky normal form, needs no partner.
bool has_unpaired_bracket(const DraftRule& rule) {
  int depth = 0;
  for (const Mention& mention : rule.rhs) {
    if (mention.text.size() != 1 || !is_written_bare(mention)) continue;
    if (is_among(mention.text, "( [ {")) ++depth;
    if (is_among(mention.text, ") ] }") && --depth < 0) break;
  }
  return depth != 0 && rule.rhs.size() > 1;
}

/// As `aSb` does, where S is a nonterminal.
bool swallows_symbols(const Mention& terminal, const NameSet& nonterminals) {
  const std::string_view text = terminal.text;
  if (!is_written_bare(terminal) || text.starts_with('<') || text.starts_with('/')) return false;
  if (text.find_first_of(" \"") != std::string_view::npos) return true;
  constexpr std::size_t longest_run = 6;
  if (text.size() < 2 || text.size() > longest_run) return false;
  bool has_nonterminal = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (!is_upper(static_cast<unsigned char>(text[at]))) continue;
    if (!nonterminals.contains(text.substr(at, 1))) return false;
    has_nonterminal = true;
  }
  return has_nonterminal;
}

/// As `{ stmt ; }` does. Code has calls, assignments or values.
bool holds_only_symbols(std::string_view action, const NameSet& nonterminals) {
  if (action.find_first_of("$=(/") != std::string_view::npos) return false;
  for (Cursor cursor(action); !cursor.at_end(); cursor.next()) {
    if (nonterminals.contains(cursor.take_while(is_word_character))) return true;
  }
  return false;
}

/// An author who quotes a sign in one place means something else by it where it is bare.
int signs_both_quoted_and_bare(const Draft& draft) {
  NameSet quoted;
  NameSet bare;
  for (const DraftRule& rule : draft.rules) {
    for (const Mention& mention : rule.rhs) {
      if (!mention.implied && mention.text.size() == 1 && is_among(mention.text, "( [ { * + ?"))
        (is_written_bare(mention) ? bare : quoted).insert(mention.text);
    }
  }
  return static_cast<int>(
      std::count_if(bare.begin(), bare.end(), [&](std::string_view sign) { return quoted.contains(sign); }));
}

}  // namespace

int faults_of(const Draft& draft, const Grammar& grammar) {
  NameSet nonterminals;
  for (const DraftRule& rule : draft.rules) {
    if (!rule.lhs.implied) nonterminals.insert(rule.lhs.text);
  }
  int faults = draft.faults + points::foreign_sign * draft.foreign_signs +
               points::quoted_and_bare * signs_both_quoted_and_bare(draft) +
               useless_symbol_faults(grammar, nonterminals);
  NameSet terminals;
  for (const DraftRule& rule : draft.rules) {
    if (has_unpaired_bracket(rule)) faults += points::unpaired_bracket;
    if (holds_only_symbols(rule.action, nonterminals)) faults += points::swallowing_action;
    for (const Mention& mention : rule.rhs) {
      if (nonterminals.contains(mention.text) || !terminals.insert(mention.text).second) continue;
      if (swallows_symbols(mention, nonterminals)) faults += points::swallowed_symbols;
    }
  }
  return faults;
}

}  // namespace sentential
