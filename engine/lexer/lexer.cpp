#include "lexer/lexer.hpp"

#include <algorithm>
#include <array>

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

/// A character of the set that can be seen and typed, if it has one.
char32_t plainest_of(const CharacterSet& set) {
  for (const CharacterRange wanted :
       {CharacterRange{'a', 'z'}, {'0', '9'}, {'!', '~'}, {' ', ' '}, {0xA1, 0xD7FF}}) {
    for (const CharacterRange range : set) {
      if (range.first <= wanted.last && wanted.first <= range.last)
        return std::max(range.first, wanted.first);
    }
  }
  return set.empty() ? U'\uFFFD' : set.front().first;
}

std::string shortest_match(const Pattern& pattern) {
  std::vector<std::u32string> operands;
  for (const Pattern::Operation operation : pattern.operations) {
    const Pattern::Kind kind = operation.kind;
    if (kind == Pattern::Kind::characters) {
      operands.emplace_back(1, plainest_of(pattern.sets[operation.set]));
    } else if (kind == Pattern::Kind::empty) {
      operands.emplace_back();
    } else if (kind == Pattern::Kind::sequence || kind == Pattern::Kind::choice) {
      const std::u32string right = std::move(operands.back());
      operands.pop_back();
      if (kind == Pattern::Kind::sequence) operands.back() += right;
      if (kind == Pattern::Kind::choice && right.size() < operands.back().size()) operands.back() = right;
    } else if (kind != Pattern::Kind::plus) {
      operands.back().clear();
    }
  }
  return to_utf8(operands.back());
}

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

IdVector<Symbol, std::string> sample_texts(const Grammar& grammar) {
  IdVector<Symbol, std::string> texts(grammar.symbol_count());
  for (const Spelling& spelling : spellings_of(grammar)) texts[spelling.terminal] = spelling.text;
  for (const TokenPattern& token : grammar.lexicon().patterns) {
    if (token.terminal != none<Symbol> && texts[token.terminal].empty())
      texts[token.terminal] = shortest_match(token.pattern);
  }
  return texts;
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

Tokens Lexer::split(std::string_view input) const {
  if (input.size() > limits::input_bytes) exceed(limits::input_bytes / limits::megabyte, "MB of input");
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
