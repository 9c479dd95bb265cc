#include "lexer/lexer.hpp"

#include <algorithm>
#include <array>

#include "grammar/scanner.hpp"
#include "regular/matcher.hpp"
#include "support/limits.hpp"
#include "support/unicode.hpp"

namespace sentential {
namespace {

/// What word processors make of a character. The readers undo the same in grammars.
constexpr std::array<std::pair<std::string_view, std::string_view>, 10> lookalikes{{{"-", "−"},
                                                                                    {"-", "–"},
                                                                                    {"-", "‐"},
                                                                                    {"*", "∗"},
                                                                                    {"|", "∣"},
                                                                                    {"'", "’"},
                                                                                    {"'", "‘"},
                                                                                    {"'", "′"},
                                                                                    {"\"", "“"},
                                                                                    {"\"", "”"}}};

}  // namespace

std::vector<Spelling> spellings_of(const Grammar& grammar) {
  const Lexicon& lexicon = grammar.lexicon();
  IdVector<Symbol, std::uint8_t> is_spelled(grammar.symbol_count(), 0);
  for (const Spelling& spelling : lexicon.spellings) is_spelled[spelling.terminal] = 1;
  for (const TokenPattern& token : lexicon.patterns) {
    if (token.terminal != none<Symbol>) is_spelled[token.terminal] = 1;
  }
  std::vector<Spelling> spellings;
  for (const Symbol terminal : grammar.terminals()) {
    if (!lexicon.is_exact || is_spelled[terminal] == 0)
      spellings.push_back({grammar.name(terminal), terminal});
  }
  spellings.insert(spellings.end(), lexicon.spellings.begin(), lexicon.spellings.end());
  return spellings;
}

std::vector<Spelling> fallback_spellings(const Grammar& grammar) {
  std::vector<Spelling> spellings;
  if (grammar.lexicon().is_exact) return spellings;
  for (const Symbol terminal : grammar.terminals()) {
    for (const auto& [plain, lookalike] : lookalikes) {
      if (grammar.name(terminal) == plain) spellings.push_back({std::string(lookalike), terminal});
    }
  }
  spellings.push_back({"$", grammar.end_marker()});
  spellings.push_back({"⊣", grammar.end_marker()});
  return spellings;
}

Lexer::Lexer(const Grammar& grammar) : grammar_(grammar) {
  if (grammar.lexicon().scanner) return;
  for (const Spelling& spelling : spellings_of(grammar)) add_word(spelling.text, spelling.terminal);
  for (const TokenPattern& token : grammar.lexicon().patterns) {
    nfa_.add_pattern(token.pattern);
    meanings_.push_back({token.terminal, token.skipped});
  }
  for (const Spelling& spelling : fallback_spellings(grammar)) add_word(spelling.text, spelling.terminal);
}

void Lexer::add_word(std::string_view word, Symbol terminal) {
  nfa_.add_word(word);
  meanings_.push_back({terminal, false});
}

Tokens Lexer::split_by_scanner(std::string_view input) const {
  const Lexicon& lexicon = grammar_.lexicon();
  Tokens tokens;
  for (const auto& [token, span] : lexicon.scanner->scan(input)) {
    const Symbol terminal = token == Scanner::no_token ? none<Symbol> : lexicon.scanned[token];
    if (terminal == grammar_.end_marker()) break;
    tokens.push_back({terminal, span});
  }
  const std::uint32_t last = tokens.empty() ? 0 : tokens.back().span.to;
  tokens.push_back({grammar_.end_marker(), {last, last}});
  return tokens;
}

Tokens Lexer::split(std::string_view input) const {
  if (input.size() > limits::input_bytes) exceed(limits::input_bytes / limits::megabyte, "MB of input");
  if (grammar_.lexicon().scanner) return split_by_scanner(input);
  Matcher matcher(nfa_, input);
  Tokens tokens;
  bool in_unknown_text = false;
  for (std::size_t at = 0; at < input.size();) {
    const auto from = static_cast<std::uint32_t>(at);
    const Matcher::Match match = matcher.longest_at(at);
    if (match.entry != Matcher::no_entry) {
      at = match.end;
      const Meaning meaning = meanings_[match.entry];
      if (!meaning.skipped) tokens.push_back({meaning.terminal, {from, static_cast<std::uint32_t>(at)}});
      in_unknown_text = false;
      continue;
    }
    const char32_t character = decode(input, at);
    const bool is_blank = !grammar_.lexicon().is_exact && (is_space(character) || is_invisible(character));
    if (!is_blank && !in_unknown_text) tokens.push_back({none<Symbol>, {from, from}});
    if (!is_blank) tokens.back().span.to = static_cast<std::uint32_t>(at);
    in_unknown_text = !is_blank;
  }

  const std::uint32_t last = tokens.empty() ? 0 : tokens.back().span.to;
  if (tokens.empty() || tokens.back().terminal != grammar_.end_marker()) {
    tokens.push_back({grammar_.end_marker(), {last, last}});
  }
  for (std::size_t at = 0; at + 1 < tokens.size(); ++at) {
    if (tokens[at].terminal == grammar_.end_marker()) tokens[at].terminal = none<Symbol>;
  }
  if (tokens.size() == 2 && tokens[0].terminal == none<Symbol> &&
      is_among(text_of(input, tokens[0].span), empty_inputs)) {
    tokens.erase(tokens.begin());
  }
  return tokens;
}

}  // namespace sentential
