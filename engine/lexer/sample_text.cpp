// The lexer in reverse: text for a sequence of terminals.
#include <algorithm>

#include "grammar/scanner.hpp"
#include "lexer/lexer.hpp"
#include "support/unicode.hpp"

namespace sentential {
namespace {

/// How many texts of a pattern are tried, since the first may be a keyword or another token's name.
constexpr char32_t sample_variants = 6;

/// A character of the set that can be seen and typed, if it has one. Each variant takes the next.
char32_t plainest_of(const CharacterSet& set, char32_t variant) {
  for (const CharacterRange wanted :
       {CharacterRange{'a', 'z'}, {'0', '9'}, {'A', 'Z'}, {'!', '~'}, {' ', ' '}, {0xA1, 0xD7FF}}) {
    for (const CharacterRange range : set) {
      if (range.first <= wanted.last && wanted.first <= range.last)
        return std::min<char32_t>({std::max(range.first, wanted.first) + variant, range.last, wanted.last});
    }
  }
  return set.empty() ? U'\uFFFD' : set.front().first;
}

std::string shortest_match(const Pattern& pattern, char32_t variant) {
  std::vector<std::u32string> operands;
  for (const Pattern::Operation operation : pattern.operations) {
    const Pattern::Kind kind = operation.kind;
    if (kind == Pattern::Kind::characters) {
      operands.emplace_back(1, plainest_of(pattern.sets[operation.set], variant));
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

bool Lexer::splits_into(std::string_view text, std::span<const Symbol> terminals) const {
  const Tokens tokens = split(text);
  return std::equal(terminals.begin(), terminals.end(), tokens.begin(), tokens.end() - 1,
                    [](Symbol terminal, Token token) { return terminal == token.terminal; });
}

const std::string& Lexer::sample_of(Symbol terminal) const {
  samples_.resize(grammar_.symbol_count());
  std::string& sample = samples_[terminal];
  if (!sample.empty()) return sample;
  const Lexicon& lexicon = grammar_.lexicon();
  std::vector<std::string> candidates;
  for (const TokenPattern& token : lexicon.patterns) {
    if (token.terminal != terminal || token.is_usual) continue;
    for (char32_t variant = 0; variant < sample_variants; ++variant)
      candidates.push_back(shortest_match(token.pattern, variant));
  }
  for (const Spelling& spelling : lexicon.spellings) {
    if (spelling.terminal == terminal) candidates.push_back(spelling.text);
  }
  const auto found = std::find_if(candidates.begin(), candidates.end(), [&](const std::string& text) {
    return splits_into(text, {&terminal, 1});
  });
  if (found != candidates.end()) return sample = *found;
  return sample = lexicon.is_exact && !candidates.empty() ? candidates.front() : grammar_.name(terminal);
}

std::optional<std::string> Lexer::scanner_text_for(std::span<const Symbol> terminals) const {
  const Lexicon& lexicon = grammar_.lexicon();
  std::vector<std::uint32_t> tokens;
  for (const Symbol terminal : terminals) {
    if (terminal == grammar_.end_marker()) break;
    const auto found = std::find(lexicon.scanned.begin(), lexicon.scanned.end(), terminal);
    if (found == lexicon.scanned.end()) return std::nullopt;
    tokens.push_back(static_cast<std::uint32_t>(found - lexicon.scanned.begin()));
  }
  return lexicon.scanner->text_for(tokens);
}

// Spaces do not always work as separators: a space may be a terminal itself, or part of one.
std::string Lexer::text_for(std::span<const Symbol> terminals) const {
  const Lexicon& lexicon = grammar_.lexicon();
  const auto joined = [&](bool uses_samples, std::string_view gap) {
    std::string text;
    for (const Symbol terminal : terminals)
      text.append(text.empty() ? "" : gap)
          .append(uses_samples ? sample_of(terminal) : grammar_.name(terminal));
    return text;
  };
  if (lexicon.scanner) return scanner_text_for(terminals).value_or(joined(false, " "));
  if (lexicon.is_exact) {
    std::string spaced = joined(true, " ");
    std::string text = joined(true, "");
    return !splits_into(text, terminals) && splits_into(spaced, terminals) ? spaced : text;
  }
  const bool has_patterns =
      std::any_of(lexicon.patterns.begin(), lexicon.patterns.end(),
                  [](const TokenPattern& each) { return !each.is_usual && !each.skipped; });
  for (const bool uses_samples : {true, false}) {
    if (uses_samples && !has_patterns) continue;
    for (const std::string_view gap : {" ", "\n", ""}) {
      std::string text = joined(uses_samples, gap);
      if (splits_into(text, terminals)) return text;
    }
  }
  return joined(false, " ");
}

}  // namespace sentential
